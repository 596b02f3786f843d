import { numberFormat } from './intl.js';

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits together, from zero to nine. */
function valueOf(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (isDigit(first - 1)) first--;
  return `${(code - first) % 10}`;
}

const digitsByLocale = new Map<string, string[]>();

function digitsOf(locale: string): string[] {
  let digits = digitsByLocale.get(locale);
  if (!digits) {
    digits = Array.from({ length: 10 }, (_, digit) => numberFormat(locale).format(digit));
    digitsByLocale.set(locale, digits);
  }
  return digits;
}

export const withOwnDigits = (text: string, locale: string): string =>
  text.replace(/\d/g, (digit) => digitsOf(locale)[+digit] ?? digit);

/** They come with formatting and pasting, and cannot be seen or typed. */
export const withoutDirectionMarks = (text: string): string => text.replace(/\p{Bidi_Control}/gu, '');

/** Typed text with the digits of any script as 0 to 9, and one form of each sign. */
export function plainTyping(text: string, locale: string): string {
  const own = digitsOf(locale);
  return (
    withoutDirectionMarks(text)
      // Only full-width forms are folded: all of NFKC would make 102 of "10²".
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
      .replace(/\P{ASCII}/gu, (one) =>
        own.includes(one) ? `${own.indexOf(one)}` : /\p{Nd}/u.test(one) ? valueOf(one) : one,
      )
      .replace(/\s/g, ' ')
      .replace(/\u2019/g, "'")
      // A Japanese or Chinese input method gives these for the minus, point, comma and slash keys.
      .replace(/[\u2212\u30fc]/g, '-')
      .replace(/\u3002/g, '.')
      .replace(/\u3001/g, ',')
      .replace(/\u30fb/g, '/')
  );
}
