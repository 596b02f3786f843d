import { exactNumber, parseExact } from '../../data/http/exact-json.js';
import { cellWords } from '../../i18n/cell-messages.js';
import { itemFieldOf, normalizeField, subFieldsOf, type Field } from '../../model/field.js';
import { isObject, own, toArray } from '../../model/plain.js';
import { parseJson } from '../../model/values/json-text.js';
import { DateCell, NumberCell } from '../table.js';
import { Refusal, refusal, valueOrRefusal, type CellReader, type Column } from './cell.js';
import { Convention } from './convention.js';

type ReaderFor = (column: Column) => CellReader;

export function readJson(column: Column, text: string): unknown {
  const parsed = parseJson(text, column.source.store.limits.depth);
  if (parsed.problem?.code !== 'jsonNumber') return valueOrRefusal(column, parsed);
  // The check stopped at the long number, so it is made again without any.
  const short = text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\d+/g, (digits, string?: string) =>
    string ? string : digits.slice(0, 2),
  );
  const rest = parseJson(short, column.source.store.limits.depth);
  return rest.problem ? valueOrRefusal(column, rest) : parseExact(text);
}

/** A cell as the value that its own type in the file makes it. */
export const asItCame: CellReader = (cell) =>
  cell instanceof NumberCell
    ? (cell.shown ?? exactNumber(cell.digits))
    : cell instanceof DateCell
      ? cell.iso
      : cell;

export const jsonReader =
  (column: Column): CellReader =>
  (cell) =>
    typeof cell === 'string' && column.file.format !== 'json' ? readJson(column, cell) : asItCame(cell);

/** The parts of a cell are read as those of a JSON file are. */
const partOf = (column: Column, field: Field, like: unknown): Column => ({
  ...column,
  field,
  like,
  file: { ...column.file, format: 'json' },
  convention: Object.assign(new Convention(), { ofLocale: column.convention.ofLocale }),
});

function recordReader(column: Column, readerFor: ReaderFor): CellReader {
  const { wording } = column.source;
  const [like] = toArray(column.like);
  const parts = Object.entries(subFieldsOf(column.field) ?? {}).map(([name, config]) => {
    const field = normalizeField(name, config);
    const example = (isObject(like) ? own(like, name) : undefined) ?? undefined;
    return { field, read: readerFor(partOf(column, field, example)) };
  });
  return (item) => {
    if (!isObject(item)) return refusal(column, cellWords.cellNotRecords, item);
    const record = { ...item };
    for (const { field, read } of parts) {
      if (own(item, field.name) === undefined) continue;
      const value = read(item[field.name]);
      if (value instanceof Refusal) {
        const params = { name: wording.text(field.label), message: value.message };
        return new Refusal(wording.say(cellWords.cellWithin, params), value.doubt);
      }
      record[field.name] = value;
    }
    return record;
  };
}

/** For lists, and for relations, files and choices that are several. */
export function listReader(column: Column, readerFor: ReaderFor): CellReader {
  const { field, like } = column;
  const records = subFieldsOf(field);
  const item = field.type === 'list' ? itemFieldOf(field) : { ...field, multiple: false };
  const readItem = records
    ? recordReader(column, readerFor)
    : readerFor(partOf(column, { ...item, options: item.options ?? field.options }, toArray(like)[0]));
  const itemsIn = (text: string): unknown => {
    if (text.startsWith('[')) return readJson(column, text);
    if (records) return refusal(column, cellWords.cellNotRecords, text);
    return text.split(',').flatMap((part) => part.trim() || []);
  };
  return (cell) => {
    const items = typeof cell === 'string' ? itemsIn(cell.trim()) : cell;
    if (items instanceof Refusal) return items;
    const values = toArray(items).map(readItem);
    return values.find((value) => value instanceof Refusal) ?? values;
  };
}
