import { html, nothing } from 'lit';
import { explain } from '../../../data/explain.js';
import { queryId, type Page } from '../../../data/pages.js';
import { rowId } from '../../../data/row-id.js';
import type { Source } from '../../../data/source.js';
import { inputText } from '../../../i18n/input-messages.js';
import { listText } from '../../../i18n/list-messages.js';
import { tableText } from '../../../i18n/table-messages.js';
import type { Row } from '../../../model/config.js';
import { Load } from '../../../ui/load.js';
import { buttonView, noticeView } from '../../../ui/states.js';
import { slowView } from '../../status-views.js';
import type { TableFeature } from '../features.js';
import type { AcpTable } from '../table.js';
import { feedStyles } from './feed.styles.js';
import { firstPage } from './first-page.js';

export function followedBy({ records, next, query }: Page, total: number | undefined): boolean {
  if (total !== undefined) return records.length > 0 && query.start + records.length < total;
  return next === undefined ? records.length >= query.limit : Boolean(next);
}

/** `paging: 'more'`. The list's own loader reads the first page; this adds those after it. */
export default class More implements TableFeature {
  readonly styles = [feedStyles];
  /** The pages on show. */
  protected pages: Page[] = [];
  /** The first page as last read. */
  protected latest: Page | undefined;
  #rows: readonly Row[] = [];
  #wanted = 1;
  #focusAt: number | undefined;
  readonly #load: Load<Page[]>;

  constructor(readonly table: AcpTable) {
    this.#load = new Load(table, (signal) => this.#read(signal), {
      done: (pages) => this.show(pages),
      failed: (error) =>
        table.emit('acp-error', { collection: this.source.collection.name, operation: 'read', error }),
    });
  }

  protected get source(): Source {
    return this.table.source as Source;
  }

  arrange(rows: readonly Row[]): readonly Row[] {
    const first = firstPage(this.table);
    if (!first) return rows;
    if (first !== this.latest) {
      const [shown] = this.pages;
      this.latest = first;
      if (shown && queryId(shown.query) === queryId(first.query)) this.refreshed(first);
      else this.restart(first);
    }
    return this.#rows;
  }

  render(): unknown {
    const { wording } = this.source;
    const { list } = this.table;
    const last = this.pages.at(-1);
    const load = this.#load;
    const retry = (): void => load.run();
    if (!last || !this.#rows.length || !list || !firstPage(this.table)) return nothing;
    const failure = (error: unknown, again: () => void): unknown =>
      html`<div class="feed-failure">
        ${noticeView(explain(error, wording), buttonView(wording.say(listText.retry), again))}
      </div>`;
    if (list.reading.failed) return failure(list.reading.error, list.retry);
    if (load.failed && this.#wanted > 1) return failure(load.error, retry);
    const total = last.total ?? list.total;
    const count = this.#rows.length;
    const button = html`<button
      class="button"
      part="button"
      aria-disabled=${load.pending}
      @click=${() => this.#more()}
    >
      ${wording.say(inputText.loadMore)}
    </button>`;
    return html`${slowView(wording, load.slow, retry)}
      <div class="feed-footer">
        <span aria-live="polite"
          >${wording.say(total === undefined ? tableText.shownCount : tableText.shownOf, { count, total: total ?? 0 })}</span
        >
        ${followedBy(last, total) ? button : nothing}
      </div>`;
  }

  /** The first page has been read again. The old rows stay until all pages have been. */
  protected refreshed(first: Page): void {
    if (this.#wanted > 1) this.#load.run();
    else this.show([first]);
  }

  protected restart(first: Page): void {
    this.#load.abort();
    this.#wanted = 1;
    this.show([first]);
  }

  /** The page that further ones are read after. */
  protected get start(): Page {
    return this.latest as Page;
  }

  protected show(pages: Page[]): void {
    const { source, table } = this;
    const focusAt = this.#focusAt;
    this.pages = pages;
    // A record added meanwhile pushes one from each page onto the next. Records with no key may truly repeat.
    const records = pages.flatMap((page) => page.records);
    this.#rows = source.keyless
      ? records
      : [...new Map(records.map((record) => [rowId(source, record), record])).values()];
    this.#focusAt = undefined;
    if (focusAt === undefined) return;
    // The keyboard goes on from the first new row.
    void table.updateComplete.then(() =>
      table.rowElements[focusAt]?.querySelector<HTMLElement>('a, button')?.focus({ preventScroll: true }),
    );
  }

  #more(): void {
    if (this.#load.pending) return;
    this.#wanted = this.pages.length + 1;
    this.#focusAt = this.#rows.length;
    this.#load.run();
  }

  async #read(signal: AbortSignal): Promise<Page[]> {
    const { start } = this;
    const pages = this.pages[0] === start ? [...this.pages] : [start];
    for (let last = pages.at(-1); last && pages.length < this.#wanted; pages.push(last)) {
      if (!followedBy(last, last.total ?? this.table.list?.total)) break;
      const query = {
        ...last.query,
        start: last.query.start + last.query.limit,
        cursor: last.next ?? undefined,
      };
      last = await this.source.pages.fetch(query, signal);
    }
    return pages;
  }
}
