import { scan } from '../../data/records.js';
import { recordsOf } from '../../data/related.js';
import type { Reply } from '../../data/reply.js';
import type { Source } from '../../data/source.js';
import { labelOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { encodeKey, keyOf } from '../../model/key.js';
import { defaultQuery, type Query } from '../../model/query.js';

/** One more than a simple choice holds, so that the first page tells which to use. */
export const PICKER_PAGE = 21;

/** The matches of one search that have been read so far. */
export interface Matches {
  search: string;
  records: Row[];
  more: boolean;
  total?: number;
  cursor?: string;
  limit: number;
}

/** For a backend that cannot search: reads on until a page of records have the text in their names. */
async function searchByName(
  target: Source,
  { search, start, limit, sort }: Query,
  signal: AbortSignal,
): Promise<Reply> {
  const matches: Row[] = [];
  for await (const record of scan(target, {}, signal, { sort })) {
    if (labelOf(target.collection, record).toLowerCase().includes(search.toLowerCase())) matches.push(record);
    if (matches.length === start + limit) break;
  }
  return { records: matches.slice(start) };
}

/** Reads the first page of a search, or the page after `before`. */
export async function readMatches(
  target: Source,
  search: string,
  signal: AbortSignal,
  before?: Matches,
): Promise<Matches> {
  const known = before?.records ?? [];
  const limit = before?.limit ?? PICKER_PAGE;
  const query = {
    ...defaultQuery(target.collection, { search, limit, start: known.length }),
    ...(before?.cursor && { cursor: before.cursor }),
  };
  const {
    records: page,
    total,
    next,
  } = await (search && target.collection.supports?.search === false
    ? searchByName(target, query, signal)
    : target.pages.fetch(query, signal));
  const { collection } = target;
  const idOf = (record: Row): string => encodeKey(collection, keyOf(collection, record) ?? '');
  const seen = new Set(known.map(idOf));
  const fresh = page.filter((record) => !seen.has(idOf(record)));
  for (const record of fresh) recordsOf(target).remember(keyOf(collection, record) ?? '', { value: record });
  const records = [...known, ...fresh];
  const more =
    total === undefined
      ? next === undefined
        ? fresh.length >= limit
        : Boolean(next)
      : fresh.length > 0 && records.length < total;
  // A backend that caps its pages is asked for pages of that size from then on.
  return {
    search,
    records,
    more,
    total,
    cursor: next ?? undefined,
    limit: before?.limit ?? (page.length || limit),
  };
}

interface FirstPage {
  version: number;
  at: number;
  reading: Promise<Matches>;
}

const FRESH_MS = 10_000;
const firstPages = new WeakMap<Source, FirstPage>();

/** A collection's first records. All pickers that open together share one read. */
export function firstMatches(target: Source): Promise<Matches> {
  const known = firstPages.get(target);
  if (known?.version === target.version && Date.now() - known.at < FRESH_MS) return known.reading;
  const reading = readMatches(target, '', new AbortController().signal);
  firstPages.set(target, { version: target.version, at: Date.now(), reading });
  reading.catch(() => firstPages.delete(target));
  return reading;
}
