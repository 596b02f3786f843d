import type { Collection } from './collection.js';
import type { Awaitable, Callback, Icon, Key, Row, Rule, User } from './config.js';
import type { FieldConfig, FormMode } from './field-config.js';
import type { Query } from './query.js';
import type { Text } from './text.js';

export interface LayoutContext<R = Row> {
  mode: FormMode;
  /** The record as it stands in the form. */
  record: R;
}

export interface Section<R = Row> {
  section: Text;
  columns?: number;
  fields: Layout<R>;
}

export interface Tab<R = Row> {
  tab: Text;
  columns?: number;
  disabled?: boolean;
  fields?: Layout<R>;
  /** Draws content of your own: text, a DOM node or a Lit template. */
  render?: Callback<[LayoutContext<R>], unknown>;
}

/** Names of fields or of child collections, sections and tabs. Falsy entries are ignored. */
export type Layout<R = Row> = readonly (string | Section<R> | Tab<R> | false | 0 | null | undefined)[];

/** Records of another collection whose `field` holds this record's key. */
export interface Children {
  collection: string;
  field: string;
  label?: Text;
}

export type RecordValidator<R = Row> = Callback<
  [R, { previous: R | undefined; mode: 'create' | 'edit'; user: User | null; signal: AbortSignal }],
  unknown
>;

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of the Standard Schema interface that checks a value. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (
      value: unknown,
    ) => Awaitable<{ readonly issues?: readonly SchemaIssue[] | undefined }>;
  };
}

export interface Links<R = Row> {
  list?: string;
  create?: string;
  record?: Callback<[R], string>;
}

export type ActionPlace = 'list' | 'selection' | 'row' | 'record';

export interface ActionContext<R = Row, K = Key> {
  collection: Collection;
  keys: K[];
  /** The stored record, for an action on a row or a record. */
  record: R | undefined;
  /** What the user entered in the action's `fields`. */
  values: Row;
  query: Query;
  user: User | null;
  signal: AbortSignal;
  navigate(path: string): Promise<boolean>;
}

export interface Action<R = Row, K = Key> {
  label: Text;
  icon?: Icon;
  on?: ActionPlace | readonly ActionPlace[];
  visible?: Rule<{ record: R; user: User | null }>;
  disabled?: Rule<{ record: R; user: User | null }>;
  /** Asks first: `true`, or the question. */
  confirm?: boolean | Text;
  /** Asks for these first, and passes them as `values`. */
  fields?: Record<string, FieldConfig>;
  /** Puts it in the menu rather than on a button of its own. */
  menu?: boolean;
  /** A string that it returns is shown as the notification. */
  run(context: ActionContext<R, K>): unknown;
}
