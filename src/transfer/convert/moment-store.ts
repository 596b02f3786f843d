import { cellWords } from '../../i18n/cell-messages.js';
import { isNil } from '../../model/plain.js';
import { momentToText, parseDay, parseMoment } from '../../model/values/moment-text.js';
import { DAY_MS, readMoment } from '../../model/values/moment.js';
import { DateCell, type Cell } from '../table.js';
import { cached, refusal, valueOrRefusal, type Column } from './cell.js';

/** Puts valid ISO text, which `cell` has been read as, in the form of the field's stored values. */
export type MomentStore = (iso: string, cell: Cell) => unknown;

const hasZone = (iso: string): boolean => iso.endsWith('Z') || /:\d\d(?:\.\d+)?(?:Z|[+-][\d:]+)$/i.test(iso);

export function dayStore(column: Column): MomentStore {
  const { like } = column;
  const timed = typeof like === 'string' && like.length > 10;
  const bare = isNil(like) || (typeof like === 'string' && !timed);
  return (iso, cell) => {
    if (iso.length === 10 && bare) return iso;
    if (iso.length > 10 && timed && iso === cell) return iso;
    if (!/^(.00:00(:00(\.0+)?)?(Z|[+-][\d:]+)?)?$/i.test(iso.slice(10)))
      return refusal(column, cellWords.cellHasTime, cell);
    return valueOrRefusal(column, parseDay(iso.slice(0, 10), like));
  };
}

export function momentStore(column: Column): MomentStore {
  const { like, field, source } = column;
  const { stored } = field;
  const { timeZone } = source.wording;
  const model = readMoment(like, stored);
  const spelling = model && typeof like === 'string' ? like : undefined;
  const known = Boolean(stored ?? model);
  const textual = stored ? stored === 'utc' || stored === 'local' : !model || Boolean(spelling);
  const zoneless = stored ? stored === 'local' : model?.zoned === false;
  const writesZone = spelling ? hasZone(spelling) : !zoneless;

  const instantAt = (clock: string): unknown =>
    valueOrRefusal(column, parseMoment(clock, { stored: 'ms', timeZone }));
  /** How far the user's clock is ahead all through a day; NaN if it changes. Asking for each cell is slow. */
  const offsetOn = cached((day: number): number => {
    const [early = NaN, late] = [day * DAY_MS, (day + 1) * DAY_MS - 1000].map(
      (clock) => clock - Number(instantAt(new Date(clock).toISOString().slice(0, 19))),
    );
    return early === late ? early : NaN;
  });

  return (given, cell) => {
    // Text in a workbook is spelled as the date cells beside it are.
    const plain = column.file.format === 'xlsx' && given.length === 19 && !spelling;
    const iso = given.length === 10 ? `${given}T00:00:00` : plain ? given.replace(' ', 'T') : given;
    if (!known && !(cell instanceof DateCell)) return iso;
    const zoned = hasZone(iso);
    const sameForm = zoned === writesZone && (!spelling || spelling[10] === iso[10]);
    // Text that is in the stored form stays as it is, to the last digit.
    if (textual && sameForm && (iso === cell || (!spelling && (zoned || zoneless)))) return iso;
    let ms = readMoment(iso)?.ms ?? NaN;
    if (zoneless && zoned) {
      const clock = readMoment(momentToText(iso, { timeZone }))?.ms ?? NaN;
      ms = clock + (((ms % 1000) + 1000) % 1000);
    } else if (!zoneless && !zoned) {
      const offset = offsetOn(Math.floor(ms / DAY_MS));
      const instant = isNaN(offset) ? instantAt(iso) : ms - offset;
      if (typeof instant !== 'number') return instant;
      ms = instant;
    }
    if (isNaN(ms)) return refusal(column, cellWords.cellNotDate, cell);
    const utc = new Date(ms).toISOString();
    const { value } = parseMoment(utc, { stored, like });
    const fraction = /\.\d*[1-9]/.exec(iso)?.[0];
    if (!textual || !fraction) return value;
    return String(value).replace(/(?<=[T ]\d\d:\d\d)(?::\d\d(?:\.\d+)?)?/i, (tail) => {
      return utc.slice(16, 19) + fraction.padEnd(tail.length - 3, '0');
    });
  };
}
