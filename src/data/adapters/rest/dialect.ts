import type { Collection } from '../../../model/collection.js';
import type { Awaitable, CallContext, DataFunctions, Row } from '../../../model/config.js';
import type { Supports } from '../../../model/list-config.js';
import type { Query } from '../../../model/query.js';
import type { HttpOptions } from '../../http/options.js';

/** An array repeats its name; `undefined` and `null` are left out. */
export type Parameters = Record<string, unknown>;

/** One page as it is asked of a backend: `start` is always `(page - 1) * limit`. */
export interface PageQuery extends Query {
  /** From 1. */
  page: number;
}

export interface ListReply {
  records: readonly Row[];
  total?: number | string | null;
  /** The cursor of the next page, or `null` after the last. Leave it out unless the backend pages by cursor. */
  next?: string | null;
}

export type Route = 'readOne' | 'create' | 'update' | 'delete';

/** How a REST API is spoken to. Every part is optional. */
export interface Dialect {
  /** What `query` can express. */
  supports?: Supports;
  /** The URL parameters for one page. Without it the whole list is read, and the collection is `local`. */
  query?(query: PageQuery, context: CallContext): Awaitable<Parameters | URLSearchParams>;
  /** Finds the records in a list's body. */
  reply?(body: unknown, context: CallContext & { headers: Headers }): ListReply | readonly Row[];
  /** Finds the record in the body of `readOne`, `create` or `update`. */
  record?(body: unknown, context: CallContext): unknown;
  /** Reads an error's body. If it returns nothing, the common forms are tried. */
  errors?(
    body: unknown,
    context: { status: number; headers: Headers },
  ): { message?: string; fields?: Record<string, string | string[]> } | undefined;
  /**
   * A method, a URL or both, such as `'PATCH'` or `'PUT /pets/{id}'`; `false` where the API has no such operation.
   * A URL is relative to the list's. An update by PATCH sends the changes, and any other the whole record.
   */
  routes?: Partial<Record<Route, string | false>>;
  /** Puts the values of a write in their envelope. */
  body?(values: Row, context: CallContext & { operation: 'create' | 'update' }): unknown;
  /** By default JSON, and multipart when there is a file. */
  encoding?: 'json' | 'form' | 'multipart';
}

export type DialectName = 'json-server' | 'drf' | 'pocketbase' | 'plain';

export interface RestOptions extends HttpOptions {
  dialect?: DialectName | Dialect;
}

export type RestFunctions = Required<Pick<DataFunctions, 'read' | 'readMany' | Route>> & {
  local?: boolean;
  supports?: Supports;
};

/** A search and a filter as parameters. With `wider`, they match more than was asked for. */
export interface Narrowing {
  parameters: Parameters;
  wider?: boolean;
}

export type Narrow = (query: Query, collection: Collection) => Narrowing;

/** What the functions of one `rest()` share. */
export interface Api {
  url: URL;
  options: RestOptions;
  dialect: Dialect;
  supports: Supports;
  /** That of a built-in dialect. */
  name?: DialectName;
}
