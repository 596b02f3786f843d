import type { FormDraft } from '../data/drafts.js';
import type { Edit } from '../data/save.js';
import type { Source } from '../data/source.js';
import type { Row } from '../model/config.js';
import type { FormMode } from '../model/field-config.js';
import { isPassword, isVirtual, type Field } from '../model/field.js';
import { formFieldsOf, startingValues, withoutGenerated } from '../model/form-fields.js';
import { withChanges } from '../model/changes.js';
import { valueAt } from '../model/path.js';
import { clone, equal, isEmpty, own } from '../model/plain.js';
import { restoreEditor, snapshotEditor } from './editor-draft.js';
import { Editor, type EditorOwner } from './editor.js';
import { Visibility } from './visibility.js';

export interface FormOptions extends Pick<EditorOwner, 'createRelated' | 'checked'> {
  mode: FormMode;
  stored?: Row;
  /** A new record's starting values. They win over the fields' own defaults. */
  seed?: Row;
  /** Fields that this form leaves to others. */
  omit?: string[];
  /** The editor that this form is a row of. */
  parent?: Editor;
  changed?(editor: Editor, hasNewValue: boolean): void;
  /** Fields have come or gone. */
  rearranged?(): void;
}

/** The values of one form, or of one row in it: the stored record, and an editor for each field. */
export class FormState implements EditorOwner {
  readonly editors = new Map<string, Editor>();
  readonly visibility = new Visibility(this);
  mode: FormMode;
  readonly createRelated: EditorOwner['createRelated'];
  /** The field that this is a row of cannot be changed. */
  locked = false;
  #stored: Row | undefined;
  #defaults: Row | undefined;
  /** Its record was deleted by someone else, and all of it is now to be saved as a new one. */
  #detached = false;
  readonly #changed = new Set<Editor>();
  #record: Row | undefined;
  #drawnFor: unknown[] = [];

  constructor(
    readonly source: Source,
    readonly options: FormOptions,
  ) {
    this.mode = options.mode;
    this.#stored = options.stored;
    this.createRelated = options.createRelated ?? options.parent?.owner.createRelated;
    this.sync(options.parent?.disabled);
  }

  get nested(): boolean {
    return Boolean(this.options.parent);
  }

