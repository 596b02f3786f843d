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

/** A part that several places share is walked once. One that holds itself is too deep. */
export function checkDepth(document: unknown, bounds: Bounds): void {
  const heights = new Map<unknown, number>();
  function heightOf(value: unknown, depth: number): number {
    if (!Array.isArray(value) && !isPlain(value)) return 0;
    const known = heights.get(value);
    if (depth + (known ?? 1) > bounds.depth) throw tooDeep(bounds);
    const height =
      known ??
      1 + Object.values(value).reduce((most: number, part) => Math.max(most, heightOf(part, depth + 1)), 0);
    heights.set(value, height);
    return height;
  }
  heightOf(document, 0);
}
