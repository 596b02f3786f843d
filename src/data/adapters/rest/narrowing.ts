import { toArray, toText } from '../../../model/plain.js';
import type { Operator } from '../../../model/query.js';
import { conditionsOf } from '../../../model/supports.js';
import type { DialectName, Narrow, Narrowing } from './dialect.js';
import { narrowPocketBase } from './pocketbase-filter.js';

/** Express reads a name that is repeated more often than this as an object. */
const MOST_REPEATS = 20;

const literal = (value: unknown): string => toText(value).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Its `q` is literal, but `_like` is a regular expression, and repeating a parameter means "or". */
const narrowJsonServer: Narrow = (query, { fields }) => {
  const parameters = new Map<string, unknown[]>();
  const patterns = new Map<string, string[]>();
  const add = <T>(map: Map<string, T[]>, name: string, ...values: T[]): unknown =>
    map.set(name, [...(map.get(name) ?? []), ...values]);
  let wider = false;
  for (const [name, operator, operand] of conditionsOf(query)) {
    const values = toArray(operand);
    const bound = `${name}_${operator.slice(0, 2)}e`;
    if (operand === null || values.includes(null)) {
      wider = true;
    } else if (operator === 'contains' || operator === 'startsWith') {
      add(patterns, name, (operator === 'startsWith' ? '^' : '') + literal(operand));
      wider ||= fields[name]?.type === 'list' || Boolean(fields[name]?.multiple);
    } else if (operator === 'eq' || operator === 'in') {
      const reserved = /^(q|callback|_.*)$|_(ne|gte|lte|like)$/.test(name);
      const exact = !reserved && !parameters.has(name) && values.length <= MOST_REPEATS;
      if (exact) add(parameters, name, ...values);
      // It drops a plain parameter that names a field which no record has yet, but never a `_like`.
      add(patterns, name, exact ? '' : `^(${values.map(literal).join('|')})$`);
      wider ||= !exact;
    } else if (parameters.has(bound) || fields[name]?.type === 'decimal') {
      // A decimal may be stored as text, which it would compare letter by letter.
      wider = true;
    } else {
      add(parameters, bound, operand);
      if (operator.length === 2) add(parameters, `${name}_ne`, operand);
    }
  }
  for (const [name, all] of patterns) {
    add(
      parameters,
      `${name}_like`,
      all.length > 1 ? `^${all.map((one) => `(?=[^]*${one})`).join('')}` : all[0],
    );
  }
  return { wider, parameters: { ...Object.fromEntries(parameters), q: query.search || undefined } };
};

const lookups: Partial<Record<Operator, string>> = {
  eq: '',
  contains: '__icontains',
  startsWith: '__istartswith',
  isNull: '__isnull',
};

/** The names are those that django-filter gives its lookups. */
const narrowDrf: Narrow = (query) => {
  // A search is split into words, which may then match in different places.
  const words = query.search.replace(/["']/g, ' ').trim();
  const narrowing: Narrowing = {
    parameters: { search: words || undefined },
    wider: /[\s,"']/.test(query.search),
  };
  for (const [name, operator, operand] of conditionsOf(query)) {
    const parameter = name.replaceAll('.', '__') + (lookups[operator] ?? `__${operator}`);
    const texts = [operand].flat().map(toText);
    // It trims a value, ignores an empty one, and cannot escape a comma in a list.
    const lost = texts.some(
      (text) => !text || text !== text.trim() || (operator === 'in' && text.includes(',')),
    );
    if (lost || /^(page|page_size|offset|limit|cursor|ordering|search|format)$/.test(parameter))
      narrowing.wider = true;
    else narrowing.parameters[parameter] = texts.join();
  }
  return narrowing;
};

export const narrowings: Partial<Record<DialectName, Narrow>> = {
  'json-server': narrowJsonServer,
  drf: narrowDrf,
  pocketbase: narrowPocketBase,
};
