import { html, nothing } from 'lit';
import { explain } from '../../data/explain.js';
import { listText } from '../../i18n/list-messages.js';
import { safeUrl } from '../../model/link.js';
import type { WidgetConfig } from '../../model/page-config.js';
import { equivalent } from '../../model/plain.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { Load } from '../../ui/load.js';
import { buttonView, noticeView, skeletonView } from '../../ui/states.js';
import { valueStyles } from '../../ui/value.styles.js';
import { VisibleInterval } from '../../ui/visible-interval.js';
import { checkLoneWidget } from '../config-check.js';
import type { View } from '../lazy-view.js';
import { problemsView, slowView } from '../status-views.js';
import type { Template } from './data.js';
import { isChart, loadTemplate } from './load-template.js';
import { templateStyles } from './template.styles.js';
import type { AcpWidget } from './widget.js';
import { widgetStyles } from './widget.styles.js';

export { PageView } from './page-view.js';

interface Loaded {
  data: unknown;
  template: Template;
}

/** All of `<acp-widget>` that the first list does not need. */
export class WidgetView implements View {
  readonly styles = [valueStyles, widgetStyles, templateStyles];
  readonly #load: Load<Loaded>;
  readonly #interval: VisibleInterval;
  #loaded: Loaded | undefined;
  #loadedFor: unknown;
  /** The sum of the collections' versions at the last read. */
  #version = 0;
  #problems: string[] = [];

  constructor(readonly host: AcpWidget) {
    this.#load = new Load(host, (signal) => this.#read(signal), {
      done: (loaded) => (this.#loaded = loaded),
      failed: (error) => host.emit('acp-error', { collection: undefined, operation: 'read', error }),
    });
    new FocusKeeper(host, '[part=widget]');
    // A read that takes longer than the interval must get to finish.
    this.#interval = new VisibleInterval(host, () => this.#load.pending || this.refresh());
  }

  get #storeVersion(): number {
    return [...this.host.store.sources.values()].reduce((sum, { version }) => sum + version, 0);
  }

  sync(): void {
    const { config, params, store } = this.host;
    if (equivalent([config, params], this.#loadedFor)) {
      // Nothing says which collections a widget reads, so a change in any counts.
      if (this.#version !== this.#storeVersion && !this.#load.pending) this.refresh();
      return;
    }
    this.#loadedFor = [config, params];
    this.#loaded = undefined;
    this.#problems = checkLoneWidget(store, config);
    this.#interval.every(this.#problems.length ? undefined : config?.refresh && config.refresh * 1000);
    this.refresh();
  }

  readonly refresh = (): void => {
    this.#version = this.#storeVersion;
    if (!this.#problems.length) this.#load.run();
  };

  async #read(signal: AbortSignal): Promise<Loaded> {
    const { host } = this;
    const { store, params } = host;
    const [data, template] = await Promise.all([
      store.track(() => host.config?.read?.({ signal, params, user: store.user }), signal),
      this.#loaded?.template ?? loadTemplate(host, (host.config as WidgetConfig).template, signal),
    ]);
    return { data, template };
  }

  render(): unknown {
    const { wording, config } = this.host;
    if (this.#problems.length || !config)
      return html`<div class="card" part="widget">${problemsView(wording, this.#problems)}</div>`;
    const title = wording.text(config.title);
    const href = safeUrl(config.href);
    return html`<div
      class=${this.host.bare ? 'bare' : 'card'}
      part="widget"
      tabindex="-1"
      aria-busy=${this.#load.pending}
    >
      ${title ? html`<h2 part="widget-title">${href ? html`<a href=${href}>${title}</a>` : title}</h2>` : nothing}
      <div class=${isChart(config.template) ? 'content tall' : 'content'} part="widget-body">
        ${slowView(wording, this.#load.slow, this.refresh)}${this.#content(config)}
      </div>
    </div>`;
  }

  #content(config: WidgetConfig): unknown {
    const { wording } = this.host;
    try {
      if (this.#load.failed) throw this.#load.error;
      return this.#loaded
        ? this.#loaded.template(this.#loaded.data, { config, wording })
        : skeletonView(wording.say(listText.loading));
    } catch (error) {
      return noticeView(explain(error, wording), buttonView(wording.say(listText.retry), this.refresh));
    }
  }
}
