import type { Collection } from './collection.js';
import type { Row } from './config.js';
import { normalizeField, valueOf, type Field } from './field.js';
import { equal, isNil, own, toArray, toText } from './plain.js';
import type { Operator, Query, QueryFilter, Sort } from './query.js';
import { eachOf, finish, sortPlaces, type Steps } from './steps.js';
import { compareAny, orderOf } from './values/order.js';
import { withWholeDays } from './whole-days.js';

type Schema = Pick<Collection, 'fields' | 'primaryKey'>;
type Test<T> = (subject: T) => boolean;
type Compare = (a: unknown, b: unknown) => number;

const fold = (value: unknown): string => toText(value).toLowerCase();

const fieldIn = (schema: Schema, name: string): Field => own(schema.fields, name) ?? normalizeField(name, {});

function comparer(field: Field): Compare {
  const { compare } = orderOf(field);
  return (a, b) => compare(a, b, field);
}

function valueTest(operator: Operator, operand: unknown, compare: Compare): Test<unknown> {
  const same = (a: unknown, b: unknown): boolean =>
    isNil(a) || isNil(b) ? isNil(a) === isNil(b) : equal(a, b) || compare(a, b) === 0;
  const ordered =
    (test: Test<number>): Test<unknown> =>
    (value) =>
      !isNil(value) && !isNil(operand) && test(compare(value, operand));
  const among: Test<unknown> = (value) => toArray(operand).some((item) => same(value, item));
  const text = fold(operand);
  const tests: Record<Operator, Test<unknown>> = {
    eq: (value) => same(value, operand),
    ne: (value) => !same(value, operand),
    gt: ordered((order) => order > 0),
    gte: ordered((order) => order >= 0),
    lt: ordered((order) => order < 0),
    lte: ordered((order) => order <= 0),
    in: among,
    notIn: (value) => !among(value),
    // A list contains whole items, not parts of them.
    contains: (value) =>
      Array.isArray(value)
        ? value.some((item) => fold(item) === text || same(item, operand))
        : !isNil(value) && fold(value).includes(text),
    startsWith: (value) => !isNil(value) && fold(value).startsWith(text),
    isNull: (value) => isNil(value) === operand,
  };
  const test = own(tests, operator);
  if (!test) throw new Error(`Unknown filter operator "${operator}". Use ${Object.keys(tests).join(', ')}.`);
  return test;
}

export function filterTest(schema: Schema, filter: QueryFilter): Test<Row> {
  const tests = Object.entries(filter).flatMap(([name, condition]) =>
    Object.entries(condition)
      .filter(([, operand]) => operand !== undefined)
      .map(([operator, operand]): Test<Row> => {
        const field = fieldIn(schema, name);
        const test = valueTest(operator as Operator, operand, comparer(field));
        return (record) => test(valueOf(field, record));
      }),
  );
  return (record) => tests.every((test) => test(record));
}

function searchTest(schema: Schema, search: string): Test<Row> {
  const text = fold(search);
  const fields = Object.values(schema.fields);
  const searched = fields.filter((field) => field.searchable);
  const has = (value: unknown): boolean => fold(value).includes(text);
  const holds = (value: unknown): boolean => (Array.isArray(value) ? value.some(has) : has(value));
  if (!text) return () => true;
  return fields.length
    ? (record) => searched.some((field) => holds(valueOf(field, record)))
    : (record) => Object.values(record).some((value) => typeof value === 'string' && has(value));
}

/** Compares the records at two places by each key of a sort in turn. It reads every value once. */
function* placeOrder(
  records: readonly Row[],
  sort: readonly Sort[],
  schema: Schema,
): Steps<(a: number, b: number) => number> {
  const columns: { values: unknown[]; sign: number; compare: Compare }[] = [];
  for (const entry of sort) {
    const field = fieldIn(schema, entry.field);
    const { rank } = orderOf(field);
    const values: unknown[] = [];
    yield* eachOf(records, (record) => {
      const value = valueOf(field, record);
      values.push(rank ? rank(value, field) : value);
    });
    columns.push({
      values,
      sign: entry.direction === 'desc' ? -1 : 1,
      compare: rank ? compareAny : comparer(field),
    });
  }
  return (a, b) => {
    for (const { values, sign, compare } of columns) {
      const x = values[a];
      const y = values[b];
      const order =
        x === y ? 0 : isNil(x) || isNil(y) ? Number(isNil(x)) - Number(isNil(y)) : sign * compare(x, y);
      if (order) return order;
    }
    return 0;
  };
}

export function* querySteps(records: readonly Row[], query: Partial<Query>, schema: Schema): Steps<Row[]> {
  const filtered = filterTest(schema, withWholeDays(schema, query.filter ?? {}));
  const found = searchTest(schema, query.search ?? '');
  const matches: Row[] = [];
  yield* eachOf(records, (record) => filtered(record) && found(record) && matches.push(record));
  if (!query.sort?.length) return matches;
  const byKey = schema.primaryKey.map((field): Sort => ({ field, direction: 'asc' }));
  const places = yield* sortPlaces(
    matches.length,
    yield* placeOrder(matches, [...query.sort, ...byKey], schema),
  );
  const sorted: Row[] = [];
  yield* eachOf(matches, (_, at) => sorted.push(matches[places[at] as number] as Row));
  return sorted;
}

/** Every record that matches, in order. This is the reference for what a query means. */
export const runQuery = (records: readonly Row[], query: Partial<Query>, schema: Schema): Row[] =>
  finish(querySteps(records, query, schema));
