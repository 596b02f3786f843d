import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { explainAll } from '../../../data/field-errors.js';
import { moveRecord, type Neighbours } from '../../../data/reorder.js';
import { rowId } from '../../../data/row-id.js';
import type { Source } from '../../../data/source.js';
import { tableText } from '../../../i18n/table-messages.js';
import type { Message } from '../../../i18n/wording.js';
import { fieldOf, labelOf } from '../../../model/collection.js';
import type { Key, Row } from '../../../model/config.js';
import { keyOf } from '../../../model/key.js';
import { permits } from '../../../model/permissions.js';
import { announce } from '../../../ui/announce.js';
import { gripVerticalIcon } from '../../../ui/editing-icons.js';
import { icon } from '../../../ui/icons.js';
import type { TableFeature } from '../features.js';
import { leadStyles } from '../lead.styles.js';
import type { RowElement } from '../rows.js';
import type { AcpTable } from '../table.js';
import { dragRows } from './drag.js';

const styles = css`
  .grip {
    cursor: grab;
    touch-action: none;
  }
  .grip[aria-disabled='true'] {
    opacity: 0.35;
    cursor: default;
  }
  tbody tr:has(.grip[aria-pressed='true']) {
    --_ground: var(--_tint);

    > td {
      box-shadow: inset 0 1px var(--_link);
      border-color: var(--_link);
    }
  }
`;

/** A record and its new place among the table's rows. One place past either end is on the next page. */
interface Move {
  record: Row;
  from: number;
  to: number;
}

/** `orderedBy`: rows are moved by pointer, touch or keyboard. A move shows at once, and is saved in its turn. */
export default class Order implements TableFeature, ReactiveController {
  readonly styles = [leadStyles, styles];
  #held: Move | undefined;
  /** The rows as the user has left them, until the list has been read again after the last move. */
  #shown: readonly Row[] | undefined;
  #saving = 0;
  #queue = Promise.resolve();
  /** Goes up when a move fails, as those behind it were made on an order that is not stored. */
  #failures = 0;
  #focusOn: Row | undefined;
  #query = '';
  #dismissReason: Promise<() => void> | undefined;

  constructor(readonly table: AcpTable) {
    table.addController(this);
    announce(table.root);
  }

  get leadHeading(): string {
    return this.#source.wording.say(tableText.order);
  }

