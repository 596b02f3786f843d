import { fieldOf } from '../../model/collection.js';
import { isPassword, subFieldsOf, type Field } from '../../model/field.js';
import { isNil, toArray } from '../../model/plain.js';
import type { Condition, Operator, Query, QueryFilter, Sort } from '../../model/query.js';
import { allOperators, typeOf } from '../../model/values/types.js';
import { badRequest } from '../errors.js';
import { isKey, isSimple, listIn, objectIn, quoted } from './request.js';
import type { VisitSource } from './visit.js';

/** The operators that give away no more than the field's value, which the user sees anyway. */
function operatorsOf(field: Field | undefined): readonly Operator[] {
  if (!field) return allOperators;
  if (subFieldsOf(field)) return ['isNull'];
  if (field.through) return ['contains', 'eq', 'in'];
  if (!field.to) return allOperators;
  return field.embedded && !field.multiple ? typeOf(field).operators : allOperators;
}

function fitsOperator(operator: string, operand: unknown, isValue: (value: unknown) => boolean): boolean {
  if (operator === 'isNull') return typeof operand === 'boolean';
  if (operator === 'in' || operator === 'notIn') return Array.isArray(operand) && operand.every(isValue);
  return operator === 'startsWith' ? typeof operand === 'string' : isValue(operand);
}

function conditionIn(source: VisitSource, name: string, given: unknown): Condition {
  const { collection, visit } = source;
  const field = fieldOf(collection, name);
  const custom = collection.filters?.find((filter) => filter.name === name);
  const known = field
    ? !isPassword(field) && (!field.value || field.filterable)
    : (custom ?? collection.primaryKey.includes(name));
  // A password gets the words of a field that does not exist.
  if (!known) throw badRequest(`"${collection.name}" cannot be filtered by ${quoted(name)}.`);
  if (field?.through) visit.viewable(field.through.collection);
  const target = visit.sources.get((field ?? custom)?.to ?? '')?.collection;
  const isOne = (value: unknown): boolean =>
    isNil(value) || isSimple(value) || Boolean(target && isKey(target, value));
  const isValue = custom ? (value: unknown) => toArray(value).every(isOne) : isOne;
  const condition = objectIn(given, `filter.${name}`);
  for (const [operator, operand] of Object.entries(condition)) {
    if (!(custom ? ['eq'] : operatorsOf(field)).includes(operator as never))
      throw badRequest(`${quoted(name)} cannot be filtered with the operator ${quoted(operator)}.`);
    if (!fitsOperator(operator, operand, isValue))
      throw badRequest(`The value for "${operator}" on ${quoted(name)} is not of a kind that it takes.`);
  }
  return condition;
}

function sortIn({ collection }: VisitSource, given: unknown): Sort {
  const { field: name, direction } = objectIn(given, 'sort');
  const field = typeof name === 'string' ? fieldOf(collection, name) : undefined;
  const configured = [collection.sort, ...toArray(collection.presets).map(({ sort = [] }) => sort)].flat();
  const known = field
    ? !isPassword(field) && !field.through && !subFieldsOf(field) && (!field.value || field.sortable)
    : [...collection.primaryKey, ...configured.map((sort) => sort.field)].includes(name as string);
  if (!known) throw badRequest(`"${collection.name}" cannot be sorted by ${quoted(name)}.`);
  if (direction !== 'asc' && direction !== 'desc') throw badRequest('`direction` must be "asc" or "desc".');
  return { field: name as string, direction };
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

/** A query that names only what the user may see. */
export function queryIn(source: VisitSource, given: unknown): Query {
  const { collection, store } = source;
  const most = store.limits.pageSize;
  const parts = objectIn(given, 'query');
  const { start = 0, limit = Math.min(collection.pageSize, most), search = '', cursor, ...others } = parts;
  const { sort = [], filter = {}, ...unknown } = others;
  const [stray] = Object.keys(unknown);
  if (stray !== undefined) throw badRequest(`A query has no ${quoted(stray)}.`);
  if (!isCount(start) || !isCount(limit) || !limit)
    throw badRequest('`start` and `limit` must be whole numbers.');
  if (limit > most) throw badRequest(`A page can have at most ${most} records (limits.pageSize).`);
  if (typeof search !== 'string') throw badRequest('`search` must be text.');
  if (!isNil(cursor) && !isSimple(cursor)) throw badRequest('`cursor` must be what `next` was.');
  const order = listIn(sort, 'sort').map((entry) => sortIn(source, entry));
  if (new Set(order.map(({ field }) => field)).size < order.length)
    throw badRequest('`sort` names a field twice.');
  const conditions = Object.entries(objectIn(filter, 'filter')).map(([name, condition]) => [
    name,
    conditionIn(source, name, condition),
  ]);
  return {
    start,
    limit,
    search,
    sort: order,
    filter: Object.fromEntries(conditions) as QueryFilter,
    ...(!isNil(cursor) && { cursor: cursor as string }),
  };
}
