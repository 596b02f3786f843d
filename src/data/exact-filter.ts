import { filterText } from '../i18n/filter-messages.js';
import { FilterClash } from '../model/and-filter.js';
import { fieldOf } from '../model/collection.js';
import { fullFilter } from '../model/full-filter.js';
import { defaultQuery, type QueryFilter } from '../model/query.js';
import { isDay } from '../model/values/moment.js';
import { withWholeDays } from '../model/whole-days.js';
import { checkReply } from './reply.js';
import type { Source } from './source.js';

function combined({ collection, store, wording }: Source, filter: QueryFilter): QueryFilter {
  try {
    return fullFilter(collection, filter, store.user);
  } catch (cause) {
    if (!(cause instanceof FilterClash)) throw cause;
    const { field, first, second } = cause;
    throw new Error(wording.say(filterText.filterClash, { name: wording.text(field.label), first, second }), {
      cause,
    });
  }
}

/** A filter as a backend gets it: within the scope, and in terms of what the records hold. */
export async function exactFilter(
  source: Source,
  filter: QueryFilter,
  signal: AbortSignal,
): Promise<QueryFilter> {
  const { collection, store } = source;
  let exact = withWholeDays(collection, combined(source, filter));
  const isDayBound = ([name, { gte, lt }]: [string, QueryFilter[string]]): boolean =>
    fieldOf(collection, name)?.type === 'datetime' && [gte, lt].some(isDay);
  if (Object.entries(exact).some(isDayBound)) {
    // Any record shows the stored form, so the sample leaves out the conditions that need it.
    const others = Object.entries(exact).filter(
      (entry) => !isDayBound(entry) && !fieldOf(collection, entry[0])?.through,
    );
    const query = defaultQuery(collection, { filter: Object.fromEntries(others) });
    const sample = async (): Promise<unknown> =>
      checkReply(
        source,
        'read',
        await store.track(() => collection.read?.(query, { ...source.context, signal }), signal),
      );
    exact = await (await import('./day-bounds.js')).withDayBounds(source, exact, sample);
  }
  if (!Object.keys(exact).some((name) => fieldOf(collection, name)?.through)) return exact;
  return (await import('./junction.js')).withoutJunctions(source, exact, signal);
}
