import type { StoredForm } from '../field-config.js';
import { dateFormat } from './intl.js';
import { DAY_MS, ISO_MOMENT, isDay, looksLikeSeconds, readMoment } from './moment.js';
import { refuse, type Parsed } from './problem.js';

export interface MomentContext {
  stored?: StoredForm;
  timeZone?: string;
  /** A stored value whose form the result takes. */
  like?: unknown;
}

export const isTemporal = ({ type }: { type: string }): boolean => type === 'date' || type === 'datetime';

const clockText = (ms: number): string => new Date(ms).toISOString().slice(0, 19);

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export function offsetAt(ms: number, timeZone: string | undefined): number {
  const name = dateFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(ms);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:(\D)(\d+):(\d+)(?::(\d+))?)?/.exec(name) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** The instants at which a zone's clocks read `clock`: none when they skip it, two when they go back. */
function instantsAt(clock: number, timeZone: string | undefined): number[] {
  const offsets = new Set([offsetAt(clock - DAY_MS, timeZone), offsetAt(clock + DAY_MS, timeZone)]);
  return [...offsets].map((offset) => clock - offset).filter((ms) => ms + offsetAt(ms, timeZone) === clock);
}

function formOf({ stored, like }: MomentContext): StoredForm {
  if (stored) return stored;
  if (like instanceof Date) return 'Date';
  if (typeof like === 'number') return looksLikeSeconds(like) ? 'seconds' : 'ms';
  return readMoment(like)?.zoned === false ? 'local' : 'utc';
}

/** What the user's clock read at that moment, as a `datetime-local` input holds it. */
export function momentToText(value: unknown, { stored, timeZone }: MomentContext): string | undefined {
  const moment = readMoment(value, stored);
  if (!moment) return undefined;
  const text = clockText(moment.ms + (moment.zoned ? offsetAt(moment.ms, timeZone) : 0));
  return isDay(text.slice(0, 10)) ? text.replace(/:00$/, '') : undefined;
}

/** Writes ISO text with the separator, precision and zone notation of `like`. */
function spellLike(ms: number, form: 'utc' | 'local', like: unknown, sameSecond: boolean): string {
  const match = readMoment(like) && typeof like === 'string' ? ISO_MOMENT.exec(like) : null;
  if (!match?.[2]) return form === 'utc' ? new Date(ms).toISOString() : clockText(ms);
  const [, , separator, , , second, fraction = '', notation = '', sign, zoneHour = 0, zoneMinute = 0] = match;
  const zone = form === 'utc' ? notation : '';
  const offset = zone ? (sign === '-' ? -60_000 : 60_000) * (+zoneHour * 60 + +zoneMinute) : 0;
  const clock = clockText(ms + offset).replace('T', separator);
  return (
    (second ? clock : clock.replace(/:00$/, '')) +
    (sameSecond ? fraction : fraction.replace(/\d/g, '0')) +
    zone
  );
}

function store(ms: number, context: MomentContext, sameSecond: boolean): unknown {
  const { like, stored } = context;
  const form = formOf(context);
  if (form === 'utc' || form === 'local') return spellLike(ms, form, like, sameSecond);
  const precise = ms + (sameSecond ? (((readMoment(like, stored)?.ms ?? 0) % 1000) + 1000) % 1000 : 0);
  if (form === 'Date') return new Date(precise);
  const number = form === 'ms' ? precise : precise / 1000;
  return typeof like === 'string' && like ? `${number}` : number;
}

/** Parses a clock reading. `original` is the value being edited: what the input cannot show of it is kept. */
export function parseMoment(text: string, context: MomentContext, original?: unknown): Parsed {
  const typed = readMoment(text.trim());
  if (!typed) return refuse('notDatetime');
  const before = readMoment(original, context.stored)?.ms;
  let instants = [typed.ms];
  if (!typed.zoned && formOf(context) !== 'local') instants = instantsAt(typed.ms, context.timeZone);
  // In the hour that comes twice, stay in the one that the value was in.
  const [ms] = instants.sort((a, b) => Math.abs(a - (before ?? 0)) - Math.abs(b - (before ?? 0)));
  if (ms === undefined) return refuse('skippedTime');
  const sameSecond =
    before !== undefined && new Date(before).getUTCSeconds() === new Date(ms).getUTCSeconds();
  return { value: store(ms, context, sameSecond) };
}

/** The first moment of a day on the user's clock, in the stored form. */
export function startOfDay(day: string, context: MomentContext): unknown {
  // Some zones skip midnight when summer time begins.
  return parseMoment(`${day}T00:00`, context).value ?? parseMoment(`${day}T01:00`, context).value;
}

/** Parses a calendar day into the form that `like` has. */
export function parseDay(text: string, like: unknown): Parsed {
  const day = text.trim();
  if (!isDay(day)) return refuse('notDate');
  if (like instanceof Date) return { value: new Date(+like % DAY_MS ? `${day}T00:00` : day) };
  if (typeof like === 'number') return { value: Date.parse(day) / (looksLikeSeconds(like) ? 1000 : 1) };
  return { value: typeof like === 'string' && readMoment(like) ? day + like.slice(10) : day };
}
