import { stringifyExact } from '../../data/http/exact-json.js';
import type { Source } from '../../data/source.js';
import { isDue, pace } from '../../data/pace.js';
import type { Table } from '../table.js';
import { writeTable } from '../write/write-table.js';
import { failedTable, type Mapping } from './failed-table.js';
import type { ImportPlan } from './types.js';

/** An export has `null` for a property that a record lacks. Imported again, that would clear a stored value. */
async function sparseJson(headers: string[], rows: Iterable<unknown[]>): Promise<Blob> {
  const lines: string[] = [];
  for (const row of rows) {
    const entries = headers.map((header, at) => [header, row[at]] as const);
    lines.push(stringifyExact(Object.fromEntries(entries.filter(([, value]) => value !== undefined))));
    if (isDue()) await pace();
  }
  return new Blob([`[\n${lines.join(',\n')}\n]\n`], { type: 'application/json' });
}

/** A file of the invalid and failed rows, in the format that they came in, to mend and import again. */
export function failedRowsFile(
  source: Source,
  table: Table,
  plan: ImportPlan,
  mapping?: Mapping,
): Promise<Blob> {
  const { headers, rows } = failedTable(source, table, plan, mapping);
  if (table.file.format === 'json') return sparseJson(headers, rows);
  const columns = headers.map((header) => ({ header }));
  return writeTable(table.file.format, columns, rows, { separator: table.file.separator });
}
