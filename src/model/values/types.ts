import type { Field } from '../field.js';
import { toArray, toText } from '../plain.js';
import type { Operator } from '../query.js';
import { humanize } from '../text.js';
import { dateFormat, numberFormat } from './intl.js';
import { readDay, readMoment } from './moment.js';
import { exactFormatter, isNumeric } from './numeric.js';

/** Who is reading. */
export interface Reader {
  locale: string;
  timeZone?: string;
}

/** Gives no text for a value that is not of the type; that value is then shown as it is. */
type Formatter = (value: unknown) => string | undefined;

/** How a kind of value is shown and filtered. `codecs.ts` and `order.ts`, which load later, type and order it. */
export interface ValueType {
  operators: readonly Operator[];
  formatter?(field: Field, reader: Reader): Formatter;
  /** Lists are not sorted by it, unless a field says so. */
  unsorted?: boolean;
  searchable?: boolean;
  numeric?: boolean;
  /** Given for the types of `registerType`. */
  parse?(text: string, reader: Reader): unknown;
  customOrder?(a: unknown, b: unknown): number;
  input?: string;
}

const exact: Operator[] = ['eq', 'ne', 'in', 'notIn', 'isNull'];
const ordered: Operator[] = [...exact, 'gt', 'gte', 'lt', 'lte'];
const textual: Operator[] = ['contains', 'startsWith', ...exact];
export const allOperators: readonly Operator[] = [...ordered, ...textual];

/** Databases hold booleans as 0 and 1, or as words. */
export function readBoolean(value: unknown): boolean | undefined {
  const text = String(value);
  return /^(true|1)$/i.test(text) || (/^(false|0)$/i.test(text) ? false : undefined);
}

const intlOptions = ({ format }: Field): object | undefined =>
  typeof format === 'object' ? format : undefined;

const text: ValueType = { operators: textual, searchable: true };

const number: ValueType = {
  operators: ordered,
  numeric: true,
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
    auto: { operators: ordered },
    string: text,
    text,
    number,
    integer: number,
    decimal: number,
    bool: {
      operators: ['eq', 'ne', 'isNull'],
    },
    date: {
      operators: ordered,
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
    json: { operators: ['isNull'], unsorted: true },
    file: { operators: ['isNull'], unsorted: true },
    relation: {
      operators: exact,
      // A backend would sort it by its key, not its name.
      unsorted: true,
    },
    list: {
      operators: ['contains', 'isNull'],
      unsorted: true,
      // As for a key, there are no signs for thousands, which would look like those between items.
      formatter: (field, reader) => (value) =>
        toArray(value)
          .map(formatterFor({ primary: true, ...field.of } as Field, reader))
          .join(', '),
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
