// The sheet is streamed through fflate. write-excel-file takes all rows at once and builds the sheet in one task,
// which freezes the page, and it drops the characters that XML forbids.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { exportText } from '../../i18n/export-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { isNil } from '../../model/plain.js';
import type { Column, WriteOptions } from './columns.js';
import type { Writer } from './write-table.js';
import { clockIn, columnStyle, sheetCell, type SheetCell } from './xlsx-cell.js';
import { escapeXml, fixedParts, MEDIA, SHEET_END, SHEET_PATH, sheetStart, STYLE } from './xlsx-parts.js';

const MOST_ROWS = 1_048_576;
const LONGEST_TEXT = 32_767;
/** Widths stand before the rows, so they are measured on the first piece. */
const PIECE_CHARS = 1 << 17;
const NARROWEST = 10;
const WIDEST = 60;

const letters = (at: number): string =>
  (at < 26 ? '' : letters(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));

export function xlsxWriter(columns: readonly Column[], { timeZone, sheetName = '' }: WriteOptions): Writer {
  const pieces: Blob[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    pieces.push(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  });
  const open = (path: string): ZipDeflate => {
    const part = new ZipDeflate(path, { level: 3 });
    zip.add(part);
    return part;
  };
  for (const [path, xml] of fixedParts(sheetName)) open(path).push(strToU8(xml), true);
  const sheet = open(SHEET_PATH);
  const clock = clockIn(timeZone);
  const layout = columns.map((column, at) => ({
    ...column,
    letter: letters(at),
    width: NARROWEST,
    style: columnStyle(column.field),
  }));
  let started = false;
  let pending = '';
  let row = 0;

  function flush(last: boolean): void {
    sheet.push(strToU8((started ? '' : sheetStart(layout)) + pending + (last ? SHEET_END : '')), last);
    started = true;
    pending = '';
  }

  function addRow(cellOf: (column: Column, at: number) => SheetCell | undefined): void {
    if (++row > MOST_ROWS) throw saidError(exportText.exportManyRows, { limit: MOST_ROWS - 1 });
    pending += `<row r="${row}">`;
    for (const [at, column] of layout.entries()) {
      const cell = cellOf(column, at);
      if (!cell) continue;
      const { type, text, style, width = text.length } = cell;
      if (text.length > LONGEST_TEXT)
        throw saidError(exportText.exportLongText, {
          row,
          name: column.header,
          count: text.length,
          limit: LONGEST_TEXT,
        });
      column.width = Math.min(WIDEST, Math.max(column.width, width + 3));
      const content =
        type === 'inlineStr' ? `<is><t xml:space="preserve">${escapeXml(text)}</t></is>` : `<v>${text}</v>`;
      pending += `<c r="${column.letter}${row}" s="${style}" t="${type}">${content}</c>`;
    }
    pending += '</row>';
    if (pending.length > PIECE_CHARS) flush(false);
  }

  addRow(({ header }) => ({ type: 'inlineStr', text: header, style: STYLE.header }));
  return {
    add: (values) =>
      addRow(({ field }, at) => (isNil(values[at]) ? undefined : sheetCell(values[at], field, clock))),
    end() {
      flush(true);
      zip.end();
      return new Blob(pieces, { type: `${MEDIA}.sheet` });
    },
  };
}
