import { fileText } from '../../i18n/file-messages.js';
import { pace } from '../../data/pace.js';
import type { Cell, OpenedFile, Sheet } from '../table.js';
import { parseValues } from './json-values.js';
import type { Reading } from './reading.js';

type List = [name: string, items: unknown[]];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The arrays of records in a wrapper. An object with an `id` is itself a record, and its arrays are its parts. */
function wrappedLists(wrapper: unknown): List[] {
  if (!isRecord(wrapper) || Object.hasOwn(wrapper, 'id')) return [];
  const entries = Object.entries(wrapper);
  const arrays = entries.filter((entry): entry is List => Array.isArray(entry[1]));
  const lists = arrays.filter(([, items]) => isRecord(items[0]));
  if (lists.length) return lists;
  const empty = arrays.filter(
    ([name, items]) =>
      !items.length && (entries.length === 1 || /^(data|items|records|results|rows)$/.test(name)),
  );
  return empty.length || entries.length !== 1 ? empty : wrappedLists(entries[0]?.[1]);
}

async function sheetOf([name, items]: List, reading: Reading): Promise<Sheet> {
  if (items.length > reading.limits.rows) throw reading.over('rows');
  const columns = new Map<string, number>();
  const rows: Cell[][] = [[]];
  for (const item of items) {
    if (!isRecord(item)) throw reading.refusal(fileText.fileJsonNotRecord, { row: rows.length });
    const row: Cell[] = [];
    for (const key of Object.keys(item)) {
      const column = columns.get(key) ?? columns.size;
      if (column >= reading.limits.columns) throw reading.over('columns');
      columns.set(key, column);
      row[column] = item[key];
    }
    if (rows.push(row) % 100 === 0) await pace(reading.signal);
  }
  rows[0] = [...columns.keys()];
  return { name, rows };
}

/** Reads JSON and JSON Lines. */
export async function readJson(text: string, reading: Reading): Promise<OpenedFile> {
  const values = await parseValues(text, reading);
  const only = values.length === 1 ? values[0] : undefined;
  const lists = wrappedLists(only);
  if (!lists.length) lists.push(['', Array.isArray(only) ? only : values]);
  const sheets: Sheet[] = [];
  for (const list of lists) sheets.push(await sheetOf(list, reading));
  return { format: 'json', sheets };
}
