import type { Key, Row } from '../model/config.js';
import type { Field } from '../model/field.js';
import { keyOf, looseId } from '../model/key.js';
import { Batcher } from './batcher.js';
import { fewAtATime, inBatches } from './batches.js';
import { readRecord, scanAll } from './records.js';
import { checkReply } from './reply.js';
import type { Source } from './source.js';

/** The collection that a relation points at. The config check reports one that is not defined. */
export const targetOf = (source: Source, field: Field): Source | undefined =>
  source.store.sources.get(field.to ?? '');

const byKeyFilter = ({ collection, pages }: Source): boolean =>
  collection.primaryKey.length === 1 && (pages.local || !collection.readOne);

/** The records with some keys, by the best function that the collection has. Those that are gone are left out. */
async function readBatch(source: Source, keys: Key[], signal: AbortSignal): Promise<readonly Row[]> {
  const { collection, store } = source;
  if (collection.readMany) {
    const reply = await store.track(
      () => source.collection.readMany?.(keys, { ...source.context, signal }),
      signal,
    );
    // A backend may answer in the order asked, with a gap for each record that is gone.
    return (await checkReply(source, 'readMany', Array.isArray(reply) ? reply.filter(Boolean) : reply))
      .records;
  }
  if (byKeyFilter(source))
    return scanAll(source, { [collection.primaryKey[0] ?? '']: { in: keys } }, signal, { cached: true });
  return (await Promise.all(keys.map((key) => readRecord(source, key, signal)))).filter(
    (record) => record !== null,
  );
}

/** Reads records by key, and reports each as it comes: the record, `null` if it is gone, or the error. */
export async function readByKeys(
  source: Source,
  keys: readonly Key[],
  signal: AbortSignal,
  found: (key: Key, record: Row | null | undefined, error?: unknown) => void,
): Promise<void> {
  const { collection } = source;
  const batches =
    collection.readMany || byKeyFilter(source)
      ? inBatches(keys, collection.primaryKey)
      : keys.map((key) => [key]);
  const read = async (batch: Key[]): Promise<void> => {
    try {
      const records = await readBatch(source, batch, signal);
      const byId = new Map(
        records.map((record) => [looseId(source.collection, keyOf(source.collection, record)), record]),
      );
      for (const key of batch) found(key, byId.get(looseId(source.collection, key)) ?? null);
    } catch (error) {
      for (const key of batch) found(key, undefined, error);
    }
  };
  await fewAtATime(batches, read, signal);
}

const caches = new WeakMap<Source, Batcher<Row | null>>();

/** A collection's records by key, for the names of relations. */
export function recordsOf(source: Source): Batcher<Row | null> {
  const cache =
    caches.get(source) ??
    new Batcher<Row | null>({
      idOf: (key) => looseId(source.collection, key),
      version: () => source.version,
      async load(keys, found) {
        const errors: unknown[] = [];
        await readByKeys(source, keys, new AbortController().signal, (key, value, error) => {
          if (value === undefined) errors.push(error);
          found(key, value === undefined ? { failed: true } : { value });
        });
        const [error] = errors;
        if (errors.length)
          source.store.owner.emit('acp-error', {
            collection: source.collection.name,
            operation: 'readMany',
            error,
          });
      },
    });
  caches.set(source, cache);
  return cache;
}
