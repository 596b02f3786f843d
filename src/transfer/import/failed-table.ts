import { labelled } from '../../data/field-errors.js';
import type { Source } from '../../data/source.js';
import { planText } from '../../i18n/plan-messages.js';
import { fieldOf } from '../../model/collection.js';
import type { Field } from '../../model/field.js';
import { unguard } from '../../model/formula.js';
import { isNil, own, toArray } from '../../model/plain.js';
import { hasOwnParser } from '../../model/values/codecs.js';
import { typeOf } from '../../model/values/types.js';
import { matchColumns } from '../convert/match-columns.js';
import { DateCell, NumberCell, type Cell, type Table } from '../table.js';
import type { Entry } from './entry.js';
import type { ImportPlan } from './types.js';

export type Mapping = readonly (string | undefined)[];

/** A spreadsheet keeps no more digits than these. */
const MOST_DIGITS = 15;

/** A cell as a value that is written back as it came. */
function valueOfCell(cell: Cell, format: Table['file']['format']): unknown {
  // Writing puts this apostrophe back.
  if (typeof cell === 'string') return format === 'csv' ? unguard(cell) : cell;
  if (cell instanceof DateCell) return cell.iso;
  if (!(cell instanceof NumberCell)) return cell;
  const isExact = cell.digits.replace(/e.*|\D/gi, '').replace(/^0+/, '').length <= MOST_DIGITS;
  return cell.shown ?? (isExact ? Number(cell.digits) : cell.digits);
}

/** Headers that lead to the fields which the user chose, when the file is imported again. */
function headersFor(source: Source, headers: string[], mapping: Mapping): string[] {
  const matched = matchColumns(source, headers);
  return headers.map((header, at) => {
    const name = mapping[at];
    if (name === matched[at]) return header;
    if (name === undefined) return source.wording.say(planText.planSkippedHeader, { name: header });
    return fieldOf(source.collection, name)?.column ?? name;
  });
}

/** What stands in a cell's place where the cell itself would mean something else in the new file. */
function restated(
  { wording }: Source,
  { file }: Table,
  entry: Entry,
  field: Field,
): { value: unknown } | undefined {
  // The file's keys may now be those of other records.
  if (entry.getsNewKey && field.primary) return { value: null };
  const needs = entry.needs?.filter((need) => need.field.name === field.name && need.entry.getsNewKey) ?? [];
  if (needs.length) {
    const items = [...toArray(own(entry.from.values, field.name))];
    for (const { entry: other, at = 0 } of needs)
      items[at] = other.saved?.key ?? wording.say(planText.planRowReference, { row: `${other.from.row}` });
    return { value: field.multiple ? items : items[0] };
  }
  // Other rows have shown that "2.500" is 2500. Without them, in such a file, it would be read as 2.5.
  const assumesPoint = file.format === 'json' || file.separator === ',';
  const value =
    assumesPoint && typeOf(field).numeric && !hasOwnParser(field) ? own(entry.from.values, field.name) : null;
  return isNil(value) ? undefined : { value };
}

/** The invalid and failed rows, each with its row number and its reasons, such that they import again as they would have. */
export function failedTable(
  source: Source,
  table: Table,
  plan: ImportPlan,
  mapping: Mapping = matchColumns(source, table.headers),
): { headers: string[]; rows: Iterable<unknown[]> } {
  const { format } = table.file;
  const headers = headersFor(source, table.headers, mapping);
  const fields = mapping.map((name) => (name === undefined ? undefined : fieldOf(source.collection, name)));
  const added = [planText.planRowHeader, planText.planReasonHeader].map((text) => source.wording.say(text));
  // The file may itself be one of failed rows.
  const kept = [...headers.keys()].filter((at) => !added.includes(headers[at] as string));
  const refused = plan.rows.filter(({ state }) => state === 'invalid' || state === 'failed') as Entry[];
  const width = refused.reduce((most, { from }) => Math.max(most, from.cells.length), headers.length);
  const unnamed = Array<string>(width - headers.length).fill('');
  function* rows(): Generator<unknown[]> {
    for (const entry of refused) {
      const { from, problems } = entry;
      const reasons = [...(problems ?? [])].map(([name, message]) => labelled(source, name, message));
      const cells = kept.map((at) => {
        const field = fields[at];
        const other = field && restated(source, table, entry, field);
        return other ? other.value : valueOfCell(from.cells[at], format);
      });
      // Cells that have no header may be the very fault, and must not be lost.
      const surplus = from.cells.slice(headers.length).map((cell) => valueOfCell(cell, format));
      yield [...cells, from.row, reasons.join(' '), ...surplus];
    }
  }
  return { headers: [...kept.map((at) => headers[at] as string), ...added, ...unnamed], rows: rows() };
}