  get #source(): Source {
    return this.table.source as Source;
  }

  get #inOrder(): boolean {
    const [first] = this.table.currentQuery.sort;
    return first?.field === this.#source.collection.orderedBy && first?.direction === 'asc';
  }

  get #offset(): number {
    return this.table.firstRow + (this.table.list?.page?.query.start ?? 0);
  }

  arrange(rows: readonly Row[]): readonly Row[] {
    const query = JSON.stringify([this.table.currentQuery, this.table.firstRow]);
    if (query !== this.#query) this.#held = this.#shown = undefined;
    if (this.#shown && !this.#held && !this.#saving && !this.table.list?.loading) {
      this.#shown = undefined;
      // The stored order may have the focused record in another row.
      this.#focusOn ??= this.table.root.activeElement?.closest<RowElement>('tr:has(.grip:focus)')?.record;
    }
    this.#query = query;
    return this.#held ? this.#after(this.#held) : (this.#shown ?? rows);
  }

  lead(record: Row): TemplateResult {
    const source = this.#source;
    const { wording, collection } = source;
    const { orderedBy = '' } = collection;
    const writable =
      (collection.reorder ?? collection.update) && permits(collection, 'update', source.store.user, record);
    const enabled = writable && this.#inOrder;
    const hint = !writable
      ? wording.say(tableText.reorderForbidden)
      : enabled
        ? wording.say(tableText.reorderHint)
        : wording.say(tableText.reorderUnsorted, {
            name: wording.text(fieldOf(collection, orderedBy)?.label ?? orderedBy),
          });
    return html`<button
      class="quiet grip"
      aria-label=${wording.say(tableText.reorder, { name: labelOf(collection, record) })}
      aria-pressed=${this.#held?.record === record}
      aria-disabled=${!enabled}
      aria-description=${enabled ? nothing : hint}
      title=${hint}
      @keydown=${(event: KeyboardEvent) => this.#keydown(event)}
      @click=${(event: MouseEvent) => (enabled ? !event.detail && this.#toggle(record) : this.#explain(hint))}
      @pointerdown=${(event: PointerEvent) => enabled && this.#press(event, record)}
    >
      ${icon(gripVerticalIcon)}
    </button>`;
  }

  render(): undefined {
    return undefined;
  }

  /** Rows are reused, so the focus has to follow the record to its new row. */
  hostUpdated(): void {
    const record = this.#focusOn;
    if (!record) return;
    const id = rowId(this.#source, record);
    const row = this.table.rowElements.find((element) => rowId(this.#source, element.record) === id);
    row?.querySelector<HTMLElement>('.grip')?.focus();
    this.#focusOn = undefined;
  }

  /** A title shows neither to the keyboard nor to a finger. */
  async #explain(message: string): Promise<void> {
    const dismissLast = this.#dismissReason;
    this.#dismissReason = this.table.toast({ message, neutral: true });
    (await dismissLast)?.();
  }

  #after({ record, from, to }: Move): Row[] {
    const rows = [...(this.#shown ?? [])];
    rows.splice(from, 1);
    rows.splice(Math.max(0, to), 0, record);
    return rows;
  }

  #say(message: Message, { record, to }: Move): void {
    const { wording, collection } = this.#source;
    announce(
      this.table.root,
      wording.say(message, { name: labelOf(collection, record), number: this.#offset + to + 1 }),
    );
    this.#focusOn = record;
    this.table.redraw();
  }

  #pickUp(record: Row): void {
    const from = this.table.rows.indexOf(record);
    this.#shown = this.table.rows;
    this.#say(tableText.grabbed, (this.#held = { record, from, to: from }));
  }

  #moveTo(to: number): void {
    if (this.#held && to !== this.#held.to)
      this.#say(tableText.atPosition, Object.assign(this.#held, { to }));
  }

  #toggle(record: Row): void {
    if (this.#held) this.#drop();
    else this.#pickUp(record);
  }

  #cancel(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held) this.#say(tableText.dropCancelled, held);
  }

  #keydown(event: KeyboardEvent): void {
    const held = this.#held;
    const { rows, list } = this.table;
    if (!held) return;
    const paged = this.#source.collection.paging === 'pages';
    const first = paged && this.#offset ? -1 : 0;
    const last = rows.length - (paged && list?.hasNext ? 0 : 1);
    const to = { ArrowUp: held.to - 1, ArrowDown: held.to + 1, Home: 0, End: rows.length - 1 }[event.key];
    if (event.key === 'Escape' || event.key === 'Tab') this.#cancel();
    if (to !== undefined) this.#moveTo(Math.max(first, Math.min(last, to)));
    if (to !== undefined || event.key === 'Escape') event.preventDefault();
  }

  /** A drag moves the row. Without dragging, one tap picks it up and a tap on another handle puts it there. */
  #press(event: PointerEvent, record: Row): void {
    if (event.button) return;
    event.preventDefault();
    if (this.#held) {
      this.#moveTo(this.table.rows.indexOf(record));
      return this.#drop();
    }
    this.#pickUp(record);
    dragRows(this.table, event, {
      over: (row) => this.#moveTo(this.table.rows.indexOf(row)),
      drop: () => this.#drop(),
      cancel: () => this.#cancel(),
    });
  }

  #drop(): void {
    const held = this.#held;
    if (!held || held.to === held.from) return this.#cancel();
    const others = (this.#shown ?? []).filter((row) => row !== held.record);
    const failures = this.#failures;
    const query = this.table.currentQuery;
    this.#shown = this.#after(held);
    this.#held = undefined;
    this.#saving++;
    this.#say(tableText.dropped, held);
    const offset = this.#offset;
    // The neighbour beyond an end of these rows is on another page.
    const keyAt = async (index: number): Promise<Key | null> => {
      const { collection, pages } = this.#source;
      const absolute = offset + (index < 0 ? index : index + 1);
      const start = absolute - (absolute % query.limit);
      const outside = !others[index] && absolute >= 0 && this.table.list;
      const record = outside
        ? (await pages.read({ ...query, start }, new AbortController().signal)).records[absolute - start]
        : others[index];
      return (record && keyOf(collection, record)) ?? null;
    };
    this.#queue = this.#queue.then(async () => {
      if (failures === this.#failures)
        await this.#save(held.record, async () => ({
          before: await keyAt(held.to - 1),
          after: await keyAt(held.to),
        }));
      this.#saving--;
      this.table.redraw();
    });
  }

  async #save(record: Row, neighbours: () => Promise<Neighbours>): Promise<void> {
    const { table } = this;
    const source = this.#source;
    const { wording, collection } = source;
    try {
      await moveRecord(source, record, await neighbours(), table.emit);
    } catch (error) {
      this.#failures++;
      this.#held = undefined;
      table.emit('acp-error', { collection: collection.name, operation: 'reorder', error });
      void table.toast({
        message: wording.say(tableText.notMoved, {
          name: labelOf(collection, record),
          reason: explainAll(error, source),
        }),
        failed: true,
      });
    }
    // The list has to start reading before the rows as the user left them are given up.
    await table.owner.updateComplete;
  }
}
