import type { Row } from './config.js';
import { isObject } from './plain.js';

// Getters of a model class count; "constructor" and the rest of Object.prototype do not.
const holds = (record: object, name: string): boolean =>
  Object.hasOwn(record, name) || (name in record && !(name in Object.prototype));

/** A field's value. `address.city` reaches inside, unless the record has a key of that very name. */
export function valueAt(record: unknown, name: string): unknown {
  if (typeof record !== 'object' || !record) return undefined;
  if (holds(record, name)) return (record as Row)[name];
  const dot = name.indexOf('.');
  return dot < 0 ? undefined : valueAt(valueAt(record, name.slice(0, dot)), name.slice(dot + 1));
}

function withValue(record: unknown, name: string, value: unknown, example: unknown): unknown {
  const literal = [record, example].some((holder) => isObject(holder) && holds(holder, name));
  const dot = literal ? -1 : name.indexOf('.');
  const head = dot < 0 ? name : name.slice(0, dot);
  const part =
    dot < 0 ? value : withValue(valueAt(record, head), name.slice(dot + 1), value, valueAt(example, head));
  if (Array.isArray(record) && /^\d+$/.test(head))
    return Object.assign([...(record as unknown[])], { [head]: part });
  return { ...(isObject(record) && record), [head]: part };
}

/**
 * A copy of `record` with `changes` applied. Where the record lacks a dotted name, `example`
 * (another record of the collection) tells a real key from a nested one.
 */
export function withChanges(record: Row | undefined, changes: Row, example?: Row): Row {
  let result: unknown = { ...record };
  for (const [name, value] of Object.entries(changes)) result = withValue(result, name, value, example);
  return result as Row;
}
