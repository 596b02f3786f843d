import { fieldOf, type Collection } from './collection.js';
import type { Field } from './field.js';
import type { Limits } from './limits.js';
import { isNil, own } from './plain.js';
import { defaultQuery, type Operator, type Query, type Sort } from './query.js';
import { fromJson, isScalar } from './url-text.js';
import { isDay, readMoment } from './values/moment.js';
import { allOperators } from './values/types.js';

const decode = (text: string): string => decodeURIComponent(text.replaceAll('+', ' '));

export interface DecodedQuery {
  query: Query;
  /** The parameters that made no sense, and were left out. */
  ignored: string[];
  /** The page size was past the limit. */
  tooLarge?: boolean;
}

function expect(condition: unknown): asserts condition {
  if (!condition) throw new RangeError();
}

function count(text: string): number {
  expect(/^[1-9]\d{0,8}$/.test(text));
  return Number(text);
}

function operand(operator: Operator, json: string, field: Field | undefined): unknown {
  const asDate = field?.stored === 'Date';
  const holdsItems = field?.multiple ?? field?.type === 'list';
  const value = fromJson(json);
  const scalar = (part: unknown): unknown => {
    expect(isNil(part) || isScalar(part));
    // A day stays a day, so that all of it matches.
    if (!asDate || typeof part !== 'string' || isDay(part)) return part;
    expect(readMoment(part));
    return new Date(part);
  };
  if (operator === 'in' || operator === 'notIn') return (value as unknown[]).map(scalar);
  if (operator === 'isNull') expect(typeof value === 'boolean');
  if (operator === 'startsWith' || (operator === 'contains' && !holdsItems))
    expect(typeof value === 'string');
  return scalar(value);
}

export function decodeQuery(collection: Collection, search: string, limits: Limits): DecodedQuery {
  const result: DecodedQuery = { query: defaultQuery(collection), ignored: [], tooLarge: false };
  const { query } = result;
  let page = 1;
  // Until fields have been inferred, any name may turn out to be one.
  const allows = (name: string, use: 'sortable' | 'filterable'): boolean =>
    name !== '__proto__' &&
    (!Object.keys(collection.fields).length ||
      Boolean(fieldOf(collection, name)?.[use]) ||
      // A preset may use a field that users are not offered.
      Boolean(
        collection.presets?.some(
          ({ filter, sort }) => own(filter, name) ?? sort?.some(({ field }) => field === name),
        ),
      ));

  function sortEntry(text: string): Sort {
    const field = decode(text.replace(/^-/, ''));
    expect(allows(field, 'sortable') || collection.sort.some((entry) => entry.field === field));
    return { field, direction: text.startsWith('-') ? 'desc' : 'asc' };
  }

  for (const parameter of search.split('&')) {
    const [, name = '', text = ''] = /^([^=]*)=?(.*)$/s.exec(parameter) ?? [];
    try {
      if (name === 'page') page = collection.paging === 'pages' ? count(text) : 1;
      else if (name === 'q') query.search = decode(text);
      else if (name === 'sort') query.sort = text ? text.split(',').map(sortEntry) : [];
      else if (name === 'size') {
        result.tooLarge = count(text) > Math.max(limits.pageSize, collection.pageSize);
        if (!result.tooLarge) query.limit = count(text);
      } else if (name.startsWith('f.')) {
        const dot = name.lastIndexOf('.');
        const field = decode(name.slice(2, dot));
        const operator = name.slice(dot + 1) as Operator;
        const custom = collection.filters?.some((one) => one.name === field);
        expect(custom ? operator === 'eq' : allOperators.includes(operator) && allows(field, 'filterable'));
        const value: unknown = custom
          ? JSON.parse(decode(text))
          : operand(operator, decode(text), fieldOf(collection, field));
        query.filter[field] = { ...own(query.filter, field), [operator]: value };
      }
    } catch {
      result.ignored.push(parameter);
    }
  }
  query.start = (page - 1) * query.limit;
  return result;
}
