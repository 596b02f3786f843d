import { fieldOf, type Collection } from './collection.js';
import { operatorsIn } from './field.js';
import type { Operator, QueryFilter } from './query.js';

/** Whether the backend can filter a field so. */
export function supportsOperator(collection: Collection, name: string, operator: string): boolean {
  const operators = operatorsIn(collection.supports ?? {}, name);
  // A junction is resolved here, and never reaches this backend.
  return Boolean(fieldOf(collection, name)?.through) || (operators?.includes(operator as Operator) ?? true);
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
