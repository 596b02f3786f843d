import type { Row } from './config.js';
import { valueAt } from './path.js';
import { equal, isNil, isObject, isPlain, toJson } from './plain.js';

/** A field that both sides changed, to different values. */
export interface Conflict {
  name: string;
  mine: unknown;
  theirs: unknown;
}

// Each read makes files and class instances anew, so identity says nothing about them.
const fingerprint = (value: object): string =>
  value instanceof Blob
    ? toJson([value.size, value.type, valueAt(value, 'name'), valueAt(value, 'lastModified')])
    : toJson(value);

const isInstance = (value: unknown): value is object => isObject(value) && !isPlain(value);

/** Whether two reads gave the same value. A property that is absent is as good as `null`. */
export const sameStored = (a: unknown, b: unknown): boolean =>
  equal(
    a,
    b,
    (x, y) => (isNil(x) && isNil(y)) || (isInstance(x) && isInstance(y) && fingerprint(x) === fingerprint(y)),
  );

/**
 * Merges three ways. `changes` were made to `base`, and the record is now `current`.
 * Lists and JSON merge whole.
 */
export function merge(base: Row, current: Row, changes: Row): { changes: Row; conflicts: Conflict[] } {
  const needed: Row = {};
  const conflicts: Conflict[] = [];
  for (const [name, mine] of Object.entries(changes)) {
    const theirs = valueAt(current, name);
    const moved = !sameStored(valueAt(base, name), theirs);
    if (moved && sameStored(mine, theirs)) continue;
    needed[name] = mine;
    if (moved) conflicts.push({ name, mine, theirs });
  }
  return { changes: needed, conflicts };
}
