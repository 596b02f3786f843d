import type { Row, User } from './config.js';
import type { Field } from './field.js';
import { valueAt } from './path.js';
import { passes } from './permissions.js';
import { isEmpty } from './plain.js';

/** Whether a field may be written. `stored` is the record being updated; on create there is only `draft`. */
export function isEditable(field: Field, stored: Row | undefined, draft: Row, user: User | null): boolean {
  switch (field.editable) {
    case 'create':
      return !stored;
    case 'update':
      return Boolean(stored);
    case 'empty':
      return isEmpty(valueAt(stored, field.name));
    default:
      return passes(field.editable, { record: stored ?? draft, user });
  }
}
