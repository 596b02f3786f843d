import { DAY_MS, isDay } from '../../model/values/moment.js';
import { loosely } from './cell.js';
import type { Readings, Style } from './convention.js';
import { calendarMeanings, WEEKDAY } from './words.js';

export interface SpelledDate {
  /** ISO days. A year that was written with two digits begins with `??`. */
  readings: Readings;
  /** No order of day and month bears on it. */
  plain: boolean;
  /** Nobody who writes dates with dots puts the month first. */
  dotted: boolean;
  /** What follows the day in ISO text, if anything. */
  time: string;
}

const TIME =
  /(?:(?<=\d)T|[ ,]+(?:at |um |à )?)(\d\d?)(?:[:h](\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.? ?m))(?: ?([ap])\.? ?m\.?| Uhr)? ?(Z|UTC|GMT)?(?: ?([+-])(\d\d?):?(\d\d)?)?(?: \([^()]*\))?$/i;
const FILLER = /^(st|nd|rd|th|of|the|de|del|er|o|den|feira|г|r|年|月|日|년|월|일)$/;

const two = (number: string | number): string => `${number}`.padStart(2, '0');

function timeOf(match: RegExpExecArray): string | undefined {
  const [, clock = '', minute = '00', second = '00', fraction, half, utc, sign, hours = '', minutes = '00'] =
    match;
  const hour = half ? (+clock % 12) + (/p/i.test(half) ? 12 : 0) : +clock;
  if (+clock > (half ? 12 : 23) || +minute > 59 || +second > 59 || +hours > 23 || +minutes > 59)
    return undefined;
  const zone = sign ? `${sign}${two(hours)}:${minutes}` : utc ? 'Z' : '';
  return `T${two(hour)}:${minute}:${second}${fraction ? `.${fraction}` : ''}${zone}`;
}

function dayOf(year: string, month: string | number, day: string): string | undefined {
  const rest = `-${two(month)}-${two(day)}`;
  if (year.length === 2) return isDay(`20${year}${rest}`) ? `??${year}${rest}` : undefined;
  return isDay(year + rest) ? year + rest : undefined;
}

/** The month that a date's words name: 0 if they name none, and nothing if they do not belong in a date. */
function monthIn(words: string[], meaningsOf: (word: string) => Set<number>): number | undefined {
  const meanings = words.filter((word) => !FILLER.test(word)).map(meaningsOf);
  if (meanings.length > 2 || meanings.some(({ size }) => !size)) return undefined;
  const months = meanings.filter((one) => !one.has(WEEKDAY) || one.size > 1);
  // "mar" is a Tuesday as well as March.
  if (months.length > 1 && !months.shift()?.has(WEEKDAY)) return undefined;
  return Math.max(0, ...(months[0] ?? []));
}

/** Makes the function that says what a date, as people write it, means in each order of its parts. */
export function dateSpeller(locale: string): (text: string) => SpelledDate | undefined {
  const known = new Map<string, Set<number>>();
  const meaningsOf = (word: string): Set<number> =>
    known.get(word) ?? (known.set(word, calendarMeanings(word, locale)).get(word) as Set<number>);
  return (given) => {
    if (given.length > 100) return undefined;
    const text = given
      .normalize('NFKC')
      .replace(/[\u200b\u200e\u200f]/g, '')
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/^'?(\d{4})(\d\d)(\d\d)(?=$|[T ])/, '$1-$2-$3')
      .replace(/T(\d\d)(\d\d)(\d\d)/, 'T$1:$2:$3');
    const clock = TIME.exec(text);
    const time = clock ? timeOf(clock) : '';
    const date = text.slice(0, clock?.index);
    const numbers = date.match(/\d+/g) ?? [];
    if (time === undefined || date.includes(':') || numbers.length < 2) return undefined;
    const month = monthIn((date.match(/[\p{L}\p{M}]+/gu) ?? []).map(loosely), meaningsOf);
    if (month === undefined || numbers.length !== (month ? 2 : 3)) return undefined;
    const [a = '', b = '', c = ''] = numbers;
    const plain = Boolean(month) || a.length === 4 || /[年년]/.test(date);
    const orders: [Style, string | undefined][] = month
      ? [['ymd', a.length === 4 ? dayOf(a, month, b) : dayOf(b, month, a)]]
      : plain
        ? [['ymd', dayOf(a, b, c)]]
        : [
            ['dmy', dayOf(c, b, a)],
            ['mdy', dayOf(c, a, b)],
            ['ymd', /^\d\d-\d\d-\d\d$/.test(date) ? dayOf(a, b, c) : undefined],
          ];
    const valid = orders.filter(([, day]) => day);
    if (!valid.length) return undefined;
    return { readings: Object.fromEntries(valid), plain, dotted: /\d\. ?\d/.test(date), time };
  };
}

/** A spreadsheet's count of days as ISO text. */
export function serialToIso(serial: number, date1904: boolean | undefined): string {
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const iso = new Date(epoch + Math.round((serial * DAY_MS) / 1000) * 1000).toISOString();
  return iso.slice(0, Number.isInteger(serial) ? 10 : 19);
}
