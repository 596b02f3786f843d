import type { Collection } from '../../model/collection.js';
import type { Key } from '../../model/config.js';
import { encodeKey } from '../../model/key.js';
import type { Selection } from '../events.js';

const listed = (selection: Selection): Key[] =>
  ('keys' in selection ? selection.keys : selection.except) ?? [];

export function selectionTest(collection: Collection, selection: Selection): (key: Key) => boolean {
  const ids = new Set(listed(selection).map((key) => encodeKey(collection, key)));
  return (key) => ids.has(encodeKey(collection, key)) === 'keys' in selection;
}

export function withSelected(
  collection: Collection,
  selection: Selection,
  keys: Key[],
  selected: boolean,
): Selection {
  const touched = selectionTest(collection, { keys });
  const others = listed(selection).filter((key) => !touched(key));
  const next = selected === 'keys' in selection ? [...others, ...keys] : others;
  return 'keys' in selection ? { keys: next } : { ...selection, except: next };
}
