import { html, nothing, render } from 'lit';
import type { Editor } from './editor.js';
import { shownView } from './shown.js';
import { tooltipView } from './tooltip.js';

/** Draws an editor's label, control and messages into its element. */
export function renderEditor(editor: Editor): void {
  const { element, id, field, wording, error, choices } = editor;
  element.hidden = editor.hidden;
  if (editor.hidden) return;
  if (editor.readOnly) return void render(shownView(editor), element);
  editor.control.prepare?.(editor);
  choices.sync();
  const { control } = editor;
  const label = html`<label
    class=${field.required && !editor.disabled ? 'label required' : 'label'}
    part="label"
    id="${id}-label"
    for=${control.grouped ? nothing : id}
    >${wording.text(field.label)}</label
  >`;
  const caption = field.tooltip ? html`<div class="caption">${label}${tooltipView(editor)}</div>` : label;
  const hint = field.hint
    ? html`<p class="hint" part="hint" id="${id}-hint">${wording.text(field.hint)}</p>`
    : nothing;
  element.classList.toggle('wide', Boolean(control.wide));
  render(
    html`${caption}${control.render(editor)}${hint}${choices.failure()}
      <p class="error" part="error" id="${id}-error" aria-live="polite">${error}</p>`,
    element,
  );
  control.drawn?.(editor);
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
