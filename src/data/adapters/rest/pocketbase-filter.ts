import { fieldOf, fieldsOf } from '../../../model/collection.js';
import type { Field } from '../../../model/field.js';
import { toArray, toText } from '../../../model/plain.js';
import type { Operator } from '../../../model/query.js';
import { conditionsOf } from '../../../model/supports.js';
import { isDay, readMoment } from '../../../model/values/moment.js';
import type { Narrow } from './dialect.js';

const SIGNS: Partial<Record<Operator, string>> = { gt: '>', gte: '>=', lt: '<', lte: '<=' };

/** A name cannot be quoted, and these two are in every record but cannot be filtered by. */
const isColumn = (name: string): boolean => /^\w[\w.]*$/.test(name) && !/^collection(Id|Name)$/.test(name);

const quoted = (text: string): string => `"${text.replaceAll('"', '\\"')}"`;

/** No backslash can be written safely in a text, so in a pattern it stands as "any character". */
const pattern = (text: unknown, before = '%'): string =>
  quoted(`${before}${toText(text).replace(/[%_\\]/g, (sign) => (sign === '\\' ? '_' : `\\${sign}`))}%`);

function operandText(value: unknown, field: Field | undefined): string {
  if (value === null || ['number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  // Times are compared as text, in the form that they are stored in.
  const moment = field?.type === 'datetime' && !isDay(value) && readMoment(value);
  return quoted(moment ? new Date(moment.ms).toISOString().replace('T', ' ') : toText(value));
}

function expression(name: string, operator: Operator, operand: unknown, field: Field | undefined): string {
  // A day is stored with a time after it, and "~" sorts after any.
  const isWholeDay = (value: unknown): boolean => isDay(value) && /^date/.test(field?.type ?? '');
  const dayEnd = (day: unknown): string => quoted(`${toText(day)}~`);
  const is = (value: unknown): string =>
    isWholeDay(value)
      ? `(${name}>=${operandText(value, field)}&&${name}<${dayEnd(value)})`
      : `${name}=${operandText(value, field)}`;
  const isNot = (value: unknown): string =>
    isWholeDay(value)
      ? `(${name}<${operandText(value, field)}||${name}>${dayEnd(value)})`
      : `${name}!=${operandText(value, field)}`;
  switch (operator) {
    case 'eq':
      return is(operand);
    case 'ne':
      return isNot(operand);
    case 'in':
      return `(${toArray(operand).map(is).join('||')})`;
    case 'notIn':
      return toArray(operand).map(isNot).join('&&');
    case 'contains':
      return `${name}~${pattern(operand)}`;
    case 'startsWith':
      return `${name}~${pattern(operand, '')}`;
    case 'isNull':
      return `${name}${operand ? '' : '!'}=null`;
    default: {
      const toEnd = isWholeDay(operand) && (operator === 'gt' || operator === 'lte');
      const bound = toEnd ? dayEnd(operand) : operandText(operand, field);
      // An empty date is stored as "", which comes before every other.
      const filled = /^date/.test(field?.type ?? '') ? `&&${name}!=""` : '';
      return `${name}${SIGNS[operator] ?? '='}${bound}${filled}`;
    }
  }
}

export const narrowPocketBase: Narrow = (query, collection) => {
  const hasBackslash = (value: unknown): boolean =>
    [value].flat().some((part) => toText(part).includes('\\'));
  const parts: string[] = [];
  let wider = hasBackslash(query.search);
  for (const [name, operator, operand] of conditionsOf(query)) {
    const field = fieldOf(collection, name);
    const isPattern = operator === 'contains' || operator === 'startsWith';
    const sendable = isColumn(name) && (isPattern || !hasBackslash(operand));
    if (sendable) parts.push(expression(name, operator, operand, field));
    wider ||=
      !sendable ||
      hasBackslash(operand) ||
      (isPattern && (field?.type === 'list' || Boolean(field?.multiple)));
  }
  if (query.search) {
    const searched = fieldsOf(collection).filter(({ name, searchable }) => searchable && isColumn(name));
    if (searched.length)
      parts.push(`(${searched.map(({ name }) => `${name}~${pattern(query.search)}`).join('||')})`);
    else wider = true;
  }
  return { wider, parameters: { filter: parts.filter(Boolean).join('&&') || undefined } };
};
