import { html, nothing } from 'lit';
import type { FormDraft } from '../../data/drafts.js';
import { Source } from '../../data/source.js';
import { formText } from '../../i18n/form-messages.js';
import { inputText } from '../../i18n/input-messages.js';
import type { Row } from '../../model/config.js';
import { subFieldsOf } from '../../model/field.js';
import { equal, isEmpty, isObject, toArray } from '../../model/plain.js';
import { chevronDownIcon, chevronUpIcon } from '../../ui/editing-icons.js';
import { icon, trashIcon } from '../../ui/icons.js';
import { iconButton } from '../../ui/icon-button.js';
import type { Control } from '../controls.js';
import type { Editor } from '../editor.js';
import { FormState } from '../form-state.js';
import { addButton, focusAdd, rowsView } from './rows-view.js';

interface RowDraft {
  stored?: Row;
  seed?: Row;
  /** The item, where it is not an object. */
  odd?: unknown;
  fields: FormDraft;
}

/** The rows of a `list` of sub-records. Each is a small form of its own. */
class SubRecords {
  rows: FormState[] = [];
  announcement = '';
  readonly #source: Source;
  /** Items such as `null` are shown as empty rows, and stay as they are until typed in. */
  readonly odd = new WeakMap<FormState, unknown>();
  #configuredFor: unknown;

  constructor(readonly editor: Editor) {
    this.#source = new Source(editor.owner.source.store);
    this.sync();
    this.rebuild();
  }

  sync(): void {
    const { field, owner, original, typing } = this.editor;
    if (this.#configuredFor !== field) {
      const { name, messages } = owner.source.collection;
      this.#source.configure({ name, messages, fields: subFieldsOf(field), primaryKey: [] });
      this.#source.learn([...toArray(original), ...toArray(typing.example)].filter(isObject));
    }
    this.#configuredFor = field;
    for (const row of this.rows) row.sync(this.editor.disabled);
  }

  rebuild(): void {
    const { value, original } = this.editor;
    // A row that is not a stored one has yet to pass the checks.
    const start = (row: unknown): RowDraft =>
      isObject(row)
        ? { [toArray(original).some((one) => equal(one, row)) ? 'stored' : 'seed']: row, fields: {} }
        : { stored: {}, odd: row, fields: {} };
    this.#replace(toArray(isEmpty(value) ? [] : value).map(start));
  }

  async restore(drafts: RowDraft[]): Promise<void> {
    this.#replace(drafts);
    await Promise.all(this.rows.map((row, at) => row.restore(drafts[at]?.fields ?? {})));
    this.#report();
  }

  dispose(): void {
    for (const row of this.rows) row.dispose();
  }

  add(): void {
    const row = this.#makeRow({ fields: {} });
    this.rows.push(row);
    this.#report();
    row.focus();
  }

  remove(row: FormState): void {
    focusAdd(this.editor);
    row.dispose();
    this.rows = this.rows.filter((other) => other !== row);
    this.#report();
  }

  move(row: FormState, step: number, button: HTMLElement): void {
    const to = this.rows.indexOf(row) + step;
    if (!this.rows[to]) return;
    this.rows.splice(to, 0, ...this.rows.splice(to - step, 1));
    this.announcement = this.editor.wording.say(inputText.moved, { number: to + 1, count: this.rows.length });
    this.#report();
    // Moving an element takes its focus away.
    button.focus();
  }

  #replace(drafts: RowDraft[]): void {
    this.dispose();
    this.rows = drafts.map((draft) => this.#makeRow(draft));
  }

  #makeRow({ stored, seed, odd }: RowDraft): FormState {
    const { editor } = this;
    const mode = editor.owner.mode === 'show' ? 'show' : stored ? 'edit' : 'create';
    const row = new FormState(this.#source, {
      mode,
      stored,
      seed,
      parent: editor,
      changed: () => this.#report(),
    });
    if (odd !== undefined) this.odd.set(row, odd);
    return row;
  }

  #report(): void {
    this.editor.choose(
      this.rows.map((row) => (this.odd.has(row) && !row.dirty ? this.odd.get(row) : row.record())),
    );
  }
}

export const subRecords: Control = {
  grouped: true,
  wide: true,
  prepare: (editor) => editor.local(SubRecords).sync(),
  assigned: (editor) => editor.local(SubRecords).rebuild(),
  dirty: (editor) => editor.local(SubRecords).rows.some((row) => row.dirty),
  rows: (editor) => editor.local(SubRecords).rows,
  snapshot: (editor) =>
    editor.local(SubRecords).rows.map((row): RowDraft => ({
      stored: row.stored(),
      seed: row.options.seed,
      odd: editor.local(SubRecords).odd.get(row),
      fields: row.snapshot(),
    })),
  restore: (editor, drafts) => editor.local(SubRecords).restore(drafts as RowDraft[]),
  render(editor) {
    const { wording, disabled, field } = editor;
    const list = editor.local(SubRecords);
    const rows = list.rows.map((state, at) => {
      const name = wording.say(inputText.row, { number: at + 1 });
      const mover = (step: number): unknown =>
        html`<button
          type="button"
          class="quiet"
          aria-label=${wording.say(step < 0 ? inputText.moveUp : inputText.moveDown, { name })}
          aria-disabled=${!list.rows[at + step]}
          @click=${(event: Event) => list.move(state, step, event.currentTarget as HTMLElement)}
        >
          ${icon(step < 0 ? chevronUpIcon : chevronDownIcon)}
        </button>`;
      const remove = iconButton(trashIcon, wording.say(formText.removeItem, { name }), () =>
        list.remove(state),
      );
      return { state, name, buttons: disabled ? nothing : [mover(-1), mover(1), remove] };
    });
    const room = !disabled && rows.length < Number(field.max ?? Infinity);
    const footer = html`${addButton(wording.say(inputText.addRow), room ? () => list.add() : undefined)}
      <span class="unseen" aria-live="polite">${list.announcement}</span>`;
    return rowsView(editor, rows, footer);
  },
};
