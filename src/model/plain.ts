import type { Row } from './config.js';

export const isObject = (value: unknown): value is Row =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isPlain = (value: unknown): value is Row =>
  isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

export const isNil = (value: unknown): value is null | undefined => value === null || value === undefined;

/** `0` and `false` are values; these are not. */
export const isEmpty = (value: unknown): boolean =>
  isNil(value) || value === '' || (Array.isArray(value) && !value.length);

export const toArray = <T>(value: T | readonly T[] | null | undefined): readonly T[] =>
  Array.isArray(value) ? (value as T[]) : isNil(value) ? [] : [value as T];

/** Reads a map that is keyed by users' names, which may be "constructor". */
export const own = <T>(map: Record<string, T> | undefined, name: string): T | undefined =>
  map && Object.hasOwn(map, name) ? map[name] : undefined;

/** JSON that also takes big integers, as strings. */
export const toJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part), indent);

export const toText = (value: unknown): string =>
  value instanceof Date
    ? (value.toJSON() ?? '')
    : typeof value === 'object' && value
      ? toJson(value)
      : String(value ?? '');

/** Deep equality. `alike` may declare two unequal leaves the same. */
export function equal(a: unknown, b: unknown, alike?: (a: unknown, b: unknown) => boolean): boolean {
  if (a === b || Object.is(a, b) || alike?.(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => equal(item, b[index], alike));
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  return Object.keys({ ...a, ...b }).every((name) => equal(own(a, name), own(b, name), alike));
}

/** An adapter's functions say where their records are. */
const placeOf = (work: object): unknown => (work as Row).place;

/** Whether two configs say the same. Frameworks make their functions and patterns anew on each render. */
export const equivalent = (a: unknown, b: unknown): boolean =>
  equal(a, b, (x, y) =>
    typeof x === 'function'
      ? typeof y === 'function' && placeOf(x) === placeOf(y)
      : x instanceof RegExp && `${x}` === String(y),
  );

/** Copies arrays, plain objects and dates. Unlike `structuredClone`, it keeps all else as it is. */
export function clone<T>(value: T): T {
  if (Array.isArray(value)) return value.map(clone) as T;
  if (value instanceof Date) return new Date(value) as T;
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, clone(part)])) as T;
}
