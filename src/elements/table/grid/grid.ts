import { html, nothing, type ReactiveController } from 'lit';
import { queryId } from '../../../data/pages.js';
import { rowId } from '../../../data/row-id.js';
import type { Source } from '../../../data/source.js';
import { formText } from '../../../i18n/form-messages.js';
import { listText } from '../../../i18n/list-messages.js';
import { tableText } from '../../../i18n/table-messages.js';
import { inputStyles } from '../../../inputs/inputs.styles.js';
import { richStyles } from '../../../inputs/rich.styles.js';
import { labelOf } from '../../../model/collection.js';
import type { Row } from '../../../model/config.js';
import type { Field } from '../../../model/field.js';
import { equal } from '../../../model/plain.js';
import { ask } from '../../../ui/dialog.js';
import { isComposing } from '../../../ui/dom.js';
import { overlayStyles } from '../../../ui/overlay.styles.js';
import { buttonView, noticeView } from '../../../ui/states.js';
import { discardQuestion } from '../../feedback.js';
import type { TableFeature } from '../features.js';
import type { AcpTable } from '../table.js';
import { copyBlock, isCellEditable, pasteBlock } from './clipboard.js';
import { CellEditor } from './cell-editor.js';
import { CellWrites } from './cell-writes.js';
import { Cursor, targetOfKey, type Position } from './cursor.js';
import { gridStyles } from './grid.styles.js';

const MOST_LISTED = 50;

