import { discoverText } from '../../../i18n/discover-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { Row } from '../../../model/config.js';
import type { CustomFilter } from '../../../model/list-config.js';
import { isNil, isObject, own, toArray, toText } from '../../../model/plain.js';
import type { Operator } from '../../../model/query.js';
import type { Dialect } from '../../adapters/rest/index.js';
import type { Fields } from '../fields/shape.js';
import { dig, type ListShape } from './envelopes.js';
import { conditionsFor, customFilterFor, type FilterParameter } from './filters.js';
import { pagingOf, rolesOf, sweepOf, type Paging } from './list-parameters.js';
import type { Operation, Parameter } from './operations.js';
import { sortingOf } from './sorting.js';

type Pairs = [name: string, value: string][];

/** How to read a list. */
export interface Listing {
  dialect: Dialect;
  /** The fixed parameters of each request that it takes to cover the list. */
  requests: Pairs[];
  /** The fields that it can be sorted by, if that is not left to the browser. */
  sortable?: string[];
  filters?: CustomFilter[];
}

/** What is asked of a list that has a size but no pages, if it names no maximum. */
const LARGE = 1000;

function pairsOf({ name, separator, items }: Parameter, value: unknown): Pairs {
  const texts = toArray(value).map(toText);
  return (items && separator ? [texts.join(separator)] : texts).map((text) => [name, text]);
}

function replyReader(
  operation: Operation,
  { at, total, next, schema }: ListShape,
  paging: Paging | undefined,
  textField: string,
): Dialect['reply'] {
  const header = operation.replyHeaders.find((name) => /^x-total(-count)?$/i.test(name));
  return (body, { headers }) => {
    const items = dig(body, at);
    const records = (
      Array.isArray(items) && schema.type === 'string'
        ? items.map((text: unknown) => ({ [textField]: text }))
        : items
    ) as Row[];
    const counted = total ? dig(body, total) : header && headers.get(header);
    // A `count` may be that of this page alone, and would then hide every other.
    const isDoubtful =
      paging &&
      /count$/i.test(total?.at(-1) ?? '') &&
      !/total/i.test(total?.at(-1) ?? '') &&
      counted === records?.length &&
      !next;
    const link = next && toText(dig(body, next));
    const cursor =
      link && paging && /^(https?:\/\/|\/|\?).*=/.test(link)
        ? (new URLSearchParams(link.slice(link.indexOf('?'))).get(paging.name) ?? link)
        : link;
    return {
      records,
      total: isDoubtful ? undefined : (counted as number | undefined),
      ...((paging?.by ?? 'cursor') === 'cursor' && next && { next: cursor || null }),
    };
  };
}

/** Works out how to page, sort, search and filter a list, and reports each parameter that is left unused. */
export function listingOf(
  { operation, shape }: { operation: Operation; shape: ListShape },
  fields: Fields,
  key: readonly string[],
  report: (reason: string) => void,
): Listing {
  const paging = pagingOf(operation, shape);
  const { size, search, sort, direction } = rolesOf(operation);
  const most = Number(size?.schema.keywords.maximum) || undefined;
  const reply = replyReader(operation, shape, paging, key[0] ?? '');
  const sweep = sweepOf(operation, shape.schema);
  if (sweep) {
    report(`The list is read once for each "${sweep.name}", so a record that has none is not listed.`);
    return { dialect: { reply }, requests: sweep.values.map((value) => [[sweep.name, toText(value)]]) };
  }
  const defaults = operation.query.filter(
    (one) => one.required && !isNil(one.schema.keywords.default) && one !== size && one.name !== paging?.name,
  );
  const conditions = conditionsFor(fields);
  for (const parameter of operation.query) {
    const { default: initial } = parameter.schema.keywords;
    if (!isNil(initial) && parameter !== size && conditions(parameter).length)
      report(
        `Unless it is filtered otherwise, the API lists only records with "${parameter.name}" = ${toText(initial)}.`,
      );
  }
  if (!paging) {
    if (size)
      report(`It has no parameter for further pages, so at most ${most ?? LARGE} records are listed.`);
    const fixed = defaults.flatMap((one) => pairsOf(one, one.schema.keywords.default));
    return { dialect: { reply }, requests: [[...fixed, ...(size ? pairsOf(size, most ?? LARGE) : [])]] };
  }

  const plain = Object.keys(fields).filter(
    (name) => shape.schema.properties.has(name) && !/list|json|file/.test(own(fields, name)?.type ?? ''),
  );
  const sorting = sort && sortingOf(sort, direction, plain);
  const carried: FilterParameter[] = [];
  const filters: CustomFilter[] = [];
  for (const parameter of operation.query) {
    if (
      parameter.name === paging.name ||
      [size, search, ...(sorting ? [sort, direction] : [])].includes(parameter)
    )
      continue;
    const found = parameter === sort ? [] : conditions(parameter);
    const custom = found.length ? undefined : customFilterFor(parameter, fields);
    carried.push(...(custom ? [custom.carried] : found));
    if (custom) filters.push(custom.filter);
    else if (parameter === sort)
      report(`Sorting is not offered: "${sort.name}" does not say how a direction is written.`);
    else if (!found.length)
      report(`The parameter "${parameter.name}" is not used: it is not plainly a condition on a field.`);
  }
  const operators = new Map<string, Set<Operator>>();
  for (const { field, operator } of carried)
    operators.set(field, (operators.get(field) ?? new Set()).add(operator));

  const query: Dialect['query'] = (asked) => {
    const place = { offset: asked.start, page: asked.page - 1 + paging.first, cursor: asked.cursor }[
      paging.by
    ];
    // The key is only there to break ties.
    const order = asked.sort.filter(
      ({ field }, at) => !at || !key.includes(field) || sorting?.fields.includes(field),
    );
    const unsortable = order.find(({ field }) => !sorting?.fields.includes(field));
    if (unsortable) throw saidError(discoverText.discoverUnsortable, { field: unsortable.field });
    const narrowing = Object.entries(asked.filter).flatMap(([field, condition]) =>
      Object.entries(isObject(condition) ? condition : {}).flatMap(([operator, operand]) => {
        const carrier = carried.find((one) => one.field === field && one.operator === operator);
        return carrier ? pairsOf(carrier.parameter, operand) : [];
      }),
    );
    const pairs: Pairs = [
      ...toArray(place).map((value): Pairs[0] => [paging.name, `${value}`]),
      ...(size ? pairsOf(size, Math.min(asked.limit, most ?? Infinity)) : []),
      ...(search && asked.search ? pairsOf(search, asked.search) : []),
      ...(sorting?.parameters(order) ?? []),
      ...narrowing,
    ];
    const missing = defaults.filter(({ name }) => !pairs.some(([given]) => given === name));
    return new URLSearchParams([
      ...pairs,
      ...missing.flatMap((one) => pairsOf(one, one.schema.keywords.default)),
    ]);
  };
  const supports = {
    search: Boolean(search),
    sort: sorting ? sorting.several || ('single' as const) : false,
    operators: Object.fromEntries([...operators].map(([field, set]) => [field, [...set]])),
  };
  return { dialect: { supports, query, reply }, requests: [[]], sortable: sorting?.fields, filters };
}
