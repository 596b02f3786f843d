import { html, nothing } from 'lit';
import { explain } from '../../data/explain.js';
import { listText } from '../../i18n/list-messages.js';
import { safeUrl } from '../../model/link.js';
import type { WidgetConfig } from '../../model/page-config.js';
import { equivalent } from '../../model/plain.js';
import { Load } from '../../ui/load.js';
import { buttonView, noticeView, skeletonView } from '../../ui/states.js';
import { valueStyles } from '../../ui/value.styles.js';
import { checkLoneWidget } from '../config-check.js';
import type { View } from '../lazy-view.js';
import { problemsView, slowView } from '../status-views.js';
import { drawWidget } from './templates.js';
import type { AcpWidget } from './widget.js';
import { widgetStyles } from './widget.styles.js';

export { PageView } from './page-view.js';

/** All of `<acp-widget>` that the first list does not need. */
export class WidgetView implements View {
  readonly styles = [valueStyles, widgetStyles];
  readonly #load: Load<unknown>;
  #loaded: { data: unknown } | undefined;
  #loadedFor: unknown;
  #problems: string[] = [];

  constructor(readonly host: AcpWidget) {
    const read = (signal: AbortSignal): unknown =>
      host.store.track(
        () => host.config?.read?.({ signal, params: host.params, user: host.store.user }),
        signal,
      );
    this.#load = new Load(host, read, {
      done: (data) => (this.#loaded = { data }),
      failed: (error) => host.emit('acp-error', { collection: undefined, operation: 'read', error }),
    });
  }

  sync(): void {
    const { config, params, store } = this.host;
    if (equivalent([config, params], this.#loadedFor)) return;
    this.#loadedFor = [config, params];
    this.#loaded = undefined;
    this.#problems = checkLoneWidget(store, config);
    this.refresh();
  }

  readonly refresh = (): void => {
    if (!this.#problems.length) this.#load.run();
  };

  render(): unknown {
    const { wording, config } = this.host;
    if (this.#problems.length || !config)
      return html`<div class="card" part="widget">${problemsView(wording, this.#problems)}</div>`;
    const title = wording.text(config.title);
    const href = safeUrl(config.href);
    return html`<div class=${this.host.bare ? 'bare' : 'card'} part="widget" aria-busy=${this.#load.pending}>
      ${title ? html`<h2 part="widget-title">${href ? html`<a href=${href}>${title}</a>` : title}</h2>` : nothing}
      <div class="content" part="widget-body">
        ${slowView(wording, this.#load.slow, this.refresh)}${this.#content(config)}
      </div>
    </div>`;
  }

  #content(config: WidgetConfig): unknown {
    const { wording } = this.host;
    try {
      if (this.#load.failed) throw this.#load.error;
      return this.#loaded
        ? drawWidget(this.#loaded.data, config, wording)
        : skeletonView(wording.say(listText.loading));
    } catch (error) {
      return noticeView(explain(error, wording), buttonView(wording.say(listText.retry), this.refresh));
    }
  }
}
