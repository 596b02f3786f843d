import { fieldOf } from '../model/collection.js';
import type { Key, Row } from '../model/config.js';
import type { Field } from '../model/field.js';
import { valueAt } from '../model/path.js';
import { own, toArray, toText } from '../model/plain.js';
import type { QueryFilter } from '../model/query.js';
import { Batcher } from './batcher.js';
import { fewAtATime, inBatches } from './batches.js';
import { keyOrder, scanAll } from './records.js';
import type { Source } from './source.js';

const JUNCTION_PAGE = 1000;

/** The table behind a `through` relation. */
export interface Junction {
  source: Source;
  from: string;
  to: string;
}

export function junctionOf({ store }: Source, { through, name }: Field): Junction {
  const source = store.sources.get(through?.collection ?? '');
  if (!source || !through)
    throw new Error(`Field "${name}": \`through\` names "${through?.collection}", which is not defined.`);
  return { ...through, source };
}

/** The junction's rows whose `side` holds one of `keys`. */
export async function readLinks(
  { source }: Junction,
  side: string,
  keys: readonly Key[],
  signal: AbortSignal,
): Promise<Row[]> {
  const rows: Row[][] = [];
  const sort = keyOrder(source);
  await fewAtATime(inBatches(keys, [side]), async (batch) => {
    const condition = batch.length > 1 ? { in: batch } : { eq: batch[0] };
    rows.push(await scanAll(source, { [side]: condition }, signal, { size: JUNCTION_PAGE, sort }));
  });
  return rows.flat();
}

/** For each of `keys`, the keys that it is linked to. */
export async function readLinkedKeys(
  junction: Junction,
  keys: readonly Key[],
  signal: AbortSignal,
): Promise<Key[][]> {
  const { from, to } = junction;
  const linked = new Map(keys.map((key): [string, Key[]] => [toText(key), []]));
  for (const row of await readLinks(junction, from, keys, signal))
    linked.get(toText(valueAt(row, from)))?.push(valueAt(row, to) as Key);
  return keys.map((key) => linked.get(toText(key)) ?? []);
}

const caches = new WeakMap<Source, Map<string, Batcher<Key[]>>>();

/** The keys that each record is linked to, for lists. */
export function linksOf(junction: Junction): Batcher<Key[]> {
  const { source, from, to } = junction;
  const bySide = caches.get(source) ?? new Map<string, Batcher<Key[]>>();
  const cache =
    bySide.get(`${from} ${to}`) ??
    new Batcher<Key[]>({
      idOf: toText,
      version: () => source.version,
      async load(keys, found) {
        try {
          const linked = await readLinkedKeys(junction, keys, new AbortController().signal);
          keys.forEach((key, at) => found(key, { value: linked[at] }));
        } catch (error) {
          for (const key of keys) found(key, { failed: true });
          source.store.owner.emit('acp-error', {
            collection: source.collection.name,
            operation: 'read',
            error,
          });
        }
      },
    });
  caches.set(source, bySide.set(`${from} ${to}`, cache));
  return cache;
}

/** A backend knows nothing of `through` fields, so a condition on one becomes a condition on the key. */
export async function withoutJunctions(
  source: Source,
  filter: QueryFilter,
  signal: AbortSignal,
): Promise<QueryFilter> {
  const { collection } = source;
  const [keyName = ''] = collection.primaryKey;
  const result: QueryFilter = {};
  let allowed = own(filter, keyName)?.in;
  for (const [name, condition] of Object.entries(filter)) {
    const field = fieldOf(collection, name);
    if (!field?.through) {
      result[name] = condition;
      continue;
    }
    const junction = junctionOf(source, field);
    for (const [operator, operand] of Object.entries(condition)) {
      if (!['contains', 'eq', 'in'].includes(operator))
        throw new Error(`Field "${name}" cannot be filtered by "${operator}".`);
      const rows = await readLinks(junction, junction.to, toArray(operand) as Key[], signal);
      const linked = new Map(
        rows.map((row) => [toText(valueAt(row, junction.from)), valueAt(row, junction.from)]),
      );
      allowed = allowed?.filter((key) => linked.has(toText(key))) ?? [...linked.values()];
    }
  }
  return { ...result, [keyName]: { ...own(result, keyName), in: allowed } };
}
