import { fileText } from '../../../i18n/file-messages.js';
import { DateCell, ErrorCell, type Cell } from '../../table.js';
import type { Reading } from '../reading.js';
import { numberCell, type Format } from './numbers.js';
import { isOn, StringRuns, visitXml, type Attributes } from './xml.js';

/** What a gap between cells counts against `unpackedBytes`: it takes memory, but no room in the file. */
const GAP_BYTES = 16;

/** What a workbook's sheets share. */
export interface Book {
  strings: string[];
  formats: Format[];
  date1904: boolean;
  gaps: number;
}

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

/** Reads the cells that are there. The size that a sheet declares is often false, and is ignored. */
export async function readSheet(
  chunks: Iterable<Uint8Array>,
  book: Book,
  reading: Reading,
): Promise<Cell[][]> {
  const { limits } = reading;
  const rows: Cell[][] = [];
  const runs = new StringRuns();
  let cell: Attributes | undefined;
  let row = -1;
  let column = -1;
  let hasFormula = false;
  let hasValue = false;

  function valueOf({ t: type, s: style }: Attributes, text: string): Cell {
    // A formula shows a blank cell by giving empty text.
    if (hasValue && (type === 'inlineStr' || type === 'str')) return hasFormula && !text ? null : text;
    if (!text.trim()) return hasFormula ? new ErrorCell('=…') : null;
    if (type === 'b') return isOn(text);
    if (type === 'e') return new ErrorCell(text);
    if (type === 'd') return new DateCell(text.replace(/^T|Z$/g, ''));
    if (type !== 's')
      return numberCell(text, book.formats[Number(style ?? 0)] ?? { kind: 'number' }, book.date1904);
    const shared = book.strings[Number(text)];
    if (shared === undefined) throw reading.refusal(fileText.fileIsDamaged);
    return shared;
  }

  function place(value: Cell): void {
    if (row > limits.rows) throw reading.over('rows');
    if (column >= limits.columns) throw reading.over('columns');
    book.gaps += Math.max(0, row - rows.length) + Math.max(0, column - (rows[row]?.length ?? 0));
    if (book.gaps * GAP_BYTES > limits.unpackedBytes) throw reading.over('unpackedBytes');
    // A million empty rows share one array.
    const empty: Cell[] = [];
    while (rows.length <= row) rows.push(empty);
    if (!(row >= 0 && column >= 0)) throw reading.refusal(fileText.fileIsDamaged);
    const cells = rows[row]?.length ? (rows[row] as Cell[]) : (rows[row] = []);
    while (cells.length < column) cells.push(null);
    cells[column] = value;
  }

  await visitXml(chunks, reading, {
    open(name, attributes) {
      if (cell) {
        hasFormula ||= name === 'f';
        hasValue ||= name === 'v' || name === 'is';
        runs.open(name);
      } else if (name === 'row') {
        row = Number(attributes().r ?? row + 2) - 1;
        column = -1;
      } else if (name === 'c') {
        cell = attributes();
        column = cell.r ? columnOf(cell.r) : column + 1;
        if (cell.r) row = Number(/\d+$/.exec(cell.r)?.[0] ?? row + 1) - 1;
        hasFormula = hasValue = false;
      }
    },
    text: (text) => runs.text(text),
    close(name) {
      runs.close(name);
      if (name !== 'c' || !cell) return;
      const value = valueOf(cell, runs.take());
      cell = undefined;
      if (value !== null) place(value);
    },
  });
  return rows;
}
