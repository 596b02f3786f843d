import { fewAtATime, inBatches } from '../../data/batches.js';
import type { Page } from '../../data/pages.js';
import { isInScope, keyOrder, scan, scanAll } from '../../data/records.js';
import { readByKeys } from '../../data/related.js';
import type { Source } from '../../data/source.js';
import { statusOf } from '../../model/errors.js';
import type { Key, Row } from '../../model/config.js';
import { valueOf, type Field } from '../../model/field.js';
import { isEmpty } from '../../model/plain.js';
import { supportsOperator } from '../../model/supports.js';
import { isDue, pace } from '../../data/pace.js';
import { eachPaced } from './entry.js';
import { addTo, idReader, keyFieldsOf, keyIdReader, keyRecord, type Id } from './meaning.js';

const PAGE = 1000;
/** About as many values as one URL takes. */
const VALUES_PER_CALL = 60;
const VALUES_AT_ONCE = 2000;

/** The records by one field's value. Until it is `whole`, it knows only the values that were asked for. */
interface Index {
  idOf: (value: unknown) => Id;
  holders: Map<Id, Row[]>;
  whole?: boolean;
}

/** Runs `read` on a part of the values at a time, and stops at the first failure. */
async function inParts<T>(values: readonly T[], read: (part: T[]) => Promise<void>): Promise<void> {
  for (let at = 0; at < values.length; at += VALUES_AT_ONCE)
    await read(values.slice(at, at + VALUES_AT_ONCE));
}

/** Reads records by key, and rejects if any could not be read. */
export const readKeys = (
  source: Source,
  keys: readonly Key[],
  signal: AbortSignal,
  found: (record: Row) => void,
): Promise<void> =>
  inParts(keys, async (part) => {
    await pace(signal);
    const failure = new AbortController();
    await readByKeys(source, part, AbortSignal.any([signal, failure.signal]), (_, record, error) => {
      if (record) found(record);
      else if (record === undefined) failure.abort(error);
    });
    signal.throwIfAborted();
    failure.signal.throwIfAborted();
  });

/** Finds many records of a collection's scope, by batched reads or by one scan, whichever takes fewer calls. */
export class Finder {
  readonly idOf: (record: Row) => Id | undefined;
  /** The records that have been found by key. */
  readonly byId = new Map<Id | undefined, Row>();
  /** Every record, once there has been a scan. */
  all: Row[] | undefined;
  readonly #askedKeys = new Set<Id | undefined>();
  readonly #indexes = new Map<string, Index>();
  #firstPage: Page | undefined;

  constructor(readonly source: Source) {
    this.idOf = keyIdReader(source.collection);
  }

  /** Reads every record, unless that takes more than so many calls. */
  async scanWithin(calls: number, signal: AbortSignal): Promise<boolean> {
    const { pages, collection } = this.source;
    if (this.all) return true;
    if (!collection.read || (calls <= 1 && !pages.local)) return false;
    let most = Infinity;
    if (calls < Infinity && !pages.local) {
      const query = { start: 0, limit: PAGE, sort: keyOrder(this.source), search: '', filter: {} };
      const { records, total = 0 } = (this.#firstPage ??= await pages.fetch(query, signal));
      if (!pages.local) most = calls * records.length;
      if (total > most) return false;
    }
    const all: Row[] = [];
    for await (const record of scan(this.source, {}, signal, { size: PAGE, sort: keyOrder(this.source) })) {
      if (all.push(record) > most) return false;
      if (isDue()) await pace(signal);
    }
    await eachPaced(all, signal, (record) => this.byId.set(this.idOf(record), record));
    this.all = all;
    return true;
  }

  /** Runs batched reads. A backend may refuse a value that its column cannot hold, and a scan then answers. */
  async #orScan(read: () => Promise<void>, signal: AbortSignal): Promise<void> {
    try {
      await read();
    } catch (error) {
      const isRefusal = [400, 404, 414, 422].includes(statusOf(error) ?? 0);
      if (!isRefusal || !(await this.scanWithin(Infinity, signal))) throw error;
    }
  }

