import type { Source } from '../../data/source.js';
import { cellWords } from '../../i18n/cell-messages.js';
import type { Row } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { typeOf } from '../../model/values/types.js';
import { isDue, pace } from '../../data/pace.js';
import type { Answers, Cell, Converted, ConvertedRow, Question, Table, Work } from '../table.js';
import { isBlankCell, quoted, Refusal, textOf, type CellReader, type Column } from './cell.js';
import { Convention } from './convention.js';
import { headerOf } from './find-header.js';
import { importableFields } from './match-columns.js';
import { readerFor } from './readers.js';
import { spreadRow, type SpreadTable } from './spread.js';
import { survey } from './survey.js';
import { totalLabelIn } from './total-row.js';

export interface ConvertOptions extends Work, Pick<Column, 'keysOnly'> {
  answers?: Answers;
  /** The locale that the file is known to be written in. It settles what the file itself does not. */
  locale?: string;
  /** In place of the collection's. */
  fields?: Field[];
}

/** Stands for a row's values until they have been read. */
const UNREAD: Row = {};

/** The rows that hold records: not the empty ones, nor a header that is repeated on each page. */
async function recordRows(table: SpreadTable, signal: AbortSignal | undefined): Promise<ConvertedRow[]> {
  const { file, sheet, headers, start } = table;
  const json = file.format === 'json';
  const lead = headers.findIndex(Boolean);
  const leadCell = sheet.rows[start - 1]?.[lead];
  const isHeader = (cells: Cell[]): boolean =>
    cells[lead] === leadCell &&
    headers.length > 1 &&
    headers.every((header, at) => headerOf(cells[at], file) === header);
  const rows: ConvertedRow[] = [];
  for (let index = start; index < sheet.rows.length; index++) {
    if (index % 256 === 0 && isDue()) await pace(signal);
    const cells = sheet.rows[index] ?? [];
    if (table.spread) spreadRow(table, cells);
    if (json || !(cells.every(isBlankCell) || isHeader(cells)))
      rows.push({ row: json ? index : index + 1, cells, values: UNREAD });
  }
  return rows;
}

/** A file with spaces around the separators of its header has them in every row, and they are not data. */
function isPadded({ file, sheet, headers, start }: Table): boolean {
  if (file.format !== 'csv' || headers.length < 2) return false;
  const cells = (sheet.rows[start - 1] ?? []).slice(0, headers.length).map(textOf);
  return cells.slice(1).every((cell, at) => cell.startsWith(' ') || cells[at]?.endsWith(' '));
}

const trimming =
  (read: CellReader): CellReader =>
  (cell) =>
    read(typeof cell === 'string' && cell ? cell.trim() || null : cell);

/** A reader for what the user types: the column's convention settles it, but does not bind it. */
function typedReader(column: Column): CellReader {
  const { leaders, mixed, ofFile, ofLocale } = column.convention;
  const own = !mixed && leaders?.length === 1 ? leaders[0] : ofFile;
  const convention = Object.assign(new Convention(), { ofFile: own, ofLocale });
  return readerFor({ ...column, convention, file: { ...column.file, format: 'xlsx' } });
}

/** Reads each mapped cell as its field's value. It does no I/O. */
export async function convertTable(
  source: Source,
  table: Table,
  mapping: readonly (string | undefined)[],
  options: ConvertOptions = {},
): Promise<Converted> {
  const { signal, answers = {}, keysOnly, fields = importableFields(source) } = options;
  const { wording } = source;
  const { file, headers } = table;
  const width = headers.length;
  const columnFor = (field: Field): Column => {
    const like = source.examples.get(field.name);
    return { source, field, like, file, width, answers, keysOnly, convention: new Convention() };
  };
  const columns = mapping.flatMap((name, at) => {
    const field = fields.find((one) => one.name === name);
    return field ? { ...columnFor(field), at } : [];
  });
  await pace(signal);
  const rows = await recordRows(table, signal);
  await survey(columns, rows, options);

  const padded = isPadded(table);
  const readers = columns.map((column) => {
    const read = readerFor(column);
    return { at: column.at, field: column.field, read: padded ? trimming(read) : read };
  });
  const questions = new Map<string, Question>();
  const refuse = (row: ConvertedRow, field: Field, cell: Cell, { message, doubt }: Refusal): void => {
    Reflect.deleteProperty(row.values, field.name);
    (row.problems ??= new Map()).set(field.name, message);
    if (!doubt || questions.has(doubt.id)) return;
    const params = { text: quoted(cell), row: `${row.row}`, name: wording.text(field.label) };
    questions.set(doubt.id, { ...doubt, text: wording.say(cellWords.cellQuestion, params) });
  };
  const json = file.format === 'json';
  // Copying a whole row is quicker than adding its names one by one.
  const blank = Object.fromEntries(readers.map(({ field }) => [field.name, null]));
  const convertRow = (row: ConvertedRow): void => {
    const { cells } = row;
    const values: Row = (row.values = json ? {} : { ...blank });
    for (const { at, field, read } of readers) {
      const cell = cells[at];
      if (json && cell === undefined) continue;
      const value = read(cell);
      if (typeof value === 'object' && value instanceof Refusal) refuse(row, field, cell, value);
      else values[field.name] = value;
    }
    const extra =
      cells.length > width ? cells.findIndex((cell, at) => at >= width && !isBlankCell(cell)) : -1;
    if (extra < 0) return;
    const params = { text: quoted(cells[extra]), number: extra + 1 };
    (row.problems ??= new Map()).set('', wording.say(cellWords.cellExtra, params));
  };
  for (let index = 0; index < rows.length; index++) {
    if (index % 32 === 0 && isDue()) {
      options.progress?.(index, rows.length);
      await pace(signal);
    }
    convertRow(rows[index] as ConvertedRow);
  }
  const numeric = columns.flatMap(({ field }) => (typeOf(field).numeric ? field.name : []));
  const totalAt = json ? undefined : totalLabelIn(rows, numeric);
  const last = rows.at(-1);
  if (last && totalAt !== undefined)
    (last.problems ??= new Map()).set(mapping[totalAt] ?? '', wording.say(cellWords.cellTotalRow));
  options.progress?.(rows.length, rows.length);

  return {
    rows,
    questions: [...questions.values()],
    convertCell(name, text) {
      const field = fields.find((one) => one.name === name);
      if (!field) throw new TypeError(`There is no field "${name}" to import.`);
      const column = columns.find((one) => one.field === field) ?? columnFor(field);
      const value = typedReader(column)(text || null);
      return value instanceof Refusal ? { problem: value.message } : { value };
    },
  };
}
