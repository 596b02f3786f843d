import type { Source } from '../../data/source.js';
import type { Field } from '../../model/field.js';
import type { Work } from '../table.js';

export type Format = 'csv' | 'xlsx' | 'json';

export interface Column {
  header: string;
  /** Without it, each value is written by its own type. */
  field?: Field;
  /** In JSON, a header such as `address.city` is a path. */
  nested?: boolean;
}

export type Rows = AsyncIterable<unknown[]> | Iterable<unknown[]>;

export interface WriteOptions extends Work {
  /** Whose clock a workbook's date cells show. */
  timeZone?: string;
  sheetName?: string;
  /** In CSV, in place of the comma. */
  separator?: string;
}

/** Headers are matched whatever their case and spacing. */
const loose = (header: string): string => header.toLowerCase().replace(/[\s_.-]/g, '');

/** A label serves as a header only where it could mean no other field of the collection. */
export function columnsFor(
  { collection, wording, exampleRecord }: Source,
  fields: readonly Field[],
  format: Format,
): Column[] {
  const all = Object.values(collection.fields);
  return fields.map((field) => {
    const { name, column } = field;
    const others = all.filter((other) => other.name !== name);
    if (format === 'json') {
      const flat =
        Object.hasOwn(exampleRecord ?? {}, name) || fields.some((one) => name.startsWith(`${one.name}.`));
      return { header: column ?? name, field, nested: !column && !flat };
    }
    const label = wording.text(field.label);
    const clashes = others.some((other) =>
      [other.name, other.column ?? wording.text(other.label)].map(loose).includes(loose(label)),
    );
    return { header: column ?? (clashes || !label.trim() ? name : label), field };
  });
}
