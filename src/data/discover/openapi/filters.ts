import type { FieldConfig } from '../../../model/field-config.js';
import type { CustomFilter } from '../../../model/list-config.js';
import type { Operator } from '../../../model/query.js';
import { humanize } from '../../../model/text.js';
import { scalarField } from '../fields/scalar.js';
import type { Fields } from '../fields/shape.js';
import { freeName, squash } from '../names.js';
import type { Parameter } from './operations.js';

/** The parameter that carries one condition. */
export interface FilterParameter {
  field: string;
  operator: Operator;
  parameter: Parameter;
}

/** `_after`, `_like` and Django's `__contains` are not here: their bounds, syntax or case differ between APIs. */
const SUFFIXES: Record<string, Operator> = {
  '': 'eq',
  eq: 'eq',
  exact: 'eq',
  ne: 'ne',
  gt: 'gt',
  gte: 'gte',
  ge: 'gte',
  min: 'gte',
  lt: 'lt',
  lte: 'lte',
  le: 'lte',
  max: 'lte',
  in: 'in',
  icontains: 'contains',
  istartswith: 'startsWith',
  isnull: 'isNull',
};

function kindOf({ type }: FieldConfig): string | undefined {
  if (type === 'auto' || type === 'relation') return undefined;
  return type?.replace(/integer|decimal/, 'number').replace(/^(text|date|datetime)$/, 'string');
}

/** A parameter named as a field may mean something else: `favorited` is a user's name, and the field a flag. */
function agrees(field: FieldConfig, operator: Operator, parameter: Parameter): boolean {
  const given = scalarField('', parameter.items ?? parameter.schema, () => undefined);
  if (operator === 'isNull') return given?.type === 'bool';
  if (
    field.multiple ||
    field.embedded ||
    field.input === 'password' ||
    /list|json|file/.test(field.type ?? '')
  )
    return false;
  if (operator === 'in' && !parameter.items) return false;
  // Some generators call every parameter a string.
  const isVague = given?.type === 'string' && !given.options && kindOf(field) === 'number';
  return !given || isVague || !kindOf(field) || kindOf(given) === kindOf(field);
}

/** Finds the conditions that each parameter can carry. */
export function conditionsFor(fields: Fields): (parameter: Parameter) => FilterParameter[] {
  const byWord = new Map(Object.entries(fields).map((entry) => [squash(entry[0]), entry]));
  return (parameter) => {
    const word = squash(parameter.name.replace(/^filter(?=[[.])/, ''));
    const readings: [string, Operator][] = Object.entries(SUFFIXES).flatMap(
      ([suffix, operator]): [string, Operator][] =>
        word.endsWith(suffix) ? [[word.slice(0, word.length - suffix.length), operator]] : [],
    );
    if (/^(min|max)/.test(word)) readings.push([word.slice(3), word.startsWith('min') ? 'gte' : 'lte']);
    for (const [stem, operator] of readings) {
      const [name, field] = byWord.get(stem) ?? [];
      if (!name || !field || !agrees(field, operator, parameter)) continue;
      const isChoice = parameter.items && (operator === 'eq' || operator === 'in');
      return (isChoice ? (['eq', 'in'] as const) : [operator]).map((one) => ({
        field: name,
        operator: one,
        parameter,
      }));
    }
    return [];
  };
}

/** A parameter that is no field's, but says that it filters, is offered as a filter of its own. */
export function customFilterFor(
  parameter: Parameter,
  fields: Fields,
): { filter: CustomFilter; carried: FilterParameter } | undefined {
  const { type, options } = scalarField('', parameter.items ?? parameter.schema, () => undefined) ?? {};
  if (!type || !/^(filter|only)\b/i.test(parameter.description) || /^\$?filter$/.test(parameter.name))
    return undefined;
  // Rows are checked against a filter, so its name must be none of their properties.
  const name = freeName(`by ${parameter.name.replaceAll('.', ' ')}`, (one) => Object.hasOwn(fields, one));
  const [, words = parameter.name] = /^filter by ([^.]{1,40})\.?$/i.exec(parameter.description) ?? [];
  return {
    filter: {
      name,
      label: humanize(words),
      type,
      ...(options && { options }),
      toFilter: (value) => ({ [name]: { eq: value } }),
    },
    carried: { field: name, operator: 'eq', parameter },
  };
}
