import { html, nothing, type TemplateResult } from 'lit';
import { circleAlertIcon, icon } from './icons.js';

export interface State {
  icon?: string;
  title: string;
  lines?: readonly string[];
  action?: unknown;
  failed?: boolean;
  /** It is the whole view, so its title is the page's heading. */
  whole?: boolean;
}

/** What fills a view that has no content to show: empty, not found, failed. */
export const stateView = ({
  icon: path = circleAlertIcon,
  title,
  lines = [],
  action,
  failed,
  whole,
}: State): TemplateResult =>
  html`<div class="state" part="state" role=${failed ? 'alert' : nothing}>
    ${icon(path)}${whole ? html`<h1><strong>${title}</strong></h1>` : html`<strong>${title}</strong>`}${lines.map((line) => html`<p>${line}</p>`)}${action}
  </div>`;

/** A line above content that stays in view. */
export const noticeView = (content: unknown, action?: unknown, role = 'alert'): TemplateResult =>
  html`<div class="notice" part="notice" role=${role}>
    ${icon(circleAlertIcon)}
    <div>${content}</div>
    ${action}
  </div>`;

export const buttonView = (label: string, click: () => unknown): TemplateResult =>
  html`<button type="button" class="button" part="button" @click=${() => click()}>${label}</button>`;

export const skeletonView = (label: string): TemplateResult =>
  html`<div class="skeleton" part="skeleton" role="progressbar" aria-label=${label}></div>`;
