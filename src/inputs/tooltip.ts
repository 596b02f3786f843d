import { html, type TemplateResult } from 'lit';
import { inputText } from '../i18n/input-messages.js';
import { infoIcon } from '../ui/editing-icons.js';
import { icon } from '../ui/icons.js';
import { followHost } from '../ui/lifetime.js';
import { place } from '../ui/popup.js';
import type { Editor } from './editor.js';

class Tooltip {
  #shown: AbortController | undefined;

  constructor(readonly editor: Editor) {}

  get #tip(): HTMLElement | null {
    return this.editor.element.querySelector(`#${this.editor.id}-tip`);
  }

  readonly show = ({ currentTarget }: Event): void => {
    const tip = this.#tip;
    if (!tip?.isConnected) return;
    this.#shown?.abort();
    tip.togglePopover(true);
    place(tip, currentTarget as Element);
    const { signal } = (this.#shown = new AbortController());
    // Under the pointer it is shown wherever the focus is.
    addEventListener('keydown', (event) => this.#dismiss(event), { signal, capture: true });
    followHost(tip.getRootNode() as ShadowRoot, { hostDisconnected: this.dispose }, signal);
  };

  readonly dispose = (): void => {
    this.#shown?.abort();
    this.#shown = undefined;
    if (this.#tip?.matches(':popover-open')) this.#tip.hidePopover();
  };

  #dismiss(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    if (this.#tip?.matches(':popover-open')) event.preventDefault();
    this.dispose();
  }
}

/** A field's `tooltip`, shown on hover, focus or a tap. */
export function tooltipView(editor: Editor): TemplateResult {
  const { id, field, wording } = editor;
  const { show, dispose: hide } = editor.local(Tooltip);
  return html`<span
    class="tip"
    @pointerenter=${show}
    @pointerleave=${hide}
    @focusin=${show}
    @focusout=${hide}
    @click=${show}
  >
    <button type="button" aria-label=${wording.say(inputText.help)} aria-describedby="${id}-tip">
      ${icon(infoIcon)}
    </button>
    <span popover="manual" role="tooltip" id="${id}-tip" part="tooltip">${wording.text(field.tooltip)}</span>
  </span>`;
}
