import { fieldOf, type Collection } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import { itemFieldOf, normalizeField, subFieldsOf, type Field } from '../../model/field.js';
import { keyOf } from '../../model/key.js';
import { sameStored } from '../../model/merge.js';
import { valueAt } from '../../model/path.js';
import { isEmpty, isNil, isObject, own, toArray, toText } from '../../model/plain.js';
import { readDay, readMoment } from '../../model/values/moment.js';
import { isNumeric } from '../../model/values/numeric.js';
import { readBoolean, typeOf } from '../../model/values/types.js';

/** Equal for values that mean the same, so that it can key a map. */
export type Id = string | number;

/** `42` and `"42"` are one, but `"042"` is not. */
export function plainId(value: unknown): Id {
  if (typeof value === 'number') return value;
  const text = typeof value === 'string' ? value : toText(value);
  const first = text.charCodeAt(0);
  return first >= 45 && first <= 57 && `${Number(text)}` === text ? Number(text) : text;
}

function numberId(value: unknown): Id {
  if (typeof value !== 'string' || !isNumeric(value)) return plainId(value);
  const digits = value.replace(/^\+?(-?)0*(?=\d)/, '$1').replace(/(?:\.0+|(\.\d*[1-9])0+)$/, '$1');
  // A number under a millionth is written with an exponent.
  const isTiny = /^-?0(\.0{6,}\d{1,15})?$/.test(digits);
  return isTiny ? Number(digits) : plainId(digits);
}

function momentId(value: unknown, { stored }: Field): Id {
  const moment = readMoment(value, stored);
  if (!moment) return plainId(value);
  const finer = typeof value === 'string' ? /:\d\d\.\d{3}(\d*[1-9])/.exec(value)?.[1] : undefined;
  return `${moment.ms}.${finer ?? ''}${moment.zoned ? 'Z' : ''}`;
}

export function idReader(field: Field): (value: unknown) => Id {
  const { type, embedded, targetKey = ['id'] } = field;
  if (typeOf(field).numeric) return numberId;
  if (type === 'datetime') return (value) => momentId(value, field);
  if (type === 'date') return (value) => readDay(value) ?? plainId(value);
  if (type === 'bool') return (value) => plainId(readBoolean(value) ?? value);
  if (!embedded) return plainId;
  return (value) => plainId(isObject(value) ? keyOf({ primaryKey: targetKey }, value) : value);
}

/** A key need not be listed among the fields. The backend then makes it. */
export const keyFieldsOf = (collection: Collection): Field[] =>
  collection.primaryKey.map(
    (name) => fieldOf(collection, name) ?? normalizeField(name, { type: 'auto' }, true),
  );

/** The identity of a record's key, if it has a whole one. */
export function keyIdReader(collection: Collection): (record: Row) => Id | undefined {
  const parts = keyFieldsOf(collection).map((field) => {
    const idOf = idReader(field);
    return (record: Row): Id | undefined => {
      const value = valueAt(record, field.name);
      return isNil(value) ? undefined : idOf(value);
    };
  });
  if (parts.length === 1) return parts[0] as (typeof parts)[0];
  return (record) => {
    const ids = parts.map((part) => part(record));
    return ids.includes(undefined) ? undefined : JSON.stringify(ids);
  };
}

/** A record that holds nothing but a key. */
export const keyRecord = ({ primaryKey }: Collection, key: Key): Row =>
  primaryKey.length > 1 ? (key as Row) : { [primaryKey[0] ?? '']: key };

type Sameness = (a: unknown, b: unknown) => boolean;

function itemSameness(field: Field): Sameness {
  if (field.multiple) return sameness({ ...field, multiple: false });
  const subFields = subFieldsOf(field);
  if (!subFields) return field.of ? sameness(itemFieldOf(field)) : (a, b) => plainId(a) === plainId(b);
  const tests = Object.fromEntries(
    Object.entries(subFields).map(([name, config]) => [name, sameness(normalizeField(name, config))]),
  );
  return (a, b) =>
    isObject(a) &&
    isObject(b) &&
    Object.keys({ ...a, ...b }).every((name) => (own(tests, name) ?? sameStored)(own(a, name), own(b, name)));
}

/** Tells whether two values of a field mean the same, however they are spelled. */
export function sameness(field: Field): Sameness {
  if (field.type === 'json') return (a, b) => sameStored(a === '' ? null : a, b === '' ? null : b);
  const idOf = idReader(field);
  const sameItem = field.type === 'list' || field.multiple ? itemSameness(field) : undefined;
  return (a, b) => {
    if (a === b) return true;
    if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b);
    // A spreadsheet rewrites the line ends in a cell.
    if (
      sameStored(a, b) ||
      (typeof a === 'string' &&
        typeof b === 'string' &&
        a.replaceAll('\r\n', '\n') === b.replaceAll('\r\n', '\n'))
    )
      return true;
    if (!sameItem) return idOf(a) === idOf(b);
    const others = toArray(b);
    return toArray(a).length === others.length && toArray(a).every((item, at) => sameItem(item, others[at]));
  };
}

/** Names match whatever their case, outer spaces and form of accents. */
export const folded = (text: string): string => text.trim().normalize().toLowerCase();

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
