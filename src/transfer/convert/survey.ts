import { hasOwnParser } from '../../model/values/codecs.js';
import { isTemporal } from '../../model/values/moment-text.js';
import { typeOf } from '../../model/values/types.js';
import { isDue, pace } from '../../data/pace.js';
import type { Cell } from '../table.js';
import { answerTo, type Column } from './cell.js';
import { styleOfLocale, type Style, type Topic } from './convention.js';
import { dateStyles } from './date-reader.js';
import { decimalStyles } from './number-reader.js';
import { unwrapped } from './readers.js';

function topicOf({ field }: Column): Topic | undefined {
  if (hasOwnParser(field)) return undefined;
  return typeOf(field).numeric ? 'decimal' : isTemporal(field) ? 'dates' : undefined;
}

/** Settles each column's convention by all of its values, and notes what the others and the locale suggest. */
export async function survey(
  columns: (Column & { at: number })[],
  rows: readonly { cells: Cell[] }[],
  { signal, locale }: { signal?: AbortSignal; locale?: string },
): Promise<void> {
  for (const topic of ['decimal', 'dates'] as const) {
    const alike = columns.filter((column) => topicOf(column) === topic);
    for (const { at, convention, source } of alike) {
      const stylesOf = topic === 'dates' ? dateStyles(source.wording.locale) : decimalStyles();
      // Most cells are like the one before, so they are counted in runs.
      let run: readonly Style[] = [];
      let length = 0;
      for (let index = 0; index < rows.length; index++) {
        if (index % 256 === 0 && isDue()) await pace(signal);
        const cell = rows[index]?.cells[at];
        if (typeof cell !== 'string') continue;
        const styles = stylesOf(unwrapped(cell));
        if (styles !== run) {
          convention.count(run, length);
          run = styles;
          length = 0;
        }
        length++;
      }
      convention.count(run, length);
      convention.close();
    }
    const shown = alike.flatMap((column) => {
      const { leaders = [], mixed } = column.convention;
      const answer = answerTo(column, topic);
      if (mixed) return [undefined];
      return leaders.length === 1 ? leaders : leaders.filter((style) => style === answer);
    });
    for (const { convention } of alike) {
      if (new Set(shown).size === 1) convention.ofFile = shown[0];
      if (locale) convention.ofLocale = styleOfLocale(topic, locale);
    }
  }
}
