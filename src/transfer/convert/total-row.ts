import type { ConvertedRow } from '../table.js';
import { isBlankCell, textOf } from './cell.js';

const TOTAL = /^((grand|sub) ?)?(totals?|totale|totaal|sum|summe|somme|suma|gesamt|итого|合計|合计):?$/i;

/** The column that says "Total", if the last row is not a record but adds up those above it. */
export function totalLabelIn(rows: readonly ConvertedRow[], numeric: readonly string[]): number | undefined {
  const last = rows.at(-1);
  const column = last?.cells.findIndex((cell) => !isBlankCell(cell)) ?? -1;
  if (!last || rows.length < 3 || !TOTAL.test(textOf(last.cells[column]).trim())) return undefined;
  // The word alone is not enough: there is a company of that name.
  const addsUp = (name: string): boolean => {
    const total = Number(last.values[name]);
    const sum = rows.reduce((sofar, { values }) => sofar + (Number(values[name]) || 0), 0) - total;
    return Boolean(total) && Math.abs(sum - total) < 0.01;
  };
  return numeric.some(addsUp) ? column : undefined;
}
