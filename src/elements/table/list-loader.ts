import { matchId, queryId, type Page } from '../../data/pages.js';
import type { Correction } from '../../data/paging.js';
import type { Source } from '../../data/source.js';
import type { Row } from '../../model/config.js';
import type { Query } from '../../model/query.js';
import { Load } from '../../ui/load.js';
import { feedbackChunk, filterChunk, formChunk, linkChunk, toolChunk } from '../chunks.js';
import type { AcpElement } from '../element.js';

/** Keeps a page of records and its total in step with a query. The old rows stay while new ones load. */
export class ListLoader {
  /** The page on the screen. */
  page: Page | undefined;
  /** `count` has answered at least once. */
  wasCounted = false;
  readonly reading: Load<Page>;
  readonly counting: Load<number>;
  readonly #correcting: Load<Correction>;
  #source!: Source;
  #query!: Query;
  #readId = '';
  #countId = '';
  /** The page as last read, which may be past the end and so not shown. */
  #latest: Page | undefined;
  #checked: { page: Page; total: number | undefined } | undefined;
  #counted: number | undefined;

  /** @param correct Takes the query to use instead of one that leads past the end or past the backend's cap. */
  constructor(
    readonly host: AcpElement,
    correct?: (query: Query) => void,
  ) {
    const failed = (operation: string) => (error: unknown) => {
      host.emit('acp-error', { collection: this.#source.collection.name, operation, error });
      host.settle(toolChunk);
    };
    this.reading = new Load(host, (signal) => this.#source.pages.read(this.#query, signal), {
      failed: failed('read'),
      done: (page) => {
        this.#latest = correct && page;
        if (!correct || page.records.length || !page.query.start) this.page = page;
        host.emit('acp-load', {
          collection: this.#source.collection.name,
          records: page.records,
          total: this.total,
        });
        host.settle(feedbackChunk, toolChunk, ...(correct ? [linkChunk, formChunk, filterChunk] : []));
      },
    });
    this.counting = new Load(host, (signal) => this.#source.pages.count(this.#query, signal), {
      failed: failed('count'),
      done: (total) => {
        this.#counted = total;
        this.wasCounted = true;
      },
    });
    this.#correcting = new Load(
      host,
      async (signal) => {
        const { correctPaging } = await import('../../data/paging.js');
        return correctPaging(
          this.#source.pages,
          this.#latest as Page,
          this.#latest?.total ?? this.#counted,
          signal,
        );
      },
      {
        failed: () => (this.page = this.#latest),
        done: ({ query, total }) => {
          this.#counted = total ?? this.#counted;
          if (queryId(query) === queryId(this.#query)) this.page = this.#latest;
          else correct?.(query);
        },
      },
    );
  }

  get records(): readonly Row[] | undefined {
    return this.page?.records;
  }

  get loading(): boolean {
    return (
      this.reading.pending ||
      (!this.reading.failed && this.#latest !== undefined && this.page !== this.#latest)
    );
  }

  get total(): number | undefined {
    const { page } = this;
    if (!page) return undefined;
    const known = page.total ?? this.#counted;
    return known ?? (this.hasNext ? undefined : page.query.start + page.records.length);
  }

  get hasNext(): boolean {
    if (!this.page) return false;
    const { records, next, query, total = this.#counted } = this.page;
    if (total !== undefined) return query.start + records.length < total;
    return next === undefined ? records.length >= query.limit : Boolean(next);
  }

  /** Call before rendering. It reads only if the query or the data has changed. */
  sync(source: Source, query: Query): void {
    if (source !== this.#source) {
      this.page = this.#latest = undefined;
      this.#readId = this.#countId = '';
      source.pages.forgetAll();
    }
    this.#source = source;
    this.#query = query;
    const readId = source.version + queryId(query);
    if (readId !== this.#readId) {
      this.#readId = readId;
      this.#latest = undefined;
      this.#correcting.abort();
      const cached = source.pages.cached(query);
      if (cached?.records.length) this.page = cached;
      this.reading.run();
    }
    const countId = source.version + matchId(query);
    if (countId !== this.#countId) {
      this.#countId = countId;
      this.#counted = undefined;
      if (source.collection.count && !source.pages.local) this.counting.run();
      else this.counting.abort();
    }
    this.#checkPaging();
  }

  readonly retry = (): void => {
    this.#source.pages.abortAll();
    this.reading.run();
  };

  #checkPaging(): void {
    const page = this.#latest;
    const total = page?.total ?? this.#counted;
    if (!page || (this.#checked?.page === page && this.#checked.total === total)) return;
    this.#checked = { page, total };
    const { length } = page.records;
    const { start, limit } = page.query;
    const more = total === undefined ? page.next : start + length !== total;
    if (length ? length > limit || (length < limit && more) : start) this.#correcting.run();
  }
}
