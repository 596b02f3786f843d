import type { Field } from '../../model/field.js';
import { offsetAt } from '../../model/values/moment-text.js';
import { DAY_MS, readMoment } from '../../model/values/moment.js';
import { fractionOf } from '../../model/values/numeric.js';
import { typeOf } from '../../model/values/types.js';
import { ErrorCell } from '../table.js';
import { isNumber, truthOf, valueText } from './value-text.js';
import { MOST_DIGITS, STYLE } from './xlsx-parts.js';

export interface SheetCell {
  type: 'n' | 'b' | 'e' | 'inlineStr';
  text: string;
  style: number;
  /** In characters, where that is not the length of `text`. */
  width?: number;
}

const SHEET_ERROR = /^#(N\/A|NAME\?|(NULL|DIV\/0|VALUE|REF|NUM)!)$/;
const EPOCH = Date.UTC(1899, 11, 30);
/** Excel has no dates before 1900, and counts a 29 February in that year which other spreadsheets do not. */
const FIRST_DATE = Date.UTC(1900, 2, 1);
const END_OF_DATES = Date.UTC(10_000, 0, 1);
/** In the text format, some versions of Excel show a longer text as ####. */
const LONGEST_FORMATTED = 255;

/** The clock's reading at an instant, as if in UTC. There is none in an hour that the clocks go through twice. */
export type Clock = (ms: number) => number | undefined;

export function clockIn(timeZone: string | undefined): Clock {
  const offsetOf = (ms: number): number => offsetAt(ms, timeZone);
  return (ms) => {
    const offset = offsetOf(ms);
    const twice = [ms - DAY_MS, ms + DAY_MS]
      .map(offsetOf)
      .some((other) => other !== offset && offsetOf(ms + offset - other) === other);
    return twice ? undefined : ms + offset;
  };
}

function dateCell(text: string, field: Field | undefined, clock: Clock): SheetCell | undefined {
  const isDay = field?.type === 'date';
  const moment = readMoment(text, field?.stored);
  // A date cell holds nothing finer than a millisecond, and no leap second.
  if (!moment || /\.\d{3}0*[1-9]|:60/.test(text)) return undefined;
  const ms = moment.zoned && !isDay ? clock(moment.ms) : moment.ms;
  if (ms === undefined || ms < FIRST_DATE || ms >= END_OF_DATES || (isDay && ms % DAY_MS)) return undefined;
  // Where the config does not say that a time has no zone, the cell's format has to, or it would come back with one.
  const marked = !isDay && !moment.zoned && !field?.stored;
  if (marked && ms % 1000) return undefined;
  const second = marked ? STYLE.zoneless : STYLE.second;
  const [style, width] = isDay ? [STYLE.day, 10] : ms % 1000 ? [STYLE.millisecond, 23] : [second, 19];
  return { type: 'n', text: `${(ms - EPOCH) / DAY_MS}`, style, width };
}

function numberCell(text: string, keepsScale: boolean): SheetCell | undefined {
  if (!/^-?(0|[1-9]\d*)(\.\d+)?$/.test(text)) return undefined;
  if (text.replace(/\D/g, '').replace(/^0+/, '').length > MOST_DIGITS) return undefined;
  const decimals = fractionOf(text).length;
  // The general format drops the zero of 1.50, and shows twelve digits with an exponent.
  const fixed = (keepsScale || text.length > 11) && decimals <= MOST_DIGITS;
  return { type: 'n', text, style: fixed ? STYLE.fixed + decimals : STYLE.general };
}

/** A typed cell where that holds the value exactly, and else text. */
export function sheetCell(value: unknown, field: Field | undefined, clock: Clock): SheetCell {
  // As text, a spreadsheet's error would pass for a value when the file is imported again.
  if (value instanceof ErrorCell)
    return { type: 'e', text: SHEET_ERROR.test(value.text) ? value.text : '#VALUE!', style: STYLE.general };
  const text = valueText(value, field);
  const type = field?.type;
  let typed: SheetCell | undefined;
  if (type !== 'json') {
    const truth = truthOf(value, field);
    if (truth !== undefined) typed = { type: 'b', text: `${+truth}`, style: STYLE.general, width: 5 };
    else if (isNumber(value, field)) typed = numberCell(text, typeof value === 'string');
    else if (type === 'date' || type === 'datetime' || value instanceof Date)
      typed = dateCell(text, field, clock);
  }
  return (
    typed ?? { type: 'inlineStr', text, style: text.length > LONGEST_FORMATTED ? STYLE.general : STYLE.text }
  );
}

/** The style of a column's empty cells. A code that is typed into a text column keeps its zeros. */
export function columnStyle(field: Field | undefined): number {
  if (field?.type === 'date') return STYLE.day;
  if (field?.type === 'datetime') return STYLE.second;
  return !field || field.type === 'bool' || typeOf(field).numeric ? STYLE.general : STYLE.text;
}
