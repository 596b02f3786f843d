import type { ReadContext } from '../../../model/config.js';
import type { Query } from '../../../model/query.js';
import type { Reply } from '../../reply.js';
import { collectionOf, readChecked, requireSupported } from '../checked.js';
import type { Backend } from '../window.js';
import type { Api, Narrowing } from './dialect.js';
import { backendOf } from './list.js';
import { narrowings } from './narrowing.js';

/** The list as a backend that takes searches and filters, and whether it matches more than `query` does. */
export function narrowedBackend(api: Api, query: Query, context: ReadContext): Backend & { wider?: boolean } {
  requireSupported(api.supports, query);
  const narrow = (asked: Query): Narrowing | undefined =>
    api.name && narrowings[api.name]?.(asked, collectionOf(context));
  return {
    id: api.url.href,
    wider: narrow(query)?.wider,
    fetchPage: (page) => backendOf(api, context, narrow(page)?.parameters).fetchPage(page),
  };
}

export const readNarrowedList = (api: Api, query: Query, context: ReadContext): Promise<Reply> =>
  readChecked(narrowedBackend(api, query, context), query, collectionOf(context));
