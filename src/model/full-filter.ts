import { andFilters } from './and-filter.js';
import type { Collection } from './collection.js';
import type { User } from './config.js';
import { isPlain } from './plain.js';
import type { QueryFilter } from './query.js';

function checked(collection: Collection, what: string, filter: unknown): QueryFilter {
  // A filter that is not understood must not turn into no filter.
  if (isPlain(filter) && Object.values(filter).every(isPlain)) return filter as QueryFilter;
  throw new Error(
    `Collection "${collection.name}": ${what} must give a filter, such as { status: { eq: "open" } }.${filter instanceof Promise ? ' It cannot be async.' : ''}`,
  );
}

export function scopeOf(collection: Collection, user: User | null): QueryFilter {
  const { scope = {} } = collection;
  const filter = checked(collection, '`scope`', typeof scope === 'function' ? scope({ user }) : scope);
  // `{ eq: user?.id }` must not show everyone's records when there is no user.
  return Object.fromEntries(
    Object.entries(filter).map(([name, condition]) => [
      name,
      Object.values(condition).includes(undefined) ? { in: [] } : condition,
    ]),
  );
}

/** The user's filter with its custom filters spelled out, within the collection's scope. */
export function fullFilter(collection: Collection, filter: QueryFilter, user: User | null): QueryFilter {
  const parts = Object.entries(filter).map(([name, condition]) => {
    const custom = collection.filters?.find((one) => one.name === name);
    return custom
      ? checked(collection, `\`toFilter\` of "${name}"`, custom.toFilter(condition.eq))
      : { [name]: condition };
  });
  return andFilters(collection, [scopeOf(collection, user), ...parts]);
}
