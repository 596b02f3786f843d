import type { FieldConfig } from '../../../model/field-config.js';
import { isUnusable } from '../names.js';

export type Fields = Record<string, FieldConfig>;

/** Is told of what could not be mapped. */
export type Report = (name: string, reason: string) => void;

const DEEPEST = 2;
const WIDEST = 16;

/** Whether a nested object becomes fields such as `address.city`. If not, it is one `json` field. */
export const fitsFlat = (
  name: string,
  parts: readonly string[],
  level: number,
  isTaken: (flatName: string) => boolean,
): boolean =>
  level < DEEPEST &&
  parts.length > 0 &&
  parts.length <= WIDEST &&
  !name.includes('.') &&
  parts.every((part) => !isUnusable(part) && !part.includes('.') && !isTaken(`${name}.${part}`));

/** A nested object takes one column at most, and lists of records and JSON take none. */
export function withLeanList(fields: Fields): Fields {
  const entries = Object.entries(fields).map(([name, field]): [string, FieldConfig] => {
    const isDetail = name.includes('.') && !/^[^.]+\.(\w*name|title|label|city)$/i.test(name);
    const isBulky = field.type === 'json' || (field.of && 'fields' in field.of);
    if (Object.keys(fields).length <= 6 || field.type === 'relation' || !(isDetail || isBulky))
      return [name, field];
    const views = [field.showIn ?? (['create', 'edit', 'show'] as const)].flat();
    return [name, { ...field, showIn: views.filter((view) => view !== 'list') }];
  });
  return Object.fromEntries(entries);
}
