import type { Collection } from './collection.js';
import type { Awaitable, Callback, Row, User } from './config.js';
import type { Field } from './field.js';
import type { Text } from './text.js';

export type FormMode = 'create' | 'edit' | 'show';
export type View = 'list' | FormMode;

/** How a `datetime` is held: ISO text in UTC or with no zone, a number since 1970, or a `Date`. */
export type StoredForm = 'utc' | 'local' | 'ms' | 'seconds' | 'Date';

export type BuiltInType =
  | 'auto'
  | 'string'
  | 'text'
  | 'number'
  | 'integer'
  | 'decimal'
  | 'bool'
  | 'date'
  | 'datetime'
  | 'json'
  | 'relation'
  | 'list'
  | 'file';

/** Add the names that you give to `registerType` to this interface, each with the type of its values. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users merge into it
export interface CustomTypes {}

export interface Option {
  value: unknown;
  label?: Text;
  disabled?: boolean;
  /** Any CSS colour; it tints the option's badge. */
  color?: string;
}

export type OptionList = readonly (Option | string | number | boolean | null)[] | Record<string, Text>;

export interface FieldContext<R = Row> {
  /** The record as it would be saved. */
  record: R;
  /** The stored record; there is none on create. */
  previous: R | undefined;
  field: Field;
  collection: Collection;
  user: User | null;
  signal: AbortSignal;
}

/** An empty value skips filters and validators. */
type Filled<V> = Exclude<V, null | undefined>;

/** Rewrites a value before it is validated. */
export type ValueFilter<V = unknown, R = Row> = Callback<[Filled<V>, FieldContext<R>], unknown>;

/** Returns `false` or a message to refuse the value. */
export type Validator<V = unknown, R = Row> = Callback<[Filled<V>, FieldContext<R>], unknown>;

export interface FieldConfig<V = unknown, R = Row> {
  type?: BuiltInType | keyof CustomTypes;
  input?: string;
  attrs?: Record<string, string | number | boolean | null | undefined>;
  label?: Text;
  hint?: Text;
  tooltip?: Text;
  placeholder?: Text;
  primary?: boolean;
  required?: boolean;
  nullable?: boolean;
  /** A new record's value, or a function that gives it. */
  default?: unknown;
  min?: number | string | bigint | Date;
  max?: number | string | bigint | Date;
  pattern?: string | RegExp;
  options?:
    OptionList | Callback<[Partial<R>, { signal: AbortSignal; user: User | null }], Awaitable<OptionList>>;
  filter?: ValueFilter<V, R> | readonly ValueFilter<V, R>[];
  validate?: Validator<V, R> | readonly Validator<V, R>[];
  editable?: boolean | 'create' | 'update' | 'empty' | Callback<[{ record: R; user: User | null }], boolean>;
  showIn?: View | readonly View[];
  /** Shows the field only while this holds. A hidden field is neither checked nor saved. */
  when?: Callback<[{ record: R; user: User | null }], unknown>;
  sortable?: boolean;
  filterable?: boolean;
  searchable?: boolean;
  /** The column's width: pixels, or a CSS length. */
  width?: number | string;
  align?: 'start' | 'center' | 'end' | 'left' | 'right';
  href?: string | Callback<[R], string | null | undefined>;
  /** The field's header in files. */
  column?: string;
  format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | Callback<[V], string>;
  /** Turns typed text into a value; `format` is its other half. To refuse the text, throw. */
  parse?: Callback<[string], unknown>;
  /** Makes it a computed field, which is shown and never written. */
  value?: Callback<[R], unknown>;
  /** Returns text, a DOM node or a Lit template. A string is always shown as text. */
  render?: Callback<[V, R], unknown>;
  /** The collection that a relation points at. */
  to?: string;
  multiple?: boolean;
  /** The record holds the related records themselves, not their keys. */
  embedded?: boolean;
  /** A junction table: its field `from` holds this record's key, and `to` the other's. */
  through?: { collection: string; from: string; to: string };
  /** What a list holds: values of one field, or sub-records. */
  of?: FieldConfig | { fields: Record<string, FieldConfig> };
  /** Returns the value to store. `progress` takes a fraction, or the bytes sent and their total. */
  upload?: Callback<[File, { signal: AbortSignal; progress(sent: number, total?: number): void }], unknown>;
  accept?: string;
  stored?: StoredForm;
}
