import { html, type ReactiveController } from 'lit';
import { queryId } from '../../../data/pages.js';
import { rowId } from '../../../data/row-id.js';
import type { Source } from '../../../data/source.js';
import { tableText } from '../../../i18n/table-messages.js';
import { inputStyles } from '../../../inputs/inputs.styles.js';
import { richStyles } from '../../../inputs/rich.styles.js';
import type { Row } from '../../../model/config.js';
import type { Field } from '../../../model/field.js';
import { equal } from '../../../model/plain.js';
import { ask } from '../../../ui/dialog.js';
import { isComposing } from '../../../ui/dom.js';
import { overlayStyles } from '../../../ui/overlay.styles.js';
import { discardQuestion } from '../../feedback.js';
import type { TableFeature } from '../features.js';
import type { AcpTable } from '../table.js';
import { copyBlock, pasteBlock } from './clipboard.js';
import { CellWrites } from './cell-writes.js';
import { Cursor, targetOfKey, type Position } from './cursor.js';
import { Editing } from './editing.js';
import { gridStyles } from './grid.styles.js';
import { cellsOf, markCells } from './marks.js';
import { refusalsView } from './refusals.js';

/** `inlineEdit`: the table's cells are moved through and edited as in a spreadsheet. */
export default class Grid implements TableFeature, ReactiveController {
  readonly styles = [overlayStyles, inputStyles, richStyles, gridStyles];
  readonly cursor = new Cursor();
  readonly writes: CellWrites;
  readonly #editing = new Editing(this);
  #wantsFocus = false;
  #hadFocus = false;
  #escaped = false;
  /** The rows that the cursor's positions refer to, and their query. */
  #drawn: { rows: readonly Row[]; first: number; query: string } | undefined;
  #listening: AbortController | undefined;

  constructor(readonly table: AcpTable) {
    this.writes = new CellWrites(table);
    table.addController(this);
  }

  get source(): Source {
    return this.table.source as Source;
  }

  get #dirty(): boolean {
    return this.writes.unsaved || Boolean(this.#editing.editor?.dirty);
  }

  recordAt(row: number): Row | undefined {
    return this.table.rows[row - this.table.firstRow];
  }

