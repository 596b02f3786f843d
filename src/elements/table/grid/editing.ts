import { rowId } from '../../../data/row-id.js';
import { isComposing } from '../../../ui/dom.js';
import { CellEditor } from './cell-editor.js';
import { isCellEditable } from './clipboard.js';
import type Grid from './grid.js';
import { cellsOf } from './marks.js';

/** Opens an editor over the cursor's cell, and hands what is entered there to the grid's writes. */
export class Editing {
  editor: CellEditor | undefined;

  constructor(readonly grid: Grid) {}

  /** Says whether the cell can be edited. */
  start(replacing = false): boolean {
    const { table, source, cursor, writes } = this.grid;
    const record = this.grid.recordAt(cursor.at.row);
    const field = table.columns[cursor.at.column]?.field;
    const cell = table.root.querySelector('td[tabindex="0"]');
    if (!record || !field || !cell || this.editor || !isCellEditable(source, record, field)) return false;
    const editor = new CellEditor(source, record, field, writes.entryOf(record, field), replacing);
    this.editor = editor;
    const finishIfLeft = (): unknown =>
      document.hasFocus() && !editor.element.matches(':focus-within') && this.#finish(editor, editor.take());
    editor.element.addEventListener('keydown', (event) => this.#keydown(editor, event));
    // A control that redraws itself takes the focus back at once; another window does not count as leaving.
    editor.element.addEventListener('focusout', () => setTimeout(finishIfLeft));
    editor.open(table.root, cell);
    return true;
  }

  /** Keeps the editor over its cell, which may have moved. */
  place(): void {
    const { table, source } = this.grid;
    const { editor } = this;
    const row =
      editor && table.rowElements.find(({ record }) => rowId(source, record) === rowId(source, editor.row));
    const cell =
      row && cellsOf(row)[table.columns.findIndex(({ field }) => field.name === editor.field.name)];
    if (cell) editor.place(cell);
  }

  #keydown(editor: CellEditor, event: KeyboardEvent): void {
    const { grid } = this;
    const { key, shiftKey } = event;
    const newLine =
      key === 'Enter' && event.target instanceof HTMLTextAreaElement && (shiftKey || event.altKey);
    if (event.defaultPrevented || isComposing(event) || newLine || !['Enter', 'Tab', 'Escape'].includes(key))
      return;
    event.preventDefault();
    event.stopPropagation();
    const entry = key === 'Escape' ? undefined : editor.take();
    if (entry === false) return;
    const { at } = grid.cursor;
    const step = shiftKey ? -1 : 1;
    grid.moveTo(
      key === 'Tab' ? (grid.following(step) ?? at) : { ...at, row: at.row + (key === 'Enter' ? step : 0) },
    );
    this.#finish(editor, entry);
  }

  /** `false` is text that is no value: it stays in its cell, marked. */
  #finish(editor: CellEditor, entry: ReturnType<CellEditor['take']>): void {
    if (editor !== this.editor) return;
    this.editor = undefined;
    if (entry !== undefined) this.grid.writes.enter([[editor.row, [entry || editor.raw]]]);
    editor.close();
  }
}
