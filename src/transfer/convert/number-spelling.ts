import type { Readings } from './convention.js';

export interface SpelledNumber {
  /** Plain digits, with a point. */
  readings: Readings;
  currency?: string;
  percent: boolean;
  /** It has the exponent with which a spreadsheet shows a number too long for its column. */
  cutShort: boolean;
}

const CURRENCY =
  /(?:\b[A-Z]{1,2})?\p{Sc}|(?<![A-Za-z])(?:[A-Z]{3}|kr\.?|Fr\.|zł|Kč|Ft|lei|руб\.?)(?![A-Za-z])/u;
const SHAPE = /^([+-]?) ?([\d.,' ]*\d[.,]?)(?:([eE][+-]?)(\d{1,3}))? ?(-?)$/;
/** Groups must be whole, in threes or as in India, and share one mark. */
const WHOLE = /^(?:\d*|[1-9]\d{0,2}([.,' ])(?:\d{3}\1)*\d{3}|[1-9]\d?([, ])(?:\d\d\2)+\d{3})$/;

let currencyCodes: Set<string> | undefined;

const isCurrency = (sign: string): boolean =>
  !/^[A-Z]{3}$/.test(sign) || (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(sign);

/** Multiplies plain digits by a power of ten, with no float. */
export function shifted(digits: string, places: number): string {
  const [, sign = '', whole = '', fraction = ''] = /^(-?)(\d*)\.?(\d*)$/.exec(digits) ?? [];
  const point = whole.length + places;
  const all = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(point, 0);
  const head = all.slice(0, at).replace(/^0+/, '') || '0';
  return (/[1-9]/.test(all) ? sign : '') + head + (at < all.length ? `.${all.slice(at)}` : '');
}

function digitsWith(mark: string, body: string): string | undefined {
  const [whole = '', fraction = '', more] = body.split(mark);
  if (more !== undefined || !WHOLE.test(whole) || !/^(\d*|(\d{3} )+\d{1,3})$/.test(fraction))
    return undefined;
  return `${whole.replace(/\D/g, '')}.${fraction.replaceAll(' ', '')}`;
}

const simplified = (text: string): string =>
  text
    // Not the whole text, or "10²" would become 102.
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/[\u200b\u200e\u200f\u061c]/g, '')
    .replace(/[\s\u066c]+/g, ' ')
    .replace(/[\u2019\u02bc]/g, "'")
    .replace(/[\u2212\u2013]/g, '-')
    .trim()
    .replace(/^'/, '');

/** What a number, as people and spreadsheets write it, means with each decimal mark. */
export function spellNumber(text: string): SpelledNumber | undefined {
  if (text.length > 2000) return undefined;
  let rest = simplified(text);
  const currency = CURRENCY.exec(rest)?.[0];
  if (currency) {
    const [before = '', after = ''] = rest.split(currency, 2);
    if (!isCurrency(currency) || (/\d/.test(before) && /\d/.test(after))) return undefined;
    // "12,-" is a price with no cents, and accountants write zero as a dash.
    rest = rest.replace(currency, '').trim().replace(/^-$/, '0');
  }
  rest = rest.replace(/(?<=\d[.,])--?$/, '00');
  const bracketed = /^\(.*\)$/.test(rest);
  if (bracketed) rest = rest.slice(1, -1).trim();
  const percent = /^%|%$/.test(rest);
  if (percent) rest = rest.replace(/^%|%$/, '').trim();
  const [, sign, body, e = '', power = '0', trailing] = SHAPE.exec(rest) ?? [];
  if (!body || [sign, trailing, bracketed].filter(Boolean).length > 1) return undefined;
  const minus = sign === '-' || trailing || bracketed ? '-' : '';
  const exponent = Number(e.slice(1) + power);
  const readings: Readings = {};
  for (const [style, mark] of [
    ['point', '.'],
    ['comma', ','],
  ] as const) {
    // What stands before an exponent is never grouped.
    const digits = e && /\D/.test(body.replace(mark, '')) ? undefined : digitsWith(mark, body.trim());
    if (digits) readings[style] = shifted(minus + digits, exponent);
  }
  const cutShort = e === 'E+' && exponent >= 11 && body.replace(/\D/g, '').length <= exponent;
  return (readings.point ?? readings.comma) ? { readings, currency, percent, cutShort } : undefined;
}
