import { html, nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyed } from 'lit/directives/keyed.js';
import type { CollectionOverride } from '../../data/discover/discovered.js';
import type { Source } from '../../data/source.js';
import type { Settings } from '../../data/store.js';
import { listText } from '../../i18n/list-messages.js';
import type { Auth } from '../../model/auth-config.js';
import type { CollectionConfig } from '../../model/config.js';
import type { Limits } from '../../model/limits.js';
import type { PageConfig } from '../../model/page-config.js';
import { isObject, toArray } from '../../model/plain.js';
import { matchPage, pathOf, splitPath, type RecordRoute } from '../../model/route.js';
import type { Text } from '../../model/text.js';
import { base } from '../../ui/base.styles.js';
import { noticeView } from '../../ui/states.js';
import { checkChunk, gateChunk, widgetChunk } from '../chunks.js';
import { AcpElement } from '../element.js';
import type { AdminState } from '../events.js';
import { LazyView } from '../lazy-view.js';
import { collectionParts } from '../parts.js';
import { Router, type Routing } from '../router.js';
import { forbiddenView, problemsView } from '../status-views.js';
import { styles } from './admin.styles.js';
import { isListed, placeAt, placesOf, type Place } from './destinations.js';
import { hotkey } from './hotkey.js';
import { clickedRoute } from './links.js';
import { navigationLinks, nowhereView } from './navigation.js';
import { Sidebar } from './sidebar.js';
import { Theme } from './theme.js';

/** The list that a property gave, with what was defined by name taking its namesake's place. */
const merged = <T extends { name: string }>(
  given: readonly T[] | undefined,
  defined: Map<string, T>,
): T[] => [...toArray(given).filter((entry) => !defined.has(entry?.name)), ...defined.values()];

/**
 * A whole admin panel: navigation, routes, and every collection and page.
 * The events of the elements within it bubble through it.
 *
 * @tag acp-admin
 * @slot brand - Replaces the heading in the sidebar.
 * @slot nav - Content under the navigation.
 * @slot sign-in - Content under the sign-in form.
 * @slot toolbar - Controls in each list's toolbar.
 * @slot empty - Shown for a list with no records.
 * @slot loading - Shown until a list's first records come.
 * @fires acp-navigate - The path is about to change. Cancelable.
 * @fires acp-navigated - The new view is drawn, or a refused move has put the address back.
 * @fires acp-state - `state` changed.
 * @csspart sidebar - The sidebar, which is a drawer on a phone.
 * @csspart nav-link - Each link in the navigation.
 * @csspart user - The signed-in user, at the foot of the sidebar.
 * @csspart gate - What stands in the admin's place until it has a user and its collections.
 * @csspart sign-in - The card that holds the sign-in form.
 * @csspart main - The area that holds the current view.
 * @csspart progress - The bar that shows while data functions run.
 * @csspart toast - Each notification.
 * @cssprop --acp-accent - The one accent colour.
 * @cssprop --acp-sidebar-width - The width of the sidebar.
 */
export class AcpAdmin extends AcpElement {
  static override styles: CSSResultGroup = [base, styles];

  /** The collections. `define` adds to them. One that `src` also gives is merged over that, and may be partial. */
  @property({ attribute: false }) collections?: readonly (
    CollectionConfig | (CollectionOverride & { name: string })
  )[];

  /** The pages. `page` adds to them. */
  @property({ attribute: false }) pages?: readonly PageConfig[];

  /** The URL of an API's description, or of JSON data, to take the collections from. */
  @property() src?: string;

  /** How to learn who the user is, and to sign in and out. */
  @property({ attribute: false }) auth?: Auth;

  /** The name in the sidebar. */
  @property() heading?: Text;

  /** Where the view is kept: after the `#`, in the path, or in the element alone. */
  @property() routing: Routing = 'hash';

  /** What stands before every route, such as `/admin`. */
  @property() base = '';

  /** With `auto`, the system's setting applies until the user chooses. */
  @property() theme: 'auto' | 'light' | 'dark' = 'auto';

  /** The IANA zone in which times are shown and typed. The default is the browser's. */
  @property({ attribute: 'time-zone' }) timeZone?: string;

  /** Overrides of built-in text, by message name. */
  @property({ attribute: false }) messages?: Record<string, Text>;

  /** Names what this admin keeps in the browser. The default is the page's path and the element's id. */
  @property({ attribute: 'storage-key' }) storageKey?: string;

  /** Raises or lowers the limits. */
  @property({ attribute: false }) limits?: Partial<Limits>;

