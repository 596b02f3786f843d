import type { Source } from '../../../data/source.js';
import { formText } from '../../../i18n/form-messages.js';
import { tableText } from '../../../i18n/table-messages.js';
import type { Row } from '../../../model/config.js';
import { isEditable } from '../../../model/editable.js';
import { subFieldsOf, type Field } from '../../../model/field.js';
import { passes } from '../../../model/permissions.js';
import { shownValue } from '../columns.js';
import { blockToText, cellText, textToBlock } from './cell-text.js';
import type { Entry } from './cell-writes.js';
import type Grid from './grid.js';

/** Files, rows and links need the room of a form. */
export function isCellEditable(source: Source, record: Row, field: Field): boolean {
  const { user } = source.store;
  const simple =
    field.type !== 'file' && !field.through && !subFieldsOf(field) && field.showIn.includes('edit');
  return (
    simple &&
    source.can('update', record) &&
    isEditable(field, record, record, user) &&
    passes(field.when, { record, user })
  );
}

const span = (from: number, count: number): number[] => Array.from({ length: count }, (_, at) => from + at);

function textAt({ source, writes }: Grid, record: Row, field: Field): string {
  const entry = writes.entryOf(record, field);
  return entry ? writes.textOf(entry) : cellText(source, field, shownValue(source, field, record));
}

export function copyBlock(grid: Grid, event: ClipboardEvent): void {
  const { top, bottom, left, right } = grid.cursor.block;
  const fields = grid.table.columns.slice(left, right + 1).map(({ field }) => field);
  const records = span(top, bottom - top + 1)
    .map((row) => grid.recordAt(row))
    .filter((record) => record !== undefined);
  event.clipboardData?.setData(
    'text/plain',
    blockToText(
      records.map((record) => fields.map((field) => [field, textAt(grid, record, field)] as const)),
    ),
  );
  event.preventDefault();
}

/** Pastes from the top left of the selected block. A single value fills all of it. */
export function pasteBlock(grid: Grid, pasted: ClipboardEvent | string): void {
  const { table, source, cursor } = grid;
  const { wording } = source;
  const { top, bottom, left, right } = cursor.block;
  const text = typeof pasted === 'string' ? pasted : pasted.clipboardData?.getData('text/plain');
  if (typeof pasted !== 'string') pasted.preventDefault();
  // A picture on the clipboard has no text, and must not clear cells.
  if (text === undefined || (!text && typeof pasted !== 'string')) return;
  let block = textToBlock(text);
  const single = block.length === 1 && block[0]?.length === 1 ? block[0][0] : undefined;
  if (single !== undefined)
    block = span(top, bottom - top + 1).map(() => span(left, right - left + 1).map(() => single));
  const width = block.reduce((most, row) => Math.max(most, row.length), 0);
  if (!grid.recordAt(top + block.length - 1) || left + width > table.columns.length) {
    return void table.toast({
      message: wording.say(tableText.pasteTooLarge, { rows: block.length, columns: width }),
      failed: true,
    });
  }
  const rows = block.map((texts, at): [Row, Omit<Entry, 'seen'>[]] => {
    const record = grid.recordAt(top + at) as Row;
    const entries = texts.flatMap((cell, column) => {
      const field = table.columns[left + column]?.field as Field;
      if (cell === textAt(grid, record, field)) return [];
      if (isCellEditable(source, record, field)) return { field, text: cell };
      // Filling or clearing a block passes over what cannot be changed.
      return single === undefined || !cursor.isBlock
        ? { field, text: cell, locked: wording.say(formText.notEditable) }
        : [];
    });
    return [record, entries];
  });
  cursor.anchor = { row: top + block.length - 1, column: left + width - 1 };
  cursor.moveTo({ row: top, column: left }, true);
  grid.writes.enter(rows.filter(([, entries]) => entries.length));
}
