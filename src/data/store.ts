import type { Translation } from '../i18n/wording.js';
import { fieldsOf } from '../model/collection.js';
import type { Key, Row, User, ViewConfig } from '../model/config.js';
import { defaultLimits, type Limits } from '../model/limits.js';
import { equal } from '../model/plain.js';
import type { RecordRoute } from '../model/route.js';
import type { Text } from '../model/text.js';
import { Source } from './source.js';

export interface Settings {
  locale: string;
  timeZone?: string;
  messages?: Record<string, Text>;
  translation?: Translation;
  limits?: Partial<Limits>;
  user?: User | null;
  /** Names what is kept in the browser. */
  storageKey?: string;
}

interface Written {
  collection: string;
  key: Key | undefined;
  record: Row;
}

/** The details of the events that reads and writes give rise to. */
export interface DataEvents {
  'acp-create': Written;
  'acp-update': Written;
  'acp-delete': Written;
  'acp-reorder': Written;
  'acp-error': { collection: string | undefined; operation: string; error: unknown };
}

export type Emit<Events = DataEvents> = <Type extends keyof Events & string>(
  type: Type,
  detail: Events[Type],
) => boolean;

export interface StoreOwner {
  emit: Emit;
  /** Told when the first call starts and when the last one ends. */
  busyChanged?(): void;
  navigate?(path: string): Promise<boolean>;
  /** The link to one of a collection's routes, if it has routes here. */
  linkTo?(source: Source, route: RecordRoute): string | undefined;
}

/** The collections of one admin, or of one lone element, and what they share. */
export class Store {
  sources = new Map<string, Source>();
  settings: Settings = { locale: 'en' };
  limits = defaultLimits;
  #calls = 0;
  readonly #listeners = new Set<() => void>();

  constructor(readonly owner: StoreOwner) {}

  get busy(): boolean {
    return this.#calls > 0;
  }

  get user(): User | null {
    return this.settings.user ?? null;
  }

  /** Takes the newest configs. A collection whose name stays keeps its cache and its views' state. */
  define(configs: readonly ViewConfig[]): Source[] {
    const before = this.sources;
    this.sources = new Map();
    const sources = configs.map((config) => {
      const name = String(config?.name);
      const taken = this.sources.has(name);
      const source = (!taken && before.get(name)) || new Source(this);
      source.configure(config);
      if (!taken) this.sources.set(name, source);
      return source;
    });
    for (const field of sources.flatMap(({ collection }) => fieldsOf(collection))) {
      if (field.embedded) field.targetKey = this.sources.get(field.to ?? '')?.collection.primaryKey;
    }
    this.notify();
    return sources;
  }

  adopt(settings: Settings): void {
    if (equal(settings, this.settings)) return;
    this.settings = settings;
    this.limits = { ...defaultLimits, ...settings.limits };
    this.notify();
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  notify(): void {
    for (const listener of this.#listeners) listener();
  }

  /** Makes a call. With `auth`, a session puts its own way of doing that here. */
  send = async <T>(work: () => T, _signal?: AbortSignal): Promise<Awaited<T>> => await work();

  /** Runs a user's function, and counts as busy until it ends or is aborted. */
  async track<T>(work: () => T, signal?: AbortSignal): Promise<Awaited<T>> {
    signal?.throwIfAborted();
    let stop = (): void => undefined;
    // A function that ignores its signal must neither get its late reply in nor keep its caller waiting.
    const aborted = new Promise<never>((_, reject) =>
      signal?.addEventListener('abort', (stop = () => reject(signal.reason as Error))),
    );
    if (!this.#calls++) this.owner.busyChanged?.();
    try {
      const result = await Promise.race([aborted, this.send(work, signal)]);
      signal?.throwIfAborted();
      return result;
    } finally {
      signal?.removeEventListener('abort', stop);
      if (!--this.#calls) this.owner.busyChanged?.();
    }
  }
}
