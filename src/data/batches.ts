import type { Key } from '../model/config.js';
import { toJson } from '../model/plain.js';

/** What the keys of one call may take of a 2,000-character URL. */
const URL_ROOM = 1600;
const CALLS_AT_ONCE = 4;

/** The longer of the two ways to encode: a form escapes more signs, but writes a space as `+`. */
const encodedLength = (text: string): number =>
  Math.max(encodeURIComponent(text).length, String(new URLSearchParams({ '': text })).length);

/** Splits keys so that they fit in a URL even as `&name[]=key` pairs. */
export function inBatches(keys: readonly Key[], names: readonly string[]): Key[][] {
  const overhead = encodedLength(names.join()) + 8;
  const batches: Key[][] = [];
  let room = 0;
  for (const key of keys) {
    const length = encodedLength(toJson(key)) + overhead;
    if (length > room) {
      batches.push([]);
      room = URL_ROOM;
    }
    batches.at(-1)?.push(key);
    room -= length;
  }
  return batches;
}

/** Runs `work` on each item, a few at a time. Once `signal` is aborted, no more are started. */
export async function fewAtATime<T>(
  items: readonly T[],
  work: (item: T) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  const queue = items.values();
  const worker = async (): Promise<void> => {
    for (let next = queue.next(); !next.done && !signal?.aborted; next = queue.next()) await work(next.value);
  };
  await Promise.all(Array.from({ length: CALLS_AT_ONCE }, worker));
}
