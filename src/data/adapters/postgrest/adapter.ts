import { normalizeCollection } from '../../../model/collection.js';
import type { ReadContext } from '../../../model/config.js';
import { absolute } from '../../http/send.js';
import type { PostgrestFunctions, PostgrestOptions } from './options.js';
import { count, read } from './read.js';
import { Table, type Scope } from './table.js';

/** Only what a first list needs is here. The rest is fetched when it is first called. */
export function open(url: string | URL, options: PostgrestOptions): Required<PostgrestFunctions> {
  const { count: counting = 'exact', paging = 'offset' } = options;
  if (!url || !/^(exact|estimated|false) (offset|keyset)$/.test(`${counting} ${paging}`)) {
    throw new TypeError(
      "`postgrest` takes a URL, `count: 'exact' | 'estimated' | false` and `paging: 'offset' | 'keyset'`.",
    );
  }
  const table = new Table(absolute(url), options);
  const within = (context?: Partial<ReadContext>): Scope => ({
    ...context,
    table,
    collection: context?.collection ?? normalizeCollection({}),
  });
  return {
    read: (query, context) => read(within(context), query),
    count: (query, context) => count(within(context), query),
    readOne: async (key, context) => (await import('./by-key.js')).readOne(within(context), key),
    readMany: async (keys, context) => (await import('./by-key.js')).readMany(within(context), keys),
    create: async (record, context) => (await import('./write.js')).create(within(context), record),
    update: async (key, record, context) =>
      (await import('./write.js')).update(within(context), key, record, context),
    delete: async (key, context) => (await import('./write.js')).remove(within(context), key),
    createMany: async (records, context) =>
      (await import('./write-many.js')).createMany(within(context), records),
    updateMany: async (keys, changes, context) =>
      (await import('./write-many.js')).updateMany(within(context), keys, changes),
    deleteMany: async (keys, context) => (await import('./write-many.js')).deleteMany(within(context), keys),
  };
}
