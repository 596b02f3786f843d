import { queryId, type Page } from '../../../data/pages.js';
import { statusOf } from '../../../model/errors.js';
import type { AcpTable } from '../table.js';

const resized = new WeakMap<Page, Page>();

/** A backend may cap `limit` silently. Further pages must then be of its size, or rows would be skipped. */
function fitted(page: Page, total = 0): Page {
  const { records, query, next } = page;
  const limit = records.length;
  if (!limit || limit >= query.limit || !(next || query.start + limit < total)) return page;
  const fit = resized.get(page) ?? { ...page, query: { ...query, limit } };
  resized.set(page, fit);
  return fit;
}

/** The page that a long list starts with. It outlives a failed refresh, so that the user keeps their place. */
export function firstPage({ list, currentQuery }: AcpTable): Page | undefined {
  if (!list?.page) return undefined;
  const { page, reading } = list;
  if (reading.failed) {
    const forbidden = statusOf(reading.error) === 403;
    if (forbidden || !page.records.length || queryId(page.query) !== queryId(currentQuery)) return undefined;
  }
  return fitted(page, list.total);
}
