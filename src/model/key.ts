import type { Key, KeyPart, Row } from './config.js';
import { valueAt } from './path.js';
import { isNil, toJson, toText } from './plain.js';
import { fromJson, isScalar } from './url-text.js';

interface Keyed {
  primaryKey: readonly string[];
}

function assemble({ primaryKey }: Keyed, parts: unknown[]): Key | undefined {
  if (!parts.length || parts.length !== primaryKey.length || parts.some(isNil)) return undefined;
  return (
    parts.length > 1 ? Object.fromEntries(primaryKey.map((name, at) => [name, parts[at]])) : parts[0]
  ) as Key;
}

export const keyOf = (collection: Keyed, record: Row): Key | undefined =>
  assemble(
    collection,
    collection.primaryKey.map((name) => valueAt(record, name)),
  );

export const keyParts = ({ primaryKey }: Keyed, key: Key | undefined): unknown[] =>
  primaryKey.length > 1 ? primaryKey.map((name) => valueAt(key, name)) : [key];

/** A key for people to read. */
export const keyText = (collection: Keyed, key: Key | undefined): string =>
  keyParts(collection, key).map(toText).join(', ');

/** Equal for `42` and `"42"`, as backends and hand-typed links mix the two. */
export const looseId = (collection: Keyed, key: Key | undefined): string =>
  JSON.stringify(keyParts(collection, key).map(toText));

function encodePart(part: unknown): string {
  if (typeof part === 'number') return `${part}`;
  if (typeof part === 'bigint') return `~${part}n`;
  if (typeof part === 'string' && /^[\w-]+$/.test(part) && isNaN(Number(part))) return part;
  return `~${encodeURIComponent(toJson(part))}`;
}

function decodePart(text: string): KeyPart | undefined {
  if (/^~-?\d+n$/.test(text)) return BigInt(text.slice(1, -1));
  try {
    const decoded = decodeURIComponent(text);
    if (decoded.startsWith('~')) return [fromJson(decoded.slice(1))].find(isScalar) as KeyPart | undefined;
    // Digits that a number cannot hold exactly stay text.
    return `${Number(decoded)}` === decoded && isFinite(Number(decoded))
      ? Number(decoded)
      : decoded || undefined;
  } catch {
    return undefined;
  }
}

/** A key as one path segment. It keeps the key's type, so it also serves as its identity. */
export const encodeKey = (collection: Keyed, key: Key): string =>
  keyParts(collection, key).map(encodePart).join(',');

export const decodeKey = (collection: Keyed, segment: string): Key | undefined =>
  assemble(collection, segment.split(',').map(decodePart));
