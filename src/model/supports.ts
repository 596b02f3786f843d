import { fieldOf, type Collection } from './collection.js';
import { operatorsIn } from './field.js';
import type { Supports } from './list-config.js';
import type { Operator, Query, QueryFilter } from './query.js';

export const conditionsOf = ({ filter }: Pick<Query, 'filter'>): [string, Operator, unknown][] =>
  Object.entries(filter).flatMap(([name, condition]) =>
    Object.entries(condition).flatMap(([operator, operand]): [string, Operator, unknown][] =>
      operand === undefined ? [] : [[name, operator as Operator, operand]],
    ),
  );

export const allows = (supports: Supports, name: string, operator: Operator): boolean =>
  operatorsIn(supports, name)?.includes(operator) ?? true;

/** Whether the backend can filter a field so. A junction is resolved here, and never reaches it. */
export const supportsOperator = (collection: Collection, name: string, operator: string): boolean =>
  Boolean(fieldOf(collection, name)?.through) ||
  allows(collection.supports ?? {}, name, operator as Operator);

export interface Excess {
  part: 'search' | 'sort' | 'sortByMany' | 'filter';
  condition?: { field: string; operator: Operator };
}

/** The first thing that a query asks for and the backend cannot do. */
export function beyondSupport(supports: Supports, query: Query): Excess | undefined {
  if (query.search && supports.search === false) return { part: 'search' };
  if (query.sort.length && supports.sort === false) return { part: 'sort' };
  if (query.sort.length > 1 && supports.sort === 'single') return { part: 'sortByMany' };
  const found = conditionsOf(query).find(([field, operator]) => !allows(supports, field, operator));
  return found && { part: 'filter', condition: { field: found[0], operator: found[1] } };
}

/** The conditions that the backend can take. */
export const supportedPart = (collection: Collection, filter: QueryFilter): QueryFilter =>
  Object.fromEntries(
    Object.entries(filter).flatMap(([name, condition]) => {
      const kept = Object.entries(condition).filter(([operator]) =>
        supportsOperator(collection, name, operator),
      );
      return kept.length ? [[name, Object.fromEntries(kept)]] : [];
    }),
  );
