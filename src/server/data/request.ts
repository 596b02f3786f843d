// The parts of a request's body, checked.
import { fieldOf, type Collection } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import { isVirtual } from '../../model/field.js';
import { looseId } from '../../model/key.js';
import { isPlain, own } from '../../model/plain.js';
import { builtInTypes } from '../../model/values/types.js';
import { badRequest } from '../errors.js';
import type { VisitSource } from './visit.js';

/** Not an object, which some databases would read as a query. */
export const isSimple = (value: unknown): boolean =>
  ['string', 'boolean', 'bigint'].includes(typeof value) ||
  ((typeof value === 'number' || value instanceof Date) && isFinite(+value));

export function isKey({ primaryKey }: Pick<Collection, 'primaryKey'>, key: unknown): key is Key {
  if (primaryKey.length < 2) return isSimple(key);
  return (
    isPlain(key) &&
    Object.keys(key).length === primaryKey.length &&
    primaryKey.every((name) => isSimple(own(key, name)))
  );
}

/** A name from a request, for a message. */
export const quoted = (name: unknown): string =>
  `"${typeof name === 'string' ? name.slice(0, 80) : typeof name}"`;

export function objectIn(value: unknown, name: string): Row {
  if (!isPlain(value)) throw badRequest(`\`${name}\` must be an object.`);
  return value;
}

export function listIn(value: unknown, name: string): unknown[] {
  if (!Array.isArray(value)) throw badRequest(`\`${name}\` must be an array.`);
  return value;
}

export function keyIn({ collection }: VisitSource, key: unknown): Key {
  if (!isKey(collection, key)) throw badRequest(`That is not a key of "${collection.name}".`);
  return key;
}

/** A list that one call works through is no longer than a page. */
export function batchIn({ store }: VisitSource, value: unknown, name: string): unknown[] {
  const items = listIn(value, name);
  const { pageSize } = store.limits;
  // The browser's own batches are of a few hundred, whatever the page size.
  const most = Math.max(pageSize, 1000);
  if (items.length > most) throw badRequest(`\`${name}\` has more than ${most} items (limits.pageSize).`);
  return items;
}

/** Each key once. */
export function keysIn(source: VisitSource, items: unknown[]): Key[] {
  const keys = items.map((key) => keyIn(source, key));
  return [...new Map(keys.map((key) => [looseId(source.collection, key), key])).values()];
}

/** Values by field name. Any other name is refused, not passed over. */
export function valuesIn({ collection }: VisitSource, value: unknown, part: string): Row {
  const values = objectIn(value, part);
  for (const [name, given] of Object.entries(values)) {
    const field = fieldOf(collection, name);
    if (!field || isVirtual(field)) throw badRequest(`"${collection.name}" has no field ${quoted(name)}.`);
    // An empty value skips the filter that checks all others.
    const takesList =
      field.multiple || ['list', 'json'].includes(field.type) || !builtInTypes.includes(field.type);
    if (Array.isArray(given) && !given.length && !takesList)
      throw badRequest(`${quoted(name)} cannot hold a list.`);
  }
  return values;
}