  hostConnected(): void {
    const { table } = this;
    const options = (this.#listening = new AbortController());
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type], at: Position) => unknown,
    ): void =>
      table.root.addEventListener(
        type,
        (event) => {
          const at = this.#positionOf(event.target as Element);
          if (at) listener(event as HTMLElementEventMap[Type], at);
        },
        options,
      );
    on('keydown', (event) => this.#keydown(event));
    // A screen reader moves the focus with no key or pointer.
    on('focusin', (_, at) => equal(at, this.cursor.at) || this.moveTo(at));
    on('dblclick', () => this.#editing.start());
    on('pointerdown', (event, at) => this.moveTo(at, event.shiftKey));
    on(
      'pointerover',
      (event, at) =>
        event.buttons === 1 && event.pointerType === 'mouse' && this.#inGrid && this.moveTo(at, true),
    );
    // With nothing editable focused, browsers send these to the body.
    document.addEventListener('copy', (event) => this.#inGrid && copyBlock(this, event), options);
    document.addEventListener('paste', (event) => this.#inGrid && pasteBlock(this, event), options);
    addEventListener('beforeunload', (event) => this.#dirty && event.preventDefault(), options);
    table.addEventListener('scroll', () => this.#editing.place(), options);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  dispose(): void {
    this.hostDisconnected();
    this.#editing.editor?.close();
    this.table.removeController(this);
    this.#describe({ role: null, ariaMultiSelectable: null, ariaDescription: null });
  }

  hostUpdate(): void {
    this.#hadFocus = this.#inGrid;
  }

  hostUpdated(): void {
    const { table } = this;
    // The focused cell's row has gone. In a list that scrolls, the user has only scrolled away from it.
    if (this.#hadFocus && !this.#inGrid && table.rows.length && this.source.collection.paging !== 'scroll')
      this.#wantsFocus = true;
    const ariaDescription = this.source.wording.say(tableText.gridHint);
    this.#describe({ role: 'grid', ariaMultiSelectable: 'true', ariaDescription });
    if (!table.list?.loading) this.writes.settle();
    this.#followRecords();
    this.cursor.at = this.#within(this.cursor.at);
    this.cursor.anchor = this.#within(this.cursor.anchor);
    this.#mark();
    this.#editing.editor?.sync();
    this.#editing.place();
  }

  rowClick(): void {
    // A click chooses a cell. The row's link and its button open the record.
  }

  cell(record: Row, field: Field): unknown {
    const entry = this.writes.entryOf(record, field);
    return entry && html`<span class="entered">${this.writes.textOf(entry)}</span>`;
  }

  confirmLeave(): true | Promise<boolean> {
    if (!this.writes.refused.length && !this.#editing.editor?.dirty) return true;
    return ask(this.table.root, discardQuestion(this.source.wording));
  }

  render(): unknown {
    return refusalsView(this.source, this.writes);
  }

  #describe(aria: Partial<ARIAMixin>): void {
    Object.assign(this.table.root.querySelector('table') ?? {}, aria);
  }

  get #inGrid(): boolean {
    return Boolean(this.table.root.activeElement?.closest('td[data-label]'));
  }

  /** A saved row may move, or leave the list. The cursor stays on its record, or the next keys would reach another. */
  #followRecords(): void {
    const { table, cursor, source } = this;
    const before = this.#drawn;
    const { rows, firstRow: first } = table;
    this.#drawn = { rows, first, query: queryId(table.list?.page?.query ?? table.currentQuery) };
    if (before?.query !== this.#drawn.query || before.rows === rows) return;
    const places = new Map(rows.map((record, at) => [rowId(source, record), first + at]));
    const moved = (position: Position): Position => {
      const record = before.rows[position.row - before.first];
      return { ...position, row: (record && places.get(rowId(source, record))) ?? position.row };
    };
    const at = moved(cursor.at);
    this.#wantsFocus ||= this.#hadFocus && at.row !== cursor.at.row;
    const anchor = moved(cursor.anchor);
    // A block whose rows no longer lie together would take in other records.
    cursor.anchor = anchor.row - at.row === cursor.anchor.row - cursor.at.row ? anchor : at;
    cursor.at = at;
  }

  #positionOf(target: Element): Position | undefined {
    const { table } = this;
    const cell = target.closest<HTMLElement>('td[data-label]');
    const row = table.rowElements.find((element) => element === cell?.parentElement);
    return cell && row
      ? { row: table.firstRow + table.rows.indexOf(row.record), column: cellsOf(row).indexOf(cell) }
      : undefined;
  }

  #within({ row, column }: Position): Position {
    const { firstRow, rows, columns } = this.table;
    return {
      row: Math.max(firstRow, Math.min(firstRow + rows.length - 1, row)),
      column: Math.max(0, Math.min(columns.length - 1, column)),
    };
  }

  /** Rows are reused, so their marks are set again after each render. */
  #mark(): void {
    const { table, cursor } = this;
    const current = markCells(this);
    if (!current && this.#wantsFocus) {
      const [top] = table.rowElements;
      const index = top ? table.rows.indexOf(top.record) : -1;
      const distance = index < 0 ? 0 : cursor.at.row - table.firstRow - index;
      table.scrollBy(0, (distance - 12) * (top?.offsetHeight ?? 0));
    }
    if (current && this.#wantsFocus) current.focus();
    this.#wantsFocus &&= !current;
  }

  moveTo(position: Position, extending = false): void {
    this.cursor.moveTo(this.#within(position), extending);
    this.#wantsFocus = true;
    this.#mark();
  }

  /** The next cell in reading order, or nothing past either end. */
  following(step: number): Position | undefined {
    const { length } = this.table.columns;
    const index = this.cursor.at.row * length + this.cursor.at.column + step;
    const row = Math.floor(index / length);
    return this.recordAt(row) && { row, column: index % length };
  }

  #keydown(event: KeyboardEvent): void {
    const { cursor, table } = this;
    const command = event.ctrlKey || event.metaKey;
    const to = event.altKey ? undefined : targetOfKey(event, cursor.at, table.matches(':dir(rtl)'));
    const next = event.key === 'Tab' && !this.#escaped ? this.following(event.shiftKey ? -1 : 1) : undefined;
    // Tab walks the cells, so Escape and then Tab is the way out.
    this.#escaped = event.key === 'Escape' || (this.#escaped && event.key === 'Shift');
    if (event.key === 'Escape' && cursor.isBlock) event.preventDefault();
    if (event.key === 'Escape') return this.moveTo(cursor.at);
    if (to ?? next) this.moveTo(to ?? next ?? cursor.at, Boolean(to) && event.shiftKey);
    else if (event.key === 'Enter' || event.key === 'F2') {
      if (!this.#editing.start()) (event.target as Element).querySelector('a')?.click();
    } else if (event.key === 'Delete' || event.key === 'Backspace') pasteBlock(this, '');
    else if (command && event.key === 'a') {
      cursor.moveTo(this.#within({ row: -Infinity, column: 0 }));
      this.moveTo({ row: Infinity, column: Infinity }, true);
    } else {
      // The key itself goes on to the input that now has the focus.
      if ((event.key.length === 1 || isComposing(event)) && !command) this.#editing.start(true);
      // A checkbox takes Space only if it had the focus when the key went down.
      if (event.key === ' ')
        this.#editing.editor?.element.querySelector<HTMLElement>('input.toggle')?.click();
      return;
    }
    event.preventDefault();
  }
}
