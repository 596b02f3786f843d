import { httpText } from '../../i18n/http-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { normalizeCollection, type Collection } from '../../model/collection.js';
import type { CallContext, Row } from '../../model/config.js';
import { keepLatest } from '../../model/keep-latest.js';
import type { Supports } from '../../model/list-config.js';
import { valueAt } from '../../model/path.js';
import { isEmpty, toText } from '../../model/plain.js';
import type { Query } from '../../model/query.js';
import { filterTest, runQuery } from '../../model/run-query.js';
import { beyondSupport, conditionsOf } from '../../model/supports.js';
import { withWholeDays } from '../../model/whole-days.js';
import type { Reply } from '../reply.js';
import { readWindow, type Backend } from './window.js';

/** Rows that are looked through at a time, for the sake of a total, before giving up, and to be sorted. */
const SIFT = { step: 200, toCount: 1000, most: 20_000, toSort: 1000 };

/** The filters, searches and sorts that a backend has lately been seen to ignore. */
const distrusted = new Map<string, true>();
const distrust = (kind: string): void => keepLatest(distrusted, 1000, kind, true);

/** A function that is called by hand may get no context. */
export const collectionOf = (context: CallContext | undefined): Collection =>
  context?.collection ?? normalizeCollection({});

const refusals = {
  search: httpText.adapterNoSearch,
  sort: httpText.adapterNoSort,
  sortByMany: httpText.adapterOneSort,
  filter: httpText.adapterNoOperator,
};

export function requireSupported(supports: Supports, query: Query): void {
  const excess = beyondSupport(supports, query);
  if (excess) throw saidError(refusals[excess.part], excess.condition);
}

/** Whether a row meets the filter, as far as that can be told: a list may leave out a field that it is filtered by. */
function filterCheck(query: Query, collection: Collection): (row: Row) => boolean {
  const checks = conditionsOf({ filter: withWholeDays(collection, query.filter) }).map(
    ([name, operator, operand]) => {
      const test = filterTest(collection, { [name]: { [operator]: operand } });
      return (row: Row): boolean => {
        const value = valueAt(row, name);
        // Some backends store an empty text or list where others store null.
        return (
          value === undefined || test(row) || (operator === 'isNull' && operand === true && isEmpty(value))
        );
      };
    },
  );
  return (row) => checks.every((check) => check(row));
}

/** A backend may rightly find rows by what they do not show. It ignores a search if the list is the same without it. */
async function ignoresSearch(backend: Backend, query: Query, page: Reply): Promise<boolean> {
  const text = query.search.toLowerCase();
  const shows = (value: unknown): boolean =>
    typeof value === 'object' && value
      ? Object.values(value).some(shows)
      : toText(value).toLowerCase().includes(text);
  if (!text || page.records.every(shows)) return false;
  const plain = await readWindow(backend, { ...query, search: '' });
  return plain.total === page.total && toText(plain.records) === toText(page.records);
}

/** Rows out of our order may only mean another collation. The sort is ignored if its reverse gives the same rows. */
async function ignoresSort(
  read: (query: Query) => Promise<Reply>,
  query: Query,
  { records }: Reply,
  collection: Collection,
): Promise<boolean> {
  const [first] = query.sort;
  if (!first) return false;
  const filled = records.filter((row) => !isEmpty(valueAt(row, first.field)));
  const sorted = runQuery(filled, { sort: [first] }, { ...collection, primaryKey: [] });
  if (sorted.every((row, at) => row === filled[at])) return false;
  const reverse = { ...first, direction: first.direction === 'asc' ? 'desc' : 'asc' } as const;
  const reversed = await read({ ...query, cursor: undefined, sort: [reverse] });
  return toText(reversed.records) === toText(records);
}

/** Goes through the backend's rows from the first, and keeps those that really match. */
async function sift(
  backend: Backend,
  query: Query,
  matching: (rows: readonly Row[]) => Row[],
): Promise<Reply> {
  const end = query.start + query.limit;
  const found: Row[] = [];
  let cursor: string | undefined;
  for (let start = 0; start < SIFT.most; start += SIFT.step) {
    const { records, total, next } = await readWindow(backend, { ...query, start, limit: SIFT.step, cursor });
    const seen = start + records.length;
    found.push(...matching(records));
    const window = found.slice(query.start, end);
    if (records.length < SIFT.step || seen === total) return { records: window, total: found.length };
    if (found.length > end && seen >= SIFT.toCount) return { records: window };
    cursor = next ?? undefined;
  }
  throw saidError(httpText.adapterTooManyToSift, { count: SIFT.most });
}

/**
 * Reads a searched or filtered list, and checks the rows, since many backends pass over a parameter that they do
 * not know. If one does, or if it can only be asked for a `wider` set, the rest of the work is done here.
 */
async function readMatching(
  backend: Backend & { wider?: boolean },
  query: Query,
  collection: Collection,
): Promise<Reply> {
  if (conditionsOf(query).some(([, operator, operand]) => operator === 'in' && isEmpty(operand))) {
    return { records: [], total: 0 };
  }
  const meetsFilter = filterCheck(query, collection);
  const filterKind = toText([backend.id, conditionsOf(query).map((condition) => condition.slice(0, 2))]);
  const searchKind = toText([backend.id, query.search]);
  if (!backend.wider && !distrusted.has(filterKind) && !distrusted.has(searchKind)) {
    const page = await readWindow(backend, query);
    if (await ignoresSearch(backend, query, page)) distrust(searchKind);
    else if (page.records.every(meetsFilter)) return page;
    else distrust(filterKind);
  }
  const { search } = query;
  return sift(backend, query, (rows) => runQuery(rows.filter(meetsFilter), { search }, collection));
}

/** A page as the query means it, from a backend that may ignore any part of it. A short list is then sorted here. */
export async function readChecked(
  backend: Backend & { wider?: boolean },
  query: Query,
  collection: Collection,
): Promise<Reply> {
  const { start, limit, sort } = query;
  const read = (asked: Query): Promise<Reply> => readMatching(backend, asked, collection);
  const field = sort[0]?.field ?? '';
  const sortKind = toText([backend.id, { sort: field }]);
  if (!distrusted.has(sortKind)) {
    const page = await read(query);
    if (!(await ignoresSort(read, query, page, collection))) return page;
    distrust(sortKind);
  }
  const { records } = await read({ ...query, start: 0, limit: SIFT.toSort + 1, cursor: undefined });
  if (records.length > SIFT.toSort)
    throw saidError(httpText.adapterTooManyToSort, { field, count: SIFT.toSort });
  return {
    records: runQuery(records, { sort }, collection).slice(start, start + limit),
    total: records.length,
  };
}
