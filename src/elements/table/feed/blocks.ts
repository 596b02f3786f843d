import { queryId, type Page } from '../../../data/pages.js';
import type { Source } from '../../../data/source.js';
import type { Row } from '../../../model/config.js';
import { SLOW_MS } from '../../../ui/load.js';
import { followedBy } from './more.js';

/** The most rows that are kept, besides those in view. */
const KEPT_ROWS = 2000;

interface Block {
  page: Page;
  /** It was read before the first page last was. */
  stale?: boolean;
}

/** The pages of a long list around the place in view. Those far from it are dropped. */
export class Blocks {
  failure: { error: unknown } | undefined;
  slow = false;
  #first: Page | undefined;
  #total: number | undefined;
  /** For a list with no total, or no way to jump: how far it is known to go, and whether it goes on. */
  #reach = { rows: 0, more: false };
  readonly #blocks = new Map<number, Block>();
  readonly #requests = new Map<number, AbortController>();

  constructor(
    readonly source: () => Source,
    readonly changed: () => void,
  ) {}

  /** The number of rows to scroll through. It grows as a list of unknown length is read. */
  get count(): number {
    const first = this.#first;
    const canJump = first?.byOffset ?? true;
    return canJump && this.#total !== undefined ? this.#total : this.#reach.rows + Number(this.#reach.more);
  }

  get #size(): number {
    return this.#first?.query.limit ?? 1;
  }

  /** Takes the list's first page. Returns whether it is of another query. */
  start(first: Page, total: number | undefined, counting: boolean): boolean {
    const other = !this.#first || queryId(first.query) !== queryId(this.#first.query);
    // Without the old total, the list would shrink and lose its place while it is counted again.
    if (other || total !== undefined || !counting) this.#total = total;
    if (first === this.#first) return false;
    this.#first = first;
    this.stop();
    if (other) {
      this.#blocks.clear();
      this.#reach = { rows: 0, more: false };
    }
    for (const block of this.#blocks.values()) block.stale = true;
    this.#take(0, first);
    return other;
  }

  at(index: number): Row | undefined {
    return this.#blocks.get(Math.floor(index / this.#size))?.page.records[index % this.#size];
  }

  /** The unbroken run of known rows that holds those from `from` to `to`, or as many of them as are known. */
  around(from: number, to: number): { first: number; records: Row[] } {
    let first = from;
    while (first < to && !this.at(first)) first++;
    while (first > 0 && this.at(first - 1)) first--;
    const records: Row[] = [];
    for (let record = this.at(first); record; record = this.at(first + records.length)) records.push(record);
    return { first, records };
  }

  /** Reads what these rows need, and gives up reads that have scrolled out of view. */
  want(from: number, to: number): void {
    const [low = 0, high = 0] = [from, Math.min(to, this.count - 1)].map((index) =>
      Math.floor(index / this.#size),
    );
    for (const [at, request] of this.#requests) {
      if (at >= low && at <= high) continue;
      request.abort();
      this.#requests.delete(at);
    }
    for (let at = low; at <= high && !this.failure; at++) {
      if (!this.#requests.has(at) && (this.#blocks.get(at)?.stale ?? !this.#blocks.has(at)))
        void this.#read(at);
    }
    const spare = Math.ceil(KEPT_ROWS / 2 / this.#size);
    for (const at of this.#blocks.keys()) if (at < low - spare || at > high + spare) this.#blocks.delete(at);
  }

  stop(): void {
    for (const request of this.#requests.values()) request.abort();
    this.#requests.clear();
    this.failure = undefined;
    this.slow = false;
  }

  #take(at: number, page: Page): void {
    const rows = at * this.#size + page.records.length;
    const more = followedBy(page, page.total ?? this.#total);
    this.#blocks.set(at, { page });
    if (rows >= this.#reach.rows || !more) this.#reach = { rows, more };
  }

  async #read(at: number): Promise<void> {
    const request = new AbortController();
    const { query } = this.#first as Page;
    const timer = setTimeout(() => {
      this.slow ||= !request.signal.aborted;
      this.changed();
    }, SLOW_MS);
    this.#requests.set(at, request);
    try {
      const page = await this.source().pages.read({ ...query, start: at * query.limit }, request.signal);
      if (!request.signal.aborted) this.#take(at, page);
    } catch (error) {
      if (!request.signal.aborted) this.failure = { error };
    }
    clearTimeout(timer);
    if (request.signal.aborted) return;
    this.#requests.delete(at);
    this.slow &&= this.#requests.size > 0;
    this.changed();
  }
}
