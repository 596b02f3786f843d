import type { ReadContext, Row } from '../../../model/config.js';
import { isNil, isObject, toArray, toText } from '../../../model/plain.js';
import { isNarrowed, type Query } from '../../../model/query.js';
import type { Reply } from '../../reply.js';
import type { HttpReply } from '../../http/send.js';
import { completed, pastTheEnd, readWindow, type Backend } from '../window.js';
import { call } from './call.js';
import type { Api, ListReply, Parameters } from './dialect.js';

/** An array, or one in any of the usual envelopes. */
function usualReply({ name }: Api, { body, headers }: HttpReply): Partial<ListReply> {
  const envelope = isObject(body) ? body : {};
  const arrays = Object.values(envelope).filter(Array.isArray);
  const { records, results, items, data, total, count, totalItems, next } = envelope;
  return {
    records: [body, records, results, items, data, arrays.length < 2 && arrays[0]].find(Array.isArray),
    total: (totalItems ??
      total ??
      count ??
      headers.get('x-total-count') ??
      (name === 'drf' && (body as Row[]).length)) as number | null,
    next:
      name === 'drf' && isNil(count) && results
        ? new URLSearchParams(toText(next).split('?')[1]).get('cursor')
        : undefined,
  };
}

async function fetchList(
  api: Api,
  context: ReadContext,
  ...parts: (Parameters | URLSearchParams)[]
): Promise<Reply> {
  const url = new URL(api.url);
  for (const part of parts) {
    for (const [name, values] of part instanceof URLSearchParams ? part : Object.entries(part)) {
      for (const value of toArray(values)) url.searchParams.append(name, toText(value));
    }
  }
  const reply = await call(api, { url, method: 'GET' }, context);
  const found = api.dialect.reply
    ? api.dialect.reply(reply.body, { ...context, headers: reply.headers })
    : usualReply(api, reply);
  const { records, total, next } = (Array.isArray(found) ? { records: found } : { ...found }) as ListReply;
  const counted = /^\d+$/.test(`${total}`) ? Number(total) : undefined;
  if (!Array.isArray(records) || (!api.dialect.query && (next || (counted ?? 0) > records.length))) {
    throw (await import('./wrong-list.js')).wrongList(reply, records);
  }
  return { records: records as Row[], total: counted, next };
}

/** The list, with `parameters` beside those of the dialect. */
export const backendOf = (api: Api, context: ReadContext, parameters: Parameters = {}): Backend =>
  pastTheEnd({
    id: api.url.href,
    fetchPage: async (query) =>
      fetchList(api, context, (await api.dialect.query?.(query, context)) ?? {}, parameters),
  });

export async function readList(api: Api, given: Query, context: ReadContext): Promise<Reply> {
  if (!api.dialect.query) return fetchList(api, context);
  const query = completed(given, api.supports, context?.collection);
  if (isNarrowed(query) || (query.sort.length && (api.name === 'drf' || api.supports.sort !== undefined))) {
    return (await import('./narrowed-list.js')).readNarrowedList(api, query, context);
  }
  return readWindow(backendOf(api, context), query);
}
