import { toJson } from '../../../model/plain.js';
import { countBy, type Found } from './read.js';
import { rowsOf, type Params, type Scope } from './table.js';

/**
 * Up to this many rows are counted exactly. PostgREST's own `count=estimated` will not do: without
 * `db-max-rows` it counts every row, and then still answers with the planner's guess if that is higher.
 */
const EXACT_ROWS = 10_000;

/** The planner's guess, rounded so that nobody takes it for a count. Pages use the one that the list last got. */
function guess(scope: Scope, where: Params, fresh?: boolean): Promise<number> {
  const { table, user } = scope;
  const id = toJson([where, user?.id]);
  if (fresh || table.estimate?.id !== id) {
    // It is shared, so no one caller may abort it.
    const planned = countBy({ ...scope, signal: undefined }, where, 'planned');
    table.estimate = { id, rows: planned.then((rows) => Number(rows.toPrecision(3))) };
    planned.catch(() => (table.estimate = undefined));
  }
  return table.estimate.rows;
}

export async function estimate(scope: Scope, where: Params): Promise<number> {
  const rows = await guess(scope, where, true);
  const beyond: Params = [...where, ['offset', EXACT_ROWS], ['limit', 1]];
  return rows > EXACT_ROWS && (await rowsOf(scope, beyond)).length ? rows : countBy(scope, where);
}

/** Gives a page a total of its own where the guess would end the list too early or too late. */
export async function correct(
  scope: Scope,
  where: Params,
  page: Found,
  start: number,
  more: boolean,
): Promise<void> {
  const reached = start + page.records.length;
  if (reached <= EXACT_ROWS) return;
  if (!more) {
    page.total = page.records.length ? reached : await countBy(scope, where);
    return;
  }
  // The count reports its own failure, and the rows are good without it.
  const guessed = await guess(scope, where).catch(() => 0);
  if (guessed > EXACT_ROWS && guessed <= reached) page.total = reached + 1;
}
