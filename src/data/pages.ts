import { fieldOf } from '../model/collection.js';
import type { Row } from '../model/config.js';
import { keepLatest } from '../model/keep-latest.js';
import { observed } from '../model/observed.js';
import { clone, toJson } from '../model/plain.js';
import { isNarrowed, type Condition, type Query } from '../model/query.js';
import { isDay } from '../model/values/moment.js';
import { checkReply, checkTotal, type Reply } from './reply.js';
import { selectFor } from './select.js';
import type { Source } from './source.js';

export interface Page extends Reply {
  query: Query;
  /** `read` looked at `start`, so it does not page by cursor alone. */
  byOffset?: boolean;
}

const CACHED_PAGES = 20;
/** A page whose cursor has gone is reached through the pages before it. */
const KEPT_CURSORS = 1e4;

/** Identifies the set of records that a query matches, whatever the page and order. */
export const matchId = ({ search, filter }: Query): string => toJson([search, filter]);
export const queryId = (query: Query): string =>
  toJson([query.start, query.limit, query.sort]) + matchId(query);

const matchesNothing = ({ filter }: Query): boolean =>
  Object.values(filter).some((condition) => condition.in?.length === 0);

/** Reads a collection's pages, from its backend or, for a `local` one, from all of its records. */
export class Pages {
  /** `read` has shown that it returns everything. */
  #seemsLocal = false;
  #all: Promise<readonly Row[]> | undefined;
  #loadingAll = new AbortController();
  #waiting = 0;
  #matches: { id: string; from: readonly Row[]; records: readonly Row[] } | undefined;
  readonly #cache = new Map<string, Page>();
  readonly #cursors = new Map<string, string>();

  constructor(readonly source: Source) {}

  get local(): boolean {
    return this.#seemsLocal || Boolean(this.source.collection.local);
  }

  /** The page as it was last read, to show while it is read again. */
  cached(query: Query): Page | undefined {
    return this.#cache.get(queryId(query));
  }

  clear(): void {
    this.#cache.clear();
    this.forgetAll();
  }

  /** Drops a `local` collection's records, so that the next page reads them again. */
  forgetAll(): void {
    this.#all = this.#matches = undefined;
  }

  /** Gives up a `local` read that hangs. It is shared, so one caller's signal is not enough for this. */
  abortAll(): void {
    this.#loadingAll.abort();
    this.#loadingAll = new AbortController();
    this.forgetAll();
  }

  /** A page for a list. */
  async read(query: Query, signal: AbortSignal): Promise<Page> {
    const { version } = this.source;
    const id = queryId(query);
    const cursor = query.start ? this.#cursors.get(id) : undefined;
    let page = await this.fetch(cursor === undefined ? query : { ...query, cursor }, signal);
    // A link into a list that does not page by offset: only the pages before it lead there.
    const direct = this.local || (page.byOffset && (page.total || page.next === undefined));
    if (query.start && cursor === undefined && !direct) {
      page = await (await import('./paging.js')).walkTo(this, query, signal);
    }
    if (version === this.source.version) keepLatest(this.#cache, CACHED_PAGES, id, page);
    return page;
  }

  /** One page, past the cache of pages. */
  async fetch(query: Query, signal: AbortSignal): Promise<Page> {
    const exact = this.#needsRewriting(query) ? await this.#exact(query, signal) : query;
    // Many backends read an empty list as no condition at all.
    if (exact !== query && matchesNothing(exact)) return { records: [], total: 0, query, byOffset: true };
    if (!this.local) {
      const { version, collection } = this.source;
      const { supports } = collection;
      if (supports && (isNarrowed(exact) || exact.sort.length > Number(supports.sort !== false)))
        (await import('./require-support.js')).requireSupport(this.source, exact);
      const seen = new Set<string>();
      const reply = await this.#call(observed(clone(exact), seen), signal);
      const { length } = reply.records;
      const hasMore = reply.next || (reply.total ?? 0) > length;
      if (hasMore || (seen.size && length <= query.limit)) {
        if (reply.next)
          keepLatest(
            this.#cursors,
            KEPT_CURSORS,
            queryId({ ...query, start: query.start + query.limit }),
            reply.next,
          );
        return { ...reply, query, byOffset: seen.has('start') };
      }
      this.#seemsLocal = true;
      // A `read` that ignores paging may still have applied the search.
      const whole = !seen.size || !(isNarrowed(query) || query.start);
      if (whole && version === this.source.version) this.#all = Promise.resolve(reply.records);
    }
    const [from, select] = await Promise.all([this.#awaitAll(signal), selectFor(exact)]);
    signal.throwIfAborted();
    const id = queryId({ ...exact, start: 0, limit: 0 });
    const known = this.#matches?.id === id && this.#matches.from === from && this.#matches.records;
    const records = known || (await select(from, exact, this.source.collection, signal));
    this.#matches = { id, from, records };
    return { records: records.slice(query.start, query.start + query.limit), total: records.length, query };
  }

  async count(query: Query, signal: AbortSignal): Promise<number> {
    const { source } = this;
    const exact = this.#needsRewriting(query) ? await this.#exact(query, signal) : query;
    if (exact !== query && matchesNothing(exact)) return 0;
    const total = await source.store.track(
      () => source.collection.count?.(clone(exact), { ...source.context, signal }),
      signal,
    );
    return checkTotal(source, 'count', total);
  }

  /** Whether there is a scope, a custom filter, a day of a `datetime` or a `through` field: none can go to a backend as it is. */
  #needsRewriting({ filter }: Query): boolean {
    const { collection } = this.source;
    const special = ([name, condition]: [string, Condition]): unknown => {
      const field = fieldOf(collection, name);
      return field
        ? (field.through ?? (field.type === 'datetime' && Object.values(condition).some(isDay)))
        : collection.filters;
    };
    return Boolean(collection.scope) || Object.entries(filter).some(special);
  }

  async #exact(query: Query, signal: AbortSignal): Promise<Query> {
    const { exactFilter } = await import('./exact-filter.js');
    return { ...query, filter: await exactFilter(this.source, query.filter, signal) };
  }

  /** Every record. The read is given up when all who wait for it have left. */
  async #awaitAll(signal: AbortSignal): Promise<readonly Row[]> {
    signal.throwIfAborted();
    let waiting = true;
    const end = (): void => {
      if (waiting) this.#waiting--;
      waiting = false;
    };
    const leave = (): void => {
      end();
      // A new search takes the place of the one that it aborts, within the same task.
      queueMicrotask(() => this.#waiting || this.abortAll());
    };
    this.#waiting++;
    signal.addEventListener('abort', leave);
    try {
      return await (this.#all ??= this.#readAll());
    } finally {
      signal.removeEventListener('abort', leave);
      end();
    }
  }

  #readAll(): Promise<readonly Row[]> {
    const query = { start: 0, limit: this.source.store.limits.rows, sort: [], search: '', filter: {} };
    const { signal } = this.#loadingAll;
    const all = (async () =>
      (await this.#call(this.#needsRewriting(query) ? await this.#exact(query, signal) : query, signal))
        .records)();
    all.catch(() => this.#all === all && this.forgetAll());
    return all;
  }

  async #call(query: Query, signal: AbortSignal): Promise<Reply> {
    const { source } = this;
    const reply = await source.store.track(
      () => source.collection.read?.(query, { ...source.context, signal }),
      signal,
    );
    return checkReply(source, 'read', reply);
  }
}
