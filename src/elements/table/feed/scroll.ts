import { html, nothing, type ReactiveController } from 'lit';
import { explain } from '../../../data/explain.js';
import type { Source } from '../../../data/source.js';
import { listText } from '../../../i18n/list-messages.js';
import type { Row } from '../../../model/config.js';
import { repeat } from '../../../ui/repeat.js';
import { buttonView, noticeView } from '../../../ui/states.js';
import type { DrawRows, TableFeature } from '../features.js';
import type { AcpTable } from '../table.js';
import { Blocks } from './blocks.js';
import { feedStyles } from './feed.styles.js';
import { firstPage } from './first-page.js';
import { Viewport } from './viewport.js';

/** Rows read ahead of those drawn. */
const AHEAD = 20;
/** What the header and the footer cover. */
const BARS_PX = 72;

/** `paging: 'scroll'`: only the rows in view are in the page, and only those near them in memory. */
export default class Scroll implements TableFeature, ReactiveController {
  readonly styles = [feedStyles];
  readonly #blocks: Blocks;
  readonly #viewport: Viewport;
  #rowHeight = 40;
  #measuredFor: unknown[] = [];
  #rows: readonly Row[] = [];
  /** Where the keyboard is going, until that row has been read and drawn. */
  #goal: { row: number; cell: number; gridKey?: KeyboardEvent } | undefined;
  readonly #keydown = (event: Event): void =>
    this.table.source?.collection.inlineEdit
      ? this.#leap(event as KeyboardEvent)
      : this.#navigate(event as KeyboardEvent);
  readonly #listening = new AbortController();

