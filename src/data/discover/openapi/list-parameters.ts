import { isNil } from '../../../model/plain.js';
import type { Schema } from '../fields/schema.js';
import { squash } from '../names.js';
import type { ListShape } from './envelopes.js';
import type { Operation, Parameter } from './operations.js';

export interface Paging {
  by: 'offset' | 'page' | 'cursor';
  name: string;
  /** The number of the first page. */
  first: number;
}

const ROLES = {
  size: /^(limit|perpage|pagesize|size|take|top|pagelimit|maxresults|itemsperpage|count)$/,
  offset: /^(offset|skip|start|pageoffset)$/,
  page: /^(page|pagenumber|pagenum|pageno|pageindex)$/,
  cursor: /^(cursor|pagetoken|nexttoken|pagecursor|continuationtoken|after)$/,
  search: /^(q|search|searchterm|searchtext|keywords?|term|query)$/,
  sort: /^(sort|sortby|sortfield|ordering|orderby|order)$/,
  direction: /^(order|direction|dir|sortorder|sortdir|sortdirection|orderdir|orderdirection)$/,
};

export type Role = keyof typeof ROLES;

const isDirection = ({ schema }: Parameter): boolean =>
  schema.options?.every(({ value }) => /^(a|de)sc(ending)?$/i.test(String(value))) ?? false;

function roleOf(parameter: Parameter): Role | undefined {
  const { type, keywords } = parameter.schema;
  const fits = (role: Role): boolean => {
    if (role === 'direction') return isDirection(parameter) || squash(parameter.name) !== 'order';
    if (role === 'sort') return !isDirection(parameter) && type !== 'integer';
    // A `size` of "S" or "XL" is a filter, and so is a `start` that is a date.
    if (role === 'cursor' || role === 'search') return (type ?? 'string') === 'string' && !keywords.format;
    return (
      type === 'integer' ||
      type === 'number' ||
      (!parameter.schema.options && !/^(size|start|count)$/.test(parameter.name))
    );
  };
  return (Object.keys(ROLES) as Role[]).find(
    (role) => ROLES[role].test(squash(parameter.name)) && fits(role),
  );
}

/** The parameter that has each role. Of `size` and `limit`, the one that can only mean paging wins. */
export function rolesOf({ query }: Operation): Partial<Record<Role, Parameter>> {
  const isVague = ({ name }: Parameter): number =>
    Number(/^(size|count|start|order|query|after)$/.test(name));
  const roles: Partial<Record<Role, Parameter>> = {};
  for (const parameter of [...query].sort((a, b) => isVague(a) - isVague(b))) {
    const role = roleOf(parameter);
    if (role) roles[role] ??= parameter;
  }
  return roles;
}

export function pagingOf(operation: Operation, { next }: Pick<ListShape, 'next'>): Paging | undefined {
  const { offset, page, cursor } = rolesOf(operation);
  if (offset) return { by: 'offset', name: offset.name, first: 0 };
  if (page) {
    const { minimum, exclusiveMinimum, default: initial } = page.schema.keywords;
    const fromZero = (initial ?? (exclusiveMinimum ? 1 : minimum)) === 0;
    return { by: 'page', name: page.name, first: fromZero ? 0 : 1 };
  }
  return cursor && next ? { by: 'cursor', name: cursor.name, first: 0 } : undefined;
}

/** A parameter that always narrows the list to one of a few values. Asking for each in turn gives the whole. */
export function sweepOf(
  operation: Operation,
  record: Schema,
): { name: string; values: unknown[] } | undefined {
  const [parameter, ...others] = operation.query;
  if (!parameter || others.length || !record.properties.has(parameter.name)) return undefined;
  const { name, required, schema, items } = parameter;
  const values = (items ?? schema).options?.map(({ value }) => value);
  const narrows = required || !isNil(schema.keywords.default);
  return narrows && values && values.length <= 20 ? { name, values } : undefined;
}

/** @param isWhole Its path says that it lists every record, unlike `/pet/findByTags`. */
export function obstacleToListing(operation: Operation, item: Schema, isWhole: boolean): string | undefined {
  if (!item.properties.size && item.type !== 'string')
    return 'The items of its list are not described as records with properties.';
  if (sweepOf(operation, item)) return undefined;
  if (!isWhole) return 'It lists only some of the records.';
  const { size, offset, page } = rolesOf(operation);
  const needed = operation.query.find(
    (one) => one.required && isNil(one.schema.keywords.default) && ![size, offset, page].includes(one),
  );
  return needed && `It needs the query parameter "${needed.name}", so it cannot list every record.`;
}
