import type { Source } from '../../data/source.js';
import { fieldOf, fieldsOf } from '../../model/collection.js';
import { isPassword, normalizeField, type Field } from '../../model/field.js';
import { valueAt } from '../../model/path.js';
import { caseless, loosely } from './cell.js';
import { spellingsOf } from './readers.js';

type Mapping = (string | undefined)[];
type Names = (field: Field) => string[];

/** The fields that a column can fill, and a key that the records have although no field lists it. */
export function importableFields({ collection, config, exampleRecord }: Source): Field[] {
  const unlisted = collection.primaryKey.filter(
    (name) => !fieldOf(collection, name) && (config.primaryKey ?? valueAt(exampleRecord, name) !== undefined),
  );
  return [
    ...unlisted.map((name) => normalizeField(name, { type: 'auto' }, true)),
    ...fieldsOf(collection).filter((field) => !field.value && !field.children),
  ];
}

const columns: Names = ({ column }) => (column ? [column] : []);
const names: Names = ({ name }) => [name];
const labels: Names = (field) => (isPassword(field) ? [] : spellingsOf(field.label));

function matchBy(fields: Field[], headers: readonly string[], kinds: Names[]): Mapping {
  const mapping: Mapping = headers.map(() => undefined);
  const free = new Set(fields);
  for (const fold of [(text: string): string => text, caseless, loosely]) {
    const folded = headers.map(fold);
    for (const kind of kinds) {
      const owners = new Map<string, Set<Field>>();
      for (const field of free)
        for (const name of kind(field).map(fold))
          owners.set(name, (owners.get(name) ?? new Set()).add(field));
      folded.forEach((header, at) => {
        if (!header || mapping[at] !== undefined) return;
        const [field, rival] = [...(owners.get(header) ?? [])].filter((one) => free.has(one));
        if (!field || rival) return;
        mapping[at] = field.name;
        free.delete(field);
      });
    }
  }
  return mapping;
}

export const countOf = (mapping: Mapping): number => mapping.filter((name) => name !== undefined).length;

/** The name of the field that each column fills. A header that fits several fields alike fills none. */
export function matchColumns(source: Source, headers: readonly string[]): Mapping {
  const fields = importableFields(source);
  // One field's label may be another's name. The other headers show which of the two the file uses.
  const byName = matchBy(fields, headers, [columns, names, labels]);
  const byLabel = matchBy(fields, headers, [columns, labels, names]);
  return countOf(byLabel) > countOf(byName) ? byLabel : byName;
}
