import type { Callback, Key } from './config.js';
import type { FieldConfig } from './field-config.js';
import type { Operator, QueryFilter, Sort } from './query.js';
import type { Text } from './text.js';

/** A filter that is not a field's: it asks for one value, and `toFilter` says what that means. */
export interface CustomFilter extends Pick<FieldConfig, 'label' | 'type' | 'options' | 'input' | 'to'> {
  name: string;
  toFilter: Callback<[unknown], QueryFilter>;
}

/** A named query, offered as a tab above the list. */
export interface Preset {
  label: Text;
  filter?: QueryFilter;
  sort?: readonly Sort[];
}

/** What a backend can do. What is left out here, it can. */
export interface Supports {
  search?: boolean;
  /** With `'single'`, by one field at a time. */
  sort?: boolean | 'single';
  /** Those of every field, or of each field by name; a field that is not named then has none. */
  operators?: readonly Operator[] | Record<string, readonly Operator[]>;
}

/** What a `*Many` function or an action returns when only some of its records failed. */
export interface PartFailure<K = Key> {
  errors?: readonly { key?: K; index?: number; message?: string }[];
}
