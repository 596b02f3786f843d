import { html, nothing, type ReactiveController } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { explain } from '../../../data/explain.js';
import type { Source } from '../../../data/source.js';
import { listText } from '../../../i18n/list-messages.js';
import type { Row } from '../../../model/config.js';
import { buttonView, noticeView } from '../../../ui/states.js';
import type { DrawRows, TableFeature } from '../features.js';
import type { AcpTable } from '../table.js';
import { Blocks } from './blocks.js';
import { feedStyles } from './feed.styles.js';
import { Viewport } from './viewport.js';

/** Rows read ahead of those drawn. */
const AHEAD = 20;

/** `paging: 'scroll'`: only the rows in view are in the page, and only those near them in memory. */
export default class Scroll implements TableFeature, ReactiveController {
  readonly styles = [feedStyles];
  readonly #blocks: Blocks;
  readonly #viewport: Viewport;
  #rowHeight = 40;
  #rows: readonly Row[] = [];
  /** Where the keyboard is going, until that row has been read and drawn. */
  #goal: { row: number; cell: number } | undefined;
  readonly #keydown = (event: Event): void => this.#navigate(event as KeyboardEvent);

  constructor(readonly table: AcpTable) {
    const update = (): void => table.requestUpdate();
    this.#blocks = new Blocks(() => table.source as Source, update);
    this.#viewport = new Viewport(table, update);
    table.addController(this);
    table.root.addEventListener('keydown', this.#keydown);
  }

  get #active(): boolean {
    return Boolean(this.table.list?.page && !this.table.list.reading.failed);
  }

  arrange(rows: readonly Row[]): readonly Row[] {
    const { table } = this;
    const { list } = table;
    if (!list?.page || !this.#active) return rows;
    const restarted = this.#blocks.start(list.page, list.total);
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
    const { above, below } = this.#viewport.window;
    const spacers = this.#active
      ? `--_above:${above}px;--_below:${below}px;--_height:${this.#rowHeight}px`
      : '';
    if (body.dataset.spacers !== spacers) body.style.cssText = body.dataset.spacers = spacers;
    element.ariaRowCount = `${(table.list?.total ?? -2) + 1}`;
    // Cards on a phone are taller, and a theme may set any height.
    const height = body.querySelector('tr[part]')?.getBoundingClientRect().height;
    if (height && Math.abs(height - this.#rowHeight) > 1) {
      this.#rowHeight = height;
      table.requestUpdate();
    }
    this.#reachGoal();
  }

  hostDisconnected(): void {
    this.#blocks.stop();
    this.#viewport.stop();
  }

  dispose(): void {
    const { table } = this;
    this.hostDisconnected();
    table.removeController(this);
    table.root.removeEventListener('keydown', this.#keydown);
    table.states.delete('scroll');
  }

  render(): unknown {
    const { table } = this;
    const { wording } = table;
    const { failure, slow, count } = this.#blocks;
    if (!this.#active || !count) return nothing;
    const retry = (): void => {
      this.#blocks.stop();
      table.requestUpdate();
    };
    const reason = failure ? explain(failure.error, wording) : slow && wording.say(listText.slow);
    const total = table.list?.total;
    const from = Math.min(count, this.#viewport.firstInView + 1);
    const to = Math.min(count, from + Math.max(0, Math.floor(table.clientHeight / this.#rowHeight) - 2));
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
    const index = this.#goal?.row ?? Number(cell?.parentElement?.ariaRowIndex ?? NaN) - 2;
    const screen = Math.max(1, Math.floor(table.clientHeight / this.#rowHeight) - 3);
    const step = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: screen,
      PageUp: -screen,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    // A grid has keys of its own, and so has a row that is being moved.
    if (
      !step ||
      isNaN(index) ||
      event.defaultPrevented ||
      table.source?.collection.inlineEdit ||
      cell?.matches('.lead')
    )
      return;
    event.preventDefault();
    const row = Math.max(0, Math.min(this.#blocks.count - 1, index + step));
    const { from, to } = this.#viewport.window;
    this.#goal = { row, cell: this.#goal?.cell ?? cell?.cellIndex ?? 0 };
    if (row < from || row > to) this.#viewport.scrollTo(row);
    this.#reachGoal();
  }

  #reachGoal(): void {
    const goal = this.#goal;
    const row =
      goal && this.table.root.querySelector<HTMLTableRowElement>(`tr[part][aria-rowindex="${goal.row + 2}"]`);
    if (!goal || !row) return;
    this.#goal = undefined;
    const controls = 'a, button, input';
    (
      row.cells[goal.cell]?.querySelector<HTMLElement>(controls) ?? row.querySelector<HTMLElement>(controls)
    )?.focus();
  }
}
