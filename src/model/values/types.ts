import type { Field } from '../field.js';
import { keyOf } from '../key.js';
import { isObject, toArray, toText } from '../plain.js';
import type { Operator } from '../query.js';
import { humanize } from '../text.js';
import { dateFormat, numberFormat } from './intl.js';
import { readDay, readMoment } from './moment.js';
import { compareNumbers, exactFormatter, isNumeric } from './numeric.js';

/** Who is reading. */
export interface Reader {
  locale: string;
  timeZone?: string;
}

/** Gives no text for a value that is not of the type; that value is then shown as it is. */
type Formatter = (value: unknown) => string | undefined;

/** How a kind of value is shown, ordered and filtered. How it is typed is in `codecs.ts`, which loads later. */
export interface ValueType {
  operators: readonly Operator[];
  formatter?(field: Field, reader: Reader): Formatter;
  compare?(a: unknown, b: unknown, field: Field): number;
  /** A stand-in that `compareAny` orders as `compare` would, so that a sort reads each value only once. */
  rank?(value: unknown, field: Field): unknown;
  searchable?: boolean;
  numeric?: boolean;
  /** Given for the types of `registerType`. */
  parse?(text: string, reader: Reader): unknown;
  input?: string;
}

const exact: Operator[] = ['eq', 'ne', 'in', 'notIn', 'isNull'];
const ordered: Operator[] = [...exact, 'gt', 'gte', 'lt', 'lte'];
const textual: Operator[] = ['contains', 'startsWith', ...exact];
export const allOperators: readonly Operator[] = [...ordered, ...textual];

let collator: Intl.Collator | undefined;

export function compareAny(a: unknown, b: unknown): number {
  if (typeof a !== 'string' && typeof b !== 'string' && isNumeric(a) && isNumeric(b))
    return compareNumbers(a, b);
  const x = toText(a);
  const y = toText(b);
  // The collator calls some different strings equal, but `eq` is exact.
  return x === y ? 0 : (collator ??= new Intl.Collator('en')).compare(x, y) || (x < y ? -1 : 1);
}

const compareNumeric = (a: unknown, b: unknown): number =>
  isNumeric(a) && isNumeric(b) ? compareNumbers(a, b) : compareAny(a, b);

/** Orders values by what they are read as. One that cannot be read stands for itself. */
function rankedBy(read: (value: unknown, field: Field) => unknown): Pick<ValueType, 'rank' | 'compare'> {
  const rank = (value: unknown, field: Field): unknown => read(value, field) ?? value;
  return { rank, compare: (a, b, field) => compareAny(rank(a, field), rank(b, field)) };
}

/** Databases hold booleans as 0 and 1, or as words. */
export function readBoolean(value: unknown): boolean | undefined {
  const text = String(value);
  return /^(true|1)$/i.test(text) || (/^(false|0)$/i.test(text) ? false : undefined);
}

const intlOptions = ({ format }: Field): object | undefined =>
  typeof format === 'object' ? format : undefined;

const text: ValueType = { operators: textual, compare: compareAny, searchable: true };

const number: ValueType = {
  operators: ordered,
  numeric: true,
  compare: compareNumeric,
  formatter(field, { locale }) {
    const options = intlOptions(field);
    const isCode = field.primary || /\b(id|year|code|zip|number)$/i.test(humanize(field.name));
    const intl = options && numberFormat(locale, options);
    const format = exactFormatter(locale, !isCode);
    return (value) => (isNumeric(value) ? (intl?.format(value) ?? format(value)) : undefined);
  },
};

export const valueTypes = new Map<string, ValueType>(
  Object.entries({
    // Large serial keys come as text; "007" is still not "7".
    auto: { operators: ordered, compare: (a, b) => compareNumeric(a, b) || compareAny(a, b) },
    string: text,
    text,
    number,
    integer: number,
    decimal: number,
    bool: {
      operators: ['eq', 'ne', 'isNull'],
      ...rankedBy(readBoolean),
    },
    date: {
      operators: ordered,
      ...rankedBy(readDay),
      formatter(field, { locale }) {
        const intl = dateFormat(locale, {
          ...(intlOptions(field) ?? { dateStyle: 'medium' }),
          timeZone: 'UTC',
        });
        return (value) => {
          const day = readDay(value);
          return day && intl.format(Date.parse(day));
        };
      },
    },
    datetime: {
      operators: ordered,
      ...rankedBy((value, { stored }) => readMoment(value, stored)?.ms),
      formatter(field, { locale, timeZone }) {
        const options = intlOptions(field) ?? { dateStyle: 'medium', timeStyle: 'short' };
        let zoned: Intl.DateTimeFormat | undefined;
        let zoneless: Intl.DateTimeFormat | undefined;
        return (value) => {
          const moment = readMoment(value, field.stored);
          const intl = moment?.zoned
            ? (zoned ??= dateFormat(locale, { timeZone, ...options }))
            : (zoneless ??= dateFormat(locale, { ...options, timeZone: 'UTC' }));
          return moment && intl.format(moment.ms);
        };
      },
    },
    json: { operators: ['isNull'] },
    file: { operators: ['isNull'] },
    relation: {
      operators: exact,
      ...rankedBy((value, { targetKey = ['id'] }) =>
        isObject(value) ? keyOf({ primaryKey: targetKey }, value) : value,
      ),
    },
    list: {
      operators: ['contains', 'isNull'],
      formatter: () => (value) => toArray(value).map(toText).join(', '),
    },
  } satisfies Record<string, ValueType>),
);

export const builtInTypes = [...valueTypes.keys()];

export const typeOf = ({ type }: { type: string }): ValueType => valueTypes.get(type) ?? text;

/** The function that turns a field's values into text for people. */
export function formatterFor(field: Field, reader: Reader): (value: unknown) => string {
  const format = typeof field.format === 'function' ? field.format : typeOf(field).formatter?.(field, reader);
  return (value) => toText(format?.(value) ?? value);
}
