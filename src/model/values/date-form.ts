import { plainTyping, withoutDirectionMarks, withOwnDigits } from './digits.js';
import { dateFormat } from './intl.js';

export type DatePart = 'year' | 'month' | 'day';

/** How a locale writes a Gregorian day and a time in numbers. */
export interface DateForm {
  order: DatePart[];
  /** With `{year}`, `{month}` and `{day}` in it. */
  pattern: string;
  twelveHours: boolean;
  /** The words for before and after noon. */
  halves: [string, string];
  halfFirst: boolean;
}

const forms = new Map<string, DateForm>();

function findForm(locale: string): DateForm {
  const partsOf = (options: Intl.DateTimeFormatOptions, hour = 0): Intl.DateTimeFormatPart[] =>
    dateFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' }).formatToParts(hour * 3_600_000);
  const parts = partsOf({ year: 'numeric', month: '2-digit', day: '2-digit' });
  const order = parts.map(({ type }) => type).filter((type) => /^(year|month|day)$/.test(type)) as DatePart[];
  const sign = /[./-]/.exec(parts.find(({ type }) => type === 'literal')?.value ?? '')?.[0] ?? '/';
  // A year that comes first is always followed by the month, or ISO text would have two readings.
  if (order[0] === 'year') order.splice(1, 2, 'month', 'day');
  const clocks = [9, 15].map((hour) => partsOf({ hour: 'numeric', minute: '2-digit', hour12: true }, hour));
  const [am = 'AM', pm = 'PM'] = clocks.map((clock) => clock.find(({ type }) => type === 'dayPeriod')?.value);
  const tidy = (word: string): string => withoutDirectionMarks(word).replace(/\s/g, ' ');
  return {
    order,
    pattern: order.map((part) => `{${part}}`).join(sign),
    twelveHours: Boolean(dateFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12),
    halves: [tidy(am), tidy(pm)],
    halfFirst: clocks[0]?.[0]?.type === 'dayPeriod',
  };
}

export function dateFormOf(locale: string): DateForm {
  if (!forms.has(locale)) forms.set(locale, findForm(locale));
  return forms.get(locale) as DateForm;
}

/** Bare `en` names no country, so it does not say whether 03/04 is in March. Its dates are typed as ISO. */
export const hasDateForm = (locale: string): boolean => locale !== 'en';

export const fillPattern = ({ pattern }: DateForm, text: (part: DatePart) => string): string =>
  pattern.replace(/\{(\w+)\}/g, (_, part: DatePart) => text(part));

function spellDay(iso: string, form: DateForm): string {
  const [year = '', month = '', day = ''] = iso.split('-');
  return fillPattern(form, (part) => ({ year, month, day })[part]);
}

function spellTime(iso: string, { twelveHours, halves, halfFirst }: DateForm): string {
  if (!twelveHours) return iso;
  const hour = Number(iso.slice(0, 2));
  const words = [`${hour % 12 || 12}${iso.slice(2)}`, halves[hour < 12 ? 0 : 1]];
  return (halfFirst ? words.reverse() : words).join(' ');
}

/** An ISO day, a time, or both with a `T` between them, as the locale writes it. */
export function spellDate(iso: string, locale: string): string {
  if (!hasDateForm(locale)) return iso;
  const form = dateFormOf(locale);
  const halves = iso.split('T').map((half) => (half.includes(':') ? spellTime : spellDay)(half, form));
  return withOwnDigits(halves.join(' '), locale);
}

/** A word with all taken out that people type in different ways: "p. m." is "pm". */
export const bareWord = (word: string, locale: string): string =>
  plainTyping(word, locale).toLowerCase().replace(/[ .]/g, '');
