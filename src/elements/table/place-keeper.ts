import type { ReactiveController } from 'lit';
import { queryId } from '../../data/pages.js';
import type { Source } from '../../data/source.js';
import type { Row } from '../../model/config.js';
import { SETTLING_FRAMES } from './long-page.js';
import type { AcpTable } from './table.js';

/** A row by its position, and how far below the table's top edge it stands. */
interface Place {
  query: string;
  row: number;
  offset: number;
}

/** Where each collection's list was left. */
const places = new WeakMap<Source, Place>();

/** Keeps the user's place in a list that turns into cards and back, or that they leave and return to. */
export class PlaceKeeper implements ReactiveController {
  #width = 0;
  #arriving = true;
  #restoring = 0;
  #observer: ResizeObserver | undefined;

  constructor(readonly table: AcpTable) {
    table.addController(this);
    // A scroll that comes of a new width is not the user's.
    table.addEventListener(
      'scroll',
      () => !this.#restoring && table.offsetWidth === this.#width && this.#noteScroll(),
    );
    table.addEventListener('acp-open', ({ detail }) => this.#noteOpened(detail.record));
  }

  hostConnected(): void {
    this.#followWidth();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdated(): void {
    if (!this.#arriving || !this.table.rows.length) return;
    this.#arriving = false;
    this.#followWidth();
  }

  /** A new observer is called once at the start, and after the one that gives a long page its columns. */
  #followWidth(): void {
    this.#width = 0;
    this.#observer?.disconnect();
    this.#observer = new ResizeObserver(() => {
      if (this.#width !== (this.#width = this.table.offsetWidth)) void this.#restore();
    });
    this.#observer.observe(this.table, { box: 'border-box' });
  }

  /** None for a lone table, which its page may scroll, nor for one that draws only the rows in view. */
  get #rows(): ArrayLike<HTMLElement> {
    const { within, states, root } = this.table;
    return (within && !states.has('scroll') && root.querySelector('tbody')?.rows) || [];
  }

  get #place(): Place | undefined {
    const { source, currentQuery } = this.table;
    const place = source && places.get(source);
    return place?.query === queryId(currentQuery) ? place : undefined;
  }

  #offsetOf(row: Element): number {
    return row.getBoundingClientRect().top - this.table.getBoundingClientRect().top;
  }

  #note(row: number): void {
    const { source, currentQuery } = this.table;
    const element = this.#rows[row];
    if (source && element)
      places.set(source, { query: queryId(currentQuery), row, offset: this.#offsetOf(element) });
  }

  /** The row that holds the place keeps it while it is in view. Then the first one in view takes over. */
  #noteScroll(): void {
    const rows = this.#rows;
    const { row = -1 } = this.#place ?? {};
    const offset = rows[row] ? this.#offsetOf(rows[row]) : -1;
    if (offset >= 0 && offset < this.table.clientHeight && this.table.scrollTop) return this.#note(row);
    let [low, high] = [0, rows.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#offsetOf(rows[middle] as Element) < 0) low = middle + 1;
      else high = middle;
    }
    this.#note(low);
  }

  #noteOpened(record: Row | undefined): void {
    const { root, rowElements } = this.table;
    const row = rowElements.find((element) => element.record === record);
    if (!row) return;
    this.#note(row.sectionRowIndex);
    // After a click on a plain cell, the focus must have this row to come back to.
    if (root.activeElement?.localName === 'table')
      row.querySelector<HTMLElement>('[data-action=open]')?.focus({ preventScroll: true });
  }

  /** The rows around it take their true height only once they are near, and may push it along. */
  async #restore(): Promise<void> {
    this.#restoring++;
    for (let frame = 0; frame < SETTLING_FRAMES; frame++) {
      const place = this.#place;
      const row = place?.row && this.#rows[place.row];
      if (!row) break;
      this.table.scrollTop += this.#offsetOf(row) - place.offset;
      await new Promise(requestAnimationFrame);
    }
    this.#restoring--;
  }
}
