import type { Row } from './config.js';
import { holds, valueAt } from './path.js';
import { isObject } from './plain.js';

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
  let result = { ...record };
  for (const [name, value] of Object.entries(changes)) {
    // A copy for each name would grow with the square of the fields.
    if (!name.includes('.') && !(name in Object.prototype)) result[name] = value;
    else result = withValue(result, name, value, example) as Row;
  }
  return result;
}
