import { nothing, type CSSResult } from 'lit';
import { listText } from '../i18n/list-messages.js';
import type { Chunk } from '../ui/chunk.js';
import { adoptStyles } from '../ui/dom.js';
import { Load } from '../ui/load.js';
import { skeletonView } from '../ui/states.js';
import type { AcpElement } from './element.js';
import { failureView, slowView } from './status-views.js';

export interface View {
  readonly styles: readonly CSSResult[];
  render(): unknown;
}

/** The part of an element that comes in a later chunk. It shows its own loading and failure. */
export class LazyView<Module, V extends View> {
  current: V | undefined;
  readonly #load: Load<unknown>;

  constructor(
    readonly host: AcpElement,
    readonly chunk: Chunk<Module>,
    readonly create: (module: Module) => V,
  ) {
    const load = (this.#load = new Load(host, () => {
      const loading = chunk.load();
      const update = (): void => host.requestUpdate();
      host.awaitedChunk = loading.then(update, update);
      return loading;
    }));
    const retry = (): unknown => load.failed && load.run();
    host.addController({
      hostConnected: () => addEventListener('online', retry),
      hostDisconnected: () => removeEventListener('online', retry),
    });
  }

  /** The view, once it has been drawn. */
  async ready(): Promise<V> {
    await this.chunk.load();
    const view = this.prepare() as V;
    this.host.requestUpdate();
    await this.host.updateComplete;
    return view;
  }

  /** Call before rendering: makes the view, or starts to fetch it. */
  prepare(): V | undefined {
    const { module } = this.chunk;
    this.host.translateAll();
    if (module) adoptStyles(this.host.root, (this.current ??= this.create(module)).styles);
    else if (!this.#load.pending && !this.#load.failed) this.#load.run();
    return this.current;
  }

  render(quiet = false): unknown {
    const { wording } = this.host;
    const retry = (): void => this.#load.run();
    if (this.current) return this.current.render();
    if (this.#load.failed) return failureView(wording, this.#load.error, retry);
    return [
      slowView(wording, this.#load.slow, retry),
      quiet ? nothing : skeletonView(wording.say(listText.loading)),
    ];
  }
}
