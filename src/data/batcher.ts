import type { Key } from '../model/config.js';
import { keepLatest } from '../model/keep-latest.js';

/** What is known of a key. With no `value`, it is still being read, or `failed`. */
export interface Known<Value> {
  value?: Value;
  failed?: boolean;
}

export interface BatchSource<Value> {
  idOf(key: Key): string;
  /** Changes whenever what has been read may be out of date. */
  version(): number;
  /** Reads some keys, and reports each value or failure as it comes. */
  load(keys: Key[], found: (key: Key, known: Known<Value>) => void): Promise<void>;
}

const FRESH_MS = 60_000;
const MOST_ENTRIES = 10_000;

interface Entry<Value> extends Known<Value> {
  version: number;
  at: number;
  /** Who to tell, while it is being read. */
  waiting?: Set<() => void>;
}

/** Gathers the keys that one render asks for into one load, and remembers the answers. */
export class Batcher<Value> {
  readonly #entries = new Map<string, Entry<Value>>();
  #queue: Key[] = [];
  readonly #toTell = new Set<() => void>();

  constructor(readonly source: BatchSource<Value>) {}

  /** What is known now. If that is nothing, or old, it is read and `changed` is called. */
  lookup(key: Key, changed: () => void): Known<Value> {
    const id = this.source.idOf(key);
    let entry = this.#entries.get(id);
    if (entry?.version !== this.source.version() || Date.now() - entry.at > FRESH_MS) {
      entry = this.#put(id, { value: entry?.value, waiting: entry?.waiting ?? new Set() });
      if (this.#queue.push(key) === 1) queueMicrotask(() => void this.#flush());
    }
    entry.waiting?.add(changed);
    return entry;
  }

  /** Takes a value that was read some other way. */
  remember(key: Key, known: Known<Value>, version?: number): void {
    const id = this.source.idOf(key);
    const before = this.#entries.get(id);
    this.#put(id, { value: before?.value, ...known }, version);
    if (!this.#toTell.size && before?.waiting?.size) setTimeout(() => this.#tell());
    for (const changed of before?.waiting ?? []) this.#toTell.add(changed);
  }

  #put(
    id: string,
    entry: Omit<Entry<Value>, 'version' | 'at'>,
    version = this.source.version(),
  ): Entry<Value> {
    const full = { ...entry, version, at: Date.now() };
    keepLatest(this.#entries, MOST_ENTRIES, id, full);
    return full;
  }

  async #flush(): Promise<void> {
    const keys = this.#queue;
    const version = this.source.version();
    this.#queue = [];
    await this.source.load(keys, (key, known) => {
      // A newer read of the same key is under way.
      if (this.#entries.get(this.source.idOf(key))?.version === version) this.remember(key, known, version);
    });
    this.#tell();
  }

  #tell(): void {
    const callbacks = [...this.#toTell];
    this.#toTell.clear();
    for (const changed of callbacks) changed();
  }
}
