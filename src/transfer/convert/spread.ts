import type { Field } from '../../model/field.js';
import { valueAt } from '../../model/path.js';
import { isPlain } from '../../model/plain.js';
import type { Cell, Table } from '../table.js';

const SAMPLE = 1000;

export interface SpreadTable extends Table {
  /** Columns that were added for what JSON has nested: each is at `path` within the column `from`. */
  spread?: { at: number; from: number; path: string }[];
}

/** Fills in a row's added columns. */
export function spreadRow({ spread = [] }: SpreadTable, cells: Cell[]): void {
  for (const { at, from, path } of spread)
    cells[at] = cells[from] === null ? null : valueAt(cells[from], path);
}

/** Gives a column to each part of the nested objects that dotted fields reach into. */
export function withNested(table: Table, fields: Field[]): SpreadTable {
  const headers = [...table.headers];
  const names = fields.map(({ name }) => name);
  const sample = table.sheet.rows.slice(table.start, table.start + SAMPLE);
  const nested = { ...table, headers, spread: [] as NonNullable<SpreadTable['spread']> };
  // The loop goes on to the columns that it adds.
  for (const [from, header] of headers.entries()) {
    const inner = names.filter((name) => name.startsWith(`${header}.`));
    if (!inner.length) continue;
    const wanted = inner.map((name) => name.slice(header.length + 1).split('.')[0] ?? '');
    const objects = names.includes(header) ? [] : sample.map((cells) => cells[from]).filter(isPlain);
    for (const path of new Set([...wanted, ...objects.flatMap((object) => Object.keys(object))]))
      if (!headers.includes(`${header}.${path}`))
        nested.spread.push({ at: headers.push(`${header}.${path}`) - 1, from, path });
    for (const cells of sample) spreadRow(nested, cells);
  }
  return nested.spread.length ? nested : table;
}
