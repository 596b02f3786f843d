export interface Limits {
  /** The largest page size that a URL may ask for. */
  pageSize: number;
  /** The most records that a `local` collection asks for. */
  rows: number;
  /** The deepest nesting of typed JSON. */
  depth: number;
}

export const defaultLimits: Limits = { pageSize: 1000, rows: 1_000_000, depth: 100 };
