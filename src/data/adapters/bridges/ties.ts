import type { Collection } from '../../../model/collection.js';
import type { Row } from '../../../model/config.js';
import { valueAt } from '../../../model/path.js';
import { equal, isNil } from '../../../model/plain.js';
import type { Query } from '../../../model/query.js';
import { runQuery } from '../../../model/run-query.js';
import type { Reply } from '../../reply.js';

/**
 * A page in which ties are in the order of their keys, from a backend that sorts by one field only. A database may
 * order ties anew for each page, so those at a page's edges are read again: filtered by their value, sorted by key.
 */
export async function readUntied(
  read: (query: Query) => Promise<Reply>,
  query: Query,
  collection: Collection,
): Promise<Reply> {
  const page = await read(query);
  const [key = 'id'] = collection.primaryKey;
  const field = query.sort[0]?.field ?? key;
  if (field === key) return page;
  const byKey = (direction: 'asc' | 'desc'): Query['sort'] => [{ field: key, direction }];
  const has = (row: Row | undefined, value: unknown): boolean => equal(valueAt(row, field), value);

  /** How many rows with this value come before the page, found by halving. */
  async function countBefore(value: unknown): Promise<number> {
    let [low, high] = [0, query.start];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const { records } = await read({ ...query, start: middle, limit: 1 });
      if (has(records[0], value)) high = middle;
      else low = middle + 1;
    }
    return query.start - low;
  }

  async function settle(group: Row[], goesBack: boolean, goesOn: boolean): Promise<readonly Row[]> {
    const value = valueAt(group[0], field);
    const inOrder = runQuery(group, { sort: byKey('asc') }, collection);
    // Providers have no common way to ask for an empty value.
    if (!(goesBack || goesOn) || isNil(value) || value === '' || typeof value === 'object') return inOrder;
    const fromEnd = goesBack && !goesOn;
    const tied = await read({
      ...query,
      start: goesBack && goesOn ? await countBefore(value) : 0,
      limit: group.length,
      sort: byKey(fromEnd ? 'desc' : 'asc'),
      filter: { ...query.filter, [field]: { eq: value } },
    }).catch(() => undefined);
    // The field may be one that the provider can sort by but not filter by.
    if (tied?.records.length !== group.length || !tied.records.every((row) => has(row, value)))
      return inOrder;
    return fromEnd ? [...tied.records].reverse() : tied.records;
  }

  const groups: Row[][] = [];
  for (const row of page.records) {
    const group = groups.at(-1);
    if (group && has(row, valueAt(group[0], field))) group.push(row);
    else groups.push([row]);
  }
  const hasMore = page.records.length === query.limit && query.start + query.limit < (page.total ?? Infinity);
  const settled = await Promise.all(
    groups.map((group, at) => settle(group, !at && query.start > 0, hasMore && at === groups.length - 1)),
  );
  return { ...page, records: settled.flat() };
}
