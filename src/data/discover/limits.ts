import { discoverText } from '../../i18n/discover-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { defaultLimits, type Limits } from '../../model/limits.js';
import { isPlain } from '../../model/plain.js';

/** The limits on one document, and its name in messages. */
export interface Bounds {
  source: string;
  bytes: number;
  depth: number;
}

export const boundsFor = (source: string, limits: Partial<Limits> = {}): Bounds => ({
  source,
  bytes: limits.descriptionBytes ?? 25_000_000,
  depth: limits.depth ?? defaultLimits.depth,
});

export const tooLarge = ({ source, bytes }: Bounds): Error =>
  saidError(discoverText.discoverTooLarge, { source, limit: bytes });

export const tooDeep = ({ source, depth }: Bounds): Error =>
  saidError(discoverText.discoverTooDeep, { source, limit: depth });

/** Before parsing, which may run out of stack. */
export function checkBrackets(json: string, bounds: Bounds): void {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < json.length; at++) {
    const sign = json[at];
    if (sign === '"') quoted = !quoted;
    else if (quoted) at += Number(sign === '\\');
    else if (sign === ']' || sign === '}') depth--;
    else if ((sign === '[' || sign === '{') && ++depth > bounds.depth) throw tooDeep(bounds);
  }
}

/** Refuses deep nesting, and gives the least size of the value with its shared parts written out. */
export function measure(document: unknown, bounds: Bounds): number {
  const known = new Map<unknown, { height: number; size: number }>();
  function walk(value: unknown, depth: number): { height: number; size: number } {
    if (!Array.isArray(value) && !isPlain(value))
      return { height: 0, size: typeof value === 'string' ? value.length + 1 : 1 };
    let found = known.get(value);
    if (depth + (found?.height ?? 1) > bounds.depth) throw tooDeep(bounds);
    if (found) return found;
    found = { height: 1, size: 1 };
    for (const part of Object.values(value)) {
      const { height, size } = walk(part, depth + 1);
      found.height = Math.max(found.height, height + 1);
      found.size += size;
    }
    known.set(value, found);
    return found;
  }
  return walk(document, 0).size;
}
