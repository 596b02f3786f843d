import { pageOf, type Query } from '../model/query.js';
import type { Page, Pages } from './pages.js';

/** Follows cursors from the first page to the one that `query` asks for. */
export async function walkTo(pages: Pages, query: Query, signal: AbortSignal): Promise<Page> {
  let page = await pages.fetch({ ...query, start: 0 }, signal);
  while (page.query.start < query.start) {
    const { start } = page.query;
    if (!page.next) return { records: [], total: start + page.records.length, next: null, query };
    page = await pages.fetch({ ...query, start: start + query.limit, cursor: page.next }, signal);
  }
  return page;
}

/** Counts the matches before an empty page by halving, for a backend that gives no total. */
async function findTotal(pages: Pages, query: Query, signal: AbortSignal): Promise<number> {
  const { limit } = query;
  let full = 0;
  let empty = pageOf(query);
  // Most often the page just before is the last one.
  for (let probe = empty - 1; probe > full; probe = (full + empty) >> 1) {
    const { length } = (await pages.read({ ...query, start: (probe - 1) * limit }, signal)).records;
    if (length && length < limit) return (probe - 1) * limit + length;
    if (length) full = probe;
    else empty = probe;
  }
  return full * limit;
}

export interface Correction {
  query: Query;
  total?: number;
}

/** The query to use instead, when a page is past the end or the backend has a page size of its own. */
export async function correctPaging(
  pages: Pages,
  page: Page,
  total: number | undefined,
  signal: AbortSignal,
): Promise<Correction> {
  const { query } = page;
  if (query.start) {
    // An odd page further in may only mean a stale total; the first page tells.
    const pastEnd = !page.records.length && (total ?? 0) <= query.start;
    const first = pastEnd ? undefined : await pages.fetch({ ...query, start: 0 }, signal);
    const size = first?.records.length;
    if (size && size !== query.limit && (first.next || size < (total ?? 0))) {
      return { query: { ...query, limit: size, start: (pageOf(query) - 1) * size } };
    }
    if (page.records.length) return { query };
    const real = pastEnd && total !== undefined ? total : await findTotal(pages, query, signal);
    const start = Math.max(0, Math.ceil(real / query.limit) - 1) * query.limit;
    return { query: { ...query, start }, total: real };
  }
  return { query: { ...query, limit: page.records.length } };
}
