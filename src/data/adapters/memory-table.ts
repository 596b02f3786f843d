import { problemText } from '../../i18n/problem-messages.js';
import { standIn } from '../../i18n/stand-in.js';
import { fieldOf, normalizeCollection, type Collection } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import { statusError, ValidationError } from '../../model/errors.js';
import { keyOf } from '../../model/key.js';
import { withChanges } from '../../model/changes.js';
import { valueAt } from '../../model/path.js';
import { clone, equal, isEmpty, isNil, isPlain, own } from '../../model/plain.js';
import type { Query } from '../../model/query.js';
import type { Select } from '../select.js';
import { KeyIndex, type Serial } from './memory-keys.js';

/** Runs `work` on the table as it is now, and resolves once its writes are kept. */
export type Access = <T>(mode: 'readonly' | 'readwrite', work: (table: MemoryTable) => T) => Promise<T>;

const bare = normalizeCollection({});

function refusal(collection: Collection, names: readonly string[], code: 'taken' | 'required'): Error {
  const message = collection.messages?.[code] ?? standIn(problemText[code]);
  const error = new ValidationError(Object.fromEntries(names.map((name) => [name, message])));
  return Object.assign(error, { status: code === 'taken' ? 409 : 422 });
}

/** Applies to `stored` only what differs between `before` and `after`, so a write made in between stays. */
function patch(stored: unknown, before: unknown, after: unknown): unknown {
  if (equal(before, after)) return stored;
  if (!isPlain(stored) || !isPlain(before) || !isPlain(after)) return after;
  return Object.fromEntries(
    Object.keys({ ...stored, ...after })
      .map((name) => [name, patch(own(stored, name), own(before, name), own(after, name))] as const)
      .filter(([, value]) => value !== undefined),
  );
}

/** Records in numbered slots. A record keeps its slot, and so its place, when its key changes. */
export class MemoryTable {
  /** Told of each write; there is no row after a delete. */
  written: ((slot: number, row: Row | undefined) => void) | undefined;
  readonly #rows: Map<number, Row>;
  readonly #highest: Serial | undefined;
  #nextSlot = 0;
  #index: KeyIndex | undefined;
  #last: { asked: Partial<Query>; collection: Collection; matches: ReturnType<Select> } | undefined;

  /** `slots` are in ascending order. */
  constructor(slots: Iterable<[number, Row]>, highest?: Serial) {
    this.#rows = new Map(slots);
    this.#highest = highest;
    for (const slot of this.#rows.keys()) this.#nextSlot = slot + 1;
  }

  /** The highest whole number that has ever been a key. */
  get highest(): Serial | undefined {
    return this.#index?.highest ?? this.#highest;
  }

  /** Answers from the records as they are now. A write replaces a record, so it cannot reach a sort that is under way. */
  async read(
    select: Select,
    query: Partial<Query> = {},
    collection = bare,
  ): Promise<{ records: Row[]; total: number }> {
    const { start = 0, limit = Infinity, sort, search, filter } = query;
    const asked = clone({ sort, search, filter });
    if (this.#last?.collection !== collection || !equal(this.#last.asked, asked)) {
      this.#last = {
        asked,
        collection,
        matches: select([...this.#rows.values()], asked, collection),
      };
    }
    const matches = await this.#last.matches;
    return { records: clone(matches.slice(start, start + limit)), total: matches.length };
  }

  find(key: Key, collection = bare): Row | undefined {
    return this.#rows.get(this.#indexFor(collection).find(key) ?? -1);
  }

  create(record: Row, collection = bare): Row {
    const [name = '', ...others] = collection.primaryKey;
    const index = this.#indexFor(collection);
    const keyless = !others.length && isEmpty(valueAt(record, name));
    const row = keyless ? withChanges(record, { [name]: index.generate(fieldOf(collection, name)) }) : record;
    return this.#put(this.#nextSlot, row, collection);
  }

  update(key: Key, record: Row, previous: Row | undefined, collection = bare): Row {
    const [slot, stored] = this.#require(key, collection);
    const row = previous ? (patch(stored, previous, record) as Row) : record;
    const kept = collection.primaryKey
      .filter((name) => valueAt(row, name) === undefined)
      .map((name): [string, unknown] => [name, valueAt(stored, name)]);
    return this.#put(slot, withChanges(row, Object.fromEntries(kept), stored), collection);
  }

  delete(key: Key, collection = bare): true {
    const [slot, stored] = this.#require(key, collection);
    this.#index?.remove(slot, stored);
    this.#rows.delete(slot);
    this.#last = undefined;
    this.written?.(slot, undefined);
    return true;
  }

  #require(key: Key, collection: Collection): [slot: number, stored: Row] {
    const slot = this.#indexFor(collection).find(key) ?? -1;
    const stored = this.#rows.get(slot);
    // With no message, the error is worded from the catalogue, in the user's language.
    if (!stored) throw statusError(404);
    return [slot, stored];
  }

  #put(slot: number, row: Row, collection: Collection): Row {
    const { primaryKey } = collection;
    const index = this.#indexFor(collection);
    const key = keyOf(collection, row);
    if (key === undefined) {
      const missing = primaryKey.filter((name) => isNil(valueAt(row, name)));
      throw refusal(collection, missing, 'required');
    }
    if ((index.exact(key) ?? slot) !== slot) throw refusal(collection, primaryKey, 'taken');
    const replaced = this.#rows.get(slot);
    if (replaced) index.remove(slot, replaced);
    else this.#nextSlot++;
    index.add(slot, row);
    this.#rows.set(slot, row);
    this.#last = undefined;
    this.written?.(slot, row);
    return row;
  }

  // Only a call tells which fields make the key.
  #indexFor({ primaryKey }: Collection): KeyIndex {
    if (!this.#index || !equal(this.#index.collection.primaryKey, primaryKey)) {
      this.#index = new KeyIndex({ primaryKey }, this.highest);
      for (const [slot, row] of this.#rows) this.#index.add(slot, row);
    }
    return this.#index;
  }
}

export function open(seed: readonly Row[]): Access {
  const table = new MemoryTable(seed.entries());
  return (_, work) => new Promise((resolve) => resolve(work(table)));
}
