import { fieldOf } from '../model/collection.js';
import type { Condition, QueryFilter } from '../model/query.js';
import { startOfDay } from '../model/values/moment-text.js';
import { isDay } from '../model/values/moment.js';
import type { Source } from './source.js';
import { clockOf } from './value-context.js';

/**
 * Turns the days that bound a `datetime` into moments on the user's clock, in the stored form.
 * A backend would take a bare day for UTC.
 *
 * @param sample Reads some records, for a field whose stored form is not yet known.
 */
export async function withDayBounds(
  source: Source,
  filter: QueryFilter,
  sample: () => Promise<unknown>,
): Promise<QueryFilter> {
  const entries: [string, Condition][] = [];
  for (const [name, given] of Object.entries(filter)) {
    const field = fieldOf(source.collection, name);
    const condition = { ...given };
    for (const operator of ['gte', 'lt'] as const) {
      const day = condition[operator];
      if (field?.type !== 'datetime' || !isDay(day)) continue;
      if (!field.stored && !source.exampleRecord) await sample();
      condition[operator] = startOfDay(day, clockOf(source, field));
    }
    entries.push([name, condition]);
  }
  return Object.fromEntries(entries);
}
