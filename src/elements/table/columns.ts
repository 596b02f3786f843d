import { columnChoiceOf } from '../../data/column-choice.js';
import type { Source } from '../../data/source.js';
import { fieldsOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { valueOf, type Field } from '../../model/field.js';
import { passes } from '../../model/permissions.js';
import { typeOf } from '../../model/values/types.js';
import { displayFor, type Display } from '../../inputs/display.js';

export interface Column {
  field: Field;
  label: string;
  display: Display;
  valueIn(record: Row): unknown;
  /** The pixels that the user has given it. */
  width?: number;
  className: string;
  /** This column's cells link to their records. */
  links: boolean;
}

const CHARACTER_PX = 7.6;
const PADDING_PX = 28;
const WIDEST_TEXT_PX = 280;
const MEASURED_VALUES = 25;

/** Chinese, Japanese and Korean signs are twice as wide as letters. */
const lengthOf = (text: string): number => text.replace(/[\u2e80-\ud7ff]/g, '..').length;

const sizeOf = (value: unknown): number => (value as string | undefined)?.length ?? 0;

/** What a record shows for a field: nothing where `when` does not hold, or a computed value throws. */
export function shownValue(source: Source, field: Field, record: Row): unknown {
  try {
    return !field.when || passes(field.when, { record, user: source.store.user })
      ? valueOf(field, record)
      : null;
  } catch {
    return null;
  }
}

/** The fields that a list can show, in the user's order. One that they have not placed comes last. */
export function listedFields(source: Source): Field[] {
  const names = columnChoiceOf(source).map(({ name }) => name);
  const rank = ({ name }: Field): number => names.indexOf(name) + 1 || names.length + 1;
  return fieldsOf(source.collection)
    .filter((field) => field.showIn.includes('list'))
    .sort((a, b) => rank(a) - rank(b));
}

export function columnsOf(source: Source): Column[] {
  const choice = new Map(columnChoiceOf(source).map((entry) => [entry.name, entry]));
  const listed = listedFields(source);
  const chosen = listed.filter(({ name }) => !choice.get(name)?.hidden);
  const isLog = source.collection.view === 'log';
  // A log has one order, and its times matter to the second.
  const inLog = (field: Field): Field => ({
    ...(field.type === 'datetime' && { format: { dateStyle: 'medium', timeStyle: 'medium' } }),
    ...field,
    sortable: false,
  });
  const fields = (chosen.length ? chosen : listed).map((field) => (isLog ? inLog(field) : field));
  const free = fields.filter(
    (field) => !isLog && !field.href && field.type !== 'relation' && field.type !== 'file',
  );
  const linked =
    free.find((field) => field.name === source.collection.recordLabel) ??
    free.find((field) => !field.render) ??
    free[0];
  return fields.map((field) => {
    const align =
      field.align ?? (typeOf(field).numeric && !field.options && !field.primary ? 'end' : 'start');
    return {
      field,
      label: source.wording.text(field.label),
      display: displayFor(source, field),
      valueIn: (record) => shownValue(source, field, record),
      width: Number(choice.get(field.name)?.width) || undefined,
      className: `${align}${field === linked ? ' name' : field.primary ? ' muted' : ''}`,
      links: field === linked,
    };
  });
}

/**
 * Column widths, worked out from text lengths: that needs no layout, and turning a page moves nothing.
 * Text is fitted to the first page seen. A number must never be cut short, so its column can only grow.
 */
export class Widths {
  readonly #pixels = new Map<string, number>();

  fit(columns: readonly Column[], records: readonly Row[]): void {
    for (const { field, label, display, valueIn } of records.length ? columns : []) {
      const known = this.#pixels.get(field.name);
      const numeric = !field.options && (typeOf(field).numeric || field.type === 'auto');
      if (known && !numeric) continue;
      let values = records.map(valueIn);
      // Formatting is the costly part, so values are ranked by their raw length first.
      if (numeric) values = [values.reduce((a, b) => (String(b).length > String(a).length || !a ? b : a))];
      else values = [...new Set(values)].sort((a, b) => sizeOf(b) - sizeOf(a));
      // The names of relations come later, and pictures have no text.
      const preset = field.type === 'relation' ? (field.multiple ? 34 : 19) : field.type === 'file' ? 6 : 0;
      const length =
        preset || Math.max(...values.slice(0, MEASURED_VALUES).map((value) => lengthOf(display.text(value))));
      const spare = numeric || field.options || field.type === 'list' || field.render ? 3 : 1;
      const needed = (length + spare) * CHARACTER_PX + PADDING_PX;
      if (known && needed - 2 * CHARACTER_PX <= known) continue;
      const cap =
        typeof values[0] === 'string' && field.type === 'auto' ? WIDEST_TEXT_PX / 2 : WIDEST_TEXT_PX;
      const header = (lengthOf(label) + 2) * CHARACTER_PX + PADDING_PX;
      this.#pixels.set(
        field.name,
        Math.round(Math.max(header, typeOf(field).numeric ? needed : Math.min(needed, cap))),
      );
    }
  }

  /** A CSS length. */
  readonly of = ({ field, width }: Column): string => {
    const size = width ?? field.width ?? this.#pixels.get(field.name) ?? 140;
    return typeof size === 'number' ? `${size}px` : size;
  };
}