  constructor(readonly table: AcpTable) {
    const update = (): void => table.requestUpdate();
    this.#blocks = new Blocks(() => table.source as Source, update);
    this.#viewport = new Viewport(table, update);
    table.addController(this);
    table.root.addEventListener('keydown', this.#keydown, { capture: true, signal: this.#listening.signal });
    // The footer has a transition that follows the row height, so a change of theme is heard wherever it was made.
    const measureAgain = ({ target }: Event): void => {
      if (!(target as Element).matches('.feed-footer')) return;
      this.#measuredFor = [];
      update();
    };
    table.root.addEventListener('transitionend', measureAgain, { signal: this.#listening.signal });
  }

  get #active(): boolean {
    return Boolean(firstPage(this.table));
  }

  arrange(rows: readonly Row[]): readonly Row[] {
    const { table } = this;
    const { list } = table;
    const page = firstPage(table);
    if (!list || !page) return rows;
    const restarted = this.#blocks.start(page, list.total, list.counting.pending);
    table.states.add('scroll');
    if (table.isConnected) this.#viewport.update(this.#blocks.count, this.#rowHeight);
    if (restarted) this.#viewport.scrollTo(0);
    const { from, to } = this.#viewport.window;
    if (table.isConnected) this.#blocks.want(Math.max(0, from - AHEAD), to + AHEAD);
    const { first, records } = this.#blocks.around(from, to);
    table.firstRow = first;
    if (records.length !== this.#rows.length || records.some((record, at) => record !== this.#rows[at]))
      this.#rows = records;
    // An empty list of rows would bring up the empty state.
    return this.#rows.length ? this.#rows : rows;
  }

  body(rows: readonly Row[], draw: DrawRows): unknown {
    if (!this.#active || !this.#blocks.count) return draw(rows);
    const { table } = this;
    const { from, to } = this.#viewport.window;
    const indexes = Array.from({ length: to - from + 1 }, (_, at) => from + at);
    const row = (index: number): unknown => {
      // `rows` may have been rearranged by a drag.
      const record = (this.#rows.length && rows[index - table.firstRow]) || this.#blocks.at(index);
      const loading = html`<span class="unseen">${table.wording.say(listText.loading)}</span>`;
      return record
        ? draw([record], index)[0]
        : html`<tr class="waiting" aria-rowindex=${index + 2}>
            <td colspan=${table.columnCount}>${loading}</td>
          </tr>`;
    };
    return repeat(indexes, (index) => index, row);
  }

  hostUpdated(): void {
    const { table } = this;
    const element = table.root.querySelector('table');
    const [body] = element?.tBodies ?? [];
    if (!element || !body) return;
    element.ariaRowCount = `${(table.list?.total ?? -2) + 1}`;
    this.#space(body);
    this.#measure(body);
    this.#reachGoal();
  }

  #space({ style }: HTMLElement): void {
    const { above, below } = this.#viewport.window;
    style.cssText = this.#active
      ? `--_above:${above}px;--_below:${below}px;--_height:${this.#rowHeight}px`
      : '';
  }

  /** Cards on a phone are taller, and a theme may set any height. Every row is given that of the tallest. */
  #measure(body: HTMLElement): void {
    const { table } = this;
    const layout = [table.clientWidth, table.columns];
    const rows = table.rowElements;
    if (!this.#active || !rows.length || layout.every((part, at) => part === this.#measuredFor[at])) return;
    const { firstInView } = this.#viewport;
    this.#measuredFor = layout;
    body.style.removeProperty('--_height');
    const height = Math.ceil(Math.max(...rows.map((row) => row.getBoundingClientRect().height)) - 0.1);
    const changed = height > 0 && height !== this.#rowHeight;
    if (changed) this.#viewport.update(this.#blocks.count, (this.#rowHeight = height));
    this.#space(body);
    if (changed) this.#viewport.scrollTo(firstInView);
  }

  hostDisconnected(): void {
    this.#blocks.stop();
    this.#viewport.stop();
  }

  dispose(): void {
    const { table } = this;
    this.hostDisconnected();
    table.removeController(this);
    this.#listening.abort();
    table.states.delete('scroll');
  }

  render(): unknown {
    const { table } = this;
    const { wording } = table;
    const { slow, count } = this.#blocks;
    const failure = table.list?.reading.failed ? table.list.reading : this.#blocks.failure;
    if (!this.#active || !count) return nothing;
    const retry = (): void => {
      this.#blocks.stop();
      if (table.list?.reading.failed) table.list.retry();
      table.requestUpdate();
    };
    const reason = failure ? explain(failure.error, wording) : slow && wording.say(listText.slow);
    const total = table.list?.total;
    const from = Math.min(count, this.#viewport.firstInView + 1);
    const to = Math.min(
      count,
      from + Math.max(0, Math.round((table.clientHeight - BARS_PX) / this.#rowHeight) - 1),
    );
    const range = wording.say(total === undefined ? listText.range : listText.rangeOf, {
      from,
      to,
      total: total ?? 0,
    });
    return html`<div class="feed-footer">
      ${range}${reason ? noticeView(reason, buttonView(wording.say(listText.retry), retry)) : nothing}
    </div>`;
  }

  /** Arrow keys, Page Up, Page Down, Home and End move from row to row, read or not. */
  #navigate(event: KeyboardEvent): void {
    const { table } = this;
    const cell = (event.target as Element).closest('td');
    // The table itself has the focus once the focused row has scrolled away.
    const lost = event.target instanceof HTMLTableElement ? this.#viewport.firstInView : NaN;
    const index = this.#goal?.row ?? (cell ? Number(cell.parentElement?.ariaRowIndex ?? NaN) - 2 : lost);
    const screen = Math.max(1, Math.floor(table.clientHeight / this.#rowHeight) - 3);
    const step = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: screen,
      PageUp: -screen,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    // A row's handle has keys of its own, and so has an input that a field renders.
    const taken = (event.target as Element).closest('.lead, select, textarea, input:not([type=checkbox])');
    if (!step || isNaN(index) || event.defaultPrevented || event.altKey || taken) return;
    event.preventDefault();
    const row = Math.max(0, Math.min(this.#blocks.count - 1, index + step));
    const { from, to } = this.#viewport.window;
    this.#goal = { row, cell: this.#goal?.cell ?? cell?.cellIndex ?? 0 };
    if (row < from || row > to) this.#viewport.scrollTo(row);
    this.#reachGoal();
  }

  /** A grid moves only among the rows that are read, so its keys for either end wait until that end is. */
  #leap(event: KeyboardEvent): void {
    const last = this.#blocks.count - 1;
    const row = { Home: 0, ArrowUp: 0, End: last, ArrowDown: last }[event.key];
    const { from, to } = this.#viewport.window;
    const leaps =
      (event.ctrlKey || event.metaKey) && !event.shiftKey && (event.target as Element).closest('td');
    if (!leaps || row === undefined || (row >= from && row <= to)) return;
    event.preventDefault();
    event.stopPropagation();
    this.#goal = { row, cell: 0, gridKey: event };
    this.#viewport.scrollTo(row);
  }

  #reachGoal(): void {
    const goal = this.#goal;
    const row =
      goal && this.table.root.querySelector<HTMLTableRowElement>(`tr[part][aria-rowindex="${goal.row + 2}"]`);
    if (!goal || !row) return;
    this.#goal = undefined;
    if (goal.gridKey)
      return void row
        .querySelector('[data-label]')
        ?.dispatchEvent(new KeyboardEvent('keydown', goal.gridKey));
    const controls = 'a, button, input';
    (
      row.cells[goal.cell]?.querySelector<HTMLElement>(controls) ?? row.querySelector<HTMLElement>(controls)
    )?.focus();
  }
}