  /** Puts the records with these keys in `byId`. The keys are listed only if there is no scan. */
  async findKeys(count: number, list: () => Promise<Key[]> | Key[], signal: AbortSignal): Promise<void> {
    const { source } = this;
    const { collection } = source;
    const { read, readMany, readOne, primaryKey } = collection;
    if (!count || !(read ?? readMany ?? readOne)) return;
    const [field] = keyFieldsOf(collection) as [Field];
    const filters = read && primaryKey.length === 1 && supportsOperator(collection, field.name, 'in');
    const calls = (readMany ?? filters) ? count / VALUES_PER_CALL : readOne ? count : Infinity;
    if (await this.scanWithin(calls, signal)) return;
    const wanted = new Map<Id | undefined, Key>();
    await eachPaced(await list(), signal, (key) => {
      const id = this.idOf(keyRecord(collection, key));
      if (!this.#askedKeys.has(id)) wanted.set(id, key);
    });
    const keys = [...wanted.values()];
    const found = (record: Row): unknown =>
      (!collection.scope || isInScope(source, record)) && this.byId.set(this.idOf(record), record);
    const byFilter = !readMany && filters && (keys.length > 1 || !readOne);
    await this.#orScan(
      () => (byFilter ? this.#readIn(field, keys, signal, found) : readKeys(source, keys, signal, found)),
      signal,
    );
    for (const id of wanted.keys()) this.#askedKeys.add(id);
  }

  async #readIn(
    { name }: Field,
    values: readonly unknown[],
    signal: AbortSignal,
    found: (record: Row) => void,
  ): Promise<void> {
    const options = { size: PAGE, sort: keyOrder(this.source) };
    await inParts(values as Key[], async (part) => {
      const failure = new AbortController();
      const read = async (batch: Key[]): Promise<void> => {
        await pace(signal);
        for (const record of await scanAll(this.source, { [name]: { in: batch } }, signal, options))
          found(record);
      };
      await fewAtATime(
        inBatches(part, [name]),
        (batch) => read(batch).catch((error: unknown) => failure.abort(error)),
        failure.signal,
      );
      failure.signal.throwIfAborted();
    });
  }

  /** Makes `holdersOf` know these values of a field. */
  async findValues(field: Field, values: readonly unknown[], signal: AbortSignal): Promise<void> {
    const index: Index = this.#indexes.get(field.name) ?? { idOf: idReader(field), holders: new Map() };
    const { idOf, holders } = index;
    const { collection } = this.source;
    this.#indexes.set(field.name, index);
    if (index.whole || !collection.read) return;
    const wanted = new Map<Id, unknown>();
    await eachPaced(values, signal, (value) => holders.has(idOf(value)) || wanted.set(idOf(value), value));
    if (!wanted.size) return;
    const found = new Map<Id, Row[]>();
    const add = (record: Row): void => {
      const value = valueOf(field, record);
      if (!isEmpty(value)) addTo(found, idOf(value), record);
    };
    const filters = !field.value && supportsOperator(collection, field.name, 'in');
    if (!(await this.scanWithin(filters ? wanted.size / VALUES_PER_CALL : Infinity, signal)))
      await this.#orScan(() => this.#readIn(field, [...wanted.values()], signal, add), signal);
    if (!this.all) return eachPaced([...wanted.keys()], signal, (id) => holders.set(id, found.get(id) ?? []));
    found.clear();
    await eachPaced(this.all, signal, add);
    Object.assign(index, { holders: found, whole: true });
  }

  holdersOf({ name }: Field, value: unknown): readonly Row[] {
    const index = this.#indexes.get(name);
    return index?.holders.get(index.idOf(value)) ?? [];
  }
}

/** One finder for each collection, so that none is read twice. */
export class Finders {
  readonly #finders = new Map<Source, Finder>();

  of(source: Source): Finder {
    const finder = this.#finders.get(source) ?? new Finder(source);
    this.#finders.set(source, finder);
    return finder;
  }
}
