import type { Edit } from '../../data/save.js';
import type { Source } from '../../data/source.js';
import { Editor, type EditorOwner } from '../../inputs/editor.js';
import { fieldsOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { isEditable } from '../../model/editable.js';
import type { FormMode } from '../../model/field-config.js';
import type { Field } from '../../model/field.js';
import { valueAt, withChanges } from '../../model/path.js';
import { clone, equal, isEmpty } from '../../model/plain.js';

export function defaultOf(field: Field): unknown {
  const value: unknown =
    typeof field.default === 'function' ? (field.default as () => unknown)() : clone(field.default);
  // An unticked box that must be answered has been: with no.
  return value === undefined && field.type === 'bool' && field.required && !field.nullable ? false : value;
}

/** The values of one form: the stored record, and an editor for each field on show. */
export class FormState implements EditorOwner {
  readonly editors = new Map<string, Editor>();
  #stored: Row | undefined;
  /** A new record's starting values, by field name. */
  #defaults: Row = {};
  readonly #changed = new Set<Editor>();
  #record: Row | undefined;
  #drawnFor: unknown[] = [];

  constructor(
    readonly source: Source,
    public mode: FormMode,
    stored: Row | undefined,
    readonly onChange: (editor: Editor) => void,
  ) {
    this.#stored = stored;
    this.sync();
  }

  get dirty(): boolean {
    return this.#changed.size > 0;
  }

  stored(): Row | undefined {
    return this.#stored;
  }

  record(): Row {
    return (this.#record ??= withChanges(this.#stored, this.values(), this.source.exampleRecord));
  }

  /** What there is to write, by field name. */
  values(): Row {
    const entered = [...this.#changed].map((editor): [string, unknown] => [editor.field.name, editor.value]);
    return { ...this.#defaults, ...Object.fromEntries(entered.filter(([, value]) => value !== undefined)) };
  }

  edit(signal: AbortSignal): Edit {
    const changed = [...this.#changed];
    // A changed field is measured from the value that the user saw, even if the record has been read again since.
    const moved = changed.filter(
      ({ field, original }) => original !== undefined && !equal(original, valueAt(this.#stored, field.name)),
    );
    const seen = Object.fromEntries(moved.map(({ field, original }) => [field.name, original]));
    return {
      base: this.#stored && withChanges(this.#stored, seen),
      values: this.values(),
      filtered: new Set(changed.filter((editor) => editor.filtered).map((editor) => editor.field.name)),
      signal,
    };
  }

  changed(editor: Editor): void {
    this.#note(editor);
    this.#drawDependants();
    this.onChange(editor);
  }

  /** Follows the newest config and language. What has been typed stays. */
  sync(): void {
    const { collection, wording, store } = this.source;
    const from = [collection, wording, store.user];
    if (from.every((part, at) => part === this.#drawnFor[at])) return;
    this.#drawnFor = from;
    const before = new Map(this.editors);
    this.editors.clear();
    for (const field of fieldsOf(collection)) {
      const known = before.get(field.name);
      if (this.mode === 'create' && !known && field.type !== 'auto') {
        const value = defaultOf(field);
        if (value !== undefined) this.#defaults[field.name] = value;
      }
      if (this.mode === 'show' || !field.showIn.includes(this.mode)) continue;
      const editor = known ?? new Editor(this, field, this.#originalOf(field));
      editor.field = field;
      this.editors.set(field.name, editor);
    }
    for (const [name, editor] of before) {
      // A field that leaves the config in the middle of an edit stays until its value has been dealt with.
      if (editor.dirty) this.editors.set(name, editor);
      else if (!this.editors.has(name)) editor.dispose();
    }
    this.#drawAll();
  }

  /** Takes a newer copy of the record. Untouched fields follow it. */
  rebase(stored: Row): void {
    if (equal(stored, this.#stored)) return;
    this.#stored = stored;
    for (const editor of this.editors.values()) {
      const original = this.#originalOf(editor.field);
      if (!editor.dirty && !equal(original, editor.original)) editor.restart(original);
    }
    this.#drawAll();
  }

  /** Takes the record that a save gave. What was typed while it ran is still to be saved. */
  saved(stored: Row | undefined, sent: Row): void {
    this.#stored = stored;
    for (const editor of this.editors.values()) {
      const { name } = editor.field;
      const before = Object.hasOwn(sent, name) ? sent[name] : editor.original;
      const typedSince =
        editor.problem ?? !(equal(editor.value, before) || (isEmpty(editor.value) && isEmpty(before)));
      if (typedSince) editor.original = this.#originalOf(editor.field);
      else editor.restart(this.#originalOf(editor.field));
      this.#note(editor);
    }
    this.#drawAll();
  }

  /** Goes on from creating a record to editing it. */
  becomeEdit(): void {
    this.mode = 'edit';
    this.#defaults = {};
    this.#drawnFor = [];
    this.sync();
  }

  /** Counts a new record's values as dealt with, when the host has taken them from `acp-submit`. */
  accept(sent: Row): void {
    Object.assign(this.#defaults, sent);
    this.saved(undefined, sent);
  }

  fill(values: Row): void {
    for (const editor of this.editors.values()) {
      const value = valueAt(values, editor.field.name);
      if (value === undefined || equal(value, editor.value)) continue;
      editor.assign(clone(value));
      this.#note(editor);
    }
    this.#drawDependants();
  }

  reset(): void {
    for (const editor of this.editors.values()) editor.restart(this.#originalOf(editor.field));
    this.#changed.clear();
    this.#drawAll();
  }

  dispose(): void {
    for (const editor of this.editors.values()) editor.dispose();
    this.#drawnFor = [];
  }

  #originalOf({ name }: Field): unknown {
    return valueAt(this.#stored ?? this.#defaults, name);
  }

  #note(editor: Editor): void {
    this.#record = undefined;
    if (editor.dirty) this.#changed.add(editor);
    else this.#changed.delete(editor);
  }

  #isLocked({ field }: Editor): boolean {
    return !isEditable(
      field,
      this.#stored,
      typeof field.editable === 'function' ? this.record() : {},
      this.source.store.user,
    );
  }

  #drawAll(): void {
    this.#record = undefined;
    for (const editor of this.editors.values()) {
      editor.disabled = this.#isLocked(editor);
      editor.draw();
    }
  }

  #drawDependants(): void {
    for (const editor of this.editors.values()) {
      const disabled = this.#isLocked(editor);
      if (disabled === editor.disabled && !editor.choices.stale) continue;
      editor.disabled = disabled;
      editor.draw();
    }
  }
}
