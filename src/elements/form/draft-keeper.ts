import {
  draftKey,
  latestNewDraftKey,
  newDraftKey,
  readDraft,
  removeExpiredDrafts,
  writeDraft,
  type Draft,
  type FieldDraft,
  type FormDraft,
} from '../../data/drafts.js';
import type { FormState } from '../../inputs/form-state.js';
import { encodeKey, keyOf } from '../../model/key.js';
import { sameStored } from '../../model/merge.js';
import { own, toJson } from '../../model/plain.js';

const PAUSE_MS = 300;

const sameEntry = (a: unknown, b: unknown): boolean => toJson(a ?? null) === toJson(b ?? null);

/** Keeps one form's unsaved changes in the browser, and offers back those of an earlier visit. */
export class DraftKeeper {
  /** An earlier draft. It stays stored until the user restores or discards it. */
  offered: Draft | undefined;
  #key: string | undefined;
  /** The stored entries that this form answers for. It removes no others. */
  #kept: FormDraft = {};
  #newKey: string | undefined;
  /** Where the offered draft is, if it is another new record's and so not a part of this one. */
  #offeredKey: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly state: FormState) {
    this.#key = this.#currentKey;
    if (!this.#key) return;
    removeExpiredDrafts();
    this.#offeredKey = this.#newKey && latestNewDraftKey(state.source);
    this.offered = readDraft(this.#offeredKey ?? this.#key);
    this.#kept = this.#shared;
    this.#withdraw((name) => {
      const { value, text } = this.offered?.fields[name] ?? {};
      const editor = state.editors.get(name);
      // The save went through, but the page closed before it could say so.
      return (
        !editor ||
        (value !== undefined && !text && !editor.field.through && sameStored(value, editor.original))
      );
    });
  }

  get #currentKey(): string | undefined {
    const { source, mode } = this.state;
    const stored = this.state.stored();
    const key = stored && keyOf(source.collection, stored);
    if (mode === 'show' || source.collection.drafts === false) return undefined;
    return key === undefined
      ? (this.#newKey ??= newDraftKey(source))
      : draftKey(source, encodeKey(source.collection, key));
  }

  /** The offered entries that are stored together with this form's own. */
  get #shared(): FormDraft {
    return (!this.#offeredKey && this.offered?.fields) || {};
  }

  /** Writes soon. It does not wait for typing to stop, so that a crash loses a moment at most. */
  schedule(): void {
    this.#timer ??= setTimeout(this.write, PAUSE_MS);
  }

  readonly write = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const key = this.#currentKey;
    if (key !== this.#key) {
      // A new record has been saved, or a deleted one has become new.
      this.#store({});
      this.#key = key;
      this.#kept = {};
      this.offered = this.#offeredKey = undefined;
    }
    this.#store(this.state.dirty ? this.state.snapshot() : {});
  };

  /** The fields that have just been saved supersede what the earlier draft held for them. */
  saved(names: string[]): void {
    if (this.state.mode !== 'create') this.#withdraw((name) => names.includes(name));
    this.write();
  }

  async restore(): Promise<void> {
    await this.state.restore(this.offered?.fields ?? {});
    this.discard();
  }

  discard(): void {
    const key = this.#offeredKey;
    this.offered = this.#offeredKey = undefined;
    this.write();
    if (key) writeDraft(key, { at: 0, fields: {} });
  }

  #withdraw(unwanted: (name: string) => boolean): void {
    const entries = Object.entries(this.offered?.fields ?? {}).filter(([name]) => !unwanted(name));
    this.offered =
      this.offered && entries.length ? { ...this.offered, fields: Object.fromEntries(entries) } : undefined;
  }

  /** Writes only what has changed here: another tab, or a form whose save is still out, may share the draft. */
  #store(typed: FormDraft): void {
    const before = this.#kept;
    const now = (this.#kept = { ...this.#shared, ...typed });
    if (!this.#key || !Object.keys({ ...before, ...now }).length) return;
    const stored = readDraft(this.#key);
    const fields = new Map(Object.entries(stored?.fields ?? {}));
    let at = stored?.at ?? this.offered?.at ?? 0;
    for (const [name, entry] of Object.entries(before)) {
      if (sameEntry(fields.get(name), entry)) {
        if (Object.hasOwn(now, name)) fields.set(name, own(now, name) as FieldDraft);
        else fields.delete(name);
      }
    }
    for (const [name, entry] of Object.entries(typed)) {
      if (fields.has(name) && sameEntry(own(before, name), entry)) continue;
      fields.set(name, entry);
      at = Date.now();
    }
    writeDraft(this.#key, { at, fields: Object.fromEntries(fields) });
  }
}
