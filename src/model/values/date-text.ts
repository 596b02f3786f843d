import { bareWord, dateFormOf, hasDateForm, spellDate } from './date-form.js';
import { plainTyping } from './digits.js';
import { isDay, readMoment } from './moment.js';
import { refuse, type Parsed } from './problem.js';

/** The type of a filter's time of day, which no config can give. Its values are `HH:MM` or `HH:MM:SS`. */
export const TIME_OF_DAY = 'time of day';

// Its day cannot be taken for a month, nor its hour for one in the morning.
const EXAMPLES = { date: '2027-01-31', datetime: '2027-01-31T14:30', [TIME_OF_DAY]: '14:30' };
const REFUSALS = { date: 'notDateLike', datetime: 'notDatetimeLike', [TIME_OF_DAY]: 'notTimeLike' } as const;

export type DateKind = keyof typeof EXAMPLES;

export const isDateKind = (type: string): type is DateKind => Object.hasOwn(EXAMPLES, type);

export const dateExample = (kind: DateKind, locale: string): string =>
  spellDate(EXAMPLES[kind], locale).replace(/(?<=\d)T(?=\d)/, ' ');

const DAY =
  /^(\d{1,4}) ?[-./年년 ] ?(\d\d?) ?[-./月월 ] ?(\d{1,4})(?!\d)(?: ?[.日일号])?(?: ?г\.?)?[ ,،]*(.*)$/;
const TIME = /^(\D*?)(\d\d?)(?: ?[:.h時时点] ?(\d\d)(?:[:.分](\d\d)秒?|分)?)?(\D*)$/;

const two = (number: string | number): string => `${number}`.padStart(2, '0');

/** `byDefault24` says that "10:30" is in the morning even where clocks have twelve hours. */
function readTime(text: string, locale: string, byDefault24: boolean): string | undefined {
  const [, before = '', clock, minute, second, after = ''] = TIME.exec(text) ?? [];
  if (!clock) return undefined;
  const { halves, twelveHours } = dateFormOf(locale);
  const word = bareWord(before + after, locale).replace(/^uhr$/, '');
  const half = [...halves, 'am', 'pm'].map((one) => bareWord(one, locale)).indexOf(word);
  const couldBeEither = twelveHours && /^([1-9]|1[0-2])$/.test(clock) && !(byDefault24 && clock[1]);
  if (word ? half < 0 || +clock > 12 : !minute || couldBeEither) return undefined;
  const hour = word ? (+clock % 12) + (half % 2) * 12 : +clock;
  const time = `${two(hour)}:${minute ?? '00'}${second ? `:${second}` : ''}`;
  return /^([01]\d|2[0-3])(:[0-5]\d)+$/.test(time) ? time : undefined;
}

/**
 * Typed text as ISO text. It takes ISO itself, and the locale's numeric form. Unlike a file's column, one value
 * gives no hint of another order or of a century, so none is tried.
 */
export function readDate(typed: string, kind: DateKind, locale: string): Parsed {
  const text = plainTyping(typed, locale).replace(/ +/g, ' ').trim();
  const params = { example: dateExample(kind, locale) };
  const refusal = refuse(REFUSALS[kind], params);
  if (kind === TIME_OF_DAY) {
    const value = readTime(text, locale, true);
    return value ? { value } : refusal;
  }
  if (!hasDateForm(locale) || (kind === 'date' ? isDay(text) : readMoment(text))) return { value: text };
  const [, first, second = '', third = '', rest = ''] = DAY.exec(text) ?? [];
  if (!first) return refusal;
  const yearFirst = first.length > 2 || /[年년]/.test(text);
  const order = yearFirst ? ['year', 'month', 'day'] : dateFormOf(locale).order;
  const part = (name: string): string => [first, second, third][order.indexOf(name)] ?? '';
  if (part('year').length < 4 && part('day').length < 3) return refuse('shortYearLike', params);
  const day = `${part('year')}-${two(part('month'))}-${two(part('day'))}`;
  if (!isDay(day)) return refusal;
  if (kind === 'date') return rest ? refusal : { value: day };
  const time = readTime(rest, locale, false);
  return time ? { value: `${day}T${time}` } : refusal;
}
