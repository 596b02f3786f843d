import { inBatches } from '../../data/batches.js';
import { resolveSelection, type Selection } from '../../data/selection.js';
import type { Source } from '../../data/source.js';
import type { Row } from '../../model/config.js';
import { keyOf, looseId } from '../../model/key.js';
import { supportsOperator } from '../../model/supports.js';
import { readAll, type Matching, type Reading } from './read-all.js';

/** The selected records that still exist, in the order of the list. */
export async function readSelection(
  source: Source,
  selection: Selection,
  list: Matching,
  work: Reading,
): Promise<Row[]> {
  const { collection } = source;
  const idOf = (record: Row): string => looseId(collection, keyOf(collection, record));
  if ('query' in selection) {
    const excepted = new Set(selection.except.map((key) => looseId(collection, key)));
    const { search, filter } = selection.query;
    const records = await readAll(source, { sort: list.sort, search, filter }, work);
    return records.filter((record) => !excepted.has(idOf(record)));
  }
  const { keys } = selection;
  const [name = '', ...otherParts] = collection.primaryKey;
  // Only the backend knows its order, so the keys must go to it in one query, or else the whole list is read.
  const atOnce =
    !otherParts.length && supportsOperator(collection, name, 'in') && inBatches(keys, [name]).length === 1;
  const matching = atOnce ? { sort: list.sort, search: '', filter: { [name]: { in: keys } } } : list;
  const wanted = new Map(keys.map((key) => [looseId(collection, key), key]));
  const records = (await readAll(source, matching, work)).filter((record) => wanted.delete(idOf(record)));
  if (!wanted.size) return records;
  // These have been edited out of the list since they were selected, or are gone.
  for (const { record, error } of await resolveSelection(
    source,
    { keys: [...wanted.values()] },
    work.signal,
    () => undefined,
  )) {
    if (error) throw error;
    if (record) records.push(record);
  }
  return records;
}
