import type { Collection } from './collection.js';
import type { Permissions, Row, User } from './config.js';

/** Asks a user's rule. No rule means yes; throwing means no. */
export function passes(rule: unknown, context: object): boolean {
  if (typeof rule !== 'function') return rule !== false;
  try {
    const answer = (rule as (context: object) => unknown)(context);
    // An async rule's promise must not read as a yes.
    return Boolean(answer) && !(answer instanceof Promise);
  } catch {
    return false;
  }
}

export const permits = (
  collection: Collection,
  action: keyof Permissions,
  user: User | null,
  record?: Row,
): boolean => passes(collection.can?.[action], record ? { record, user } : { user });

/** Whether many records can be updated or deleted at once. A rule that needs the record is asked later. */
export const offersInBulk = (collection: Collection, action: 'update' | 'delete'): boolean =>
  Boolean(collection[action] ?? collection[`${action}Many`]) && collection.can?.[action] !== false;
