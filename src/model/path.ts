import type { Row } from './config.js';

// Getters of a model class count; "constructor" and the rest of Object.prototype do not.
export const holds = (record: object, name: string): boolean =>
  Object.hasOwn(record, name) || (name in record && !(name in Object.prototype));

/** A field's value. `address.city` reaches inside, unless the record has a key of that very name. */
export function valueAt(record: unknown, name: string): unknown {
  if (typeof record !== 'object' || !record) return undefined;
  if (holds(record, name)) return (record as Row)[name];
  const dot = name.indexOf('.');
  return dot < 0 ? undefined : valueAt(valueAt(record, name.slice(0, dot)), name.slice(dot + 1));
}
