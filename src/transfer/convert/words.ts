import { dateFormat } from '../../model/values/intl.js';
import { cached, caseless, loosely } from './cell.js';

const LANGUAGES = 'de fr es it pt nl sv da nb fi pl cs ru tr'.split(' ');

/** Stands for a weekday among the numbers of months. */
export const WEEKDAY = 0;

const namesIn = cached((locale: string): [name: string, month: number][] =>
  (['long', 'short'] as const).flatMap((length) => {
    const nameOf = (options: Intl.DateTimeFormatOptions, month: number, day: number): string => {
      const parts = dateFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' }).formatToParts(
        Date.UTC(2024, month - 1, day),
      );
      return loosely(parts.find(({ type }) => type === 'month' || type === 'weekday')?.value ?? '');
    };
    return Array.from({ length: 12 }, (_, at): [string, number][] => [
      [nameOf({ month: length }, at + 1, 1), at + 1],
      // Some languages decline a month that follows a day.
      [nameOf({ month: length, day: 'numeric' }, at + 1, 1), at + 1],
      [nameOf({ weekday: length }, 1, at + 1), WEEKDAY],
    ]).flat();
  }),
);

/** The months that a word or its abbreviation names, in the first language that knows it as one. */
export function calendarMeanings(word: string, locale: string): Set<number> {
  const found = new Set<number>(word === 'mrz' ? [3] : word === 'mar' ? [WEEKDAY] : []);
  for (const language of [locale, 'en', ...LANGUAGES]) {
    const meanings = namesIn(language)
      .filter(([name]) => name === word || (word.length > 2 && name.startsWith(word)))
      .map(([, month]) => month);
    const months = new Set(meanings.filter(Boolean));
    if (meanings.includes(WEEKDAY)) found.add(WEEKDAY);
    if (months.size === 1) return new Set([...found, ...months]);
  }
  return found;
}

const YES =
  'true t yes y on 1 -1 x ✓ ✔ ☑ ✅ checked wahr ja j vrai oui verdadero sí si sì vero verdadeiro sim waar sant sann sand tosi kyllä prawda tak pravda ano igaz igen истина да doğru evet ναι はい 是 예';
const NO =
  'false f no n off 0 ☐ ✗ ✘ ❌ unchecked falsch nein faux non falso não nao onwaar nee falskt falsk usann nej nei epätosi ei fałsz nie nepravda ne hamis nem ложь нет yanlış hayır όχι いいえ 否 아니요';

const truths = new Map([
  ...YES.split(' ').map((word) => [word, true] as const),
  ...NO.split(' ').map((word) => [word, false] as const),
]);

export const truthOf = (text: string): boolean | undefined =>
  truths.get(text) ?? truths.get(caseless(text).replace(/(?<=^[01])[.,]0+$/, ''));
