import type { Row } from './config.js';
import type { FieldConfig, View } from './field-config.js';
import type { Children } from './form-config.js';
import type { Supports } from './list-config.js';
import { valueAt } from './path.js';
import { isObject, own, toArray } from './plain.js';
import type { Operator } from './query.js';
import { humanize, type Text } from './text.js';
import { typeOf } from './values/types.js';

/** A field with its defaults filled in. */
export interface Field extends Omit<FieldConfig, 'type'> {
  name: string;
  type: string;
  label: Text;
  showIn: readonly View[];
  /** @internal The key of an embedded relation's target. */
  targetKey?: readonly string[];
  /** @internal Set on the stand-in that gives a record's children their place in its form. */
  children?: Children;
}

const typeForInput = new Map([
  ['textarea', 'text'],
  ['number', 'number'],
  ['range', 'number'],
  ['date', 'date'],
  ['datetime-local', 'datetime'],
  ['switch', 'bool'],
  ['multiselect', 'list'],
  ['tags', 'list'],
  ['file', 'file'],
]);

function impliedType({ input = '', options, to, of, upload }: FieldConfig): string {
  if (to) return 'relation';
  if (of ?? upload) return of ? 'list' : 'file';
  if (input === 'checkbox') return options ? 'list' : 'bool';
  return typeForInput.get(input) ?? 'string';
}

export const isPassword = (field: Pick<Field, 'input'> | undefined): boolean => field?.input === 'password';

/** Its value is rows of another collection, not a part of the record. */
export const isVirtual = (field: Field): boolean => Boolean(field.through ?? field.children);

export const subFieldsOf = ({ of }: Pick<Field, 'of'>): Record<string, FieldConfig> | undefined =>
  of && 'fields' in of ? of.fields : undefined;

/** A field's value in a record, stored or computed. */
export const valueOf = (field: Field, record: Row): unknown =>
  field.value ? field.value(record) : valueAt(record, field.name);

/** The operators that a backend has for a field, if it does not have all. */
export const operatorsIn = ({ operators }: Supports, name: string): readonly Operator[] | undefined =>
  isObject(operators) ? (own(operators as Record<string, Operator[]>, name) ?? []) : operators;

export function normalizeField(
  name: string,
  config: FieldConfig,
  primary = false,
  supports?: Supports,
): Field {
  const type = config.type ?? impliedType(config);
  const { unsorted, operators, searchable, input: ownInput } = typeOf({ type });
  const { input = ownInput, value: computed } = config;
  const multiple = config.multiple ?? (config.through && true);
  const secret = input === 'password';
  const offered = supports && !config.through ? operatorsIn(supports, name) : undefined;
  const views: View[] = type === 'auto' ? ['list', 'edit', 'show'] : ['list', 'create', 'edit', 'show'];
  return {
    ...config,
    name,
    type,
    input,
    primary,
    multiple,
    label: config.label ?? humanize(type === 'relation' ? name.replace(/(?<=[a-z])(Id|_id)$/, '') : name),
    editable: type !== 'auto' && !computed && (config.editable ?? (primary ? 'create' : true)),
    showIn: toArray(config.showIn ?? views).filter((view) => !secret || view === 'create' || view === 'edit'),
    // A backend knows nothing of computed fields.
    sortable: !secret && supports?.sort !== false && (config.sortable ?? !(unsorted ?? computed)),
    filterable:
      !secret && offered?.length !== 0 && (config.filterable ?? (operators.length > 0 && !computed)),
    searchable:
      !secret && supports?.search !== false && (config.searchable ?? Boolean(searchable && !computed)),
  };
}

/** The field that describes one item of a list of plain values. */
export const itemFieldOf = ({ name, of }: Field): Field => normalizeField(name, (of ?? {}) as FieldConfig);

export type OptionsFunction = Extract<Field['options'], CallableFunction>;