  readonly #router = new Router(this);
  readonly #definedCollections = new Map<string, CollectionConfig>();
  readonly #definedPages = new Map<string, PageConfig>();
  readonly #pageView = new LazyView(this, widgetChunk, ({ PageView }) => new PageView(this));
  readonly #gate = new LazyView(this, gateChunk, ({ Gate }) => new Gate(this));
  #admitted = false;
  #sources: Source[] = [];
  #places: Place[] = [];
  #place: Place | undefined;
  #path = '/';
  #problems: Map<unknown, readonly string[]> | undefined;
  #state: AdminState = 'ready';
  readonly #theme = new Theme(this);
  readonly #sidebar = new Sidebar(this, this.#theme);

  constructor() {
    super();
    this.addController(hotkey(this, this.#theme, this.#openPalette));
  }

  /** Whether data functions are running, the browser is offline, or nobody is signed in. */
  get state(): AdminState {
    return this.#state;
  }

  /** @internal */
  get shownHeading(): string {
    const { wording } = this;
    return wording.text(this.heading ?? this.#gate.current?.found?.heading) || wording.say(listText.admin);
  }

  /** Adds a collection, or replaces the one of that name. One that `src` gave is merged with instead. */
  define(name: string, options: Omit<CollectionConfig, 'name'> | CollectionOverride): void {
    this.#definedCollections.set(name, { ...options, name } as CollectionConfig);
    this.requestUpdate('collections', []);
  }

  /** Adds a page, or replaces the one of that name. */
  page(name: string, options: Omit<PageConfig, 'name'>): void {
    this.#definedPages.set(name, { ...options, name });
    this.requestUpdate('pages', []);
  }

  /** Goes to a route. Resolves, once it is drawn, with whether it went: a changed form asks first. */
  async navigate(path: string): Promise<boolean> {
    this.#router.sync();
    const went = await this.#router.navigate(path);
    await this.updateComplete;
    return went;
  }

  /** Reads one collection again, or with no name all of them, the widgets and the user. */
  refresh(name?: string): void {
    if (name === undefined) this.#gate.current?.check();
    for (const [sourceName, source] of this.store.sources)
      if ((name ?? sourceName) === sourceName) source.invalidate();
    if (name === undefined || name === this.#place?.page?.name) {
      for (const widget of this.shadowRoot?.querySelectorAll('acp-widget') ?? []) widget.refresh();
    }
  }

  /** Shows a notification. An `Error` is shown as a failure, and stays until it is dismissed. */
  notify(message: Text | Error): void {
    const failed = message instanceof Error;
    void this.updateComplete.then(() =>
      this.toast({ message: failed ? message.message : this.wording.text(message), failed }),
    );
  }

  /** @internal */
  linkTo(source: Source, route: RecordRoute): string | undefined {
    const reachable = !source.collection.disableCrud && source.can('view');
    return reachable ? this.#router.prefix + pathOf(source.collection, route) : undefined;
  }

  /** @internal */
  readonly busyChanged = (): void => {
    const online = this.#gate.current?.signedOut ? 'signed-out' : this.store.busy ? 'busy' : 'ready';
    const state = navigator.onLine ? online : 'offline';
    this.root.querySelector('.progress')?.toggleAttribute('hidden', !this.store.busy);
    if (state === this.#state) return;
    if (state === 'offline' || this.#state === 'offline') this.requestUpdate();
    this.#state = state;
    this.emit('acp-state', { state });
  };

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of ['online', 'offline']) addEventListener(type, this.busyChanged);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of ['online', 'offline']) removeEventListener(type, this.busyChanged);
    this.#sidebar.close();
  }

  /** @internal */
  protected override settings(): Settings {
    const { timeZone, messages, limits } = this;
    const page = this.routing === 'history' ? this.base : location.pathname;
    const storageKey = this.storageKey ?? `${page}#${this.id}`;
    const user = this.#gate.current?.session.user;
    return { ...super.settings(), timeZone: timeZone || undefined, messages, limits, storageKey, user };
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    super.willUpdate(changed);
    const { store } = this;
    const redefine = !this.#admitted || changed.has('collections');
    const gated = this.auth || this.src || this.#gate.current;
    this.#admitted = !gated || Boolean(this.#gate.prepare()?.admits());
    if (!this.#admitted) return (this.#place = undefined);
    const found = this.#gate.current?.found;
    if (redefine) {
      const byHand = merged(
        this.collections as readonly CollectionConfig[] | undefined,
        this.#definedCollections,
      );
      this.#sources = store.define(found?.with(byHand) ?? byHand);
    }
    if (redefine || changed.has('pages')) this.#problems = undefined;
    const pages = merged([...toArray(found?.pages), ...toArray(this.pages)], this.#definedPages).filter(
      (page) => isObject(page),
    );
    this.#problems ??= checkChunk.module?.checkAdmin(store, this.#sources, pages);
    this.#places = placesOf(this.#sources, pages, store.user);

    this.#router.sync();
    const { path } = this.#router;
    const atStart = splitPath(path)[0] === '/' && !placeAt(this.#places, path)?.allowed;
    this.#path = (atStart && this.#places.find(isListed)?.mount) || path;
    this.#place = placeAt(this.#places, this.#path);
    if (this.#place?.page) this.#pageView.prepare();
    // A list says itself when it is drawn; any other view has nothing to wait for.
    const listing = this.#place?.allowed && this.#place.source?.problems.length === 0;
    if (!listing && (this.#sources.length || pages.length)) this.settle();
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    const focused = this.root.activeElement;
    super.update(changed);
    // Back, or the host's own call, replaces the view that had the focus.
    if (focused && !focused.isConnected) this.focusMain();
  }

  protected override firstUpdated(): void {
    this.busyChanged();
  }

  protected override updated(): void {
    const titles = [this.#place?.label, this.heading ?? this.#gate.current?.found?.heading]
      .map((text) => this.wording.text(text))
      .filter(Boolean);
    if (this.#theme.alone && this.routing !== 'memory' && titles.length) document.title = titles.join(' · ');
  }

  override render(): unknown {
    if (!this.#admitted) return this.#gate.render(true);
    const { wording } = this;
    const { open } = this.#sidebar;
    const here = this.#place?.source ?? this.#place?.page;
    const elsewhere = [...(this.#problems ?? [])].flatMap(([owner, problems]) =>
      owner === here ? [] : problems,
    );
    return html`<div
      class="shell ${open ? 'drawer' : ''}"
      role=${open ? 'dialog' : nothing}
      aria-label=${open ? wording.say(listText.menu) : nothing}
      @click=${this.#followLink}
      @keydown=${this.#sidebar.escape}
    >
      <button class="button skip" ?inert=${open} @click=${this.focusMain}>
        ${wording.say(listText.skip)}
      </button>
      ${this.#sidebar.render(navigationLinks(this, this.#places, this.#place, this.#router.prefix), this.#openPalette, this.#gate.current?.footer())}
      <div
        class="main"
        part="main"
        tabindex="-1"
        role=${this.closest('main') ? nothing : 'main'}
        ?inert=${open}
      >
        <div
          class="progress"
          part="progress"
          role="progressbar"
          aria-label=${wording.say(listText.loading)}
          hidden
        ></div>
        <div aria-live="polite">
          ${this.#state === 'offline' ? noticeView(wording.say(listText.offline), nothing, 'status') : nothing}
        </div>
        ${elsewhere.length ? noticeView(elsewhere.map((problem) => html`<p>${problem}</p>`)) : nothing}
        ${keyed(this.#place?.name, this.#view())}
      </div>
    </div>`;
  }

  #view(): unknown {
    const { wording } = this;
    const place = this.#place;
    if (!place) return nowhereView(wording, this.#places, this.#sources.length > 0, this.#router.prefix);
    const problems = this.#problems?.get(place.source ?? place.page);
    if (problems?.length) return problemsView(wording, problems, true);
    if (!place.allowed) return forbiddenView(wording, true);
    if (place.page) {
      return (
        this.#pageView.current?.renderPage(place.label, place.page, matchPage(place.mount, this.#path)) ??
        this.#pageView.render()
      );
    }
    return html`<acp-collection
      exportparts=${collectionParts}
      .sharedStore=${this.store}
      .source=${place.source}
      .within=${{ router: this.#router, path: this.#path }}
      >${this.forwardSlots('toolbar', 'empty', 'loading')}</acp-collection
    >`;
  }

  async #followLink(event: MouseEvent): Promise<void> {
    const path = clickedRoute(event, this.#router, this.#places);
    if (path === undefined) return;
    event.preventDefault();
    const from = this.#place?.name;
    const fromDrawer = this.#sidebar.open;
    this.#sidebar.close();
    await this.navigate(path);
    if (fromDrawer || from !== this.#place?.name) this.focusMain();
  }

  readonly #openPalette = (): Promise<void> =>
    this.attempt(async () =>
      (await import('./palette.js')).openPalette(this, this.#places.filter(isListed), this.#router.prefix),
    );

  /** @internal */
  focusMain(): void {
    const main = this.root.querySelector<HTMLElement>('.main');
    if (!main?.matches(':focus-within')) main?.focus();
  }
}
