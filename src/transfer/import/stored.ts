import { Source } from '../../data/source.js';
import { fieldsOf } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import { isPassword } from '../../model/field.js';
import { keyOf } from '../../model/key.js';
import { valueAt } from '../../model/path.js';
import { eachPaced, type Entry } from './entry.js';
import { readKeys, type Finder } from './finder.js';
import { sameness } from './meaning.js';

/** The values that a row's key is read from. */
type Holder = (entry: Entry) => Row;

async function keysOf(
  { source }: Finder,
  entries: readonly Entry[],
  holder: Holder,
  signal: AbortSignal,
): Promise<Key[]> {
  const keys: Key[] = [];
  await eachPaced(entries, signal, (entry) => keys.push(keyOf(source.collection, holder(entry)) as Key));
  return keys;
}

/** Reports the rows whose key is stored: with the record, or with none if that lies outside the scope. */
export async function findStored(
  finder: Finder,
  keyed: readonly Entry[],
  holder: Holder,
  signal: AbortSignal,
  found: (entry: Entry, record: Row | undefined) => void,
): Promise<void> {
  const { source, byId } = finder;
  const { scope, readMany, readOne, primaryKey } = source.collection;
  await finder.findKeys(keyed.length, () => keysOf(finder, keyed, holder, signal), signal);
  if (byId.size) {
    await eachPaced(keyed, signal, (entry) => {
      const record = byId.get(entry.id);
      if (record) found(entry, record);
    });
  }
  if (!scope || !(readMany ?? readOne)) return;
  // Some backends' `create` replaces a record with the same key. Only a read by key sees past the scope.
  const unscoped = new Source(source.store);
  unscoped.configure({ ...source.config, primaryKey, scope: undefined, local: false });
  const unseen = keyed.filter(({ id }) => !byId.has(id));
  const outside = new Set<unknown>();
  const keys = await keysOf(finder, unseen, holder, signal);
  await readKeys(unscoped, keys, signal, (record) => outside.add(finder.idOf(record)));
  await eachPaced(unseen, signal, (entry) => outside.has(entry.id) && found(entry, undefined));
}

/** Whether a record holds all that a row would write. */
export const isStoredAs = ({ collection }: Source, { changes = {} }: Entry, record: Row): boolean =>
  fieldsOf(collection)
    .filter((field) => Object.hasOwn(changes, field.name) && !isPassword(field))
    .every((field) => sameness(field)(changes[field.name], valueAt(record, field.name)));
