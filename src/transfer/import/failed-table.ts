import { labelled } from '../../data/field-errors.js';
import type { Source } from '../../data/source.js';
import { planText } from '../../i18n/plan-messages.js';
import { unguard } from '../../model/formula.js';
import { DateCell, ErrorCell, NumberCell, type Cell, type Table } from '../table.js';
import type { ImportPlan } from './types.js';

/** A spreadsheet keeps no more digits than these. */
const MOST_DIGITS = 15;

/** A cell as a value that is written back as it came. */
function valueOfCell(cell: Cell, format: Table['file']['format']): unknown {
  // Writing puts this apostrophe back.
  if (typeof cell === 'string') return format === 'csv' ? unguard(cell) : cell;
  if (cell instanceof DateCell) return cell.iso;
  if (cell instanceof ErrorCell) return cell.text;
  if (!(cell instanceof NumberCell)) return cell;
  const isExact = cell.digits.replace(/e.*|\D/gi, '').replace(/^0+/, '').length <= MOST_DIGITS;
  return cell.shown ?? (isExact ? Number(cell.digits) : cell.digits);
}

/** The invalid and failed rows as they were in the file, each with its row number and its reasons. */
export function failedTable(
  source: Source,
  { headers, file }: Table,
  plan: ImportPlan,
): { headers: string[]; rows: Iterable<unknown[]> } {
  const added = [planText.planRowHeader, planText.planReasonHeader].map((text) => source.wording.say(text));
  // The file may itself be one of failed rows.
  const kept = [...headers.keys()].filter((at) => !added.includes(headers[at] as string));
  const refused = plan.rows.filter(({ state }) => state === 'invalid' || state === 'failed');
  const width = refused.reduce((most, { from }) => Math.max(most, from.cells.length), headers.length);
  const unnamed = Array<string>(width - headers.length).fill('');
  function* rows(): Generator<unknown[]> {
    for (const { from, problems } of refused) {
      const reasons = [...(problems ?? [])].map(([name, message]) => labelled(source, name, message));
      const cells = kept.map((at) => valueOfCell(from.cells[at], file.format));
      // Cells that have no header may be the very fault, and must not be lost.
      const surplus = from.cells.slice(headers.length).map((cell) => valueOfCell(cell, file.format));
      yield [...cells, from.row, reasons.join(' '), ...surplus];
    }
  }
  return { headers: [...kept.map((at) => headers[at] as string), ...added, ...unnamed], rows: rows() };
}
