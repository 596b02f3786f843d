import { layoutFaults } from '../model/check/form-options.js';
import { isEditable } from '../model/editable.js';
import type { Layout } from '../model/form-config.js';
import { namesIn } from '../model/layout.js';
import { passes } from '../model/permissions.js';
import { equivalent } from '../model/plain.js';
import { Dependent } from './dependent.js';
import type { Editor } from './editor.js';
import type { FormState } from './form-state.js';

/** Hiding one field can hide another. Rules that go round in a circle stop here. */
const MOST_ROUNDS = 10;

const isDynamic = ({ field }: Editor): boolean =>
  [field.when, field.value, field.editable, field.options].some((option) => typeof option === 'function');

/** Works out which of a form's fields are shown and editable, and redraws only those that a change reaches. */
export class Visibility {
  /** The layout in force, or nothing for the fields in order. */
  layout: Layout | undefined;
  /** What is wrong with the layout that a function returned. */
  problems: string[] = [];
  #placed: Set<string> | undefined;
  #layoutRead: Dependent | undefined;
  #dynamic: Editor[] = [];
  readonly #reads = new Map<Editor, Dependent>();

  constructor(readonly state: FormState) {}

  /** Starts afresh, and draws every field. */
  drawAll(): void {
    const editors = [...this.state.editors.values()];
    this.#dynamic = editors.filter(isDynamic);
    this.#reads.clear();
    this.#chooseLayout();
    for (const editor of editors) this.#judge(editor);
    this.#settle();
    for (const editor of editors) editor.draw();
  }

  /** Follows a change of one value. Returns whether fields came or went. */
  follow(): boolean {
    const { reached, moved } = this.#settle();
    for (const editor of this.#dynamic) if (editor.choices.stale) reached.add(editor);
    for (const editor of reached) editor.draw();
    return moved;
  }

  #settle(): { reached: Set<Editor>; moved: boolean } {
    const reached = new Set<Editor>();
    let moved = false;
    for (let round = 0, again = true; again && round < MOST_ROUNDS; round++) {
      const relaid = Boolean(this.#layoutRead?.changed()) && this.#chooseLayout();
      const stale = relaid
        ? [...this.state.editors.values()]
        : this.#dynamic.filter((editor) => this.#reads.get(editor)?.changed());
      again = false;
      for (const editor of stale) {
        const { hidden, disabled } = editor;
        this.#judge(editor);
        again ||= hidden !== editor.hidden;
        if (hidden !== editor.hidden || disabled !== editor.disabled || editor.field.value)
          reached.add(editor);
      }
      moved ||= again || relaid;
    }
    return { reached, moved };
  }

  /** Returns whether the layout has changed. */
  #chooseLayout(): boolean {
    const { state } = this;
    const { collection } = state.source;
    const before = this.layout;
    const given = state.nested ? undefined : collection.layout;
    this.#layoutRead = typeof given === 'function' ? new Dependent(state) : undefined;
    let faults: string[] = [];
    try {
      this.layout =
        typeof given === 'function'
          ? given({ mode: state.mode, record: this.#layoutRead?.record ?? {} })
          : given;
      const known = [...Object.keys(collection.fields), ...state.editors.keys()];
      if (this.layout) faults = layoutFaults(this.layout, known);
    } catch (error) {
      faults = [`\`layout\` threw: ${String(error)}`];
    }
    this.problems = faults.map((fault) => `Collection "${collection.name}": ${fault}`);
    // What has been typed must stay within reach, so a broken layout gives way to the fields in order.
    if (faults.length) this.layout = undefined;
    this.#placed = this.layout && new Set(namesIn(this.layout));
    return !equivalent(before, this.layout);
  }

  #judge(editor: Editor): void {
    const { state } = this;
    const { field } = editor;
    const { user } = state.source.store;
    const reads = isDynamic(editor) ? new Dependent(state) : undefined;
    const record = reads?.record ?? {};
    if (reads) this.#reads.set(editor, reads);
    // Children that a layout does not place come after it.
    const placed =
      !this.#placed ||
      this.#placed.has(field.name) ||
      (field.children && !namesIn(this.layout, true).includes(field.name));
    const hidden = !placed || !passes(field.when, { record, user });
    editor.disabled =
      state.mode === 'show' || state.locked || !isEditable(field, state.stored(), record, user);
    if (field.value) editor.compute(record);
    if (hidden === editor.hidden) return;
    editor.hidden = hidden;
    state.forgetRecord();
  }
}
