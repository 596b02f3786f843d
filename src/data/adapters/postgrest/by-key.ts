import { postgrestText } from '../../../i18n/postgrest-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { Key, Row } from '../../../model/config.js';
import { keyParts } from '../../../model/key.js';
import { isScalar } from '../../../model/url-text.js';
import { fewAtATime, inBatches } from '../../batches.js';
import { allOf, among, anyOf, equalTo, textOf, where } from './syntax.js';
import { codeOf, fill, quote, rowsOf, type Params, type Scope } from './table.js';

/** PostgREST applies a PATCH or a DELETE with no filter to every row. */
export function partsOf({ collection }: Scope, key: Key | undefined): [column: string, value: unknown][] {
  const parts = keyParts(collection, key);
  const { primaryKey } = collection;
  const isPart = (part: unknown): boolean => part !== undefined && isScalar(part);
  if (!primaryKey.length || !parts.every(isPart)) {
    throw saidError(postgrestText.pgNoKey, { names: primaryKey.join(', ') }, { status: 400 });
  }
  return primaryKey.map((name, at) => [name, parts[at]]);
}

/** A plain filter. The quotes keep a column named "order" or "select" from being read as that parameter. */
export const filterOn = (column: string, test: string): Params[number] => [
  quote(column).replace(/^\w+$/, (name) =>
    /^(select|order|limit|offset|columns|on_conflict)$/.test(name) ? `"${name}"` : name,
  ),
  test,
];

export const keyFilter = (scope: Scope, key: Key): Params =>
  partsOf(scope, key).map(([column, value]) => filterOn(column, `eq.${textOf(value)}`));

export function keysFilter(scope: Scope, keys: readonly Key[]): Params {
  const all = keys.map((key) => partsOf(scope, key));
  const [only = '', ...others] = scope.collection.primaryKey;
  if (!others.length) {
    const values = all.flat().map(([, value]) => value);
    return [filterOn(only, among('', values).slice(1))];
  }
  return where([anyOf(all.map((parts) => allOf(parts.map(([name, value]) => equalTo(quote(name), value)))))]);
}

/** The value is not of the column's type, as in a link to /tracks/abc. */
export const isBadValue = (error: unknown): boolean => /^22(P02|00[378])$/.test(String(codeOf(error)));

export async function readOne(scope: Scope, key: Key, select?: string): Promise<Row | null> {
  const params: Params = [...keyFilter(scope, key), ['limit', 1]];
  try {
    return (await rowsOf(scope, select ? [...params, ['select', select]] : params))[0] ?? null;
  } catch (error) {
    if (isBadValue(error)) return null;
    throw error;
  }
}

export async function readMany(scope: Scope, keys: readonly Key[]): Promise<Row[]> {
  const { primaryKey } = scope.collection;
  for (const key of keys) partsOf(scope, key);
  const found: Row[] = [];
  await fewAtATime(inBatches(keys, primaryKey), async (batch) => {
    try {
      const params: Params = [...keysFilter(scope, batch), ['order', primaryKey.map(quote).join()]];
      found.push(...(await fill(scope, params, batch.length)));
    } catch (error) {
      if (!isBadValue(error)) throw error;
      for (const key of batch) found.push(...[await readOne(scope, key)].filter((row) => row !== null));
    }
  });
  return found;
}
