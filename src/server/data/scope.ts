import type { Target } from '../../data/selection.js';
import { filterForKey, isInScope, readRecord, scan } from '../../data/records.js';
import { readByKeys } from '../../data/related.js';
import type { Source } from '../../data/source.js';
import { formText } from '../../i18n/form-messages.js';
import { standIn } from '../../i18n/stand-in.js';
import { fieldOf, type Collection } from '../../model/collection.js';
import type { Key, Row, User } from '../../model/config.js';
import { statusError, ValidationError } from '../../model/errors.js';
import { scopeOf } from '../../model/full-filter.js';
import { keyOf } from '../../model/key.js';
import { valueAt } from '../../model/path.js';
import { clone } from '../../model/plain.js';
import { filterTest } from '../../model/run-query.js';
import { withWholeDays } from '../../model/whole-days.js';

/** A record that lacks a field of the scope cannot be judged here, so `read` must find it within the scope. */
async function liesInScope(source: Source, record: Row, signal: AbortSignal): Promise<boolean> {
  const { collection, store } = source;
  if (!collection.scope) return true;
  if (!isInScope(source, record)) return false;
  if (Object.keys(scopeOf(collection, store.user)).every((name) => valueAt(record, name) !== undefined))
    return true;
  const { done, value } = await scan(source, filterForKey(source, keyOf(collection, record)), signal).next();
  return !done && isInScope(source, value);
}

/** The stored record, or `null` if it is gone or outside the scope. */
export async function findInScope(source: Source, key: Key, signal: AbortSignal): Promise<Row | null> {
  const record = await readRecord(source, key, signal);
  return record && (await liesInScope(source, record, signal)) ? record : null;
}

export async function requireInScope(source: Source, key: Key, signal: AbortSignal): Promise<Row> {
  const record = await findInScope(source, key, signal);
  if (!record) throw statusError(404);
  return record;
}

/** A target for each key, in order. One that is gone or outside the scope has no `record`. */
export async function targetsInScope(source: Source, keys: Key[], signal: AbortSignal): Promise<Target[]> {
  const found = new Map<Key, Row>();
  const errors: unknown[] = [];
  await readByKeys(source, keys, signal, (key, record, error) => {
    if (record) found.set(key, record);
    else if (record === undefined) errors.push(error);
  });
  if (errors.length) throw errors[0];
  signal.throwIfAborted();
  const targets: Target[] = [];
  for (const key of keys) {
    const record = found.get(key);
    targets.push({
      key,
      record: record && (await liesInScope(source, record, signal)) ? clone(record) : undefined,
    });
  }
  return targets;
}

/** The fields by which a record that is about to be written would lie outside the scope. */
function namesOutside(
  collection: Collection,
  record: Row,
  previous: Row | undefined,
  user: User | null,
): string[] {
  return (
    Object.entries(withWholeDays(collection, scopeOf(collection, user)))
      .filter(([name]) => !fieldOf(collection, name)?.through)
      // What a stored record does not show has been confirmed by `read`, and stays as it is.
      .filter(([name]) => !previous || valueAt(record, name) !== undefined)
      .filter(([name, condition]) => !filterTest(collection, { [name]: condition })(record))
      .map(([name]) => (fieldOf(collection, name) ? name : ''))
  );
}

/** Adds the scope to the record's own rules, which the pipeline checks before every write, and again after a merge. */
export function keepingScope(collection: Collection): Collection {
  const { scope, validate, messages } = collection;
  if (!scope) return collection;
  const message = messages?.outsideScope ?? standIn(formText.outsideScope);
  return {
    ...collection,
    validate(record, context) {
      const outside = namesOutside(collection, record, context.previous, context.user);
      if (!outside.length) return validate?.(record, context);
      throw new ValidationError(Object.fromEntries(outside.map((name) => [name, message])));
    },
  };
}

/** A write that would leave the scope is a 404, as is all outside it. */
export function withScopeStatus({ collection, wording }: Source, error: unknown): unknown {
  if (!collection.scope || !(error instanceof ValidationError)) return error;
  const leaves = Object.values(error.fields).some(
    (text) => wording.text(text) === wording.say(formText.outsideScope),
  );
  return leaves ? Object.assign(error, { status: 404 }) : error;
}
