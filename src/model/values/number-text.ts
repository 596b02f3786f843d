import { plainTyping, withoutDirectionMarks } from './digits.js';
import { numberFormat } from './intl.js';
import { exactFormatter, isNumeric } from './numeric.js';
import { compareNumbers } from './order.js';
import { refuse, type Parsed } from './problem.js';

interface Symbols {
  decimal: string;
  group: string;
  /** Groups before the last have two digits, as in India. */
  inPairs: boolean;
}

const symbolsByLocale = new Map<string, Symbols>();

function symbolsOf(locale: string): Symbols {
  let symbols = symbolsByLocale.get(locale);
  if (!symbols) {
    // Whoever has digits of their own also types Latin ones, with the signs that go with those.
    const parts = numberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
    const symbol = (type: string): string =>
      plainTyping(parts.find((part) => part.type === type)?.value ?? ',', locale);
    symbols = { decimal: symbol('decimal'), group: symbol('group'), inPairs: parts[0]?.value === '12' };
    symbolsByLocale.set(locale, symbols);
  }
  return symbols;
}

// The Arabic signs mean the same in every locale.
const ARABIC_DECIMAL = '\u066b';
const ARABIC_GROUP = '\u066c';

/** Typed text as plain digits with a point, or nothing if it is not a number in that locale. */
export function readNumber(text: string, locale: string): `${number}` | undefined {
  const { decimal, group, inPairs } = symbolsOf(locale);
  const typed = plainTyping(text, locale).trim();
  // Where the comma is the decimal sign, a point will do for it, unless it may stand for thousands.
  if (decimal === ',' && group !== '.' && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(typed)) return undefined;
  const groups = [group, ' ', ARABIC_GROUP];
  // "1 234.567" in German has one sign for thousands and another for something else.
  if (new Set([...typed].filter((sign) => groups.includes(sign))).size > 1) return undefined;
  const plain = typed.replace(/\D/g, (sign) =>
    groups.includes(sign) ? ' ' : sign === decimal || sign === ARABIC_DECIMAL ? '.' : sign,
  );
  const [, sign, whole = '', fraction] = /^([+-]?)([\d ]*)(?:\.(\d*))?$/.exec(plain) ?? [];
  // Groups must be whole: "65,34" in English is a slip, not 6534.
  const grouped =
    /^(\d*|[1-9]\d{0,2}( \d{3})+)$/.test(whole) || (inPairs && /^[1-9]\d?( \d\d)+ \d{3}$/.test(whole));
  if (!grouped || (!whole && !fraction)) return undefined;
  const number = (whole.replace(/ |^0+(?=\d)/g, '') || '0') + (fraction ? `.${fraction}` : '');
  return (sign === '-' && /[1-9]/.test(number) ? `-${number}` : number) as `${number}`;
}

export function numberToText(value: unknown, locale: string): string {
  return isNumeric(value) ? withoutDirectionMarks(exactFormatter(locale, false)(value)) : String(value);
}

/** Whether a float holds these digits without changing one. */
const fitsFloat = (digits: string): boolean =>
  isFinite(Number(digits)) && compareNumbers(digits, numberToText(Number(digits), 'en')) === 0;

/** Parses a number into the form that `like`, a stored value of the field, has. */
export function parseNumber(text: string, type: string, locale: string, like: unknown): Parsed {
  const typed = readNumber(text, locale);
  if (type === 'integer' && (!typed || /\.\d*[1-9]/.test(typed))) return refuse('notInteger');
  if (!typed) return refuse('notNumber', { example: numberToText(1234.5, locale) });
  const digits = type === 'integer' ? typed.replace(/\..*/, '') : typed;
  if (typeof like === 'bigint' && !digits.includes('.')) return { value: BigInt(digits) };
  if ((typeof like === 'string' && like) || (type === 'decimal' && typeof like !== 'number'))
    return { value: digits };
  const exact = type === 'integer' ? Number.isSafeInteger(Number(digits)) : fitsFloat(digits);
  if (exact) return { value: Number(digits) };
  return type === 'number' ? refuse('tooPrecise') : { value: digits };
}
