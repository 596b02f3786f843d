import { fieldOf } from '../model/collection.js';
import { defaultQuery, type QueryFilter } from '../model/query.js';
import { withWholeDays } from '../model/whole-days.js';
import { withDayBounds } from './day-bounds.js';
import { withoutJunctions } from './junction.js';
import type { Source } from './source.js';

/** A filter in terms of what the records hold. */
export async function exactFilter(
  source: Source,
  filter: QueryFilter,
  signal: AbortSignal,
): Promise<QueryFilter> {
  const { collection, pages } = source;
  const sample = (): Promise<unknown> => pages.fetch(defaultQuery(collection), signal);
  const exact = await withDayBounds(source, withWholeDays(collection, filter), sample);
  return Object.keys(exact).some((name) => fieldOf(collection, name)?.through)
    ? withoutJunctions(source, exact, signal)
    : exact;
}
