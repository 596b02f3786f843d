import type { Source } from '../../data/source.js';
import { typingFor } from '../../data/value-context.js';
import { fieldOf, fieldsOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { valueOf, type Field } from '../../model/field.js';
import { isNil } from '../../model/plain.js';
import { hasOwnParser, valueToText } from '../../model/values/codecs.js';
import { columnsFor, type Format } from './columns.js';
import type { Reading } from './read-all.js';
import { recordRows, type Relations } from './record-rows.js';
import { isSecret } from './secrets.js';
import { writeTable } from './write-table.js';

export interface FileChoice {
  format: Format;
  fields?: readonly string[];
  relations: Relations;
}

/** The named fields, or else all, but never a password. */
export function exportableFields({ collection }: Source, names?: readonly string[]): Field[] {
  const named = (name: string): Field => {
    const field = fieldOf(collection, name);
    if (!field) throw new Error(`Collection "${collection.name}" has no field "${name}" to export.`);
    return field;
  };
  return (names ? [...new Set(names)].map(named) : fieldsOf(collection)).filter((field) => !isSecret(field));
}

/** A cell is read again by its field's own `parse`, so it must hold what a user would type, not what is stored. */
function asTyped(source: Source, field: Field): Field {
  if (!hasOwnParser(field) || field.through) return field;
  const value = (record: Row): unknown => {
    const stored = valueOf(field, record);
    return isNil(stored) ? null : valueToText(stored, typingFor(source, field, stored));
  };
  return { ...field, type: 'string', of: undefined, value };
}

export function writeRecords(
  source: Source,
  records: readonly Row[],
  choice: FileChoice,
  { signal, progress }: Reading,
): Promise<Blob> {
  const { wording, collection } = source;
  // With no records to infer fields from, there are none to name.
  const chosen = source.awaitsFields ? [] : exportableFields(source, choice.fields);
  const fields = choice.format === 'json' ? chosen : chosen.map((field) => asTyped(source, field));
  const rows = recordRows(source, records, fields, choice.relations, signal);
  return writeTable(choice.format, columnsFor(source, fields, choice.format), rows, {
    signal,
    progress: (done) => progress?.(done, records.length),
    timeZone: wording.timeZone,
    sheetName: wording.text(collection.label),
  });
}
