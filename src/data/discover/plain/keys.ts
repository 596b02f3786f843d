import type { Row } from '../../../model/config.js';
import { own, toJson } from '../../../model/plain.js';
import { pointedAt, squash, stemOf } from '../names.js';

const isKeyPart = (value: unknown): boolean =>
  ['string', 'number', 'bigint'].includes(typeof value) && value !== '';

/** Whether these fields tell every record from every other. */
function identifies(records: readonly Row[], names: readonly string[]): boolean {
  const seen = new Set<string>();
  return records.every((record) => {
    const parts = names.map((name) => own(record, name));
    return parts.every(isKeyPart) && seen.size < seen.add(toJson(parts.map(String))).size;
  });
}

/** The field that is a table's key by its name, and by its values too. */
export function ownKey(table: string, records: readonly Row[], names: readonly string[]): string | undefined {
  const stem = stemOf(table);
  const wanted = [
    'id',
    `${stem}id`,
    'uuid',
    'pk',
    'key',
    'slug',
    'code',
    `${stem}code`,
    'sku',
    'isbn',
    'username',
  ];
  return wanted
    .flatMap((word) => names.filter((name) => squash(name) === word))
    .find((name) => identifies(records, [name]));
}

/** For a table with no such field: the two ends of a junction, or a first field such as `TrackId`. */
export function borrowedKey(records: readonly Row[], names: readonly string[]): string[] | undefined {
  const pointers = names.filter(pointedAt);
  const isJunction = pointers.length === 2 && names.length <= 4;
  const candidates = isJunction
    ? [pointers]
    : pointers
        .slice(0, 1)
        .filter((name) => name === names[0])
        .map((name) => [name]);
  return candidates.find((key) => identifies(records, key));
}
