import type { Flat, Key, ReadContext, Row } from '../../model/config.js';
import { clone, isObject } from '../../model/plain.js';
import type { Query } from '../../model/query.js';
import { isPlainQuery, selectFor } from '../select.js';
import type { Access, MemoryTable } from './memory-table.js';

export interface MemoryOptions {
  /** Keeps the records in the IndexedDB database `acp-elements:<persist>`, seeded on first use. */
  persist?: string;
}

type Context = Partial<ReadContext>;

/** Data functions that can also be called directly. With no context, the key is `id`. */
export interface MemoryFunctions<R = Row> {
  read(query?: Partial<Query>, context?: Context): Promise<{ records: R[]; total: number }>;
  readOne(key: Key, context?: Context): Promise<R | null>;
  readMany(keys: readonly Key[], context?: Context): Promise<R[]>;
  create(record: Partial<R>, context?: Context): Promise<R>;
  update(key: Key, record: R, context?: Context & { previous?: object }): Promise<R>;
  delete(key: Key, context?: Context): Promise<true>;
}

/** Data functions over a copy of `records`. They are the reference for what a query means. */
export function memory(records?: readonly never[], options?: MemoryOptions): MemoryFunctions;
export function memory<R extends object>(
  records: readonly R[],
  options?: MemoryOptions,
): MemoryFunctions<Flat<R>>;
export function memory(records: readonly object[] = [], { persist }: MemoryOptions = {}): MemoryFunctions {
  if (!Array.isArray(records) || !records.every(isObject)) {
    throw new TypeError('`memory` takes an array of records (objects).');
  }
  const copy = (record: Row): Row => clone({ ...record });
  const seed = records.map(copy);
  let opening: Promise<Access> | undefined;

  async function run<T>(mode: 'readonly' | 'readwrite', work: (table: MemoryTable) => T): Promise<T> {
    opening ??= (persist ? import('./memory-persist.js') : import('./memory-table.js')).then(
      ({ open }) => open(seed, String(persist)),
      (error: unknown) => {
        // Retry must fetch the chunk again.
        opening = undefined;
        throw error;
      },
    );
    return (await opening)(mode, (table) => clone(work(table)));
  }

  return {
    async read(query, context) {
      const { start = 0, limit = Infinity } = query ?? {};
      // Until the table has been opened, the seed is all there is, and a first list needs no more code.
      if (!opening && !persist && isPlainQuery(query))
        return { records: clone(seed.slice(start, start + limit)), total: seed.length };
      const select = await selectFor(query);
      return run('readonly', (table) => table.read(select, query, context?.collection));
    },
    readOne: (key, context) => run('readonly', (table) => table.find(key, context?.collection) ?? null),
    readMany: (keys, context) =>
      run('readonly', (table) => keys.map((key) => table.find(key, context?.collection)).filter(isObject)),
    create(record, context) {
      const row = copy(record);
      return run('readwrite', (table) => table.create(row, context?.collection));
    },
    update(key, record, context) {
      const row = copy(record);
      return run('readwrite', (table) =>
        table.update(key, row, context?.previous as Row | undefined, context?.collection),
      );
    },
    delete: (key, context) => run('readwrite', (table) => table.delete(key, context?.collection)),
  };
}
