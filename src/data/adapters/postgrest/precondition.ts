import { postgrestText } from '../../../i18n/postgrest-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import { fieldOf } from '../../../model/collection.js';
import type { Key, Row } from '../../../model/config.js';
import { sameStored } from '../../../model/merge.js';
import { isNil, own } from '../../../model/plain.js';
import { filterOn, readOne } from './by-key.js';
import { isNotJson, textOf } from './syntax.js';
import { codeOf, quote, urlFor, type Params, type Scope } from './table.js';

/** Longer values are better kept out of URLs, and so out of logs. */
const SHORT_URL = 2000;
/** What common proxies let through. */
const LONGEST_URL = 8000;

/** Columns, each with the value that it must still hold. */
export type Expected = [column: string, value: unknown][];

/** These are plain filters: PostgREST applies an `and` once more to the row as written, and so hides it. */
const holding = (expected: Expected): Params =>
  expected.map(([column, value]) => filterOn(column, isNil(value) ? 'is.null' : `eq.${textOf(value)}`));

const fits = (scope: Scope, conditions: Params, length: number): boolean =>
  urlFor(scope, conditions).href.length <= length;

/** The column has no `=`, as `json`, `xml` and `point` have not, or does not read its own JSON form. */
export const isUnfit = (error: unknown): boolean => codeOf(error) === '42883' || isNotJson(error);

/** Filters on the values themselves, where those are short and simple. */
export function byValue(scope: Scope, expected: Expected): Params | undefined {
  const isSimple = ([column, value]: Expected[number]): boolean =>
    value === null || (typeof value !== 'object' && fieldOf(scope.collection, column)?.type !== 'json');
  const conditions = expected.every(isSimple) && holding(expected);
  return conditions && fits(scope, conditions, SHORT_URL) ? conditions : undefined;
}

export interface Current {
  /** A column no longer holds what was expected. */
  changed: boolean;
  /** They hold for as long as the row stays as it was just read. */
  conditions: Params;
  attempt(patch: (conditions: Params) => Promise<Row | null>): Promise<Row | null>;
}

/**
 * Compares the values here, and pins the row by `xmin`, which every write to it changes. A view or a foreign
 * table has none; there the values stand in the filter as the text that PostgreSQL itself gives for them.
 */
export async function byVersion(scope: Scope, key: Key, expected: Expected): Promise<Current | null> {
  const columns = expected.map(([column]) => quote(column));
  const values = columns.map((column, at) => `v${at}:${column}`);
  const texts = columns.map((column, at) => `t${at}:${column}::text`);
  let row = await readOne(scope, key, ['xmin', ...values].join()).catch((error: unknown) => {
    // A role with grants on single columns may not read it.
    if (codeOf(error) !== '42703' && codeOf(error) !== '42501') throw error;
    return { xmin: 0 } as Row;
  });
  const version = Number(row?.xmin);
  if (row && !version) row = await readOne(scope, key, [...values, ...texts].join());
  if (!row) return null;

  const conditions = holding(
    version ? [['xmin', version]] : expected.map(([column], at) => [column, own(row, `t${at}`)]),
  );
  const unchecked = (): Error =>
    saidError(
      postgrestText.pgUnchecked,
      { names: expected.map(([column]) => column).join(', ') },
      { status: 400 },
    );
  return {
    changed: expected.some(([, value], at) => !sameStored(value, own(row, `v${at}`))),
    conditions,
    async attempt(patch) {
      if (!fits(scope, conditions, LONGEST_URL)) throw unchecked();
      return patch(conditions).catch((error: unknown) => {
        throw !version && codeOf(error) === '42883' ? unchecked() : error;
      });
    },
  };
}
