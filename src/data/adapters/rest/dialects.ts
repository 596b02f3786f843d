import type { Sort } from '../../../model/query.js';
import type { Dialect, DialectName } from './dialect.js';

const signed = (sort: Sort[]): string | undefined =>
  sort.map(({ field, direction }) => (direction === 'desc' ? '-' : '') + field).join() || undefined;

const routes = { update: 'PATCH' };

/** Paging and sorting. Searches and filters are in `narrowing.ts`, which a first list does not need. */
export const dialects: Record<DialectName, Dialect> = {
  plain: {},
  'json-server': {
    routes,
    query: ({ page, limit, sort }) => ({
      _page: page,
      _limit: limit,
      _sort: sort.map(({ field }) => field).join() || undefined,
      _order: sort.map(({ direction }) => direction).join() || undefined,
    }),
  },
  drf: {
    routes,
    // Each of its three paginators takes its own parameters, and ignores the others.
    query: ({ page, start, limit, cursor, sort }) => ({
      page,
      page_size: limit,
      offset: start,
      limit,
      cursor,
      ordering: signed(sort),
    }),
  },
  pocketbase: {
    routes,
    query: ({ page, limit, sort }) => ({ page, perPage: limit, sort: signed(sort) }),
  },
};
