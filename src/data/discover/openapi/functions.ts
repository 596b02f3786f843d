import type { DataFunctions, Row } from '../../../model/config.js';
import { isNil, toJson } from '../../../model/plain.js';
import { encodeText } from '../../../model/url-text.js';
import { rest, type Dialect } from '../../adapters/rest/index.js';
import type { HttpOptions } from '../../http/send.js';
import type { Schemas } from '../fields/schemas.js';
import type { Listing } from './list-dialect.js';
import type { Operation } from './operations.js';
import { recordDialect } from './record-dialect.js';
import type { Resource } from './resources.js';
import type { Api } from './server.js';

export type Functions = Partial<
  Pick<DataFunctions, 'read' | 'readOne' | 'readMany' | 'create' | 'update' | 'delete'>
>;

/** All that is needed to call a resource's operations. */
export interface Plan {
  api: Api;
  schemas: Schemas;
  resource: Resource;
  key: readonly string[];
  listing?: Listing;
}

/** A server that names `application/merge-patch+json` may refuse plain JSON. */
function withMediaType(http: HttpOptions, { body }: Operation): HttpOptions {
  if (!body?.mediaType.includes('+json')) return http;
  const fetcher = http.fetch ?? fetch;
  const typed = (init: RequestInit): RequestInit => {
    const headers = new Headers(init.headers);
    headers.set('content-type', body.mediaType);
    return { ...init, headers };
  };
  return { ...http, fetch: (url, init) => fetcher(url, init.body ? typed(init) : init) };
}

/** A resource's data functions. Each operation has its own `rest`, as their envelopes and encodings may differ. */
export function functionsOf({ api, schemas, resource, key, listing }: Plan, parent?: string): Functions {
  const { list, one, record, keyParameters } = resource;
  function urlOf({ path }: Operation): string {
    const names = [
      ...(parent === undefined ? [] : [encodeText(parent)]),
      ...keyParameters.map((_, at) => `{${key[at]}}`),
    ];
    return api.base + path.replace(/\{[^{}]*\}/g, () => names.shift() ?? '');
  }
  const reading: Dialect = {
    ...(one && recordDialect(schemas, one, record, key)),
    routes: { readOne: one ? `GET ${urlOf(one.operation)}` : false },
  };
  const readers = (listing?.requests ?? [[]]).map((pairs) => {
    const url = new URL(list ? urlOf(list.operation) : api.base);
    url.search = String(new URLSearchParams(pairs));
    return rest(url, { ...api.http, dialect: { ...reading, ...listing?.dialect } });
  });
  const [reader] = readers;
  const readAll: DataFunctions['read'] = async (query, context) => {
    const replies = await Promise.all(readers.map(async ({ read }) => read(query, context)));
    const records = replies.flatMap((reply) => ('records' in reply ? reply.records : reply) as Row[]);
    // A record with two tags is in both of their lists.
    const idOf = (row: Row): unknown =>
      key.length && key.every((name) => !isNil(row?.[name])) ? toJson(key.map((name) => row[name])) : row;
    return [...new Map(records.map((row) => [idOf(row), row])).values()];
  };
  const writes = (['create', 'update', 'delete'] as const).flatMap((name) => {
    const write = resource[name];
    if (!write) return [];
    const { operation } = write;
    const own = recordDialect(schemas, write, record, key);
    const dialect = {
      ...reading,
      ...own,
      routes: { ...reading.routes, [name]: `${operation.method} ${urlOf(operation)}` },
    };
    // Before some writes `rest` reads the record, whose envelope may be another.
    if (own.record && reading.record)
      dialect.record = (body, context) => own.record?.(body, context) ?? reading.record?.(body, context);
    return [[name, rest(api.base, { ...withMediaType(api.http, operation), dialect })[name]] as const];
  });
  return {
    ...(list && { read: readers.length > 1 ? readAll : reader?.read }),
    ...(one && { readOne: reader?.readOne }),
    ...(one && reader?.readMany && { readMany: reader.readMany }),
    ...Object.fromEntries(writes),
  };
}
