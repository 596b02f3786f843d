import type { Row } from '../../../model/config.js';
import type { Supports } from '../../../model/list-config.js';
import type { Operator } from '../../../model/query.js';
import { conditionsOf } from '../../../model/supports.js';
import { changedPart } from '../changed-part.js';
import type { PageQuery } from '../rest/dialect.js';
import type { Provider, ReactAdminOptions, ReactAdminProvider } from './providers.js';

export interface Bridge {
  provider: Provider;
  resource: string;
  options: ReactAdminOptions;
  supports: Supports;
}

/** How one kind of provider is called. */
export interface Calls {
  /** A method's arguments. */
  argumentsOf(params: Row, signal?: AbortSignal): unknown[];
  list(query: PageQuery): Row;
  create(values: Row): Row;
  update(record: Row, previous?: Row, changes?: Row): Row;
  remove(record?: Row): [method: string, params: Row];
}

/** The suffixes that react-admin's own providers use. */
const suffixes: Partial<Record<Operator, string>> = {
  eq: '',
  in: '',
  ne: '_neq',
  notIn: '_neq_any',
  contains: '_q',
};

export const reactAdmin = ({ provider, resource, options }: Bridge): Calls => ({
  argumentsOf: (params, signal) => [
    resource,
    {
      ...params,
      ...(options.meta && { meta: options.meta }),
      ...(signal && (provider as ReactAdminProvider).supportAbortSignal && { signal }),
    },
  ],
  list(query) {
    const { page, limit, search } = query;
    // Providers count on being given a sort.
    const [first = { field: 'id', direction: 'asc' }] = query.sort;
    const parts = conditionsOf(query).map(
      ([field, operator, value]) =>
        options.filter?.(field, operator, value) ?? {
          [field + (suffixes[operator] ?? `_${operator}`)]: value,
        },
    );
    if (search) parts.push(options.search?.(search) ?? { q: search });
    return {
      pagination: { page, perPage: limit },
      sort:
        query.sort.length && options.sort
          ? options.sort(query.sort)
          : { field: first.field, order: first.direction.toUpperCase() },
      filter: Object.fromEntries(parts.flatMap((part) => Object.entries(part))),
    };
  },
  create: (data) => ({ data }),
  update: (data, previousData = {}) => ({ data, previousData }),
  remove: (previousData) => ['delete', { previousData }],
});

function refineFilter(field: string, operator: Operator, value: unknown): Row {
  if (operator === 'isNull') return { field, operator: value ? 'null' : 'nnull', value: true };
  return { field, operator: operator === 'notIn' ? 'nin' : operator.toLowerCase(), value };
}

export const refine = ({ resource, options }: Bridge): Calls => ({
  argumentsOf: (params, signal) => [
    { resource, ...params, meta: { ...options.meta, ...(signal && { signal }) } },
  ],
  list(query) {
    const { page, limit, search } = query;
    const filters = conditionsOf(query).map(
      (condition) => options.filter?.(...condition) ?? refineFilter(...condition),
    );
    if (search) filters.push(options.search?.(search) ?? refineFilter('q', 'eq', search));
    return {
      // Before version 5 the page was `current`.
      pagination: { currentPage: page, current: page, pageSize: limit, mode: 'server' },
      sorters: query.sort.map(({ field, direction }) => ({ field, order: direction })),
      filters,
    };
  },
  create: (variables) => ({ variables }),
  update: (record, _, changes) => ({ variables: changedPart(record, changes) }),
  remove: () => ['deleteOne', {}],
});
