import type { Key, Row } from '../../model/config.js';
import { keyOf, looseId } from '../../model/key.js';
import type { Query } from '../../model/query.js';
import type { RecordRoute } from '../../model/route.js';
import type { Source } from '../../data/source.js';
import type { ListLoader } from '../table/list-loader.js';

export interface Neighbour {
  route: RecordRoute;
  /** The list's query for the page that it is on. */
  query: Query;
}

/** Steps through a list's records from the one that is open, across its pages. */
export class Neighbours {
  constructor(
    readonly source: Source,
    readonly list: ListLoader,
    readonly key: Key | undefined,
  ) {}

  /** A list that grows has all of its rows in its table; only one with pages has more to read. */
  get #records(): readonly Row[] {
    return (this.#paged ? this.list.records : this.list.host.root.querySelector('acp-table')?.rows) ?? [];
  }

  get #paged(): boolean {
    return this.source.collection.paging === 'pages';
  }

  get #index(): number {
    const { collection } = this.source;
    const id = looseId(collection, this.key);
    return this.#records.findIndex((record) => looseId(collection, keyOf(collection, record)) === id);
  }

  has(step: 1 | -1): boolean {
    const { page, hasNext } = this.list;
    const index = this.#index;
    return (
      index >= 0 &&
      Boolean(this.#records[index + step] ?? (this.#paged && (step > 0 ? hasNext : page?.query.start)))
    );
  }

  async find(step: 1 | -1, showing: boolean): Promise<Neighbour | undefined> {
    const { source } = this;
    const { page } = this.list;
    if (!page || !this.has(step)) return undefined;
    let query: Query = { ...page.query, cursor: undefined };
    let record = this.#records[this.#index + step];
    if (!record) {
      query = { ...query, start: Math.max(0, query.start + step * query.limit) };
      record = (await source.pages.read(query, new AbortController().signal)).records.at(step > 0 ? 0 : -1);
    }
    return (
      record && {
        route: { mode: showing ? 'show' : source.modeFor(record), key: keyOf(source.collection, record) },
        query,
      }
    );
  }
}
