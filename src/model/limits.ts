export interface Limits {
  /** The largest page size that a URL may ask for. */
  pageSize: number;
  /** The most records that a `local` collection asks for, and the most rows in an imported file. */
  rows: number;
  /** The deepest nesting of JSON: typed, imported, in an API description or in a request. */
  depth: number;
  /** The largest file that a `file` field with no `max` takes. */
  uploadBytes: number;
  /** The largest imported file, the most that it may unpack to, and its most columns. */
  fileBytes?: number;
  unpackedBytes?: number;
  columns?: number;
  /** The largest API description that is read. */
  descriptionBytes?: number;
  /** The largest request body, files apart, that the server takes. */
  bodyBytes?: number;
}

export const defaultLimits: Limits = { pageSize: 1000, rows: 1_000_000, depth: 100, uploadBytes: 25_000_000 };
