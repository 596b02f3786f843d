import type { Row } from '../../../model/config.js';
import { statusError } from '../../../model/errors.js';
import { isNil, toText } from '../../../model/plain.js';
import { stringifyExact } from '../../http/exact-json.js';
import { codeOf, quote, type Params } from './table.js';

/** A value as PostgreSQL reads it. */
export function textOf(value: unknown): string {
  const text = typeof value === 'object' && !(value instanceof Date) ? stringifyExact(value) : toText(value);
  // The driver would cut the text there, and so match another row.
  if (text.includes('\0')) throw statusError(400, 'PostgreSQL cannot hold text with a NUL character in it.');
  return text;
}

export const literal = (value: unknown): string => quote(textOf(value));

export const allOf = (terms: readonly string[]): string =>
  terms.length > 1 ? `and(${terms.join()})` : terms.join();

export const anyOf = (terms: readonly string[]): string =>
  terms.length > 1 ? `or(${terms.join()})` : terms.join();

export const equalTo = (column: string, value: unknown): string =>
  isNil(value) ? `${column}.is.null` : `${column}.eq.${literal(value)}`;

export function among(column: string, values: readonly unknown[], negation = ''): string {
  const items = values.map(literal).join();
  // PostgREST reads a list of one empty text as an empty list.
  return `${column}.${negation}in.(${items === '""' ? '"",""' : items})`;
}

export const where = (terms: readonly string[]): Params =>
  terms.length ? [['and', `(${terms.join()})`]] : [];

/** The column turned out to be JSON, and the value that it was compared with is not. */
export const isNotJson = (error: unknown): boolean =>
  codeOf(error) === '22P02' && /\bjson/.test(toText((error as { body: Row }).body.message));
