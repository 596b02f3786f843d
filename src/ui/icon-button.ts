import { html, type TemplateResult } from 'lit';
import { icon } from './icons.js';

export const iconButton = (path: string, label: string, click: () => unknown): TemplateResult =>
  html`<button type="button" class="quiet" aria-label=${label} title=${label} @click=${() => click()}>
    ${icon(path)}
  </button>`;
