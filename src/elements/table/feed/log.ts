import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Page } from '../../../data/pages.js';
import { rowId } from '../../../data/row-id.js';
import { clockOf } from '../../../data/value-context.js';
import { tableText } from '../../../i18n/table-messages.js';
import { displayFor } from '../../../inputs/display.js';
import { fieldsOf, labelOf } from '../../../model/collection.js';
import type { Row } from '../../../model/config.js';
import { isEmpty, own, toJson } from '../../../model/plain.js';
import { supportsOperator } from '../../../model/supports.js';
import { momentToText, parseMoment } from '../../../model/values/moment-text.js';
import { chevronRightIcon, icon } from '../../../ui/icons.js';
import { repeat } from '../../../ui/repeat.js';
import { VisibleInterval } from '../../../ui/visible-interval.js';
import { shownValue } from '../columns.js';
import type { DrawRows } from '../features.js';
import { leadStyles } from '../lead.styles.js';
import type { AcpTable } from '../table.js';
import { feedStyles } from './feed.styles.js';
import More from './more.js';

const POLL_MS = 5000;
const RANGES = [
  { message: tableText.lastMinutes, count: 15, minutes: 15 },
  { message: tableText.lastHours, count: 1, minutes: 60 },
  { message: tableText.lastHours, count: 24, minutes: 1440 },
  { message: tableText.lastDays, count: 7, minutes: 10_080 },
  { message: tableText.lastDays, count: 30, minutes: 43_200 },
];

/** `view: 'log'`: rows that expand, a time filter, and new entries that wait while the user reads. */
export default class Log extends More implements ReactiveController {
  override readonly styles = [leadStyles, feedStyles];
  #following = false;
  readonly #expanded = new Set<string>();
  readonly #poll: VisibleInterval;
  #range: { at: number; since: string } | undefined;

  constructor(table: AcpTable) {
    super(table);
    this.#poll = new VisibleInterval(table, () => table.list?.loading || this.source.invalidate());
    table.states.add('log');
    table.addController(this);
    // The user may have stopped reading.
    const review = (): void => void (this.#waiting && setTimeout(() => table.requestUpdate()));
    for (const type of ['scroll', 'pointerleave', 'focusout']) table.addEventListener(type, review);
  }

  get leadHeading(): string {
    return this.source.wording.say(tableText.details);
  }

  /** A newer first page that is not on show. */
  get #waiting(): Page | undefined {
    return this.latest === this.pages[0] ? undefined : this.latest;
  }

