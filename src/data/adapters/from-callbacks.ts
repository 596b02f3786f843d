import type { Callback, CollectionConfig, Flat, Key, Row } from '../../model/config.js';
import type { FieldConfig, Validator } from '../../model/field-config.js';
import { isObject, toArray } from '../../model/plain.js';
import type { QueryFilter } from '../../model/query.js';
import type { Done, Next } from './callback-calls.js';

type CallbackValidator = Callback<[unknown, Next], unknown>;

export interface CallbackField extends Omit<FieldConfig, 'validate'> {
  /** Each returns its verdict, or takes `next` and calls it with the verdict. */
  validate?: CallbackValidator | readonly CallbackValidator[];
}

interface CallbackFunctions<R> {
  read(filters: QueryFilter[], done: Done<readonly R[]>): unknown;
  count?(filters: QueryFilter[], done: Done<number>): unknown;
  readOne?(key: Key, done: Done<R | null>): unknown;
  create?(record: Partial<R>, done: Done<R>): unknown;
  update?(record: R, done: Done<R>): unknown;
  delete?(key: Key, done: Done<boolean>): unknown;
}

export interface CallbackConfig<R = Row>
  extends
    Omit<Partial<CollectionConfig<R>>, keyof CallbackFunctions<R> | 'readMany' | 'fields' | 'orderedBy'>,
    CallbackFunctions<R> {
  fields?: Record<string, CallbackField> | readonly (CallbackField & { name: string })[];
  /** The field that the list is put in order by. */
  orderedBy?: string | false | null;
}

const calls = (): Promise<typeof import('./callback-calls.js')> => import('./callback-calls.js');

const toInput = (flag: string): string =>
  flag
    .replace(/^(ACP\.)?[A-Z_]+$/, (name) => name.toLowerCase().replace('acp.', ''))
    .replace(/^dropdown_mult?i$/, 'multiselect')
    .replace(/^dropdown$/, 'select')
    .replace(/^date_picker$/, 'date')
    .replace(/^datetime_picker$/, 'datetime-local');

// What is not understood is passed on as it is, for the config check to name.
function toValidator(validate: unknown): unknown {
  if (typeof validate !== 'function' || validate.length < 2) return validate;
  const adapted: Validator = async (value, context) =>
    (await calls()).callValidator(validate as CallbackValidator, value, context);
  return Object.assign(adapted, validate);
}

function toField(field: unknown): unknown {
  if (!isObject(field)) return field;
  const result = { ...field };
  if (typeof field.input === 'string') result.input = toInput(field.input);
  if (field.validate) result.validate = toArray(field.validate).map(toValidator);
  // This style has no type for several choices.
  const several = result.input === 'multiselect' || (result.input === 'checkbox' && field.options);
  if (several && field.type !== 'bool') result.type = 'list';
  return result;
}

/** Turns a config whose functions take Node-style callbacks into an ordinary one. */
export function fromCallbacks<R = Row>(
  config: CallbackConfig<R> & { name: string },
): CollectionConfig<Flat<R>>;
export function fromCallbacks<R = Row>(config: CallbackConfig<R>): Omit<CollectionConfig<Flat<R>>, 'name'>;
export function fromCallbacks(config: CallbackConfig): object {
  const { orderedBy, fields, ...rest } = config;
  // Such a `read` knows nothing of pages, order or search.
  const result: Row = {
    ...rest,
    orderedBy: orderedBy || undefined,
    local: true,
  };
  if (fields) {
    const entries = Array.isArray(fields)
      ? (fields as Row[]).map(({ name, ...field }) => [name, field])
      : Object.entries(fields);
    result.fields = Object.fromEntries(entries.map(([name, field]) => [name, toField(field)]));
  }
  for (const name of ['read', 'count', 'readOne', 'create', 'update', 'delete'] as const) {
    if (typeof config[name] !== 'function') continue;
    result[name] = async (...args: unknown[]) => (await calls()).callData(config, name, args);
  }
  return result;
}
