import { html, nothing, type TemplateResult } from 'lit';
import type { PageConfig, WidgetConfig } from '../../model/page-config.js';
import { toArray } from '../../model/plain.js';
import type { Text } from '../../model/text.js';
import type { AcpElement } from '../element.js';
import type { View } from '../lazy-view.js';
import { widgetParts } from '../parts.js';
import { pageStyles } from './widget.styles.js';

const DEFAULT_SIZE = 3;

/** Draws an admin's pages. */
export class PageView implements View {
  readonly styles = [pageStyles];

  constructor(readonly host: AcpElement) {}

  render(): unknown {
    return nothing;
  }

  renderPage(
    label: Text,
    { widgets, template, read }: PageConfig,
    params: Record<string, string> = {},
  ): TemplateResult {
    const widget = (config: WidgetConfig | null, bare = false): TemplateResult => {
      const size = Math.min(12, Math.max(1, Math.round(Number(config?.size)) || DEFAULT_SIZE));
      return html`<acp-widget
        class=${size <= DEFAULT_SIZE ? 'small' : nothing}
        exportparts=${widgetParts}
        .style=${`--_size:${size}`}
        .sharedStore=${this.host.store}
        .config=${config}
        .params=${params}
        .bare=${bare}
      ></acp-widget>`;
    };
    return html`<div class="page">
      <h1 part="title">${this.host.wording.text(label)}</h1>
      ${template ? widget({ template, read }, true) : nothing}
      ${toArray(widgets).map((row) => html`<div class="widgets">${toArray(row).map((config) => widget(config))}</div>`)}
    </div>`;
  }
}
