import type { Collection } from './collection.js';

export interface Sort {
  field: string;
  direction: 'asc' | 'desc';
}

export interface Condition {
  eq?: unknown;
  ne?: unknown;
  gt?: unknown;
  gte?: unknown;
  lt?: unknown;
  lte?: unknown;
  in?: readonly unknown[];
  notIn?: readonly unknown[];
  /** A part of a text, or an item of a list. */
  contains?: string | number;
  startsWith?: string;
  isNull?: boolean;
}

export type Operator = keyof Condition;

/** Conditions by field name. All of them must hold. */
export type QueryFilter = Record<string, Condition>;

export interface Query {
  /** Zero-based offset. */
  start: number;
  limit: number;
  /** The previous page's `next`. */
  cursor?: string;
  sort: Sort[];
  search: string;
  filter: QueryFilter;
}

export const defaultQuery = (collection: Collection, overrides?: Partial<Query>): Query => ({
  start: overrides?.start ?? 0,
  limit: overrides?.limit ?? collection.pageSize,
  sort: overrides?.sort ?? [...collection.sort],
  search: overrides?.search ?? '',
  filter: overrides?.filter ?? {},
});

export const isNarrowed = (query: Query): boolean =>
  Boolean(query.search || Object.keys(query.filter).length);

export const pageOf = (query: Query): number => Math.floor(query.start / query.limit) + 1;

/** The sort after a click on a header: ascending, descending, off. `adding` keeps the other columns. */
export function toggleSort(sort: readonly Sort[], field: string, adding: boolean): Sort[] {
  const direction = sort.find((entry) => entry.field === field)?.direction;
  const next: Sort[] = direction === 'desc' ? [] : [{ field, direction: direction ? 'desc' : 'asc' }];
  if (!adding) return next;
  return direction ? sort.flatMap((entry) => (entry.field === field ? next : entry)) : [...sort, ...next];
}

/** The order that a press on a column's header asks for. */
export function sortAfterPress(
  { supports, sort: fallback }: Collection,
  sort: readonly Sort[],
  field: string,
  adding: boolean,
): Sort[] {
  const next = toggleSort(sort, field, adding && supports?.sort !== 'single');
  if (next.length) return next;
  // With no order chosen the default one applies; on its own column that would change nothing.
  return fallback[0]?.field === field ? [{ field, direction: 'asc' }] : [...fallback];
}
