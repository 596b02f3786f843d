import type { Field } from '../field.js';
import { keyOf } from '../key.js';
import { isObject, own, toText } from '../plain.js';
import { readDay, readMoment } from './moment.js';
import { fractionOf, isNumeric } from './numeric.js';
import { readBoolean, typeOf } from './types.js';

/** How a kind of value is ordered. It stands apart from `types.ts`, as a list that its backend sorts needs none of it. */
export interface Order {
  compare(a: unknown, b: unknown, field: Field): number;
  /** A stand-in that `compareAny` orders as `compare` would, so that a sort reads each value only once. */
  rank?(value: unknown, field: Field): unknown;
}

/** Exact, however many digits the strings have. */
export function compareNumbers(a: number | bigint | string, b: number | bigint | string): number {
  const rough = Number(a) - Number(b);
  if (rough || a === b || !isNumeric(`${a}`) || !isNumeric(`${b}`)) return rough || 0;
  const places = Math.max(fractionOf(a).length, fractionOf(b).length);
  const scaled = (value: unknown): bigint =>
    BigInt(String(value).replace('.', '') + '0'.repeat(places - fractionOf(value).length));
  return Math.sign(Number(scaled(a) - scaled(b)));
}

let collator: Intl.Collator | undefined;

export function compareAny(a: unknown, b: unknown): number {
  if (typeof a !== 'string' && typeof b !== 'string' && isNumeric(a) && isNumeric(b))
    return compareNumbers(a, b);
  const x = toText(a);
  const y = toText(b);
  // The collator calls some different strings equal, but `eq` is exact.
  return x === y ? 0 : (collator ??= new Intl.Collator('en')).compare(x, y) || (x < y ? -1 : 1);
}

const compareNumeric = (a: unknown, b: unknown): number =>
  isNumeric(a) && isNumeric(b) ? compareNumbers(a, b) : compareAny(a, b);

/** Orders values by what they are read as. One that cannot be read stands for itself. */
function rankedBy(read: (value: unknown, field: Field) => unknown): Order {
  const rank = (value: unknown, field: Field): unknown => read(value, field) ?? value;
  return { rank, compare: (a, b, field) => compareAny(rank(a, field), rank(b, field)) };
}

const numeric: Order = { compare: compareNumeric };

const orders: Record<string, Order> = {
  // Large serial keys come as text; "007" is still not "7".
  auto: { compare: (a, b) => compareNumeric(a, b) || compareAny(a, b) },
  number: numeric,
  integer: numeric,
  decimal: numeric,
  bool: rankedBy(readBoolean),
  date: rankedBy(readDay),
  datetime: rankedBy((value, { stored }) => readMoment(value, stored)?.ms),
  relation: rankedBy((value, { targetKey = ['id'] }) =>
    isObject(value) ? keyOf({ primaryKey: targetKey }, value) : value,
  ),
};

export const orderOf = (field: Pick<Field, 'type'>): Order =>
  own(orders, field.type) ?? { compare: typeOf(field).customOrder ?? compareAny };
