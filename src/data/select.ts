import type { Collection } from '../model/collection.js';
import type { Row } from '../model/config.js';
import type { Query } from '../model/query.js';

/** Gives the records that match a query, in its order. */
export type Select = (
  records: readonly Row[],
  query: Partial<Query>,
  collection: Collection,
  signal?: AbortSignal,
) => Promise<readonly Row[]>;

let runPaced: Select | undefined;

/** It neither searches, filters nor sorts. */
export const isPlainQuery = ({ sort, search, filter }: Partial<Query> = {}): boolean =>
  !sort?.length && !search && !Object.keys(filter ?? {}).length;

/** What runs a query on records at hand. A first list seldom needs that code, so it loads late. */
export async function selectFor(query?: Partial<Query>): Promise<Select> {
  if (isPlainQuery(query)) return async (records) => records;
  return (runPaced ??= (await import('./paced-query.js')).runPaced);
}
