import type { StoredForm } from '../field-config.js';

export const DAY_MS = 86_400_000;

// Wider than RFC 3339, for what databases send: a space for the T, no seconds, no zone, "+01".
export const ISO_MOMENT =
  /^(\d{4}-\d\d-\d\d)(?:([T ])([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(\.\d+)?)?(Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

export interface Moment {
  /** Since 1970. For a moment with no zone, its clock reading taken as UTC. */
  ms: number;
  zoned: boolean;
}

const isoDay = (ms: number): string => new Date(ms).toISOString().slice(0, 10);

export const addDays = (day: string, days: number): string => isoDay(Date.parse(day) + days * DAY_MS);

export function isDay(value: unknown): value is string {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  // Date.parse rolls 30 February over into March.
  return new Date(value).getUTCDate() === Number(value.slice(8));
}

/** Seconds reach this in the year 5138; milliseconds passed it in 1973. */
export const looksLikeSeconds = (value: number): boolean => Math.abs(value) < 1e11;

export function readMoment(value: unknown, stored?: StoredForm): Moment | undefined {
  if (typeof value === 'string' && (stored === 'ms' || stored === 'seconds') && /^-?[\d.]+$/.test(value)) {
    return readMoment(Number(value), stored);
  }
  if (value instanceof Date || typeof value === 'number') {
    const seconds =
      typeof value === 'number' && (stored === 'seconds' || (stored !== 'ms' && looksLikeSeconds(value)));
    const ms = +new Date(Math.round(+value * (seconds ? 1000 : 1)));
    return isNaN(ms) ? undefined : { ms, zoned: true };
  }
  const match = typeof value === 'string' && ISO_MOMENT.exec(value);
  if (!match || !isDay(match[1])) return undefined;
  const [, day, , hour = 0, minute = 0, second = 0, fraction = 0, zone, sign, zoneHour = 0, zoneMinute = 0] =
    match;
  const offset = (sign === '-' ? -1 : 1) * (+zoneHour * 60 + +zoneMinute);
  const minutes = Date.parse(day) / 60_000 + +hour * 60 + +minute - offset;
  // A leap second exists only at the end of a UTC day.
  if (+second === 60 && (minutes + 1) % 1440) return undefined;
  const ms =
    minutes * 60_000 + Math.min(+second, 59) * 1000 + Number(String(fraction).padEnd(4, '0').slice(1, 4));
  return { ms, zoned: Boolean(zone) || stored === 'utc' };
}

/** The calendar day that a `date` field's value names, in every time zone. */
export function readDay(value: unknown): string | undefined {
  const moment = readMoment(value);
  if (!moment) return undefined;
  if (typeof value === 'string') return value.slice(0, 10);
  // Drivers make a day's Date either at midnight UTC or at local midnight.
  const local = value instanceof Date && moment.ms % DAY_MS;
  return isoDay(moment.ms - (local ? value.getTimezoneOffset() * 60_000 : 0));
}
