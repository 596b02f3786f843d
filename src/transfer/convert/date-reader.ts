import { cellWords } from '../../i18n/cell-messages.js';
import { dateFormat } from '../../model/values/intl.js';
import { readMoment } from '../../model/values/moment.js';
import { DateCell, type Cell } from '../table.js';
import { answerTo, cached, doubt, Refusal, refusal, type CellReader, type Column } from './cell.js';
import { chooseReading, stylesIn, type Style } from './convention.js';
import { dateSpeller, serialToIso } from './date-spelling.js';
import { dayStore, momentStore } from './moment-store.js';
import { digitsOf } from './number-reader.js';

/** ISO text that is real whatever the year, which saves making a `Date` of it. */
const SURELY_ISO =
  /^\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?Z?)?$/;
const NONE: Style[] = [];

const isIso = (text: string): boolean => SURELY_ISO.test(text) || Boolean(readMoment(text));

/** The orders in which a cell is a date; none, if it says nothing of them. */
export function dateStyles(locale: string): (text: string) => readonly Style[] {
  const spell = dateSpeller(locale);
  const spelled = cached((day: string) => {
    const date = spell(day);
    return !date || date.plain ? NONE : stylesIn(date.readings);
  });
  return (text) =>
    text[4] === '-' && text[7] === '-' ? NONE : spelled(text.replace(/ \d\d?:\d\d(:\d\d)?$/, ''));
}

/** Spreadsheets end the century at 2029 or at 2049, by their version. Between the two, only the user knows. */
const centuryOf = (year: number): string | undefined => (year < 30 ? '20' : year >= 50 ? '19' : undefined);

export function dateReader(column: Column): CellReader {
  const { field, file, source, convention, like } = column;
  const { locale } = source.wording;
  const store = field.type === 'date' ? dayStore(column) : momentStore(column);
  const spell = dateSpeller(locale);
  const counted = field.stored === 'ms' || field.stored === 'seconds' || typeof like === 'number';
  const date1904 = file.date1904 ?? answerTo(column, 'epoch') === '1904';
  const show = (day: string): string =>
    dateFormat(locale, { dateStyle: 'long', timeZone: 'UTC' }).format(
      Date.parse(day.replace('??', centuryOf(+day.slice(2, 4)) ?? '20')),
    );

  function readCount(count: number, cell: Cell): unknown {
    if (counted && typeof cell === 'number') return cell;
    // A smaller number is more likely a year, or a slip, than a day before 1927.
    if (count >= 10_000 && count < 100_000) {
      const iso = serialToIso(count, date1904);
      return store(iso, file.format === 'xlsx' ? new DateCell(iso) : cell);
    }
    const moment = Math.abs(count) >= 1e8 && readMoment(count, field.stored);
    const iso = moment && new Date(moment.ms).toISOString();
    if (!iso || !isIso(iso)) return refusal(column, cellWords.cellNotDate, cell);
    return typeof cell === 'number' && !field.stored && like === undefined ? cell : store(iso, cell);
  }

  const readSpelled = cached((given: string): unknown => {
    const text = given.trim();
    if (isIso(text)) return store(text, text);
    const date = spell(text);
    if (!date)
      return /^(\d{5}([.,]\d+)?|\d{10}|\d{13})$/.test(text)
        ? readCount(Number(text.replace(',', '.')), text)
        : refusal(column, cellWords.cellNotDate, text);
    const hints = [date.dotted ? ('dmy' as const) : undefined, convention.ofFile, convention.ofLocale];
    const day = date.plain
      ? (date.readings.ymd as string)
      : chooseReading(column, 'dates', text, date.readings, hints, show);
    if (day instanceof Refusal) return day;
    if (!day.startsWith('??')) return store(day + date.time, text);
    const century = centuryOf(+day.slice(2, 4)) ?? answerTo(column, 'century');
    if (century === '19' || century === '20') return store(century + day.slice(2) + date.time, text);
    const choices = ['19', '20'].map((value) => ({ value, label: show(value + day.slice(2)) }));
    return doubt(column, 'century', text, choices);
  });

  const readText = (text: string): unknown => {
    const value = readSpelled(text);
    // Records must not share one.
    return value instanceof Date ? new Date(value) : value;
  };

  return (cell) => {
    if (typeof cell === 'string') return isIso(cell) ? store(cell, cell) : readText(cell);
    if (cell instanceof DateCell && isIso(cell.iso)) return store(cell.iso, cell);
    const digits = digitsOf(cell);
    if (!digits) return refusal(column, cellWords.cellNotDate, cell);
    return !counted && /^\d{8}$/.test(digits) ? readText(digits) : readCount(Number(digits), cell);
  };
}
