import type { Emit } from '../../data/store.js';
import type { Row } from '../../model/config.js';
import type { ConvertedRow, Work } from '../table.js';

/** `created`, `updated` and `failed` are what `create` and `update` become once they have been tried. */
export type RowState = 'create' | 'update' | 'unchanged' | 'invalid' | 'created' | 'updated' | 'failed';

export interface PlannedRow {
  from: ConvertedRow;
  state: RowState;
  /** The stored record that has its key. */
  stored?: Row;
  /** What would be written, by field name: for an update, only what differs. */
  changes?: Row;
  /** For `invalid` and `failed`. Messages by field name; under `''`, for the row as a whole. */
  problems?: Map<string, string>;
}

export interface ImportPlan {
  /** In the file's order. They change in place. */
  readonly rows: readonly PlannedRow[];
  readonly counts: Readonly<Record<RowState, number>>;
  /** What the user should know before writing, in their language: that a column is read-only and is passed over, say. */
  readonly notes: readonly string[];
  /** Checks a row again after its `from` was changed, with any others that this affects, such as one with the same unique value. */
  recheck(row: PlannedRow, work?: Work): Promise<void>;
  /**
   * Writes the rows that are `create` or `update`, and with `retry` those that have `failed`. Aborting stops further calls;
   * it then resolves, once those under way have ended. A row that has been written is never sent again.
   */
  write(work: Work & { emit: Emit; retry?: boolean }): Promise<void>;
}
