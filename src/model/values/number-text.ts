import { numberFormat } from './intl.js';
import { exactFormatter, isNumeric } from './numeric.js';
import { compareNumbers } from './order.js';
import { refuse, type Parsed } from './problem.js';

interface Symbols {
  decimal: string;
  group: string;
  digits: string[];
}

const symbolsByLocale = new Map<string, Symbols>();

// Keyboards give one space and one apostrophe, whichever the locale prints; direction marks come with pasting.
const simplify = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\u200e\u200f\u061c]/g, '')
    .replace(/\s/g, ' ')
    .replace(/\u2019/g, "'")
    .replace(/\u2212/g, '-');

function symbolsOf(locale: string): Symbols {
  let symbols = symbolsByLocale.get(locale);
  if (!symbols) {
    const format = numberFormat(locale);
    const parts = format.formatToParts(1234567.5);
    const symbol = (type: string): string => simplify(parts.find((part) => part.type === type)?.value ?? ',');
    const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
    symbolsByLocale.set(locale, (symbols = { decimal: symbol('decimal'), group: symbol('group'), digits }));
  }
  return symbols;
}

/** Typed text as plain digits with a point, or nothing if it is not a number in that locale. */
export function readNumber(text: string, locale: string): `${number}` | undefined {
  const { decimal, group, digits } = symbolsOf(locale);
  const plain = [...simplify(text).trim()]
    .map((character) => {
      if (digits.includes(character)) return digits.indexOf(character);
      if (character === group || character === ' ') return ' ';
      return character === decimal ? '.' : character;
    })
    .join('');
  // Groups must be whole: "65,34" in English is a slip, not 6534.
  const match = /^([+-]?)(\d*|[1-9]\d{0,2}(?: \d{2,3})* \d{3})(?:\.(\d*))?$/.exec(plain);
  const [, sign, whole = '', fraction] = match ?? [];
  if (!whole && !fraction) return undefined;
  const number = (whole.replace(/ |^0+(?=\d)/g, '') || '0') + (fraction ? `.${fraction}` : '');
  return (sign === '-' && /[1-9]/.test(number) ? `-${number}` : number) as `${number}`;
}

export function numberToText(value: unknown, locale: string): string {
  return isNumeric(value)
    ? exactFormatter(locale, false)(value).replace(/[\u200e\u200f\u061c]/g, '')
    : String(value);
}

/** Whether a float holds these digits without changing one. */
export const fitsFloat = (digits: string): boolean =>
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
