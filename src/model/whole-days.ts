import { fieldOf, type Collection } from './collection.js';
import type { Condition, QueryFilter } from './query.js';
import { addDays, isDay, readMoment } from './values/moment.js';

/** On a `datetime`, "up to 31 May" means up to its end, whichever backend reads the filter. */
export function withWholeDays(collection: Pick<Collection, 'fields'>, filter: QueryFilter): QueryFilter {
  return Object.fromEntries(
    Object.entries(filter).map(([name, condition]) => {
      if (fieldOf(collection, name)?.type !== 'datetime') return [name, condition];
      const widened = Object.entries(condition).flatMap(([operator, day]): Condition[] => {
        if (!isDay(day)) return [{ [operator]: day }];
        const next = addDays(day, 1);
        const ranges: Record<string, Condition> = {
          lte: { lt: next },
          gt: { gte: next },
          eq: { gte: day, lt: next },
        };
        return [ranges[operator] ?? { [operator]: day }];
      });
      const merged: Record<string, unknown> = {};
      for (const [operator, bound] of widened.flatMap(
        (part) => Object.entries(part) as [string, unknown][],
      )) {
        // `lte` may have become a second `lt`, or `gt` a second `gte`: the narrower one holds.
        const order = (readMoment(bound)?.ms ?? NaN) - (readMoment(merged[operator])?.ms ?? NaN);
        if (bound !== undefined && !(operator === 'lt' ? order > 0 : order < 0)) merged[operator] = bound;
      }
      return [name, merged];
    }),
  );
}
