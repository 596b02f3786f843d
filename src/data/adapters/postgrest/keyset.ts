import type { Row } from '../../../model/config.js';
import { isNil, own, toJson, toText } from '../../../model/plain.js';
import type { Sort } from '../../../model/query.js';
import { orderBy } from './read.js';
import { allOf, anyOf, equalTo, literal, where } from './syntax.js';
import { columnOf, fill, type Params, type Scope } from './table.js';

/** Each value stands in a URL up to three times. */
const LONGEST_CURSOR = 600;

/** Where a page starts. */
interface Cursor {
  /** The rows before it, for an order whose values cannot stand in a filter. */
  offset: number;
  /** The row before it, as far as the order goes. */
  after?: (string | null)[];
  /** How many leading columns had one value all through the page before. */
  tied?: number;
}

/** A run of rows that is one range of an index. Its first `settled` columns are all null or never null. */
interface Stretch {
  terms: string[];
  settled: number;
}

/**
 * The stretches that follow a row, in order. PostgREST cannot compare rows as `(a, b) > (1, 2)`, and an `or`
 * gives the index no place to start. So nulls, and the rest of a long tie, are each asked for on their own.
 */
function stretchesAfter(scope: Scope, order: readonly Sort[], { after, tied = 0 }: Cursor): Stretch[] {
  const columns = order.map(({ field, direction }, at) => {
    const name = columnOf(scope, field);
    const value = after?.[at];
    const beyond = `${name}.${direction === 'desc' ? 'lt' : 'gt'}`;
    return {
      value,
      same: equalTo(name, value),
      later: isNil(value) ? [] : [`${beyond}.${literal(value)}`],
      notEarlier: `${beyond}e.${literal(value ?? '')}`,
      nulls: value === null || scope.collection.primaryKey.includes(field) ? [] : [`${name}.is.null`],
      filled: `${name}.not.is.null`,
    };
  });

  /** The alternatives for "later, from this column on". */
  function laterFrom(at: number): string[] {
    const column = columns[at];
    if (!column) return [];
    const rest = laterFrom(at + 1);
    return [...column.later, ...column.nulls, ...(rest.length ? [allOf([column.same, anyOf(rest)])] : [])];
  }

  function from(at: number, given: string[]): Stretch[] {
    const column = columns[at];
    if (!column) return [];
    const { value, same, later, notEarlier, nulls } = column;
    const stretch = (...terms: string[]): Stretch => ({ terms: [...given, ...terms], settled: at + 1 });
    const tail = nulls.map((term) => stretch(term));
    if (value === null || at < tied) {
      return [...from(at + 1, [...given, same]), ...later.map((term) => stretch(term)), ...tail];
    }
    const rest = laterFrom(at + 1);
    return [rest.length ? stretch(notEarlier, anyOf([...later, ...rest])) : stretch(...later), ...tail];
  }

  if (after) return from(0, []);
  const [first] = columns;
  return first?.nulls.length && order[0]?.direction === 'desc'
    ? [first.filled, ...first.nulls].map((term) => ({ terms: [term], settled: 1 }))
    : [{ terms: [], settled: 0 }];
}

function cursorAfter(scope: Scope, order: readonly Sort[], rows: Row[], offset: number): string {
  const valuesOf = (row: Row | undefined): unknown[] => order.map(({ field }) => own(row, field));
  const [first, last, next] = [rows[0], rows.at(-2), rows.at(-1)].map(valuesOf) as [
    unknown[],
    unknown[],
    unknown[],
  ];
  const isScalar = (value: unknown): boolean => value === null || !/object|undefined/.test(typeof value);
  const after = last.map((value) => (value === null ? null : toText(value)));
  const tied = first.findIndex((value, at) => value !== next[at]);
  const cursor = toJson({ offset, after, tied } satisfies Cursor);
  const usable = !scope.table.keyless && tied >= 0 && last.every(isScalar);
  return usable && encodeURIComponent(cursor).length <= LONGEST_CURSOR ? cursor : toJson({ offset });
}

function readCursor(text: string, order: readonly Sort[]): Cursor {
  try {
    const cursor = JSON.parse(text) as Cursor;
    if (Number.isSafeInteger(cursor.offset) && (cursor.after ?? order).length === order.length) return cursor;
  } catch {
    // Refused below.
  }
  throw Object.assign(new TypeError('`cursor` must be the `next` of a page with the same sort.'), {
    status: 400,
  });
}

/** A page and the row after it, if there is one. */
export async function readAfter(
  scope: Scope,
  filters: Params,
  order: readonly Sort[],
  limit: number,
  text?: string,
): Promise<{ rows: Row[]; next?: string }> {
  const cursor = text ? readCursor(text, order) : { offset: 0 };
  const skipped = cursor.after ? 0 : cursor.offset;
  let rows: Row[] = [];
  for (const { terms, settled } of skipped
    ? [{ terms: [], settled: 0 }]
    : stretchesAfter(scope, order, cursor)) {
    const params = [...filters, ...where(terms), ...orderBy(scope, order, settled)];
    rows = rows.concat(await fill(scope, params, limit + 1 - rows.length, skipped));
    if (rows.length > limit) return { rows, next: cursorAfter(scope, order, rows, cursor.offset + limit) };
  }
  return { rows };
}
