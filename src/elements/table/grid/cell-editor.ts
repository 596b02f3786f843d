import type { Source } from '../../../data/source.js';
import { inputText } from '../../../i18n/input-messages.js';
import { sayProblem } from '../../../i18n/problem-messages.js';
import { tableText } from '../../../i18n/table-messages.js';
import type { Wording } from '../../../i18n/wording.js';
import { Editor, type EditorOwner } from '../../../inputs/editor.js';
import type { Row } from '../../../model/config.js';
import type { Field } from '../../../model/field.js';
import { valueAt } from '../../../model/path.js';
import { hasDateForm } from '../../../model/values/date-form.js';
import { dateExample, isDateKind } from '../../../model/values/date-text.js';
import { cellText } from './cell-text.js';
import type { Entry } from './cell-writes.js';

function dateHint({ type }: Field, wording: Wording): string | undefined {
  const { locale } = wording;
  if (!isDateKind(type)) return undefined;
  const message = hasDateForm(locale) ? inputText.forExample : tableText.yearFirst;
  return wording.say(message, { example: dateExample(type, locale) });
}

/** The form's own input for one field, laid over its cell. */
export class CellEditor implements EditorOwner {
  readonly element = Object.assign(document.createElement('div'), {
    className: 'cell-editor',
    popover: 'manual',
    part: 'cell-editor',
  });
  readonly #editor: Editor;
  /** The cell held unsaved text when it was opened. */
  readonly #reopened: boolean;
  /** A date is typed as text, under an example. */
  readonly #hinted: boolean;
  #drawnIn: Wording;

  constructor(
    readonly source: Source,
    readonly row: Row,
    readonly field: Field,
    entry: Entry | undefined,
    /** The key that is being pressed takes the place of the text, as in a spreadsheet. */
    readonly replacing: boolean,
  ) {
    const original = entry && !entry.message && entry.parsed ? entry.parsed.value : valueAt(row, field.name);
    // A form waits to learn whether a relation is small enough for a select. Keys typed meanwhile would be lost.
    const input = field.input ?? (field.type === 'relation' ? 'combobox' : undefined);
    // Keys typed into a date input fall into its parts, and make some other date of the old one.
    const hint = dateHint(field, (this.#drawnIn = source.wording));
    this.#hinted = Boolean(hint && !field.parse && (replacing || (entry?.message && !entry.parsed)));
    const asText = this.#hinted && { input: 'text', hint };
    const editor = (this.#editor = new Editor(
      this,
      { ...field, input, tooltip: undefined, ...asText },
      original,
    ));
    this.#reopened = Boolean(entry?.message);
    this.element.append(editor.element);
    editor.draw();
    if (entry?.message && entry.parsed) editor.assign(entry.parsed.value);
    else if (entry?.message && this.#textInput) editor.retype(entry.text, entry.locale);
    editor.showError(entry?.message);
  }

  get dirty(): boolean {
    return this.#editor.dirty;
  }

  get #textInput(): HTMLInputElement | null {
    return this.element.querySelector(
      'input.input:not([role], [readonly]):is([type=text], [type=email], [type=url], [type=tel], [type=search]), textarea',
    );
  }

  record(): Row {
    return this.row;
  }

  stored(): Row {
    return this.row;
  }

  changed(): void {
    // Nothing is saved until the cell is left.
  }

  open(root: ShadowRoot, cell: Element): void {
    root.append(this.element);
    this.element.showPopover();
    this.place(cell);
    this.#editor.focus();
    const input = this.element.querySelector<HTMLInputElement>('input.input, textarea');
    if (this.replacing) input?.select();
    else if (typeof input?.selectionStart === 'number')
      input.setSelectionRange(input.value.length, input.value.length);
  }

  /** Follows the page's language. What has been typed keeps its meaning. */
  sync(): void {
    const editor = this.#editor;
    const { wording } = this.source;
    if (wording === this.#drawnIn) return;
    this.#drawnIn = wording;
    if (this.#hinted) editor.field = { ...editor.field, hint: dateHint(this.field, wording) };
    editor.draw();
  }

  place(cell: Element): void {
    const { left, top, width } = cell.getBoundingClientRect();
    const { style, offsetHeight } = this.element;
    const size = Math.min(Math.max(width, 220), innerWidth - 16);
    style.width = `${size}px`;
    style.left = `${Math.max(8, Math.min(left, innerWidth - size - 8))}px`;
    style.top = `${Math.max(0, Math.min(top, innerHeight - offsetHeight - 8))}px`;
  }

  /** What was entered: nothing if that is no change, `false` if the text is no value and the editor must stay. */
  take(): Omit<Entry, 'seen'> | undefined | false {
    const editor = this.#editor;
    const { field, source } = this;
    editor.flush();
    if (editor.problem) {
      editor.showError(sayProblem(source.wording, editor.problem));
      return false;
    }
    const { value, filtered } = editor;
    return editor.dirty || this.#reopened
      ? { field, text: cellText(source, field, value), parsed: { value, filtered } }
      : undefined;
  }

  /** The text as it stands, for a cell that is left although it is no value. */
  get raw(): Omit<Entry, 'seen'> {
    return { field: this.field, text: this.#editor.text || '?', locale: this.#editor.typedIn };
  }

  close(): void {
    this.#editor.dispose();
    this.element.remove();
  }
}
