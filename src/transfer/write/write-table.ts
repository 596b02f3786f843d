import { stringifyExact } from '../../data/http/exact-json.js';
import type { Row } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { guard } from '../../model/formula.js';
import { isNil } from '../../model/plain.js';
import { readDay } from '../../model/values/moment.js';
import { isDue, pace } from '../../data/pace.js';
import type { Column, Format, Rows, WriteOptions } from './columns.js';
import { isNumber, valueText } from './value-text.js';

/** Turns rows into a file, a piece at a time. */
export interface Writer {
  add(row: unknown[]): void;
  end(): Blob;
}

const PIECE_CHARS = 1 << 18;

/** Encodes text as it comes: all of it at once would hold up the page. */
function textWriter(type: string, head: string, line: (row: unknown[]) => string, tail = ''): Writer {
  const pieces: Blob[] = [];
  let text = head;
  return {
    add(row) {
      text += line(row);
      if (text.length < PIECE_CHARS) return;
      pieces.push(new Blob([text]));
      text = '';
    },
    end: () => new Blob([...pieces, text + tail], { type }),
  };
}

function csvCell(value: unknown, field?: Field): string {
  if (isNil(value)) return '';
  const plain = valueText(value, field);
  const text = isNumber(value, field) ? plain : guard(plain);
  // Other separators are quoted too, for readers that guess which one a file uses.
  return /^$|^\s|\s$|[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvWriter(columns: readonly Column[], { separator: wanted = ',' }: WriteOptions): Writer {
  // Only these are quoted within a cell.
  const separator = ',;|\t'.includes(wanted) ? wanted : ';';
  const head = `\uFEFF${columns.map(({ header }) => csvCell(header)).join(separator)}\r\n`;
  const line = (row: unknown[]): string =>
    `${columns.map(({ field }, at) => csvCell(row[at], field)).join(separator)}\r\n`;
  return textWriter('text/csv;charset=utf-8', head, line);
}

/** Exact JSON is several times slower to write, and most rows do not need it. */
const mayHoldBigInt = (value: unknown): boolean =>
  typeof value === 'bigint' || (typeof value === 'object' && value !== null);

function jsonWriter(columns: readonly Column[]): Writer {
  const paths = columns.map(({ header, nested }) => (nested ? header.split('.') : [header]));
  // With no prototype, "__proto__" is a name like any other.
  const empty = (): Row => Object.create(null) as Row;
  let count = 0;
  const line = (row: unknown[]): string => {
    const record = empty();
    for (const [at, path] of paths.entries()) {
      const value = row[at];
      const holder = path.slice(0, -1).reduce((outer, name) => (outer[name] ??= empty()) as Row, record);
      // A day's Date at local midnight may be another day in UTC.
      const isDay = value instanceof Date && columns[at]?.field?.type === 'date';
      holder[path.at(-1) ?? ''] = (isDay ? readDay(value) : value) ?? null;
    }
    return `${count++ ? ',' : ''}\n${(row.some(mayHoldBigInt) ? stringifyExact : JSON.stringify)(record)}`;
  };
  return textWriter('application/json', '[', line, '\n]\n');
}

/** Writes rows of values, each in the order of `columns`. */
export async function writeTable(
  format: Format,
  columns: readonly Column[],
  rows: Rows,
  options: WriteOptions = {},
): Promise<Blob> {
  const { signal } = options;
  const writer =
    format === 'xlsx'
      ? (await import('./xlsx.js')).xlsxWriter(columns, options)
      : format === 'json'
        ? jsonWriter(columns)
        : csvWriter(columns, options);
  let done = 0;
  for await (const row of rows) {
    writer.add(row);
    done++;
    if (!isDue()) continue;
    options.progress?.(done);
    await pace(signal);
  }
  options.progress?.(done, done);
  signal?.throwIfAborted();
  return writer.end();
}
