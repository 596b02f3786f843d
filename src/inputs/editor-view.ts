import { html, nothing, render } from 'lit';
import { applyAttributes, type Attributes } from '../ui/spread.js';
import type { Editor } from './editor.js';
import { shownView } from './shown.js';
import { tooltipView } from './tooltip.js';

function makePart(tag: string, kind: string, id: string): HTMLElement {
  const element = document.createElement(tag);
  element.className = kind;
  element.id = `${id}-${kind}`;
  element.setAttribute('part', kind);
  return element;
}

/** A live region would say the same text again. */
function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** An editor's label, control and messages. The frame is made by hand, as templates would slow a long form down. */
export class EditorView {
  readonly #label: HTMLElement;
  readonly #error: HTMLElement;
  readonly #afterControl = new Text();
  #labelAttributes: Attributes = { class: 'label' };
  /** Holds the label and its tooltip, if it has one. */
  #caption: HTMLElement | undefined;
  #afterNotes: Text | undefined;

  constructor(readonly editor: Editor) {
    this.#label = makePart('label', 'label', editor.id);
    this.#error = makePart('p', 'error', editor.id);
    this.#error.setAttribute('aria-live', 'polite');
    editor.element.append(this.#afterControl);
  }

  draw(): void {
    const { editor } = this;
    const { element, hidden, choices } = editor;
    element.hidden = hidden;
    if (hidden) return;
    if (editor.readOnly) return this.#drawValue();
    editor.control.prepare?.(editor);
    choices.sync();
    const { control, id, field, wording } = editor;
    this.#drawLabel(!control.grouped);
    element.classList.toggle('wide', Boolean(control.wide));
    render(control.render(editor), element, { renderBefore: this.#afterControl });
    this.#drawNotes(
      field.hint
        ? html`<p class="hint" part="hint" id="${id}-hint">${wording.text(field.hint)}</p>`
        : nothing,
      choices.failure(),
    );
    if (!this.#error.parentNode) element.append(this.#error);
    setText(this.#error, editor.error ?? '');
    control.drawn?.(editor);
  }

  /** A value that is only shown brings its own label, and has no messages. */
  #drawValue(): void {
    for (const part of [this.#caption ?? this.#label, this.#error]) part.remove();
    this.#drawNotes(nothing, nothing);
    render(shownView(this.editor), this.editor.element, { renderBefore: this.#afterControl });
  }

  #drawLabel(pointsAtControl: boolean): void {
    const { element, id, field, wording, disabled } = this.editor;
    const attributes = {
      class: field.required && !disabled ? 'label required' : 'label',
      for: pointsAtControl && id,
    };
    applyAttributes(this.#label, attributes, this.#labelAttributes);
    this.#labelAttributes = attributes;
    setText(this.#label, wording.text(field.label));
    if (field.tooltip) {
      this.#caption ??= Object.assign(document.createElement('div'), { className: 'caption' });
      render(html`${this.#label}${tooltipView(this.editor)}`, this.#caption);
    } else this.#caption = void this.#caption?.remove();
    const first = this.#caption ?? this.#label;
    if (first.parentNode !== element) element.prepend(first);
  }

  #drawNotes(hint: unknown, failure: unknown): void {
    if (!this.#afterNotes && hint === nothing && failure === nothing) return;
    if (!this.#afterNotes) this.#afterControl.after((this.#afterNotes = new Text()));
    render([hint, failure], this.editor.element, { renderBefore: this.#afterNotes });
  }
}

export function focusControl({ element, problem }: Editor): void {
  // A tab that holds this field opens when it hears this.
  element.dispatchEvent(new Event('reveal', { bubbles: true }));
  const find = (selector: string): HTMLInputElement | null => element.querySelector(selector);
  const control =
    find('[type=radio]:checked:enabled') ?? find(':is(input, select, textarea):enabled, .custom');
  (control ?? find('button:enabled'))?.focus();
  // A framework's element is only a box around its controls.
  if (control?.matches('.custom:not(:focus-within)'))
    (control.shadowRoot ?? control)
      .querySelector<HTMLElement>(':is(input, select, textarea, button):enabled, [tabindex="0"]')
      ?.focus();
  const position = problem?.position;
  if (position !== undefined) control?.setSelectionRange(position, position + 1);
}
