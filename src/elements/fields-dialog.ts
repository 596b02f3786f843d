import { html, nothing, render } from 'lit';
import { Source } from '../data/source.js';
import { formText } from '../i18n/form-messages.js';
import { checkState, markedInState, showFailure } from '../inputs/check-state.js';
import { FormState } from '../inputs/form-state.js';
import { inputStyles } from '../inputs/inputs.styles.js';
import { richStyles } from '../inputs/rich.styles.js';
import type { Row } from '../model/config.js';
import type { FieldConfig } from '../model/field-config.js';
import { ask, openModal } from '../ui/dialog.js';
import { adoptStyles, isComposing } from '../ui/dom.js';
import { repeat } from '../ui/repeat.js';
import { buttonView, noticeView } from '../ui/states.js';
import type { AcpElement } from './element.js';
import { discardQuestion } from './feedback.js';

export interface FieldsRequest {
  title: string;
  body?: string;
  confirm: string;
  fields: Record<string, FieldConfig>;
  /** Stored values, by field name, whose form what is typed should take. */
  examples?: ReadonlyMap<string, unknown>;
  /** If this throws, the dialog stays open with what was typed. */
  submit(values: Row): Promise<void>;
}

/** Asks for some values in a dialog. Resolves once it has closed. */
export async function askForFields(
  host: AcpElement,
  { title, body, confirm, fields, examples = new Map(), submit }: FieldsRequest,
): Promise<void> {
  const { root, wording } = host;
  const source = new Source(host.store);
  source.configure({ name: title, fields, primaryKey: [], messages: wording.overrides[0] });
  for (const [name, example] of examples) source.examples.set(name, example);
  const state = new FormState(source, { mode: 'create' });
  const editors = [...state.editors.values()];
  let messages: string[] = [];
  let running = false;
  adoptStyles(root, [inputStyles, richStyles]);
  await openModal(root, 'dialog', (dialog) => {
    async function send(event: Event): Promise<void> {
      event.preventDefault();
      if (running) return;
      running = true;
      draw();
      try {
        const { passed, loose, checked } = await checkState(state, new AbortController().signal);
        messages = loose;
        if (passed) await submit(checked.record).then(() => dialog.close());
      } catch (error) {
        messages = showFailure(state, error);
      }
      running = false;
      draw();
      markedInState(state)[0]?.focus();
    }
    async function cancel(): Promise<void> {
      if (!state.dirty || (await ask(root, discardQuestion(wording)))) dialog.close();
    }
    function keydown(event: KeyboardEvent): void {
      const inInput = event.target instanceof HTMLInputElement;
      if (event.key === 'Enter' && inInput && (event.repeat || isComposing(event))) event.preventDefault();
      if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
      event.preventDefault();
      void cancel();
    }
    function draw(): void {
      render(
        html`<h2 id="fields-title">${title}</h2>
          ${body ? html`<p class="muted">${body}</p>` : nothing}
          <form id="fields-form" novalidate @submit=${send}>
            ${repeat(
              editors,
              (editor) => editor.id,
              (editor) => editor.element,
            )}
          </form>
          ${messages.length ? noticeView(messages.map((message) => html`<p>${message}</p>`)) : nothing}
          <footer role="none">
            ${buttonView(wording.say(formText.cancel), cancel)}
            <button class="button primary" part="button" form="fields-form" aria-disabled=${running}>
              ${confirm}
            </button>
          </footer>`,
        dialog,
      );
    }
    dialog.setAttribute('aria-labelledby', 'fields-title');
    dialog.addEventListener('keydown', keydown);
    draw();
  }).closed;
  state.dispose();
}