  /** The number of waiting entries that are newer than all on show. */
  get #freshCount(): number {
    const { source } = this;
    const records = this.#waiting?.records ?? [];
    const shown = new Set(this.pages[0]?.records.map((record) => rowId(source, record)));
    const known = records.findIndex((record) => shown.has(rowId(source, record)));
    return known < 0 ? records.length : known;
  }

  get #reading(): boolean {
    const { table } = this;
    const selecting = getSelection()?.toString();
    return Boolean(
      table.scrollTop > 4 ||
      this.#expanded.size ||
      selecting ||
      table.root.querySelector('tbody:is(:hover, :focus-within)'),
    );
  }

  protected override get start(): Page {
    return this.pages[0] as Page;
  }

  hostUpdate(): void {
    // With `subscribe`, the backend says when there is more.
    this.#poll.every(this.#following && !this.source.collection.subscribe ? POLL_MS : undefined);
  }

  override arrange(rows: readonly Row[]): readonly Row[] {
    super.arrange(rows);
    const waiting = this.#waiting;
    // With nothing new and no further pages, what has changed is an entry that was purged or corrected.
    const amended = this.pages.length === 1 && !this.#freshCount;
    const due = !this.pages[0]?.records.length || ((this.#following || amended) && !this.#reading);
    if (waiting && due) this.restart(waiting);
    return super.arrange(rows);
  }

  protected override refreshed(): void {
    // `arrange` decides when the new page is shown.
  }

  protected override restart(first: Page): void {
    this.#expanded.clear();
    super.restart(first);
  }

  rowClick(record: Row): void {
    const id = rowId(this.source, record);
    if (!this.#expanded.delete(id)) this.#expanded.add(id);
    this.table.requestUpdate();
  }

  lead(record: Row): TemplateResult {
    const { source } = this;
    const name =
      labelOf(source.collection, record) ||
      (this.table.columns[0]?.display.text(this.table.columns[0].valueIn(record)) ?? '');
    return html`<button
      class="quiet"
      aria-label=${source.wording.say(tableText.detailsOf, { name })}
      aria-expanded=${this.#expanded.has(rowId(source, record))}
      @click=${() => this.rowClick(record)}
    >
      ${icon(chevronRightIcon, 'mirror')}
    </button>`;
  }

  body(rows: readonly Row[], draw: DrawRows): unknown {
    const { source } = this;
    const drawn = draw(rows);
    const keyOf = (record: Row, at: number): unknown => (source.keyless ? at : rowId(source, record));
    return repeat(rows, keyOf, (record, at) => [
      drawn[at],
      this.#expanded.has(rowId(source, record)) ? this.#entry(record) : nothing,
    ]);
  }

  above(): TemplateResult {
    const { wording } = this.source;
    const follow = (event: Event): void => {
      this.#following = (event.target as HTMLInputElement).checked;
      if (this.#following) this.source.invalidate();
      this.table.requestUpdate();
    };
    return html`<div class="log-bar">
        ${this.#timeFilter()}
        <label
          ><input
            type="checkbox"
            .checked=${this.#following}
            @change=${follow}
          />${wording.say(tableText.follow)}</label
        >
      </div>
      <div class="fresh" aria-live="polite">${this.#freshButton()}</div>`;
  }

  dispose(): void {
    this.#following = false;
    this.table.states.delete('log');
  }

  #freshButton(): unknown {
    const { source, table } = this;
    const waiting = this.#waiting;
    const count = this.#freshCount;
    if (!waiting || !count) return nothing;
    const showThem = (): void => {
      this.restart(waiting);
      table.requestUpdate();
      table.scrollTo({ top: 0 });
    };
    const message = count < waiting.query.limit ? tableText.newEntries : tableText.manyNewEntries;
    return html`<button class="button primary" part="button" @click=${showThem}>
      ${source.wording.say(message, { count })}
    </button>`;
  }

  #timeFilter(): unknown {
    const { source, table } = this;
    const { wording } = source;
    const field = fieldsOf(source.collection).find(
      ({ name, type, filterable }) =>
        type === 'datetime' && filterable && supportsOperator(source.collection, name, 'gte'),
    );
    if (!field || !table.list) return nothing;
    const { filter } = table.currentQuery;
    const condition = own(filter, field.name);
    const chosen = condition && (this.#range?.since === toJson(condition) ? this.#range.at : RANGES.length);
    const choose = (event: Event): void => {
      const at = (event.target as HTMLSelectElement).selectedIndex - 1;
      const clock = clockOf(source, field);
      const moment = Math.floor(Date.now() / 60_000 - (RANGES[at]?.minutes ?? 0)) * 60_000;
      const since = {
        gte: parseMoment(
          momentToText(moment, { timeZone: clock.timeZone, stored: 'ms' }) ?? '',
          clock,
          new Date(moment),
        ).value,
      };
      const others = Object.entries(filter).filter(([name]) => name !== field.name);
      this.#range = { at, since: toJson(since) };
      table.narrow({ filter: Object.fromEntries(at < 0 ? others : [...others, [field.name, since]]) });
    };
    return html`<select class="input" aria-label=${wording.say(tableText.timeRange)} @change=${choose}>
      <option .selected=${live(chosen === undefined)}>${wording.say(tableText.anyTime)}</option>
      ${RANGES.map(({ message, count }, at) => html`<option .selected=${live(at === chosen)}>${wording.say(message, { count })}</option>`)}
      ${chosen === RANGES.length ? html`<option disabled .selected=${live(true)}>${wording.say(tableText.otherTime)}</option>` : nothing}
    </select>`;
  }

  #entry(record: Row): TemplateResult {
    const { source, table } = this;
    const details = fieldsOf(source.collection)
      .filter((field) => field.showIn.includes('show'))
      .map((field) => {
        const value = shownValue(source, field, record);
        const json = field.type === 'json' && !field.render && !isEmpty(value);
        // A log's times matter to the second.
        const exact =
          field.type === 'datetime'
            ? { ...field, format: { dateStyle: 'medium', timeStyle: 'medium' } as const }
            : field;
        return html`<dt>${source.wording.text(field.label)}</dt>
          <dd>${json ? toJson(value, 2) : displayFor(source, exact).content(value, record)}</dd>`;
      });
    return html`<tr class="entry">
      <td colspan=${table.columnCount}><dl>${details}</dl></td>
    </tr>`;
  }
}
