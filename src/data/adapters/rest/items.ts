import type { CallContext, Key, ReadContext, Row } from '../../../model/config.js';
import { statusOf } from '../../../model/errors.js';
import { keyOf, keyParts } from '../../../model/key.js';
import { isObject } from '../../../model/plain.js';
import type { QueryFilter } from '../../../model/query.js';
import { allows } from '../../../model/supports.js';
import { fewAtATime } from '../../batches.js';
import { collectionOf } from '../checked.js';
import { keyTest } from '../require-key.js';
import { completed, readWindow } from '../window.js';
import { call } from './call.js';
import type { Api, RestFunctions } from './dialect.js';
import { readList } from './list.js';
import { narrowedBackend } from './narrowed-list.js';
import { routeTo } from './routes.js';
import { rememberVersion } from './versions.js';

/** The record in a body: what the dialect finds, or the body itself, or what its `data` holds. */
export function recordIn({ dialect }: Api, body: unknown, context: CallContext): unknown {
  if (body === undefined) return undefined;
  if (dialect.record) return dialect.record(body, context);
  const isKeyed = (value: unknown): boolean =>
    isObject(value) && keyOf(collectionOf(context), value) !== undefined;
  return isObject(body) && !isKeyed(body) && isKeyed(body.data) ? body.data : body;
}

/** The record at its own URL. */
export async function fetchRecord(api: Api, key: Key, context: CallContext): Promise<unknown> {
  const request = routeTo(api, 'readOne', collectionOf(context), key);
  const reply = await call(api, request, context);
  const record = recordIn(api, reply.body, context);
  if (isObject(record)) rememberVersion(request.url, record, reply);
  return record;
}

async function findInList(api: Api, keys: Key[], context: ReadContext): Promise<Row[]> {
  const collection = collectionOf(context);
  const names = collection.primaryKey;
  const parts = keys.length === 1 ? keyParts(collection, keys[0]) : [];
  const filter: QueryFilter = Object.fromEntries(
    parts.flatMap((eq, at) => (allows(api.supports, names[at] ?? '', 'eq') ? [[names[at], { eq }]] : [])),
  );
  const { records } = await readList(api, completed({ filter }, api.supports), context);
  return records.filter(keyTest(collection, keys));
}

async function readOne(api: Api, key: Key, context: ReadContext): Promise<Row | null> {
  // A plain list may be a static file or canned data, with no URL for each record.
  const mayBeListOnly = api.name === 'plain' || api.options.sandbox;
  try {
    const record = await fetchRecord(api, key, context);
    if (!mayBeListOnly || !Array.isArray(record)) return record as Row;
  } catch (error) {
    const status = statusOf(error);
    const hasNoUrl = status === 405 || (isObject(error) && error.isPage);
    if (status !== 404 && !(mayBeListOnly && hasNoUrl)) throw error;
  }
  return mayBeListOnly ? ((await findInList(api, [key], context))[0] ?? null) : null;
}

async function readMany(api: Api, keys: Key[], context: ReadContext): Promise<Row[]> {
  const collection = collectionOf(context);
  const [name = '', composite] = collection.primaryKey;
  if (!keys.length) return [];
  if (!composite && allows(api.supports, name, 'in')) {
    // With room for one more, a backend that ignores the filter gives itself away.
    const query = completed({ limit: keys.length + 1, filter: { [name]: { in: keys } } }, api.supports);
    const { records } = await readWindow(narrowedBackend(api, query, context), query);
    const wanted = records.filter(keyTest(collection, keys));
    if (records.length <= keys.length || wanted.length === keys.length) return wanted;
  }
  if (api.dialect.routes?.readOne === false) return findInList(api, keys, context);
  const found: Row[] = [];
  await fewAtATime(keys, async (key) => {
    const record = await readOne(api, key, context);
    if (record) found.push(record);
  });
  return found;
}

export const itemReads = (api: Api): Pick<RestFunctions, 'readOne' | 'readMany'> => ({
  readOne: (key, context) => readOne(api, key, context),
  readMany: (keys, context) => readMany(api, keys, context),
});
