import { fileText } from '../../i18n/file-messages.js';
import { pace } from '../../data/pace.js';
import type { Cell, OpenedFile } from '../table.js';
import { EMPTY_TEXT, sliceParser } from './csv-slice.js';
import type { Reading } from './reading.js';
import { findSeparator, NO_SEPARATOR } from './separator.js';

const SEP_LINE = /^("?)sep=([^"\r\n])\1[,;\t]*(?:\r\n?|\n|$)/i;
/** A spreadsheet may pad each row with empty cells up to its own width. */
const SHEET_COLUMNS = 16_384;

/** Where the last whole line ends. A final CR may be half of a CRLF. */
const endOfLines = (text: string): number =>
  Math.max(text.lastIndexOf('\n'), text.slice(0, -1).lastIndexOf('\r')) + 1;

function addRow(rows: Cell[][], row: Cell[], reading: Reading): void {
  const { limits } = reading;
  let filled = 0;
  for (let at = 0; at < row.length; at++) {
    const cell = row[at] as string;
    if (cell.length === 0) row[at] = null;
    else if (cell.length === 1 && cell === EMPTY_TEXT) row[at] = '';
    else filled = at + 1;
  }
  if (filled > limits.columns) throw reading.over('columns');
  if (row.length > limits.columns) row.length = limits.columns;
  if (rows.length <= limits.rows) rows.push(row);
  else if (filled) throw reading.over('rows');
}

/** Reads separated text. A `sep=` line is no row, as a spreadsheet does not show it. */
export async function readCsv([first = '', ...others]: string[], reading: Reading): Promise<OpenedFile> {
  const declared = SEP_LINE.exec(first);
  const pieces = [first.slice(declared?.[0].length), ...others];
  const separator = declared?.[2] ?? (await findSeparator(first, reading));
  const parse = sliceParser(separator);
  const rows: Cell[][] = [];
  let pending = '';
  let carried = 0;

  for (const [index, piece] of pieces.entries()) {
    const isLast = index === pieces.length - 1;
    pending += piece;
    // An unfinished row is tried again only at twice its length, which keeps the work linear.
    if (!isLast && pending.length < 2 * carried) continue;
    const end = isLast ? pending.length : endOfLines(pending);
    // The parser allows spaces after a closing quote only before a line end.
    const text = pending.slice(0, end) + (isLast && /" +$/.test(pending.slice(-100)) ? '\n' : '');
    const slice = parse(text, isLast);
    if (slice.badRow !== undefined)
      throw reading.refusal(fileText.fileUnclosedQuote, { row: rows.length + slice.badRow + 1 });
    if (isLast && /[\r\n]/.test(text.slice(-1))) slice.rows.pop();
    for (const row of slice.rows) addRow(rows, row, reading);

    pending = slice.rest + pending.slice(end);
    carried = pending.length;
    const widest = Math.max(SHEET_COLUMNS, reading.limits.columns);
    if (carried > widest && (parse(pending, true).rows[0]?.length ?? 0) > widest)
      throw reading.over('columns');
    reading.progress?.(index + 1, pieces.length);
    await pace(reading.signal);
  }
  // Text that is copied from a chat or a README comes inside a fence.
  if (first.trimStart().startsWith('```')) {
    const end = rows.findLastIndex((row) => row.some(Boolean));
    if (rows[end]?.join() === '```') rows.length = end;
  }
  return { format: 'csv', sheets: [{ name: '', rows }], ...(separator !== NO_SEPARATOR && { separator }) };
}
