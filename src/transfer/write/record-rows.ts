import { junctionOf, readLinkedKeys } from '../../data/junction.js';
import { pace } from '../../data/pace.js';
import { readByKeys, targetOf } from '../../data/related.js';
import type { Source } from '../../data/source.js';
import { labelOf } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import { valueOf, type Field } from '../../model/field.js';
import { keyOf, looseId } from '../../model/key.js';
import { passes } from '../../model/permissions.js';
import { isEmpty, isObject } from '../../model/plain.js';
import { itemsOf } from '../../model/relation.js';
import { secretRemover } from './secrets.js';

export type Relations = 'keys' | 'names';

/** Gives one field's values for some records. */
type ColumnReader = (records: readonly Row[]) => Promise<unknown[]>;

const BATCH = 500;

const mapItems = (value: unknown, change: (item: unknown) => unknown): unknown =>
  Array.isArray(value) ? itemsOf(value).map(change) : isEmpty(value) ? value : change(value);

function storedValues(source: Source, field: Field, signal: AbortSignal): ColumnReader {
  const { user } = source.store;
  const computed = (record: Row): unknown => {
    try {
      return valueOf(field, record);
    } catch {
      // The list shows nothing there either.
      return null;
    }
  };
  const linked: ColumnReader = (records) =>
    readLinkedKeys(
      junctionOf(source, field),
      records.map((record) => keyOf(source.collection, record) as Key),
      signal,
    );
  return async (records) => {
    const values = field.through ? await linked(records) : records.map(computed);
    return field.when
      ? records.map((record, at) => (passes(field.when, { record, user }) ? values[at] : null))
      : values;
  };
}

/** Each name is read once. A record that is gone, or has a collection that the user may not view, keeps its key. */
function relationValues(
  source: Source,
  field: Field,
  relations: Relations,
  signal: AbortSignal,
): ColumnReader {
  const read = storedValues(source, field, signal);
  const target = targetOf(source, field);
  const isRecord = (item: unknown): item is Row => Boolean(field.embedded) && isObject(item);
  const missing = (): Error =>
    new Error(`Field "${field.name}" points at "${field.to}". Give that collection’s config in \`related\`.`);
  const keyFor = (item: unknown): unknown => {
    const key = isRecord(item) ? keyOf(target?.collection ?? { primaryKey: ['id'] }, item) : item;
    if (key === undefined && !target) throw missing();
    return key;
  };
  if (relations === 'names' && !target) throw missing();
  if (relations === 'keys' || !target?.can('view'))
    return async (records) => (await read(records)).map((value) => mapItems(value, keyFor));

  const names = new Map<string, unknown>();
  const idOf = (key: unknown): string => looseId(target.collection, key as Key);
  return async (records) => {
    const values = await read(records);
    const unknown = values.flatMap(itemsOf).filter((item) => !isRecord(item) && !names.has(idOf(item)));
    const errors: unknown[] = [];
    await readByKeys(target, [...new Set(unknown)] as Key[], signal, (key, record, error) => {
      if (record === undefined) errors.push(error);
      else names.set(idOf(key), record && labelOf(target.collection, record));
    });
    signal.throwIfAborted();
    if (errors.length) throw errors[0];
    const nameFor = (item: unknown): unknown =>
      isRecord(item) ? labelOf(target.collection, item) : (names.get(idOf(item)) ?? item);
    return values.map((value) => mapItems(value, nameFor));
  };
}

/** The values of some fields for each record, with no passwords in them. */
export async function* recordRows(
  source: Source,
  records: readonly Row[],
  fields: readonly Field[],
  relations: Relations,
  signal: AbortSignal,
): AsyncGenerator<unknown[]> {
  const readers = fields.map((field): ColumnReader => {
    if (field.type === 'relation') return relationValues(source, field, relations, signal);
    const read = storedValues(source, field, signal);
    const remove = secretRemover(source, field);
    return async (batch) => (await read(batch)).map(remove);
  });
  for (let start = 0; start < records.length; start += BATCH) {
    const batch = records.slice(start, start + BATCH);
    const columns: unknown[][] = [];
    for (const read of readers) {
      await pace(signal);
      columns.push(await read(batch));
    }
    for (const at of batch.keys()) yield columns.map((values) => values[at]);
  }
}
