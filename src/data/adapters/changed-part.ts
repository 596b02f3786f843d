import type { Row } from '../../model/config.js';

/** The properties of a record that `changes` touch. A change to `address.city` takes all of `address`. */
export function changedPart(record: Row, changes: Row | undefined): Row {
  if (!changes) return record;
  const heads = Object.keys(changes).map((name) => (Object.hasOwn(record, name) ? name : name.split('.')[0]));
  return Object.fromEntries(Object.entries(record).filter(([name]) => heads.includes(name)));
}
