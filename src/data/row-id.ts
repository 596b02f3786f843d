import type { Row } from '../model/config.js';
import { encodeKey, keyOf } from '../model/key.js';
import { toJson } from '../model/plain.js';
import type { Source } from './source.js';

/** Tells records apart by key or, where they have none, by content. */
export function rowId({ collection }: Source, record: Row): string {
  const key = keyOf(collection, record);
  return key === undefined ? toJson(record) : encodeKey(collection, key);
}
