import { stringifyExact } from '../../data/http/exact-json.js';
import type { Field } from '../../model/field.js';
import { toText } from '../../model/plain.js';
import { readDay, readMoment } from '../../model/values/moment.js';
import { isNumeric } from '../../model/values/numeric.js';
import { readBoolean, typeOf } from '../../model/values/types.js';
import { plainDigits } from '../plain-digits.js';

function listText(items: unknown[], field: Field | undefined): string {
  // Only a field that knows its items' type can tell 1 from "1" when they are read again.
  const typed = field?.of ?? field?.options ?? field?.to;
  const isSimple = (item: unknown): boolean =>
    typeof item === 'string'
      ? item !== '' && item === item.trim() && !/^\[|[,;\r\n]/.test(item)
      : Boolean(typed) && ['number', 'bigint', 'boolean'].includes(typeof item);
  return items.length && items.every(isSimple) ? items.join(', ') : stringifyExact(items);
}

/** Whether a value stands in a file as a number, and not as text that happens to be digits. */
export const isNumber = (value: unknown, field: Field | undefined): boolean =>
  typeof value === 'string'
    ? field !== undefined && Boolean(typeOf(field).numeric) && isNumeric(value)
    : (typeof value === 'bigint' || Number.isFinite(value)) &&
      field?.type !== 'date' &&
      field?.type !== 'datetime';

/** The truth that a value stands for, if it is a boolean. A choice keeps its own value. */
export const truthOf = (value: unknown, field: Field | undefined): boolean | undefined =>
  typeof value === 'boolean' || (field?.type === 'bool' && !field.options) ? readBoolean(value) : undefined;

/** A value that is not null, as the text of a cell. */
export function valueText(value: unknown, field: Field | undefined): string {
  const type = field?.type;
  if (type === 'json') return stringifyExact(value);
  if (type === 'bool') return toText(truthOf(value, field) ?? value);
  if (type === 'date' && typeof value !== 'string') return readDay(value) ?? toText(value);
  if (type === 'datetime' && (typeof value !== 'string' || isNumeric(value))) {
    const moment = readMoment(value, field?.stored);
    if (moment) return new Date(moment.ms).toISOString();
  }
  if (typeof value === 'number') return plainDigits(value);
  if (Array.isArray(value)) return listText(value, field);
  return typeof value === 'object' && !(value instanceof Date) ? stringifyExact(value) : toText(value);
}
