import { lazily } from '../lazy.js';
import type { PostgrestFunctions, PostgrestOptions } from './options.js';

export type { PostgrestOptions };

/** Data functions for one table or view of PostgREST or Supabase, such as `postgrest('/rest/v1/tracks')`. */
export const postgrest = (url: string | URL, options: PostgrestOptions = {}): PostgrestFunctions =>
  lazily(
    url,
    [
      'read',
      'readOne',
      'readMany',
      'create',
      'update',
      'delete',
      'createMany',
      'updateMany',
      'deleteMany',
      ...(options.count === false ? [] : (['count'] as const)),
    ],
    async () => (await import('./adapter.js')).open(url, options),
  );
