import { httpText } from '../../i18n/http-messages.js';
import { saidError } from '../../i18n/said-error.js';
import type { Collection } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import { keyOf, keyParts, looseId } from '../../model/key.js';
import { isObject, toText } from '../../model/plain.js';

/** A key's parts as text. One that is missing would address the whole list, and "." or ".." some other place. */
export function keyTexts(collection: Collection, key: Key | undefined): string[] {
  return keyParts(collection, key).map((part) => {
    const scalar = ['string', 'bigint', 'boolean'].includes(typeof part) || Number.isFinite(part);
    const text = toText(part);
    if (!scalar || !text) throw saidError(httpText.adapterNoKey);
    // A proxy may decode an escaped slash, and then resolve the dots.
    if (/(^|[/\\])\.{1,2}($|[/\\])/.test(text)) throw saidError(httpText.adapterUnsafeKey, { key: text });
    return text;
  });
}

/** Tells whether something is the record with one of these keys. */
export function keyTest(collection: Collection, keys: readonly Key[]): (record: unknown) => record is Row {
  const ids = new Set(keys.map((key) => looseId(collection, key)));
  return (record): record is Row =>
    isObject(record) && ids.has(looseId(collection, keyOf(collection, record)));
}
