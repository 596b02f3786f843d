import { html, type TemplateResult } from 'lit';
import { inputText } from '../i18n/input-messages.js';
import { infoIcon } from '../ui/editing-icons.js';
import { icon } from '../ui/icons.js';
import { place } from '../ui/popup.js';
import type { Editor } from './editor.js';

function toggle(event: Event, open: boolean): void {
  const holder = event.currentTarget as HTMLElement;
  const tip = holder.querySelector<HTMLElement>('[popover]');
  if (tip?.isConnected && tip.togglePopover(open)) place(tip, holder);
}

function dismiss(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || !(event.currentTarget as HTMLElement).querySelector(':popover-open')) return;
  event.preventDefault();
  toggle(event, false);
}

const show = (event: Event): void => toggle(event, true);
const hide = (event: Event): void => toggle(event, false);

/** A field's `tooltip`, shown on hover, focus or a tap. */
export const tooltipView = ({ id, field, wording }: Editor): TemplateResult =>
  html`<span
    class="tip"
    @pointerenter=${show}
    @pointerleave=${hide}
    @focusin=${show}
    @focusout=${hide}
    @click=${show}
    @keydown=${dismiss}
  >
    <button type="button" aria-label=${wording.say(inputText.help)} aria-describedby="${id}-tip">
      ${icon(infoIcon)}
    </button>
    <span popover="manual" role="tooltip" id="${id}-tip" part="tooltip">${wording.text(field.tooltip)}</span>
  </span>`;
