import type { Collection } from './collection.js';
import { equal, toJson } from './plain.js';
import { pageOf, type Query } from './query.js';
import { encodeText } from './url-text.js';

/** The `?…` of a list's URL. Defaults are left out. */
export function encodeQuery(collection: Collection, query: Query): string {
  const parts: string[] = [];
  if (pageOf(query) > 1) parts.push(`page=${pageOf(query)}`);
  if (query.limit !== collection.pageSize) parts.push(`size=${query.limit}`);
  if (!equal(query.sort, collection.sort)) {
    const names = query.sort.map(
      ({ field, direction }) => (direction === 'desc' ? '-' : '') + encodeText(field).replace(/^-/, '%2D'),
    );
    parts.push(`sort=${names.join()}`);
  }
  if (query.search) parts.push(`q=${encodeText(query.search)}`);
  for (const [field, condition] of Object.entries(query.filter)) {
    for (const [operator, value] of Object.entries(condition)) {
      if (value !== undefined) parts.push(`f.${encodeText(field)}.${operator}=${encodeText(toJson(value))}`);
    }
  }
  // Browsers escape the quote on their own, and a path must read back as it was written.
  return parts.length ? `?${parts.join('&').replaceAll("'", '%27')}` : '';
}
