import { breakTies } from '../../model/break-ties.js';
import type { Collection } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { statusOf } from '../../model/errors.js';
import { keepLatest } from '../../model/keep-latest.js';
import type { Supports } from '../../model/list-config.js';
import { equal } from '../../model/plain.js';
import type { Query } from '../../model/query.js';
import type { Reply } from '../reply.js';
import type { PageQuery } from './rest/dialect.js';

/** Something that gives a list in pages, of a size that may be its own. */
export interface Backend {
  /** Names it, for what is remembered about it. */
  id: string;
  fetchPage(query: PageQuery): Promise<Reply>;
}

const LARGEST_PAGE = 1000;
const KEPT_SIZES = 1000;

/** The size of the pages that a backend gives when it is asked for a certain size. */
const sizes = new Map<string, number>();

/** Some backends refuse a page past the end. This one gives it empty, with the total. */
export const pastTheEnd = ({ id, fetchPage }: Backend): Backend => ({
  id,
  fetchPage: (query) =>
    fetchPage(query).catch(async (error: unknown) => {
      if (!query.start || query.cursor || ![404, 416].includes(statusOf(error) ?? 0)) throw error;
      return { records: [], total: (await fetchPage({ ...query, start: 0, page: 1 })).total };
    }),
});

/** A whole query, with the key at the end of its sort to break ties. */
export function completed(
  given: Partial<Query> | undefined,
  supports: Supports,
  collection?: Collection,
): Query {
  const { start = 0, limit = Infinity, cursor, sort = [], search = '', filter = {} } = given ?? {};
  const keys = sort.length && (supports.sort ?? true) === true ? (collection?.primaryKey ?? ['id']) : [];
  return { start, limit, cursor, search, filter, sort: breakTies(sort, keys) };
}

/**
 * Exactly the rows that a query asks for, from as many pages as that takes. Only the first page shows how large a
 * backend's pages really are, so that is read before any other, once.
 */
export async function readWindow({ id, fetchPage }: Backend, query: Query): Promise<Reply> {
  const { start } = query;
  const end = start + query.limit;
  const asked = Math.min(query.limit, LARGEST_PAGE);
  const records: Row[] = [];
  // A window may begin within a page, so our cursor is that page's offset and the backend's cursor for it.
  let [at, cursor] = (query.cursor ? JSON.parse(query.cursor) : [0]) as [number, string?];
  let size = sizes.get(asked + id);
  let before: readonly Row[] = [];
  for (;;) {
    if (size && !cursor) at = Math.max(at, start - (start % size));
    const limit = (at && !cursor && size) || asked;
    const page = await fetchPage({ ...query, start: at, limit, page: Math.floor(at / limit) + 1, cursor });
    const { total, next, records: rows } = page;
    // A backend that does not page gives the same rows again.
    if (rows.length && equal(before, rows)) return { records, total: rows.length };
    for (const row of rows.slice(Math.max(0, start - at), Math.max(0, end - at))) records.push(row);
    const after = at + rows.length;
    const short = !rows.length || (at > 0 && total === undefined && rows.length < limit);
    const last = next ? next === cursor : next === null || cursor || short || after >= (total ?? Infinity);
    if (last && after <= end) return { records, total };
    if (!at && !next && !last) {
      size = rows.length;
      if (total || size === asked) keepLatest(sizes, KEPT_SIZES, asked + id, size);
    }
    if (after >= end) {
      const onward = after > end ? (cursor ? [at, cursor] : [0]) : [after, next];
      return { records, total, ...((next ?? cursor) && { next: JSON.stringify(onward) }) };
    }
    [at, cursor, before] = [after, next ?? undefined, rows];
  }
}
