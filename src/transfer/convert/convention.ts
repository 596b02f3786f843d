import { cellWords } from '../../i18n/cell-messages.js';
import { dateFormat, numberFormat } from '../../model/values/intl.js';
import type { Cell } from '../table.js';
import { answerTo, doubt, refusal, type Column, type Refusal } from './cell.js';

export type Topic = 'decimal' | 'dates';

/** A decimal mark, or an order of day, month and year. */
export type Style = 'point' | 'comma' | 'dmy' | 'mdy' | 'ymd';

/** What a text means in each style in which it means anything. */
export type Readings = Partial<Record<Style, string>>;

export const stylesIn = (readings: Readings): Style[] => Object.keys(readings) as Style[];

/** What is known of how one column is written. */
export class Convention {
  /** The styles that read the most of its values; any, while none has been counted. */
  leaders: Style[] | undefined;
  /** No one style reads them all. */
  mixed = false;
  /** The style that the file's other columns agree on. */
  ofFile: Style | undefined;
  ofLocale: Style | undefined;
  readonly #counts = new Map<Style, number>();
  #total = 0;

  count(styles: readonly Style[], times: number): void {
    if (styles.length) this.#total += times;
    for (const style of styles) this.#counts.set(style, (this.#counts.get(style) ?? 0) + times);
  }

  close(): void {
    if (!this.#total) return;
    const most = Math.max(...this.#counts.values());
    this.mixed = most < this.#total;
    const leaders = [...this.#counts.keys()].filter((style) => this.#counts.get(style) === most);
    this.leaders = this.mixed ? leaders.slice(0, 1) : leaders;
  }
}

export function styleOfLocale(topic: Topic, locale: string): Style {
  if (topic === 'decimal') return numberFormat(locale).format(1.5).includes(',') ? 'comma' : 'point';
  const parts = dateFormat(locale, { timeZone: 'UTC' }).formatToParts(0);
  return parts.flatMap(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : [])).join('') as Style;
}

/**
 * The one reading that a cell has in its column. Where the column's own values leave several,
 * the first of `hints` that is among them decides.
 */
export function chooseReading(
  column: Column,
  topic: Topic,
  cell: Cell,
  readings: Readings,
  hints: (Style | undefined)[],
  show: (reading: string) => string,
): string | Refusal {
  const { leaders, mixed } = column.convention;
  const answer = answerTo(column, topic);
  const all = stylesIn(readings);
  const answered = all.find((style) => style === answer);
  if (answered) return readings[answered] as string;
  const fitting = all.filter((style) => leaders?.includes(style) ?? true);
  if (!fitting.length || (answer && mixed))
    return refusal(column, topic === 'dates' ? cellWords.cellMixedDates : cellWords.cellMixedDecimal, cell);
  const open = mixed ? all : fitting;
  const first = readings[open[0] as Style] as string;
  if (open.every((style) => readings[style] === first)) return first;
  const hint = mixed ? undefined : hints.find((style) => style && open.includes(style));
  if (hint) return readings[hint] as string;
  const choices = open.map((value) => ({ value, label: show(readings[value] as string) }));
  return doubt(column, topic, cell, choices);
}
