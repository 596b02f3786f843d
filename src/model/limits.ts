export interface Limits {
  /** The largest page size that a URL may ask for. */
  pageSize: number;
  /** The most records that a `local` collection asks for. */
  rows: number;
  /** The deepest nesting of typed JSON. */
  depth: number;
  /** The largest file that a `file` field with no `max` takes. */
  uploadBytes: number;
  /** The largest API description that is read. */
  descriptionBytes?: number;
  /** The largest request body, files apart, that the server takes. */
  bodyBytes?: number;
}

export const defaultLimits: Limits = { pageSize: 1000, rows: 1_000_000, depth: 100, uploadBytes: 25_000_000 };
