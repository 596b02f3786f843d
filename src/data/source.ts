import { Wording } from '../i18n/wording.js';
import { fieldsOf, normalizeCollection, type Collection } from '../model/collection.js';
import type { CallContext, Permissions, Row, ViewConfig } from '../model/config.js';
import type { FieldConfig } from '../model/field-config.js';
import { inferFields } from '../model/infer.js';
import { keyOf } from '../model/key.js';
import { safeUrl } from '../model/link.js';
import { valueAt } from '../model/path.js';
import { permits } from '../model/permissions.js';
import { equivalent, isEmpty } from '../model/plain.js';
import type { ColumnChoice } from './column-choice.js';
import { Pages } from './pages.js';
import type { Store } from './store.js';

/** One collection at run time: its newest config, its cache, and what its records have shown of it. */
export class Source {
  config: ViewConfig = {};
  collection!: Collection;
  /** What is wrong with the config. */
  problems: readonly string[] = [];
  /** Goes up when the config changes in more than the identity of its functions. */
  revision = 0;
  /** Goes up whenever what has been read may be out of date. */
  version = 0;
  /** Goes up when something that rows show has come, such as the names of their relations. */
  drawing = 0;
  /** The records have no key, so none can be opened or written. */
  keyless = false;
  /** A stored record, and a stored value of each field, to show the form that new ones should take. */
  exampleRecord: Row | undefined;
  readonly examples = new Map<string, unknown>();
  pages = new Pages(this);
  columnChoice: ColumnChoice | undefined;
  #batches = 0;
  #inferred: Record<string, FieldConfig> | undefined;
  #wording = new Wording('');

  constructor(readonly store: Store) {}

  get wording(): Wording {
    const { locale, timeZone, messages, translation } = this.store.settings;
    return (this.#wording = this.#wording.as(locale, timeZone, [
      this.collection.messages,
      messages,
      translation,
    ]));
  }

  get context(): CallContext {
    return { user: this.store.user, collection: this.collection };
  }

  /** Whether the fields are still to be inferred. */
  get awaitsFields(): boolean {
    return !this.config.fields && !this.#inferred;
  }

  /** Whether a search can find anything, as far as is known yet. */
  get searchable(): boolean {
    return this.awaitsFields
      ? this.collection.supports?.search !== false
      : fieldsOf(this.collection).some((field) => field.searchable);
  }

  configure(config: ViewConfig): void {
    const changed = !this.revision || !equivalent(config, this.config);
    this.config = config;
    if (changed) {
      this.problems = [];
      this.revision++;
      this.version++;
      this.pages.clear();
      this.pages = new Pages(this);
    }
    this.#normalize();
  }

  #normalize(): void {
    try {
      this.collection = normalizeCollection(this.config, this.#inferred);
    } catch (error) {
      this.collection = normalizeCollection({ name: String(this.config?.name) });
      // The config check, which loads later, replaces this with a message that names the cause.
      if (!this.problems.length) this.problems = [String(error)];
    }
  }

  /** Whether the function exists and the rules allow it. */
  can(action: keyof Permissions, record?: Row): boolean {
    const { collection } = this;
    const possible = action === 'view' || (collection[action] && !this.keyless && collection.view !== 'log');
    return Boolean(possible) && permits(collection, action, this.store.user, record);
  }

  /** Whether a record opens to be edited or only shown. */
  modeFor(record: Row): 'edit' | 'show' {
    return this.can('update', record) ? 'edit' : 'show';
  }

  /** The link to a record: the host's own, or ours. */
  hrefOf(record: Row): string | undefined {
    const { links } = this.collection;
    if (links?.record) return safeUrl(links.record(record));
    const key = keyOf(this.collection, record);
    return key === undefined
      ? undefined
      : this.store.owner.linkTo?.(this, { mode: this.modeFor(record), key });
  }

  learn(records: readonly Row[]): void {
    const [first] = records;
    if (!first) return;
    this.exampleRecord = first;
    if (this.awaitsFields) {
      this.#inferred = inferFields(records, this.config);
      this.#normalize();
      this.store.notify();
    }
    this.keyless = records.every((record) => keyOf(this.collection, record) === undefined);
    for (const { name } of fieldsOf(this.collection)) {
      const holder = this.examples.has(name)
        ? undefined
        : records.find((record) => !isEmpty(valueAt(record, name)));
      if (holder) this.examples.set(name, valueAt(holder, name));
    }
  }

  /** Makes every view draw its rows again, without reading them. */
  readonly redraw = (): void => {
    this.drawing++;
    this.store.notify();
  };

  /** Makes every view of the collection read again. */
  invalidate(): void {
    this.pages.clear();
    if (this.#batches) return;
    this.version++;
    this.store.notify();
  }

  /** Runs many writes, and lets the views read again only once they have all ended. */
  async together<T>(work: () => Promise<T>): Promise<T> {
    this.#batches++;
    try {
      return await work();
    } finally {
      this.#batches--;
      this.invalidate();
    }
  }
}
