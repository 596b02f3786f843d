import { listText } from '../i18n/list-messages.js';
import { breakTies } from '../model/break-ties.js';
import type { Key, Row } from '../model/config.js';
import { statusError, statusOf } from '../model/errors.js';
import { scopeOf } from '../model/full-filter.js';
import { encodeKey, keyOf, keyParts, keyText, looseId } from '../model/key.js';
import { valueAt } from '../model/path.js';
import { clone, isNil, isObject } from '../model/plain.js';
import type { QueryFilter, Sort } from '../model/query.js';
import { filterTest } from '../model/run-query.js';
import { supportedPart } from '../model/supports.js';
import { withWholeDays } from '../model/whole-days.js';
import type { Page } from './pages.js';
import { refuseReply } from './reply.js';
import { rowId } from './row-id.js';
import type { Source } from './source.js';

export interface ScanOptions {
  /** The records asked for at a time. */
  size?: number;
  sort?: readonly Sort[];
  /** A `local` collection's records need not be read again. */
  cached?: boolean;
  /** Takes all that a list with this search and filter would show, unchecked. */
  asListed?: { search: string };
}

/**
 * The stored records that match a filter, read past the cache, a page at a time. The rows that come
 * back are checked, and paging goes on until nothing new comes: a backend may ignore the filter or the limit.
 */
export async function* scan(
  source: Source,
  filter: QueryFilter,
  signal: AbortSignal,
  { size = 100, sort = [], cached, asListed }: ScanOptions = {},
): AsyncGenerator<Row> {
  const seen = new Set<string>();
  const asked = asListed ? filter : supportedPart(source.collection, filter);
  let limit = size;
  let page: Page | undefined;
  if (!cached) source.pages.forgetAll();
  do {
    const cursor = page?.next ? { cursor: page.next } : {};
    page = await source.pages.fetch(
      { start: seen.size, limit, sort: [...sort], search: asListed?.search ?? '', filter: asked, ...cursor },
      signal,
    );
    const { collection } = source;
    const fresh = page.records.filter((record) => seen.size < seen.add(rowId(source, record)).size);
    yield* asListed ? fresh : fresh.filter(filterTest(collection, filter));
    if (!fresh.length && !(page.next && !page.records.length)) return;
    // A backend that counts in pages needs `start` to be a multiple of its own page size.
    if (!page.query.start && fresh.length) limit = fresh.length;
  } while (page.next !== null && seen.size < (page.total ?? Infinity));
}

/** An order without ties, as far as the backend can sort. Pages in any other may overlap, and leave records out. */
export function keyOrder({ collection: { primaryKey, supports }, keyless }: Source): Sort[] {
  const names = keyless || supports?.sort === false ? [] : primaryKey;
  return breakTies([], supports?.sort === 'single' ? names.slice(0, 1) : names);
}

/** The filter that only the record with this key meets. */
export function filterForKey({ collection }: Source, key: Key | undefined): QueryFilter {
  const parts = keyParts(collection, key);
  return Object.fromEntries(collection.primaryKey.map((name, at) => [name, { eq: parts[at] }]));
}

export async function scanAll(...args: Parameters<typeof scan>): Promise<Row[]> {
  const records: Row[] = [];
  for await (const record of scan(...args)) records.push(record);
  return records;
}

/** The record as the backend holds it now, or `null`. It is a copy, so later writes do not change it. */
export async function readRecord(source: Source, key: Key, signal: AbortSignal): Promise<Row | null> {
  const { collection } = source;
  const isIt = (record: Row): boolean =>
    looseId(collection, keyOf(collection, record)) === looseId(collection, key);
  if (!collection.readOne) {
    let similar: Row | null = null;
    for await (const record of scan(source, filterForKey(source, key), signal)) {
      if (encodeKey(collection, keyOf(collection, record) ?? '') === encodeKey(collection, key))
        return clone(record);
      if (isIt(record)) similar = record;
    }
    return clone(similar);
  }
  let got: unknown;
  try {
    got = await source.store.track(
      () => source.collection.readOne?.(key, { ...source.context, signal }),
      signal,
    );
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
  }
  if (isNil(got)) return null;
  if (!isObject(got) || !isIt(got)) {
    const params = { key: keyText(collection, key) };
    return refuseReply(source, { message: 'wrongRecord', operation: 'readOne', got, params });
  }
  source.learn([got]);
  return isInScope(source, got) ? clone(got) : null;
}

/** A read by key carries no filter, so the scope is checked here, as far as the record has its fields. */
export function isInScope({ collection, store }: Source, record: Row): boolean {
  const conditions = Object.entries(scopeOf(collection, store.user)).filter(
    ([name]) => valueAt(record, name) !== undefined,
  );
  return filterTest(collection, withWholeDays(collection, Object.fromEntries(conditions)))(record);
}

export async function requireRecord(source: Source, key: Key, signal: AbortSignal): Promise<Row> {
  const record = await readRecord(source, key, signal);
  if (!record) throw statusError(404, source.wording.say(listText.gone));
  return record;
}
