import type { Sort } from './query.js';

/** A sort, and then those of `names` that it does not have, ascending. */
export const breakTies = (sort: readonly Sort[], names: readonly string[]): Sort[] => [
  ...sort,
  ...names
    .filter((name) => !sort.some(({ field }) => field === name))
    .map((field): Sort => ({ field, direction: 'asc' })),
];
