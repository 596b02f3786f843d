import type { Key, Row } from '../model/config.js';
import { encodeKey, keyOf } from '../model/key.js';
import { clone } from '../model/plain.js';
import type { Query } from '../model/query.js';
import { isInScope, keyOrder, scan } from './records.js';
import { readByKeys } from './related.js';
import type { Source } from './source.js';

/** The chosen records, or all that match a query but for some. */
export type Selection = { keys: Key[] } | { query: Query; except: Key[] };

/** A selected record as it was just read. It has no `record` if it is gone, or could not be read. */
export interface Target {
  key: Key;
  record?: Row;
  error?: unknown;
}

const PAGE = 1000;

/** Reads all of a selection before anything is written: a write may move records in or out of its query. */
export async function resolveSelection(
  source: Source,
  selection: Selection,
  signal: AbortSignal,
  found: (count: number) => void,
): Promise<Target[]> {
  const { collection } = source;
  const targets: Target[] = [];
  if ('keys' in selection) {
    const byKey = new Map<Key, Target>();
    source.pages.forgetAll();
    await readByKeys(source, selection.keys, signal, (key, record, error) => {
      const within = record && isInScope(source, record) ? clone(record) : undefined;
      found(byKey.set(key, { key, record: within, error }).size);
    });
    signal.throwIfAborted();
    return selection.keys.flatMap((key) => byKey.get(key) ?? []);
  }
  const { search, filter } = selection.query;
  const excepted = new Set(selection.except.map((key) => encodeKey(collection, key)));
  const sort = keyOrder(source);
  for await (const record of scan(source, filter, signal, { size: PAGE, sort, asListed: { search } })) {
    const key = keyOf(collection, record) as Key;
    if (!excepted.has(encodeKey(collection, key))) found(targets.push({ key, record: clone(record) }));
  }
  return targets;
}
