import type { Key } from '../model/config.js';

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
  remember(key: Key, known: Known<Value>): void {
    const id = this.source.idOf(key);
    const before = this.#entries.get(id);
    this.#put(id, { value: before?.value, ...known });
    if (!this.#toTell.size && before?.waiting?.size) setTimeout(() => this.#tell());
    for (const changed of before?.waiting ?? []) this.#toTell.add(changed);
  }

  #put(id: string, entry: Omit<Entry<Value>, 'version' | 'at'>): Entry<Value> {
    const full = { ...entry, version: this.source.version(), at: Date.now() };
    this.#entries.delete(id);
    this.#entries.set(id, full);
    if (this.#entries.size > MOST_ENTRIES) this.#entries.delete(this.#entries.keys().next().value as string);
    return full;
  }

  async #flush(): Promise<void> {
    const keys = this.#queue;
    const version = this.source.version();
    this.#queue = [];
    await this.source.load(keys, (key, known) => {
      // A newer read of the same key is under way.
      if (this.#entries.get(this.source.idOf(key))?.version === version) this.remember(key, known);
    });
    this.#tell();
  }

  #tell(): void {
    const callbacks = [...this.#toTell];
    this.#toTell.clear();
    for (const changed of callbacks) changed();
  }
}
