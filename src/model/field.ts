import type { FieldConfig, View } from './field-config.js';
import { toArray } from './plain.js';
import { humanize, type Text } from './text.js';
import { typeOf } from './values/types.js';

/** A field with its defaults filled in. */
export interface Field extends Omit<FieldConfig, 'type'> {
  name: string;
  type: string;
  label: Text;
  showIn: readonly View[];
  /** What a list holds. */
  of?: FieldConfig;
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
]);

function impliedType({ input = '', options }: FieldConfig): string {
  if (input === 'checkbox') return options ? 'list' : 'bool';
  return typeForInput.get(input) ?? 'string';
}

export const isPassword = (field: Field): boolean => field.input === 'password';

export function normalizeField(name: string, config: FieldConfig, primary = false): Field {
  const type = config.type ?? impliedType(config);
  const secret = config.input === 'password';
  const views: View[] = type === 'auto' ? ['list', 'edit', 'show'] : ['list', 'create', 'edit', 'show'];
  const { compare, operators, searchable } = typeOf({ type });
  return {
    ...config,
    name,
    type,
    primary,
    label: config.label ?? humanize(name),
    editable: type !== 'auto' && (config.editable ?? (primary ? 'create' : true)),
    showIn: toArray(config.showIn ?? views).filter((view) => !secret || view === 'create' || view === 'edit'),
    sortable: !secret && (config.sortable ?? Boolean(compare)),
    filterable: !secret && (config.filterable ?? operators.length > 0),
    searchable: !secret && (config.searchable ?? Boolean(searchable)),
  };
}
