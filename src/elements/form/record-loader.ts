import { requireRecord } from '../../data/records.js';
import type { Source } from '../../data/source.js';
import type { Key, Row } from '../../model/config.js';
import { clone, equal, isObject } from '../../model/plain.js';
import { defaultQuery } from '../../model/query.js';
import { Load } from '../../ui/load.js';
import type { AcpForm } from './form.js';

/** Gets the record that a form is about: the one that it was given, or the one that its key names. */
export class RecordLoader {
  /** The newest copy. */
  record: Row | undefined;
  readonly load: Load<Row | undefined>;
  #source: Source | undefined;
  #given: Row | undefined;
  #key: Key | undefined;
  #version: number | undefined;

  constructor(readonly host: AcpForm) {
    this.load = new Load(host, (signal) => this.#read(signal), {
      done: (record) => (this.record = record ?? this.record),
      failed: (error) =>
        host.emit('acp-error', { collection: this.#source?.collection.name, operation: 'readOne', error }),
    });
  }

  sync(source: Source): void {
    const { record, recordKey } = this.host;
    const key = record ? undefined : (recordKey ?? undefined);
    const moved = source !== this.#source || !equal(key, this.#key);
    this.#source = source;
    this.#key = key;
    // Compared by content, as a framework passes a fresh copy on each render.
    if (moved || !equal(record && { ...record }, this.#given)) {
      this.load.abort();
      this.record = this.#given = isObject(record) ? clone({ ...record }) : undefined;
      if (this.record) source.learn([this.record]);
    }
    if (!moved && this.#version === source.version) return;
    this.#version = source.version;
    if (key !== undefined || (source.awaitsFields && source.collection.read)) this.load.run();
  }

  /** Takes the record that the form's own save gave, which needs no reading again. */
  saved(record: Row): void {
    this.load.abort();
    this.record = record;
    this.#version = this.#source?.version;
  }

  async #read(signal: AbortSignal): Promise<Row | undefined> {
    const source = this.#source as Source;
    if (this.#key !== undefined) return requireRecord(source, this.#key, signal);
    // A new record's form can only be drawn once other records have shown what the fields are.
    await source.pages.read(defaultQuery(source.collection), signal);
    return undefined;
  }
}
