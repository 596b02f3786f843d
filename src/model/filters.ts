import { readMoment } from './values/moment.js';

const onText =
  (rewrite: (text: string) => unknown) =>
  (value: unknown): unknown =>
    typeof value === 'string' ? rewrite(value) : value;

function toDate(value: unknown): Date | undefined {
  const moment = readMoment(typeof value === 'string' ? value.trim() : value);
  if (!moment) return undefined;
  // As in JavaScript itself, a time with no zone is local, and a day alone is midnight UTC.
  const local = !moment.zoned && String(value).includes(':');
  return new Date(local ? new Date(moment.ms).toISOString().slice(0, -1) : moment.ms);
}

/** Ready-made filters. Each leaves alone a value that it cannot convert, and its own results. */
export const Filter = {
  /** Removes white space from both ends. */
  trim: onText((text) => text.trim()),

  /** Percent-encodes all but the unreserved characters of RFC 3986. */
  urlSafe: onText((text) =>
    text.replace(/%(?![\dA-Fa-f]{2})|[^\w.~%-]/gu, (character) =>
      [...new TextEncoder().encode(character)]
        .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
        .join(''),
    ),
  ),

  /** Keeps `a-z`, `0-9`, `-` and `_`: "Crème Brûlée!" becomes "creme-brulee". */
  slug: onText((text) =>
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[ßæœøđłþ]/g, (letter) => 'ss ae oe o d l th'.split(' ')['ßæœøđłþ'.indexOf(letter)] ?? '')
      .replace(/[\p{M}'’]/gu, '')
      .replace(/\W+/g, '-')
      .replace(/^-|-$/g, ''),
  ),

  /** Turns 1, "true", "yes" and "on" into `true`, and their opposites into `false`. */
  boolean(value: unknown): unknown {
    const word = String(value).trim();
    return /^(1|true|yes|on)$/i.test(word) || (/^(0|false|no|off)$/i.test(word) ? false : value);
  },

  /** Turns a date or time into ISO 8601 text in UTC. */
  datetime: (value: unknown): unknown => toDate(value)?.toISOString() ?? value,

  /** Turns a date or time into a `Date`. */
  jsDate: (value: unknown): unknown => toDate(value) ?? value,
};
