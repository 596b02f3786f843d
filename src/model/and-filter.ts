import { fieldOf, type Collection } from './collection.js';
import { normalizeField, type Field } from './field.js';
import { isNil, own, toText } from './plain.js';
import type { Condition, Operator, QueryFilter } from './query.js';
import { orderOf } from './values/order.js';

/** Two "contains" on one field, which no single condition can express. */
export class FilterClash extends Error {
  constructor(
    readonly field: Field,
    readonly first: string,
    readonly second: string,
  ) {
    super(`"${field.name}" cannot be filtered by two "contains" at once.`);
  }
}

const NOTHING: Condition = { in: [] };

/** One condition that holds just where both do. A condition has room for each operator only once. */
function both(field: Field, a: Condition, b: Condition): Condition {
  const { compare } = orderOf(field);
  const same = (x: unknown, y: unknown): boolean =>
    isNil(x) || isNil(y) ? isNil(x) === isNil(y) : !compare(x, y, field);
  const result: Condition = { ...a };
  for (const [operator, added] of Object.entries(b) as [Operator, unknown][]) {
    const held = result[operator];
    const set = (value: unknown): unknown => Object.assign(result, { [operator]: value });
    if (added === undefined) continue;
    if (held === undefined) set(added);
    else if (operator === 'in') set(result.in?.filter((item) => b.in?.some((other) => same(item, other))));
    else if (operator === 'notIn') set([...(result.notIn ?? []), ...(b.notIn ?? [])]);
    else if (operator === 'ne') result.notIn = [...(result.notIn ?? []), added];
    else if (operator === 'eq' || operator === 'isNull') {
      if (operator === 'eq' ? !same(held, added) : held !== added) return NOTHING;
    } else if (operator === 'contains' || operator === 'startsWith') {
      const [short = '', long = ''] = [held, added].map(toText).sort((x, y) => x.length - y.length);
      const at = long.toLowerCase().indexOf(short.toLowerCase());
      if (operator === 'startsWith' && at) return NOTHING;
      // A list contains whole items, so one that is part of another says nothing about it.
      const wholeItems = operator === 'contains' && (field.type === 'list' || field.multiple);
      if (at < 0 || (wholeItems && short.length < long.length)) throw new FilterClash(field, short, long);
      set(toText(held) === long ? held : added);
    } else if (isNil(held) || isNil(added)) return NOTHING;
    else if (compare(added, held, field) * (operator.startsWith('g') ? 1 : -1) > 0) set(added);
  }
  return result;
}

/** The filter that matches just what all of `filters` match. None can widen another. */
export function andFilters(collection: Collection, filters: readonly QueryFilter[]): QueryFilter {
  let result: QueryFilter = {};
  for (const [name, condition] of filters.flatMap((filter) => Object.entries(filter))) {
    const field = fieldOf(collection, name) ?? normalizeField(name, {});
    result = { ...result, [name]: both(field, own(result, name) ?? {}, condition) };
  }
  return result;
}
