import { pace } from '../../data/pace.js';
import type { Page } from '../../data/pages.js';
import { rowId } from '../../data/row-id.js';
import type { Source } from '../../data/source.js';
import { exportText } from '../../i18n/export-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { breakTies } from '../../model/break-ties.js';
import { fieldOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { equal } from '../../model/plain.js';
import type { Query, Sort } from '../../model/query.js';
import type { Work } from '../table.js';

export type Matching = Pick<Query, 'sort' | 'search' | 'filter'>;
export type Reading = Work & { signal: AbortSignal };

const PAGE = 1000;

/** Every page once. In place of the records it gives the reason why some may be missing. */
async function readPages(
  source: Source,
  matching: Matching,
  { signal, progress }: Reading,
): Promise<Row[] | Error> {
  const { pages } = source;
  const idsIn = ({ records }: Page): readonly unknown[] =>
    source.keyless ? records : records.map((record) => rowId(source, record));
  const unsteady = saidError(exportText.exportUnsteady);
  pages.forgetAll();
  let query: Query = { ...matching, start: 0, limit: PAGE };
  let page = await pages.fetch(query, signal);
  if (pages.local) return [...(await pages.fetch({ ...query, limit: Infinity }, signal)).records];

  const first = page.total ?? (source.collection.count ? await pages.count(query, signal) : undefined);
  // A backend that counts in pages needs `start` to be a multiple of its own page size.
  const limit = page.next ? PAGE : page.records.length;
  const records: Row[] = [];
  const seen = new Set<unknown>();
  const cursors = new Set<string>();
  let total = first;
  let start = 0;
  for (let ids = idsIn(page); ;) {
    // Records with no key may be alike, and are all kept.
    for (const [at, record] of page.records.entries())
      if (source.keyless || seen.size < seen.add(ids[at]).size) records.push(record);
    start += page.records.length;
    // A record that comes twice has taken the place of another, unless new ones pushed it along.
    if (!query.cursor && start - records.length > Math.max(0, (total ?? 0) - (first ?? 0))) return unsteady;
    progress?.(records.length, total);
    await pace(signal);
    const { next } = page;
    if (next && cursors.size === cursors.add(next).size)
      return saidError(exportText.exportStuck, { count: records.length });
    if (!next && (next === null || query.cursor || !ids.length || start >= (page.total ?? Infinity))) break;

    const before = { query, ids, total: page.total };
    query = { ...matching, start, limit, ...(next && { cursor: next }) };
    page = await pages.fetch(query, signal);
    ids = idsIn(page);
    total = page.total ?? total;
    if (next) continue;
    if (equal(ids, before.ids) && (!source.keyless || !page.byOffset || ids.length < limit)) {
      // Past its end, a backend may give the last page again. One that ignores `start` gives the first.
      if (total === undefined && ids.length >= PAGE)
        return saidError(exportText.exportStuck, { count: records.length });
      break;
    }
    // A deletion pulls a record back into a page that has been read. With no total, only that page shows it.
    const moved =
      page.total === undefined || before.total === undefined
        ? !equal(idsIn(await pages.fetch(before.query, signal)).slice(0, before.ids.length), before.ids)
        : page.total < before.total;
    if (moved) return unsteady;
  }
  const count = Math.min(first ?? 0, total ?? 0);
  return records.length < count
    ? saidError(exportText.exportShort, { done: records.length, count })
    : records;
}

/** The sort with its ties broken by the key, as far as the backend can. */
function withKey({ collection, keyless }: Source, sort: Sort[]): Sort[] {
  const keys = collection.primaryKey.filter((name) => fieldOf(collection, name)?.sortable !== false);
  const supported = collection.supports?.sort;
  const full = breakTies(sort, keys);
  return keyless || supported === false || (supported === 'single' && full.length > 1) ? sort : full;
}

/**
 * Every record that matches, in the list's order. Unlike `scan`, it never takes an early end for the end:
 * where records may have slipped between pages it reads once more, with ties broken, and then rejects.
 */
export async function readAll(source: Source, matching: Matching, work: Reading): Promise<Row[]> {
  let result = await readPages(source, matching, work);
  if (result instanceof Error)
    result = await readPages(source, { ...matching, sort: withKey(source, matching.sort) }, work);
  if (result instanceof Error) throw result;
  return result;
}