  /** The editors whose changes a save would write. What was typed into a field that is now hidden is not. */
  get changes(): Editor[] {
    return [...this.#changed].filter((editor) => !editor.hidden);
  }

  get dirty(): boolean {
    return this.#detached || this.changes.length > 0;
  }

  stored(): Row | undefined {
    return this.#stored;
  }

  record(): Row {
    return (this.#record ??= withChanges(
      this.#stored,
      { ...this.#starting(), ...this.values() },
      this.source.exampleRecord,
    ));
  }

  forgetRecord(): void {
    this.#record = undefined;
  }

  /** What the user has entered into the record itself, by field name. */
  values(): Row {
    const entered = this.changes.filter(({ field, value }) => !isVirtual(field) && value !== undefined);
    return Object.fromEntries(entered.map(({ field, value }) => [field.name, value]));
  }

  edit(signal: AbortSignal): Edit {
    const changes = this.changes.filter(({ field }) => !isVirtual(field) && !isPassword(field));
    // A changed field is measured from the value that the user saw, even if the record has been read again since.
    const moved = changes.filter(
      ({ field, original }) => !equal(original, valueAt(this.#stored, field.name)),
    );
    const values = this.values();
    const filtered = this.changes.filter((editor) => editor.filtered).map(({ field }) => field.name);
    const untouched = Object.keys(this.#detached ? this.#starting() : {}).filter(
      (name) => !Object.hasOwn(values, name),
    );
    return {
      base:
        this.#stored &&
        withChanges(
          this.#stored,
          Object.fromEntries(moved.map(({ field, original }) => [field.name, original])),
        ),
      defaults: this.#starting(),
      values,
      filtered: new Set([...filtered, ...untouched]),
      asked: new Set([...this.editors].filter(([, editor]) => !editor.hidden).map(([name]) => name)),
      signal,
    };
  }

  changed(editor: Editor, hasNewValue: boolean): void {
    this.#note(editor);
    this.#follow();
    this.options.changed?.(editor, hasNewValue);
  }

  checked(): void {
    this.options.checked?.();
    this.options.parent?.owner.checked?.();
  }

  /** Follows the newest config and language. What has been typed stays. */
  sync(locked = false): void {
    const { collection, wording, store } = this.source;
    const from = [collection, wording, store.user, locked];
    if (from.every((part, at) => part === this.#drawnFor[at])) return;
    this.#drawnFor = from;
    this.locked = locked;
    const { omit = [], seed } = this.options;
    if (this.mode === 'create') this.#defaults ??= startingValues(collection, seed, omit);
    const before = new Map(this.editors);
    this.editors.clear();
    for (const field of formFieldsOf(this.source, this.mode, this.nested)) {
      if (omit.includes(field.name)) continue;
      const editor = before.get(field.name) ?? new Editor(this, field, this.#originalOf(field));
      editor.field = field;
      this.editors.set(field.name, editor);
    }
    for (const [name, editor] of before) {
      if (this.editors.has(name)) continue;
      // A field that leaves the config in the middle of an edit stays until its value has been dealt with.
      if (editor.dirty) this.editors.set(name, editor);
      else editor.dispose();
    }
    this.#drawAll();
  }

  /** Takes a newer copy of the record. Untouched fields follow it. */
  rebase(stored: Row): void {
    if (this.#detached || equal(stored, this.#stored)) return;
    this.#stored = stored;
    for (const editor of this.#ownEditors()) editor.rebase(this.#originalOf(editor.field));
    this.#drawAll();
  }

  /** Takes the record that a save gave. What was typed while it ran is still to be saved. */
  saved(stored: Row | undefined, sent: Row): void {
    const updated = Boolean(this.#stored);
    this.#stored = stored;
    this.#detached = false;
    // With no stored record, the host has taken the values from `acp-submit`.
    if (!stored) this.#defaults = { ...this.#defaults, ...sent };
    for (const editor of this.#ownEditors()) {
      const wasSent = Object.hasOwn(sent, editor.field.name);
      const before = wasSent ? sent[editor.field.name] : editor.original;
      const same = equal(editor.value, before) || (isEmpty(editor.value) && isEmpty(before));
      const original = this.#originalOf(editor.field);
      if (editor.hidden || (same && !editor.problem)) editor.restart(original);
      // The reply may hold someone else's change to a field that was not sent, which the user has not seen.
      else if (wasSent || !updated) editor.original = original;
      this.#note(editor);
    }
    this.#drawAll();
  }

  /** Goes on from creating a record to editing it. */
  becomeEdit(): void {
    this.mode = 'edit';
    this.#drawnFor = [];
    this.sync();
  }

  /** Turns the form of a record that has been deleted into a new record's, with all that it holds. */
  detach(): void {
    this.#defaults = withoutGenerated(this.source.collection, this.#stored ?? {});
    this.#stored = undefined;
    this.#detached = true;
    for (const editor of this.editors.values()) {
      if (editor.field.through) editor.original = undefined;
      else if (editor.field.type === 'auto') editor.restart(undefined);
      this.#note(editor);
    }
    this.#drawAll();
  }

  /** Enters values as typing would. */
  fill(values: Row): void {
    for (const editor of this.editors.values()) {
      const value = valueAt(values, editor.field.name);
      if (value === undefined || editor.disabled || editor.field.children || equal(value, editor.value))
        continue;
      editor.assign(clone(value));
      this.#note(editor);
    }
    this.#follow();
  }

  snapshot(): FormDraft {
    const editors = this.#detached
      ? [...this.editors.values()].filter((editor) => !editor.disabled)
      : [...this.#changed];
    return Object.fromEntries(
      editors.flatMap((editor) => snapshotEditor(editor).map((draft) => [editor.field.name, draft])),
    );
  }

  async restore(draft: FormDraft): Promise<void> {
    for (const [name, editor] of this.editors) {
      const field = own(draft, name);
      if (!field) continue;
      await restoreEditor(editor, field);
      this.#note(editor);
    }
    this.#follow();
  }

  reset(): void {
    for (const editor of this.editors.values()) {
      editor.restart(isVirtual(editor.field) ? editor.original : this.#originalOf(editor.field));
    }
    this.#changed.clear();
    this.#detached = false;
    this.#drawAll();
  }

  /** The first field that can be typed in. */
  firstEditor(): Editor | undefined {
    return [...this.editors.values()].find((editor) => !editor.disabled && !editor.hidden);
  }

  focus(): void {
    this.firstEditor()?.focus();
  }

  dispose(): void {
    for (const editor of this.editors.values()) editor.dispose();
    this.#drawnFor = [];
  }

  /** A new record's starting values, but for those of hidden fields. */
  #starting(): Row {
    const entries = Object.entries(this.#stored ? {} : (this.#defaults ?? {}));
    const unwanted = (editor: Editor | undefined): unknown =>
      editor?.hidden && editor.field.when && !this.#detached;
    return Object.fromEntries(entries.filter(([name]) => !unwanted(this.editors.get(name))));
  }

  #ownEditors(): Editor[] {
    return [...this.editors.values()].filter(({ field }) => !isVirtual(field));
  }

  #originalOf(field: Field): unknown {
    return isVirtual(field) ? undefined : valueAt(this.#stored ?? this.#defaults, field.name);
  }

  #note(editor: Editor): void {
    this.forgetRecord();
    if (editor.dirty) this.#changed.add(editor);
    else this.#changed.delete(editor);
  }

  #follow(): void {
    if (this.visibility.follow()) this.options.rearranged?.();
  }

  #drawAll(): void {
    this.forgetRecord();
    this.visibility.drawAll();
    this.options.rearranged?.();
  }
}
