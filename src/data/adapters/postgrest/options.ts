import type { Key, ReadContext, Row } from '../../../model/config.js';
import type { PartFailure } from '../../../model/list-config.js';
import type { Query } from '../../../model/query.js';
import type { HttpOptions } from '../../http/options.js';

export interface PostgrestOptions extends HttpOptions {
  /** `'estimated'` takes the planner's word for large totals. With `false`, nothing is counted. */
  count?: 'exact' | 'estimated' | false;
  /** With `'keyset'`, the next page starts after the last row, so its cost does not grow with its depth. */
  paging?: 'offset' | 'keyset';
}

type Context = Partial<ReadContext>;

/** Data functions that can also be called directly. With no context, the key is `id`. */
export interface PostgrestFunctions<R = Row> {
  read(
    query?: Partial<Query>,
    context?: Context,
  ): Promise<{ records: R[]; total?: number; next?: string | null }>;
  count?(query?: Partial<Query>, context?: Context): Promise<number>;
  readOne(key: Key, context?: Context): Promise<R | null>;
  readMany(keys: readonly Key[], context?: Context): Promise<R[]>;
  create(record: Partial<R>, context?: Context): Promise<R>;
  update(key: Key, record: R, context?: Context & { changes?: Row; previous?: R }): Promise<R>;
  delete(key: Key, context?: Context): Promise<true>;
  createMany(records: readonly Partial<R>[], context?: Context): Promise<R[] | PartFailure>;
  updateMany(keys: readonly Key[], changes: Row, context?: Context): Promise<PartFailure>;
  deleteMany(keys: readonly Key[], context?: Context): Promise<PartFailure>;
}
