import type { Field } from '../field.js';
import type { Limits } from '../limits.js';
import { isNil, toJson, toText } from '../plain.js';
import { spellDate } from './date-form.js';
import { readDate, TIME_OF_DAY, type DateKind } from './date-text.js';
import { parseJson } from './json-text.js';
import { momentToText, parseDay, parseMoment } from './moment-text.js';
import { readDay } from './moment.js';
import { numberToText, parseNumber } from './number-text.js';
import { refuse, type Parsed } from './problem.js';
import { formatterFor, readBoolean, typeOf, type Reader } from './types.js';

export interface TypingContext extends Reader {
  field: Field;
  limits: Limits;
  /** The value being edited. */
  original?: unknown;
  /** Another record's value, whose form is followed when there is no original. */
  example?: unknown;
  /** Dates are shown in the locale's form, not as ISO text. Both are always taken. */
  localDates?: boolean;
}

/** The half of a value type that turns values into editable text and back. */
interface Codec {
  toText(value: unknown, context: TypingContext): string | undefined;
  parse(text: string, like: unknown, context: TypingContext): Parsed;
}

/** A boolean in the form that `like` has: 0 and 1, words, or itself. */
export function booleanLike(value: boolean, like: unknown): unknown {
  if (typeof like === 'number') return Number(value);
  if (typeof like !== 'string' || readBoolean(like) === undefined) return value;
  return String(/\d/.test(like) ? Number(value) : value);
}

const json: Codec = {
  toText: (value) => toJson(value, 2),
  parse: (text, _, { limits }) => parseJson(text, limits.depth),
};

const string: Codec = {
  toText,
  parse(text, like, { original }) {
    if (typeof like === 'number' && `${Number(text)}` === text && isFinite(Number(text)))
      return { value: Number(text) };
    if (typeof like === 'boolean' && /^(true|false)$/.test(text)) return { value: text === 'true' };
    // A textarea hands back every line end as \n.
    return {
      value:
        typeof original === 'string' && original.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text,
    };
  },
};

const number: Codec = {
  toText: (value, { locale }) => numberToText(value, locale),
  parse: (text, like, { field, locale }) => parseNumber(text, field.type, locale, like),
};

/** Lets a codec of ISO text show and take the locale's form too. */
const localized = (kind: DateKind, iso: Codec): Codec => ({
  toText(value, context) {
    const text = iso.toText(value, context);
    return text && context.localDates ? spellDate(text, context.locale) : text;
  },
  parse(text, like, context) {
    const read = readDate(text, kind, context.locale);
    return read.problem ? read : iso.parse(read.value as string, like, context);
  },
});

const codecs = new Map<string, Codec>(
  Object.entries({
    number,
    integer: number,
    decimal: number,
    json,
    bool: {
      toText,
      parse(text, like) {
        const value = readBoolean(text.trim());
        return value === undefined ? refuse('notBoolean') : { value: booleanLike(value, like) };
      },
    },
    date: localized('date', { toText: readDay, parse: parseDay }),
    datetime: localized('datetime', {
      toText: (value, { field, timeZone }) => momentToText(value, { stored: field.stored, timeZone }),
      parse: (text, like, { field, timeZone, original }) =>
        parseMoment(text, { stored: field.stored, timeZone, like }, original),
    }),
    [TIME_OF_DAY]: localized(TIME_OF_DAY, { toText, parse: (value) => ({ value }) }),
  } satisfies Record<string, Codec>),
);

/** For a field's own `parse`, or that of a registered type. */
const custom: Codec = {
  toText: (value, context) =>
    formatterFor({ ...context.field, format: userFormat(context.field) }, context)(value),
  parse(text, _, context) {
    const { field } = context;
    try {
      const value = field.parse ? field.parse(text) : typeOf(field).parse?.(text, context);
      return value === undefined || Number.isNaN(value) ? refuse('invalid') : { value };
    } catch (error) {
      const message = error instanceof Error ? error.message : error;
      return message && typeof message === 'string' ? refuse('custom', { message }) : refuse('invalid');
    }
  },
};

const userFormat = ({ format }: Field): Field['format'] =>
  typeof format === 'function' ? format : undefined;

export const hasOwnParser = (field: Field): boolean => Boolean(field.parse ?? typeOf(field).parse);

/** Whether the value is edited as JSON. An object in a field that was given no type must stay an object. */
export const isTypedAsJson = ({ field, original }: TypingContext): boolean =>
  !hasOwnParser(field) &&
  (field.type === 'json' ||
    (!codecs.has(field.type) &&
      typeof original === 'object' &&
      !isNil(original) &&
      !(original instanceof Date)));

const codecFor = (context: TypingContext): Codec =>
  hasOwnParser(context.field)
    ? custom
    : isTypedAsJson(context)
      ? json
      : (codecs.get(context.field.type) ?? string);

/** Whether the type's own input can hold this value. */
export const isReadable = (value: unknown, context: TypingContext): boolean =>
  isNil(value) || value === '' || codecFor(context).toText(value, context) !== undefined;

export const valueToText = (value: unknown, context: TypingContext): string =>
  isNil(value) ? '' : (codecFor(context).toText(value, context) ?? toText(value));

export function textToValue(text: string, context: TypingContext): Parsed {
  const { field, original, example } = context;
  const codec = codecFor(context);
  const like = isNil(original) || original === '' ? example : original;
  const freeText = codec === string && (isNil(like) || typeof like === 'string');
  if (freeText ? !text : !text.trim()) return { value: freeText && !field.nullable ? '' : null };
  return codec.parse(text, like, context);
}
