import { plainDigits } from '../../plain-digits.js';
import { DateCell, ErrorCell, NumberCell, type Cell } from '../../table.js';

const DAY_MS = 86_400_000;
/** The serial of 29 February 1900, a day that spreadsheets count although there was none. */
const FALSE_LEAP_DAY = 60;
const LAST_DAY = 2_958_465;

/** What a cell's format makes of its number. A `mask` is zeros and literal text, as in `00000-000`. */
export interface Format {
  kind: 'number' | 'date' | 'datetime' | 'time' | 'duration';
  mask?: string;
  /** How many decimals are always shown. */
  scale?: number;
  /** It shows ISO 8601 with no zone, and is read as that text would be. */
  iso?: boolean;
}

/** The built-in formats are saved by number alone. Those from 27 are East Asian and Thai. */
export function builtInFormat(id: number): Format {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (id === 2 || id === 4) return { kind: 'number', scale: 2 };
  if (id === 22 || id === 77) return { kind: 'datetime' };
  if (id === 46 || id === 79) return { kind: 'duration' };
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || id === 78 || id === 80)
    return { kind: 'time' };
  return { kind: within(14, 17) || within(27, 36) || within(50, 58) || within(71, 81) ? 'date' : 'number' };
}

export function customFormat(code: string): Format {
  const bare = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[+-]/gi, '').split(';')[0] ?? '';
  if (/dd(\\T|"T")hh/i.test(code)) return { kind: 'datetime', iso: true };
  if (bare.includes('[')) return { kind: 'duration' };
  const hasTime = /[hs]/i.test(bare);
  if (/[dy]/i.test(bare) || (!hasTime && /m/i.test(bare))) return { kind: hasTime ? 'datetime' : 'date' };
  if (hasTime) return { kind: 'time' };
  const mask = code.split(';')[0]?.replace(/["\\]/g, '') ?? '';
  return /^0[0 /-]*0$/.test(mask)
    ? { kind: 'number', mask }
    : { kind: 'number', scale: /^(?:#,##)?0\.(0+)$/.exec(mask)?.[1]?.length };
}

/**
 * Plain digits. Spreadsheets write a float with 17, of which the shortest that give the same float are kept.
 * Whole numbers, and digits past what any spreadsheet writes, come from another program and stay as they are.
 */
function digitsOf(text: string): string {
  if (/^-?\d+$/.test(text) || (/^-?[1-9]\d*\.\d+$/.test(text) && text.replace(/\D/g, '').length > 21))
    return text;
  return plainDigits(Number(text));
}

function padded(digits: string, mask: string): string | undefined {
  const places = mask.replace(/[^0]/g, '').length;
  if (!/^\d+$/.test(digits) || digits.length > places) return undefined;
  const filled = digits.padStart(places, '0');
  let at = 0;
  return mask.replace(/0/g, () => filled.charAt(at++));
}

function dateOf(serial: number, kind: Format['kind'], date1904: boolean): Cell {
  const total = Math.round(serial * DAY_MS);
  const day = Math.floor(total / DAY_MS);
  const time = new Date(total - day * DAY_MS).toISOString().slice(11, -1).replace('.000', '');
  if (day === 0 && (kind === 'time' || kind === 'duration' || !date1904)) return new DateCell(time);
  if (!date1904 && day === FALSE_LEAP_DAY) return new ErrorCell('1900-02-29');
  const epoch = date1904
    ? Date.UTC(1904, 0, 1)
    : Date.UTC(1899, 11, day > 0 && day < FALSE_LEAP_DAY ? 31 : 30);
  const date = new Date(epoch + day * DAY_MS).toISOString().slice(0, 10);
  return new DateCell(kind === 'date' && time === '00:00:00' ? date : `${date}T${time}`);
}

export function numberCell(text: string, { kind, mask, scale, iso }: Format, date1904: boolean): Cell {
  const number = Number(text);
  if (!Number.isFinite(number)) return new ErrorCell(text);
  const isDate =
    kind === 'duration'
      ? number >= 0 && number < 1
      : kind !== 'number' && number > -693_594 && number < LAST_DAY + 1;
  const date = isDate && dateOf(number, kind, date1904);
  if (date) return iso && date instanceof DateCell ? date.iso : date;
  const digits = digitsOf(text);
  return new NumberCell(digits, mask && padded(digits, mask), scale);
}
