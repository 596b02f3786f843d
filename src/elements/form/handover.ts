import type { FormDraft } from '../../data/drafts.js';
import type { Source } from '../../data/source.js';
import type { FormState } from '../../inputs/form-state.js';
import { fieldsOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { mapValues } from '../../model/entries.js';
import { isPassword } from '../../model/field.js';
import { valueAt } from '../../model/path.js';
import { isEmpty } from '../../model/plain.js';

/** Values on their way from one form to the next new record's form of the same collection. */
const handed = new WeakMap<Source, Row>();

export const handOver = (source: Source, values: Row): unknown => handed.set(source, values);

export function takeHandover(source: Source): Row | undefined {
  const values = handed.get(source);
  handed.delete(source);
  return values;
}

/** What a duplicate starts with: all but the key and passwords. */
export function copyOf(state: FormState): Row {
  const copied = fieldsOf(state.source.collection).filter(
    (field) => !field.primary && !isPassword(field) && !field.value,
  );
  const entries = copied.map(
    ({ name, through }) =>
      [name, through ? state.editors.get(name)?.value : valueAt(state.record(), name)] as const,
  );
  return Object.fromEntries(entries.filter(([, value]) => !isEmpty(value)));
}

export const valuesInDraft = (fields: FormDraft): Row => mapValues(fields, ({ value }) => value);
