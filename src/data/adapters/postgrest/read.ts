import { breakTies } from '../../../model/break-ties.js';
import { fieldOf, fieldsOf } from '../../../model/collection.js';
import type { Row } from '../../../model/config.js';
import type { Query, Sort } from '../../../model/query.js';
import { typeOf } from '../../../model/values/types.js';
import { codeOf, columnOf, fill, request, type Params, type Scope } from './table.js';

export interface Found {
  records: Row[];
  total?: number;
  next?: string | null;
}

/** Calls `run` with the query's filter and search as parameters. */
async function matching<T>(
  scope: Scope,
  query: Partial<Query>,
  run: (where: Params) => Promise<T>,
): Promise<T> {
  const { search, filter = {}, sort = [] } = query;
  const isPlain = !search && !Object.keys(filter).length && !sort.some(({ field }) => field.includes('.'));
  return isPlain ? run([]) : (await import('./matching.js')).withConditions(scope, query, run);
}

/** The sort, then the key to break ties. With no key, only every column together can. */
function fullOrder({ table, collection }: Scope, sort: readonly Sort[]): Sort[] {
  const names = table.keyless
    ? fieldsOf(collection).flatMap((field) => (field.sortable ? field.name : []))
    : collection.primaryKey;
  return breakTies(sort, names);
}

/**
 * An ordinary index cannot serve `nullslast` on the way down, so that is left off where it makes no difference:
 * on a key, and on the first `settled` columns, which a filter has made all null or never null.
 */
export function orderBy(scope: Scope, order: readonly Sort[], settled = 0): Params {
  const terms = order.map(({ field, direction }, at) => {
    const nulls = at < settled || scope.collection.primaryKey.includes(field) ? '' : '.nullslast';
    const { numeric } = typeOf(fieldOf(scope.collection, field) ?? { type: '' });
    return columnOf(scope, field, numeric) + (direction === 'desc' ? `.desc${nulls}` : '');
  });
  return terms.length ? [['order', terms.join()]] : [];
}

export async function countBy(scope: Scope, where: Params, method = 'exact'): Promise<number> {
  const { headers } = await request(scope, [...where, ['limit', 0]], {
    headers: { prefer: `count=${method}` },
  });
  const total = /\/(\d+)$/.exec(headers.get('content-range') ?? '');
  if (!total) throw (await import('./refusal.js')).noCount();
  return Number(total[1]);
}

export const count = (scope: Scope, query: Partial<Query> = {}): Promise<number> =>
  matching(scope, query, async (where) =>
    scope.table.options.count === 'estimated'
      ? (await import('./estimate.js')).estimate(scope, where)
      : countBy(scope, where),
  );

export async function read(scope: Scope, query: Partial<Query> = {}): Promise<Found> {
  const { table, collection } = scope;
  const { start = 0, limit = Infinity, sort = [], cursor } = query;
  const order = fullOrder(scope, sort);

  async function readPage(where: Params): Promise<Found> {
    // A jump has no row to start after. Its reply has no `next` either, or the list would walk there instead.
    const byKeyset = table.options.paging === 'keyset' && (cursor ?? !start);
    const { rows, next } = byKeyset
      ? await (await import('./keyset.js')).readAfter(scope, where, order, limit, cursor)
      : { rows: await fill(scope, [...where, ...orderBy(scope, order)], limit + 1, start), next: undefined };
    const more = rows.length > limit;
    const page: Found = { records: rows.slice(0, limit) };
    if (byKeyset || !(start || more)) page.next = next ?? null;
    if (start && table.options.count === 'estimated') {
      await (await import('./estimate.js')).correct(scope, where, page, start, more);
    }
    return page;
  }

  try {
    return await matching(scope, query, readPage);
  } catch (error) {
    const lacksId = codeOf(error) === '42703' && /\.id\b/.test((error as Error).message);
    if (
      !lacksId ||
      fieldOf(collection, 'id') ||
      order.at(-1)?.field !== 'id' ||
      sort.at(-1)?.field === 'id'
    ) {
      throw error;
    }
    table.keyless = true;
    return read(scope, query);
  }
}