/** `inlineEdit`: the table's cells are moved through and edited as in a spreadsheet. */
export default class Grid implements TableFeature, ReactiveController {
  readonly styles = [overlayStyles, inputStyles, richStyles, gridStyles];
  readonly cursor = new Cursor();
  readonly writes: CellWrites;
  #editor: CellEditor | undefined;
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
    return this.writes.unsaved || Boolean(this.#editor?.dirty);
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
    on('focusin', (_, at) => equal(at, this.cursor.at) || this.#moveTo(at));
    on('dblclick', () => this.#edit());
    on('pointerdown', (event, at) => this.#moveTo(at, event.shiftKey));
    on(
      'pointerover',
      (event, at) =>
        event.buttons === 1 && event.pointerType === 'mouse' && this.#inGrid && this.#moveTo(at, true),
    );
    // With nothing editable focused, browsers send these to the body.
    document.addEventListener('copy', (event) => this.#inGrid && copyBlock(this, event), options);
    document.addEventListener('paste', (event) => this.#inGrid && pasteBlock(this, event), options);
    addEventListener('beforeunload', (event) => this.#dirty && event.preventDefault(), options);
    table.addEventListener('scroll', () => this.#placeEditor(), options);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  dispose(): void {
    this.hostDisconnected();
    this.#editor?.close();
    this.table.removeController(this);
    this.table.root.querySelector('table')?.removeAttribute('role');
  }

  hostUpdate(): void {
    this.#hadFocus = this.#inGrid;
  }

  hostUpdated(): void {
    const { table } = this;
    // The focused cell's row has gone. In a list that scrolls, the user has only scrolled away from it.
    if (this.#hadFocus && !this.#inGrid && table.rows.length && this.source.collection.paging !== 'scroll')
      this.#wantsFocus = true;
    table.root.querySelector('table')?.setAttribute('role', 'grid');
    if (!table.list?.loading) this.writes.settle();
    this.#followRecords();
    this.cursor.at = this.#within(this.cursor.at);
    this.cursor.anchor = this.#within(this.cursor.anchor);
    this.#mark();
    this.#placeEditor();
  }

  rowClick(): void {
    // A click chooses a cell. The row's link and its button open the record.
  }

  cell(record: Row, field: Field): unknown {
    const entry = this.writes.entryOf(record, field);
    return entry && html`<span class="entered">${entry.text}</span>`;
  }

  confirmLeave(): true | Promise<boolean> {
    if (!this.writes.refused.length && !this.#editor?.dirty) return true;
    return ask(this.table.root, discardQuestion(this.source.wording));
  }

  render(): unknown {
    const { wording, collection } = this.source;
    const { writes } = this;
    const { refused } = writes;
    if (!refused.length) return nothing;
    const lines = refused
      .slice(0, MOST_LISTED)
      .map(
        ([record, { field, message }]) =>
          html`<li>${labelOf(collection, record)}, ${wording.text(field.label)}: ${message}</li>`,
      );
    const content = html`<strong>${wording.say(tableText.cellsNotSaved, { count: refused.length })}</strong>
      <ul tabindex="0">
        ${lines}
      </ul>`;
    const buttons = [
      buttonView(wording.say(listText.retry), () => writes.retry()),
      buttonView(wording.say(formText.discard), () => writes.discard()),
    ];
    return html`<div class="refusals">${noticeView(content, buttons)}</div>`;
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

  #cellsOf(row: Element): HTMLElement[] {
    return [...row.querySelectorAll<HTMLElement>(':scope > td[data-label]')];
  }

  #positionOf(target: Element): Position | undefined {
    const { table } = this;
    const cell = target.closest<HTMLElement>('td[data-label]');
    const row = table.rowElements.find((element) => element === cell?.parentElement);
    return cell && row
      ? { row: table.firstRow + table.rows.indexOf(row.record), column: this.#cellsOf(row).indexOf(cell) }
      : undefined;
  }

  #within({ row, column }: Position): Position {
    const { firstRow, rows, columns } = this.table;
    return {
      row: Math.max(firstRow, Math.min(firstRow + rows.length - 1, row)),
      column: Math.max(0, Math.min(columns.length - 1, column)),
    };
  }

  /** One cell is the grid's tab stop. Rows are reused, so this is set again after each render. */
  #mark(): void {
    const { table, cursor, writes } = this;
    const places = new Map(table.rows.map((record, at) => [record, table.firstRow + at]));
    let current: HTMLElement | undefined;
    for (const element of table.rowElements) {
      const row = places.get(element.record) ?? -1;
      for (const [column, cell] of this.#cellsOf(element).entries()) {
        const field = table.columns[column]?.field;
        const message = field && writes.entryOf(element.record, field)?.message;
        if (row === cursor.at.row && column === cursor.at.column) current = cell;
        Object.assign(cell, {
          tabIndex: cell === current ? 0 : -1,
          ariaSelected: cursor.isBlock ? `${cursor.holds({ row, column })}` : null,
          ariaInvalid: message ? 'true' : null,
          ariaDescription: message ?? null,
        });
        for (const link of cell.querySelectorAll('a')) link.tabIndex = -1;
      }
    }
    // In a long list, the cursor may have scrolled out of the page.
    if (!current) table.root.querySelector<HTMLElement>('td[data-label]')?.setAttribute('tabindex', '0');
    if (!current && this.#wantsFocus)
      table.scrollBy(
        0,
        (cursor.at.row - (places.get(table.rowElements[0]?.record ?? {}) ?? cursor.at.row) - 12) *
          (table.rowElements[0]?.offsetHeight ?? 0),
      );
    if (current && this.#wantsFocus) current.focus();
    this.#wantsFocus &&= !current;
  }

  #moveTo(position: Position, extending = false): void {
    this.cursor.moveTo(this.#within(position), extending);
    this.#wantsFocus = true;
    this.#mark();
  }

  /** The next cell in reading order, or nothing past either end. */
  #following(step: number): Position | undefined {
    const { length } = this.table.columns;
    const index = this.cursor.at.row * length + this.cursor.at.column + step;
    const row = Math.floor(index / length);
    return this.recordAt(row) && { row, column: index % length };
  }

  #keydown(event: KeyboardEvent): void {
    const { cursor, table } = this;
    const command = event.ctrlKey || event.metaKey;
    const to = event.altKey ? undefined : targetOfKey(event, cursor.at, table.matches(':dir(rtl)'));
    const next = event.key === 'Tab' && !this.#escaped ? this.#following(event.shiftKey ? -1 : 1) : undefined;
    // Tab walks the cells, so Escape and then Tab is the way out.
    this.#escaped = event.key === 'Escape' || (this.#escaped && event.key === 'Shift');
    if (event.key === 'Escape') return this.#moveTo(cursor.at);
    if (to ?? next) this.#moveTo(to ?? next ?? cursor.at, Boolean(to) && event.shiftKey);
    else if (event.key === 'Enter' || event.key === 'F2') {
      if (!this.#edit()) (event.target as Element).querySelector('a')?.click();
    } else if (event.key === 'Delete' || event.key === 'Backspace') pasteBlock(this, '');
    else if (command && event.key === 'a') {
      cursor.moveTo(this.#within({ row: -Infinity, column: 0 }));
      this.#moveTo({ row: Infinity, column: Infinity }, true);
    } else {
      // The key itself goes on to the input that now has the focus.
      if ((event.key.length === 1 || isComposing(event)) && !command) this.#edit(true);
      // A checkbox takes Space only if it had the focus when the key went down.
      if (event.key === ' ') this.#editor?.element.querySelector<HTMLElement>('input.toggle')?.click();
      return;
    }
    event.preventDefault();
  }

  #edit(replacing = false): boolean {
    const { table, source } = this;
    const record = this.recordAt(this.cursor.at.row);
    const field = table.columns[this.cursor.at.column]?.field;
    const cell = table.root.querySelector('td[tabindex="0"]');
    if (!record || !field || !cell || this.#editor || !isCellEditable(source, record, field)) return false;
    const editor = (this.#editor = new CellEditor(
      source,
      record,
      field,
      this.writes.entryOf(record, field),
      replacing,
    ));
    editor.element.addEventListener('keydown', (event) => this.#editorKeydown(editor, event));
    editor.element.addEventListener('focusout', () =>
      // A control that redraws itself takes the focus back at once; another window does not count as leaving.
      setTimeout(
        () =>
          document.hasFocus() &&
          !editor.element.matches(':focus-within') &&
          this.#finish(editor, editor.take()),
      ),
    );
    editor.open(table.root, cell);
    return true;
  }

  #editorKeydown(editor: CellEditor, event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const newLine =
      key === 'Enter' && event.target instanceof HTMLTextAreaElement && (shiftKey || event.altKey);
    if (event.defaultPrevented || isComposing(event) || newLine || !['Enter', 'Tab', 'Escape'].includes(key))
      return;
    event.preventDefault();
    event.stopPropagation();
    const entry = key === 'Escape' ? undefined : editor.take();
    if (entry === false) return;
    const { at } = this.cursor;
    const step = shiftKey ? -1 : 1;
    this.#moveTo(
      key === 'Tab' ? (this.#following(step) ?? at) : { ...at, row: at.row + (key === 'Enter' ? step : 0) },
    );
    this.#finish(editor, entry);
  }

  /** `false` is text that is no value: it stays in its cell, marked. */
  #finish(editor: CellEditor, entry: ReturnType<CellEditor['take']>): void {
    if (editor !== this.#editor) return;
    this.#editor = undefined;
    if (entry !== undefined) this.writes.enter([[editor.row, [entry || editor.raw]]]);
    editor.close();
  }

  #placeEditor(): void {
    const { table, source } = this;
    const editor = this.#editor;
    const row =
      editor && table.rowElements.find(({ record }) => rowId(source, record) === rowId(source, editor.row));
    const cell =
      row && this.#cellsOf(row)[table.columns.findIndex(({ field }) => field.name === editor.field.name)];
    if (cell) editor.place(cell);
  }
}
