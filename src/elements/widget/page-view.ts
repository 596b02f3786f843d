import { html, nothing, type TemplateResult } from 'lit';
import { listText } from '../../i18n/list-messages.js';
import { checkPage } from '../../model/check-config.js';
import type { PageConfig, PageContent, WidgetConfig } from '../../model/page-config.js';
import { toArray } from '../../model/plain.js';
import type { Text } from '../../model/text.js';
import { Load } from '../../ui/load.js';
import { skeletonView } from '../../ui/states.js';
import type { AcpElement } from '../element.js';
import type { View } from '../lazy-view.js';
import { widgetParts } from '../parts.js';
import { failureView, slowView } from '../status-views.js';
import { pageStyles } from './widget.styles.js';

const DEFAULT_SIZE = 3;

/** Draws an admin's pages. */
export class PageView implements View {
  readonly styles = [pageStyles];

  /** The content of lazy pages, by name. */
  readonly #contents = new Map<string, PageContent>();
  readonly #load: Load<unknown>;
  #loading: PageConfig | undefined;

  constructor(readonly host: AcpElement) {
    this.#load = new Load(host, () => this.#fetch(this.#loading as PageConfig), {
      failed: (error) => host.emit('acp-error', { collection: undefined, operation: 'load', error }),
    });
  }

  render(): unknown {
    return nothing;
  }

  renderPage(label: Text, page: PageConfig, params: Record<string, string> = {}): TemplateResult {
    const content = page.load ? this.#contents.get(page.name) : page;
    return html`<div class="page">
      <h1 part="title">${this.host.wording.text(label)}</h1>
      ${content ? this.#widgets({ ...page, ...content }, params) : this.#waiting(page)}
    </div>`;
  }

  async #fetch(page: PageConfig): Promise<void> {
    const module = await this.host.store.track(() => page.load?.());
    const content = { ...(module && 'default' in module ? module.default : module) };
    const problems = checkPage({ name: page.name, ...content });
    if (problems.length) throw new Error(problems.join(' '));
    this.#contents.set(page.name, content);
  }

  #waiting(page: PageConfig): unknown {
    const { wording } = this.host;
    const load = this.#load;
    const retry = (): void => load.run();
    if (this.#loading?.name !== page.name) {
      this.#loading = page;
      retry();
    }
    return load.failed
      ? failureView(wording, load.error, retry)
      : [slowView(wording, load.slow, retry), skeletonView(wording.say(listText.loading))];
  }

  #widgets({ widgets, template, read, refresh }: PageContent, params: Record<string, string>): unknown {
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
    return [
      template ? widget({ template, read, refresh }, true) : nothing,
      toArray(widgets).map(
        (row) => html`<div class="widgets">${toArray(row).map((config) => widget(config))}</div>`,
      ),
    ];
  }
}
