import type { Collection } from './collection.js';
import type { FieldConfig } from './field-config.js';
import type {
  Action,
  Children,
  Layout,
  LayoutContext,
  Links,
  RecordValidator,
  StandardSchema,
} from './form-config.js';
import type { CustomFilter, Preset, Supports } from './list-config.js';
import type { Query, QueryFilter, Sort } from './query.js';
import type { Text } from './text.js';

/** One record, as the backend holds it. */
export type Row = Record<string, unknown>;

/** The same properties as an object type. Unlike an interface, that is assignable to `Row`. */
export type Flat<T> = { [Name in keyof T]: T[Name] } & {};

/** What a data function may return as an `R`. Where records are untyped, an interface or a class will do. */
type Returned<R> = string extends keyof R ? object : R;

export type KeyPart = string | number | bigint | boolean;

/** The value of the key field, or an object of them for a composite key. */
export type Key = KeyPart | Record<string, KeyPart>;

export type Awaitable<T> = T | PromiseLike<T>;

export interface User {
  id: string | number;
  name?: string;
  [property: string]: unknown;
}

/** The last argument of every data function. */
export interface CallContext {
  user: User | null;
  collection: Collection;
}

export interface ReadContext extends CallContext {
  signal: AbortSignal;
}

export interface UpdateContext<R = Row> extends CallContext {
  /** The new values, by field name. */
  changes: Row;
  /** The record as it was just read again. */
  previous: R;
}

export interface DeleteContext<R = Row> extends CallContext {
  record: R;
}

export type ReadReply<R = Row> =
  readonly R[] | { records: readonly R[]; total?: number | null; next?: string | null };

export interface DataFunctions<R = Row, K = Key> {
  read(query: Query, context: ReadContext): Awaitable<ReadReply<Returned<R>>>;
  count?(query: Query, context: ReadContext): Awaitable<number>;
  readOne?(key: K, context: ReadContext): Awaitable<Returned<R> | null | undefined>;
  readMany?(keys: K[], context: ReadContext): Awaitable<readonly Returned<R>[]>;
  /** Returns the stored record, or nothing. */
  create?(record: Partial<R>, context: CallContext): unknown;
  /** Returns the stored record, or nothing. */
  update?(key: K, record: R, context: UpdateContext<R>): unknown;
  /** Returns the stored records, or nothing. It may report part-failure, by `index`. */
  createMany?(records: Partial<R>[], context: CallContext): unknown;
  /** Gives all of these records the same new values. It may report part-failure. */
  updateMany?(keys: K[], changes: Row, context: CallContext): unknown;
  /** It may report part-failure. */
  deleteMany?(keys: K[], context: CallContext): unknown;
  /** Puts a record between two others. At an end of the list, one of their keys is `null`. */
  reorder?(key: K, context: CallContext & { before: K | null; after: K | null }): unknown;
  /** Calls `notify` when records have changed, and returns the function that stops that. */
  subscribe?(notify: (change?: { type?: string; key?: K }) => void, context: CallContext): unknown;
  /** Returns `false` if the record was not deleted. */
  delete?(key: K, context: DeleteContext<R>): unknown;
}

/** A function whose parameter is compared as a method's is, so that typed configs fit untyped slots. */
export type Callback<Arguments extends unknown[], Result> = { call(...args: Arguments): Result }['call'];

export type Rule<Context> = boolean | Callback<[Context], boolean>;

export interface Permissions<R = Row> {
  view?: Rule<{ user: User | null }>;
  /** With `{ max }`, only while there are fewer records than that. */
  create?: Rule<{ user: User | null }> | { max: number };
  update?: Rule<{ record: R; user: User | null }>;
  delete?: Rule<{ record: R; user: User | null }>;
}

/** The name of a bundled icon, or a Lit template or DOM node that draws one. */
export type Icon = string | object;

/** What collections and pages have in common: a place in the navigation. */
export interface Destination {
  name: string;
  label?: Text;
  icon?: Icon;
  group?: Text;
  /** `'auto'` for the name's slug, or a route such as `'/people'`. */
  mount?: string;
}

export interface CollectionConfig<R = Row, K = Key> extends Destination, DataFunctions<R, K> {
  singular?: Text;
  fields?: Record<string, FieldConfig<unknown, R>>;
  primaryKey?: string | readonly string[];
  recordLabel?: string | Callback<[R], string>;
  disableCrud?: boolean;
  can?: Permissions<R>;
  sort?: readonly Sort[];
  view?: 'table' | 'log';
  /** The field that holds each record's place in a list that users put in order. */
  orderedBy?: string;
  /** A filter that every query carries. */
  scope?: QueryFilter | Callback<[{ user: User | null }], QueryFilter>;
  filters?: readonly CustomFilter[];
  presets?: readonly Preset[];
  inlineEdit?: boolean;
  pageSize?: number;
  paging?: 'pages' | 'more' | 'scroll';
  local?: boolean;
  supports?: Supports;
  actions?: readonly Action<R, K>[];
  layout?: Layout<R> | Callback<[LayoutContext<R>], Layout<R>>;
  children?: readonly Children[];
  defaults?: Partial<R> | Callback<[{ query: Query }], Partial<R>>;
  /** Returns nothing, a message, or `{ field: message }`. */
  validate?: RecordValidator<R>;
  schema?: StandardSchema;
  refreshOnSave?: boolean;
  conflicts?: 'merge' | 'overwrite';
  drafts?: boolean;
  import?: boolean;
  export?: boolean;
  editIn?: 'sheet' | 'page';
  links?: Links<R>;
  messages?: Record<string, Text>;
}

/** A collection for a lone table or form, which may be handed its records and so needs no `read`. */
export type ViewConfig<R = Row, K = Key> = Partial<CollectionConfig<R, K>>;
