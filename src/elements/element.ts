import { html, LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { explain } from '../data/explain.js';
import { Store, type Emit, type Settings } from '../data/store.js';
import { listText } from '../i18n/list-messages.js';
import { Wording } from '../i18n/wording.js';
import { base } from '../ui/base.styles.js';
import { whenIdle, type Chunk } from '../ui/chunk.js';
import { languageOf, watchSurroundings } from '../ui/language.js';
import { showPlainToast } from '../ui/plain-toast.js';
import type { Toast } from '../ui/toast.js';
import { checkChunk, feedbackChunk } from './chunks.js';
import type { AcpEvents } from './events.js';
import { Translator } from './translator.js';

/** What the seven elements share: a store, a language, events and notifications. */
export class AcpElement extends LitElement {
  static override styles: CSSResultGroup = base;

  /**
   * The store of the element that drew this one. An element that stands alone has its own.
   * @internal
   */
  @property({ attribute: false }) sharedStore?: Store;

  /**
   * Settles when the chunk that this element is waiting for has come, or has failed to.
   * @internal
   */
  awaitedChunk: Promise<unknown> | undefined;

  /** @internal */
  readonly translator = new Translator(this);

  #ownStore: Store | undefined;
  #wording = new Wording('');
  #stopListening: (() => void)[] = [];
  #settled = false;

  /** @internal */
  get store(): Store {
    return this.sharedStore ?? (this.#ownStore ??= new Store(this));
  }

  /**
   * Leaves the store, and all that it has read, to the elements that still hold it.
   * @internal
   */
  renewStore(): void {
    this.#ownStore = undefined;
    this.#stopListening.push(this.store.subscribe(() => this.requestUpdate()));
  }

  /**
   * The outermost element of this admin.
   * @internal
   */
  get owner(): AcpElement {
    return this.store.owner as AcpElement;
  }

  /** @internal */
  get wording(): Wording {
    const { locale, timeZone, messages, translation } = this.store.settings;
    return (this.#wording = this.#wording.as(locale, timeZone, [messages, translation]));
  }

  /** @internal */
  get root(): ShadowRoot {
    return this.renderRoot as ShadowRoot;
  }

  /**
   * Fires an event, and returns whether it went uncancelled.
   * @internal
   */
  readonly emit: Emit & Emit<AcpEvents> = (type: string, detail: unknown): boolean => {
    const cancelable = /^acp-(submit|open|navigate)$/.test(type);
    // A write may end after its form has closed; the host must still hear of it.
    const target = this.isConnected ? this : this.owner;
    return target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }));
  };

  /** @internal */
  toast(toast: Toast): Promise<() => void> {
    return feedbackChunk.load().then(
      ({ notify }) => notify(this, toast),
      () => showPlainToast(this.owner.root, toast, this.wording.say(listText.close)),
    );
  }

  /**
   * Tells of a failure that has no place of its own.
   * @internal
   */
  readonly report = (error: unknown, retry?: () => unknown): void =>
    void this.toast({
      message: explain(error, this.wording),
      failed: true,
      action: retry && { label: this.wording.say(listText.retry), run: retry },
    });

  /**
   * Runs work that begins by fetching a chunk, and offers Retry if it fails. Work for a view that has gone is dropped.
   * @internal
   */
  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.report(error, () => this.isConnected && this.attempt(work));
    }
  }

  /**
   * Asks for the texts of all that is not the list.
   * @internal
   */
  translateAll(): void {
    this.owner.translator.follow(this.store.settings.locale, true);
  }

  /**
   * Says that the first view is on the screen, so that what it did not need may now be fetched.
   * @internal
   */
  settle(...wanted: Chunk<unknown>[]): void {
    if (this.#settled) return;
    this.#settled = true;
    whenIdle(() => {
      // A chunk that fails now is fetched again, with a message, when it is really needed.
      const ignore = (): void => undefined;
      this.translateAll();
      checkChunk.load().then(({ complete }) => {
        complete(this.owner);
        this.store.notify();
      }, ignore);
      for (const lazy of wanted) lazy.load().then(() => this.store.notify(), ignore);
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const update = (): void => this.requestUpdate();
    this.#stopListening = [this.store.subscribe(update)];
    if (!this.sharedStore) this.#stopListening.push(watchSurroundings(this, () => this.store.notify()));
    update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const stop of this.#stopListening) stop();
  }

  /** @internal */
  protected settings(): Settings {
    const { translation } = this.translator;
    return { locale: languageOf(this), translation, storageKey: `${location.pathname}#${this.id}` };
  }

  protected override willUpdate(_changed: Map<PropertyKey, unknown>): void {
    if (this.sharedStore) return;
    this.store.adopt(this.settings());
    this.translator.follow(this.store.settings.locale);
  }

  /**
   * Hands slots on to an inner element. An empty one would hide that element's own content.
   * @internal
   */
  protected forwardSlots(...names: string[]): TemplateResult[] {
    const filled = [...this.children].map((child) => child.slot);
    return names
      .filter((name) => filled.includes(name))
      .map((name) => html`<slot name=${name} slot=${name}></slot>`);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Dialogs and notifications are appended after this mark, where no render removes them.
    this.renderOptions.renderBefore = root.appendChild(new Comment());
    return root;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.awaitedChunk;
    await this.translator.done;
    while (!(await super.getUpdateComplete()));
    const inner = this.renderRoot.querySelectorAll<LitElement>('[exportparts]');
    await Promise.all([...inner].map((element) => element.updateComplete));
    return true;
  }
}
