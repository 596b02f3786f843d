import { sayProblem } from '../i18n/problem-messages.js';
import type { Awaitable, Key, Row } from '../model/config.js';
import { constraintProblem, isBlank } from '../model/constraints.js';
import type { FieldContext } from '../model/field-config.js';
import { itemFieldOf, subFieldsOf, type Field } from '../model/field.js';
import { encodeKey, keyOf } from '../model/key.js';
import { withChanges } from '../model/changes.js';
import { valueAt } from '../model/path.js';
import { clone, equal, isEmpty, isPlain, toArray, toText } from '../model/plain.js';
import { SERVICES, type ValidatorServices } from '../model/validators.js';
import { explain } from './explain.js';
import { readRecord, scan } from './records.js';
import type { Source } from './source.js';

/** Answers for `Validate.unique` and `foreignKey`, from a caller that has read for many records at once. */
export interface Lookups {
  isTaken(field: Field, value: unknown): Awaitable<boolean>;
  exists(field: Field, target: Source, key: Key): Awaitable<boolean>;
}

/** The record that a value belongs to. */
export interface Subject {
  record: Row;
  previous: Row | undefined;
  signal: AbortSignal;
  lookups?: Lookups;
}

function servicesFor(
  source: Source,
  field: Field,
  { previous, signal, lookups }: Subject,
): ValidatorServices {
  const { collection, wording } = source;
  const idOf = (record: Row | undefined): string | undefined => {
    const key = record && keyOf(collection, record);
    return key === undefined ? undefined : encodeKey(collection, key);
  };
  return {
    word: (code) => sayProblem(wording, { code }),
    async unique(value) {
      if (!collection.read)
        throw new Error(`Field "${field.name}": Validate.unique needs a collection with \`read\`.`);
      if (lookups) return !(await lookups.isTaken(field, value)) || sayProblem(wording, { code: 'taken' });
      for await (const record of scan(source, { [field.name]: { eq: value } }, signal)) {
        if (!previous || idOf(record) !== idOf(previous)) return sayProblem(wording, { code: 'taken' });
      }
      return true;
    },
    async foreignKey(name, value) {
      const target = source.store.sources.get(name);
      if (!target)
        throw new Error(`Field "${field.name}": Validate.foreignKey names "${name}", which is not defined.`);
      const found = await Promise.all(
        (toArray(value) as Key[]).map(
          async (key) => lookups?.exists(field, target, key) ?? readRecord(target, key, signal),
        ),
      );
      const params = { name: wording.noun(target.collection.singular) };
      return found.every(Boolean) || sayProblem(wording, { code: 'noSuchRecord', params });
    },
  };
}

function contextFor(source: Source, field: Field, value: unknown, subject: Subject): FieldContext {
  const record = withChanges(subject.record, { [field.name]: value }, source.exampleRecord);
  const context = {
    ...source.context,
    previous: subject.previous,
    signal: subject.signal,
    record,
    field,
    [SERVICES]: servicesFor(source, field, subject),
  };
  return context;
}

/** The items that a list of plain values has gained. They have filters and validators of their own, in `of`. */
function newItems(field: Field, value: unknown, { previous }: Subject): unknown[] {
  if (!field.of || subFieldsOf(field)) return [];
  const stored = new Set(toArray(valueAt(previous, field.name)));
  const objects = [...stored].filter((item) => typeof item === 'object');
  const isStored = (item: unknown): boolean =>
    typeof item === 'object' ? objects.some((other) => equal(other, item)) : stored.has(item);
  return toArray(value).filter((item) => !isStored(item));
}

/** Runs a field's filters. One that returns nothing leaves the value as it was. */
export async function filterValue(
  source: Source,
  field: Field,
  value: unknown,
  subject: Subject,
): Promise<unknown> {
  let result = value;
  const fresh = new Set(newItems(field, value, subject));
  if (fresh.size) {
    const one = async (item: unknown): Promise<unknown> =>
      fresh.has(item) ? filterValue(source, itemFieldOf(field), item, subject) : item;
    result = await Promise.all(toArray(value).map(one));
  }
  for (const filter of toArray(field.filter)) {
    if (isEmpty(result)) break;
    const filtered = await filter(clone(result), contextFor(source, field, result, subject));
    if (filtered !== undefined) result = filtered;
  }
  return result;
}

/** The message that refuses a value, if any. A validator that throws refuses it with its message. */
export async function validateValue(
  source: Source,
  field: Field,
  value: unknown,
  subject: Subject,
): Promise<string | undefined> {
  const { wording } = source;
  if (field.required && isBlank(value)) return sayProblem(wording, { code: 'required' });
  if (isEmpty(value)) return undefined;
  try {
    const problem = constraintProblem(field, value, wording);
    if (problem) return sayProblem(wording, problem);
    for (const item of newItems(field, value, subject)) {
      const message = await validateValue(source, itemFieldOf(field), item, subject);
      if (message) return `${toText(item)}: ${message}`;
    }
    for (const validate of toArray(field.validate)) {
      const verdict = await validate(value, contextFor(source, field, value, subject));
      if (verdict === false) return sayProblem(wording, { code: 'invalid' });
      if (verdict instanceof Error) throw verdict;
      if (verdict && (typeof verdict === 'string' || isPlain(verdict)))
        return wording.text(verdict as string);
    }
    return undefined;
  } catch (error) {
    subject.signal.throwIfAborted();
    return (
      toArray(error)
        .map((one) => explain(one, wording))
        .join(' ') || explain(error, wording)
    );
  }
}
