import { mapValues } from '../../model/entries.js';
import { isObject, isPlain } from '../../model/plain.js';

/** Stands for a value that JSON cannot hold. */
const tagged = (kind: string, value: unknown): unknown => ({ $: kind, value });

/** Most records are, and need no copy. */
function isFlatJson(value: object): boolean {
  if (!isPlain(value)) return false;
  for (const name in value) {
    const part = value[name];
    const isJson = typeof part === 'string' || typeof part === 'boolean' || part === null;
    if (name === '$' || !(isJson || Number.isFinite(part))) return false;
  }
  return true;
}

/**
 * A value as plain JSON from which `fromWire` gets it back, dates and big integers too.
 * @param files Collects the files, which travel beside the JSON. Without it, a file is only described.
 */
export function toWire(value: unknown, files?: Blob[]): unknown {
  if (typeof value === 'bigint') return tagged('bigint', `${value}`);
  if (typeof value === 'number') return isFinite(value) ? value : tagged('number', `${value}`);
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map((item) => toWire(item, files));
  if (isFlatJson(value)) return value;
  if (!isPlain(value)) {
    if (value instanceof Date) return tagged('date', value.toJSON());
    if (value instanceof Blob) {
      const { name, size, type } = value as File;
      return files ? tagged('file', files.push(value) - 1) : { name, size, type };
    }
    if ('toJSON' in value && typeof value.toJSON === 'function') return toWire(value.toJSON(), files);
  }
  const parts = mapValues(value as Record<string, unknown>, (part) => toWire(part, files));
  return Object.hasOwn(parts, '$') ? tagged('object', parts) : parts;
}

/** The reverse of `toWire`. It throws a `SyntaxError` for what that could not have written. */
export function fromWire(wire: unknown, files: readonly unknown[] = []): unknown {
  if (typeof wire !== 'object' || !wire) return wire;
  const revive = (part: unknown): unknown => fromWire(part, files);
  if (!isObject(wire)) return (wire as unknown[]).map(revive);
  if (!Object.hasOwn(wire, '$')) return mapValues(wire, revive);
  const { $: kind, value } = wire;
  if (kind === 'object' && isObject(value)) return mapValues(value, revive);
  if (kind === 'file' && typeof value === 'number' && files[value] instanceof Blob) return files[value];
  if (kind === 'date' && (value === null || typeof value === 'string')) return new Date(value ?? NaN);
  if (typeof value === 'string') {
    if (kind === 'number') return Number(value);
    // Parsing a million digits would take seconds.
    if (kind === 'bigint' && /^-?\d{1,4000}$/.test(value)) return BigInt(value);
  }
  throw new SyntaxError('An object with "$" is not a date, a number or a file.');
}
