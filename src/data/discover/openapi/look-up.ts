import { discoverText } from '../../../i18n/discover-messages.js';
import { standIn } from '../../../i18n/stand-in.js';
import { Wording } from '../../../i18n/wording.js';
import type { CollectionConfig, Key, ReadContext, Row } from '../../../model/config.js';
import { statusOf } from '../../../model/errors.js';
import { valueAt } from '../../../model/path.js';
import { isNil, isObject, toText } from '../../../model/plain.js';
import { humanize } from '../../../model/text.js';
import { fewAtATime } from '../../batches.js';
import type { Functions } from './functions.js';

/**
 * For records that an API gives only one by one. A search looks up a key, and with no search the list holds
 * those that have been found, opened or created since the page was loaded.
 */
export function lookUp(
  functions: Functions,
  key: string,
): Functions & Pick<CollectionConfig, 'supports' | 'messages'> {
  const met = new Map<string, Key>();
  function remember<T>(record: T): T {
    const found = isObject(record) ? valueAt(record, key) : undefined;
    if (!isNil(found)) met.set(toText(found), found as Key);
    return record;
  }
  async function readOne(wanted: Key, context: ReadContext): Promise<Row | null> {
    const record = remember(await functions.readOne?.(wanted, context)) as Row | null;
    if (!record) met.delete(toText(wanted));
    return record;
  }
  const { create } = functions;
  const params = { key: new Wording('en').noun(humanize(key)) };
  const hint = standIn(discoverText.discoverNoList, params);
  return {
    ...functions,
    supports: { sort: false, operators: {} },
    messages: { search: standIn(discoverText.discoverLookUp, params), empty: hint, noMatchHint: hint },
    readOne,
    async read({ search, start, limit }, context) {
      const keys = search ? [search] : [...met.values()].reverse();
      const found = new Map<Key, Row | null>(keys.slice(start, start + limit).map((one) => [one, null]));
      await fewAtATime([...found.keys()], async (one) => {
        try {
          found.set(one, await readOne(one, context));
        } catch (error) {
          // The text is no key: "abc" where keys are numbers.
          if (!search || ![400, 422].includes(statusOf(error) ?? 0)) throw error;
        }
      });
      const records = [...found.values()].filter(isObject);
      return { records, total: keys.length - found.size + records.length };
    },
    ...(create && {
      async create(record, context) {
        const stored = await create(record, context);
        remember(stored ?? record);
        return stored;
      },
    }),
  };
}
