import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { listStorageKey } from '../../data/column-choice.js';
import { matchId, queryId } from '../../data/pages.js';
import type { Source } from '../../data/source.js';
import { readStored } from '../../data/storage.js';
import type { Key } from '../../model/config.js';
import type { DecodedQuery } from '../../model/decode-query.js';
import { encodeKey } from '../../model/key.js';
import { safeUrl } from '../../model/link.js';
import { offersInBulk } from '../../model/permissions.js';
import { equal, toArray } from '../../model/plain.js';
import { encodeQuery } from '../../model/query-url.js';
import { defaultQuery, pageOf, type Query } from '../../model/query.js';
import { matchCollection, pathOf, splitPath, type RecordRoute } from '../../model/route.js';
import { base } from '../../ui/base.styles.js';
import { focusedElement, followUrl } from '../../ui/dom.js';
import { filterChunk, linkChunk, toolChunk } from '../chunks.js';
import type { AcpEventMap, Selection } from '../events.js';
import type { AcpForm, FormOwner } from '../form/form.js';
import { LazyView } from '../lazy-view.js';
import { formParts, paginatorParts, tableParts } from '../parts.js';
import { Router, type Guard, type Routing } from '../router.js';
import { SourceElement } from '../source-element.js';
import { forbiddenView, problemsView } from '../status-views.js';
import { ListLoader } from '../table/list-loader.js';
import type { TableOwner } from '../table/table.js';
import { styles } from './collection.styles.js';
import { SearchBox } from './search-box.js';
import { noticesView, toolbarView, type Tool } from './toolbar.js';

/** Rows have checkboxes if there is something to do with many of them. */
function isSelectable({ collection, keyless }: Source): boolean {
  const writable = offersInBulk(collection, 'update') || offersInBulk(collection, 'delete');
  return (
    !keyless &&
    ((writable && collection.view !== 'log') ||
      toArray(collection.actions).some((action) => toArray(action?.on).includes('selection')))
  );
}

/**
 * A collection's list, with its search, filters, pages and forms.
 * The events of the elements within it bubble through it.
 *
 * @tag acp-collection
 * @slot toolbar - Controls beside the search box.
 * @slot empty - Shown when there are no records.
 * @slot loading - Shown until the first records come.
 * @fires acp-query - The search, filters, order or page changed.
 * @fires acp-navigate - The path is about to change. Cancelable.
 * @fires acp-navigated - The new view is drawn, or a refused move has put the address back.
 * @csspart toolbar - The row above the list.
 * @csspart title - The collection's name.
 * @csspart search - The search box.
 * @csspart view - Each preset's and saved view's tab.
 * @csspart selection-bar - The bar that shows when rows are selected.
 * @csspart chip - Each active filter.
 * @csspart sheet - The panel that holds the form.
 * @cssprop --acp-sheet-width - The width of that panel.
 */
export class AcpCollection extends SourceElement {
  static override styles: CSSResultGroup = [base, styles];

  /** Where the view is kept: in the element alone, or in the address bar. */
  @property() routing: Routing = 'memory';

  /**
   * The admin's router, and its path.
   * @internal
   */
  @property({ attribute: false }) within?: { router: Router; path: string };

  #ownRouter: Router | undefined;
  #decoded: DecodedQuery | undefined;
  /** The user's own last change. Unlike a link or the host's `query`, it needs no checking. */
  #narrowed: Query | undefined;
  #route: RecordRoute = {};
  #givenQuery: Partial<Query> | undefined;
  #queryPending = false;
  #hasViews = false;
  #savedId: string | undefined;
  #scrolled: Element | undefined;
  #opener: HTMLElement | null | undefined;
  /** @internal */
  selection: Selection = { keys: [] };
  /** @internal */
  readonly list = new ListLoader(this, (query) => this.#show(this.#route, query, true));
  readonly #search = new SearchBox(this, (search) => this.narrow({ search }, Boolean(this.query.search)));
  readonly #tools = new LazyView(this, toolChunk, ({ ListTools }) => new ListTools(this));
  readonly #links = new LazyView(this, linkChunk, ({ linkReader }) => linkReader);
  readonly #filters = new LazyView(
    this,
    filterChunk,
    ({ FilterBar }) => new FilterBar(this, (filter) => this.narrow({ filter })),
  );

  /** The list's search, filters, order and page. Setting an equal query again leaves the user's place alone. */
  @property({ attribute: false })
  set query(query: Partial<Query> | undefined) {
    this.#queryPending ||= !equal(query, this.#givenQuery);
    this.#givenQuery = query;
  }
  get query(): Query {
    return (
      (!this.#queryPending && this.#decoded?.query) ||
      ({ ...this.#decoded?.query, ...this.#givenQuery } as Query)
    );
  }

  /** Reads the list, and the open record, again. */
  refresh(): void {
    this.source?.invalidate();
  }

  /** Opens a record's form, or with no key a new record's. */
  async open(key?: Key): Promise<void> {
    await this.updateComplete;
    this.#request(key);
    await this.updateComplete;
  }

  /** @internal */
  navigate(path: string): Promise<boolean> {
    return this.#router.navigate(path);
  }

  /** @internal */
  linkTo(source: Source, route: RecordRoute): string | undefined {
    return source === this.source && this.routing !== 'memory'
      ? this.#router.prefix + pathOf(source.collection, route)
      : undefined;
  }

  get #router(): Router {
    return this.within?.router ?? (this.#ownRouter ??= new Router(this));
  }

  get #form(): AcpForm | null {
    return this.root.querySelector('acp-form');
  }

  readonly #guard: Guard = (path) => {
    const form = this.#form;
    const staying = this.source && equal(matchCollection(this.source.collection, path), this.#route);
    if (form?.dirty && !staying) return form.confirmLeave();
    const leaving = this.source && !matchCollection(this.source.collection, path);
    return (
      (leaving &&
        this.root
          .querySelector('acp-table')
          ?.features.find((feature) => feature.confirmLeave)
          ?.confirmLeave?.()) ||
      true
    );
  };

  #pathTo(route: RecordRoute, query = this.query): string {
    const { collection } = this.source as Source;
    return pathOf(collection, route) + encodeQuery(collection, query);
  }

  #show(route: RecordRoute, query = this.query, replace = false): void {
    const { path } = this.#router;
    // A move that is refused must be taken back in the controls that showed it.
    const stayed = (): unknown => path === this.#router.path && this.requestUpdate();
    void this.#router.navigate(this.#pathTo(route, query), replace).then(stayed);
  }

  /** @internal */
  select(selection: Selection): void {
    this.selection = selection;
    this.requestUpdate();
    this.emit('acp-select', { selection });
  }

  /** @internal */
  narrow(change: Partial<Query>, replace = false): void {
    this.#show(this.#route, (this.#narrowed = { ...this.query, start: 0, ...change }), replace);
  }

  #request(key?: Key): void {
    const mode = key === undefined ? 'create' : this.source?.collection.update ? 'edit' : 'show';
    const collection = this.source?.collection.name;
    const hostUrl = key === undefined && safeUrl(this.source?.collection.links?.create);
    if (!collection || !this.emit('acp-open', { collection, key, record: undefined, mode })) return;
    if (hostUrl) followUrl(this.root, hostUrl);
    else this.#show({ mode, key });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#router.guard === this.#guard) this.#router.guard = undefined;
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    super.willUpdate(changed);
    const { source } = this;
    const router = this.#router;
    if (!this.within) router.sync();
    if (!source || source.problems.length || !source.can('view') || !this.isConnected) return;
    const { collection } = source;
    router.guard = this.#guard;
    if (this.#queryPending) {
      // A query that comes with the element is only a default: a pasted link wins over it.
      const linked = !this.#decoded && router.path !== '/' && matchCollection(collection, router.path);
      if (!linked) this.#show(this.#route, defaultQuery(collection, this.#givenQuery), true);
      this.#queryPending = false;
    }
    const path = this.within?.path ?? router.path;
    const route = matchCollection(collection, path);
    const search = route ? splitPath(path)[1] : '';
    // The user's own change does not wait for the code that reads links, or the next one would undo it.
    const known = search ? this.#narrowed : defaultQuery(collection);
    const decoded =
      (search && this.#links.prepare()?.decodeQuery(collection, search, source.store.limits)) ||
      (known && encodeQuery(collection, known).slice(1) === search && { query: known, ignored: [] });
    if (!decoded) return;
    const before = changed.has('source') ? undefined : this.#decoded?.query;
    if (route?.mode && !this.#route.mode) this.#opener = focusedElement();
    this.#route = route ?? {};
    const { query } = (this.#decoded = decoded);
    const moved = before && queryId(before) !== queryId(query);
    // Scrolling forces a layout, so it comes first, and only if it is needed.
    if (moved) this.#scrolled = void this.#scrolled?.scrollTo({ top: 0 });
    this.list.sync(source, query);
    if (Object.keys(query.filter).length || this.#filters.current) this.#filters.prepare();
    this.#hasViews = Boolean(collection.presets?.length || readStored(listStorageKey(source, 'views')));
    // The tabs' room is kept from the start, but their code waits for the rows.
    if (toolChunk.module ?? (this.#hasViews && this.list.records)) this.#tools.prepare();
    // A selection means nothing under another search or filter.
    if ((!before || matchId(before) !== matchId(query)) && !equal(this.selection, { keys: [] }))
      this.select({ keys: [] });
    if (moved) {
      this.#savedId = undefined;
      this.emit('acp-query', { query });
    }
  }

  protected override updated(): void {
    if (this.#route.mode || this.#opener === undefined) return;
    // The sheet has closed, and the focus that was in it has nowhere to be.
    if (focusedElement() === document.body) this.#opener?.focus({ preventScroll: true });
    if (focusedElement() === document.body) this.root.querySelector('h1')?.focus({ preventScroll: true });
    this.#opener = undefined;
  }

  override render(): unknown {
    const { source, wording } = this;
    if (source?.problems.length) return problemsView(wording, source.problems);
    if (source && !source.can('view')) return forbiddenView(wording);
    if (!source || !this.#decoded) return this.#links.render(true);
    const { query } = this.#decoded;
    const { mode, key } = this.#route;
    const { editIn, children, paging } = source.collection;
    const list = this.list;
    const owner: TableOwner = {
      list,
      // By the query of the rows on show, so that they are not drawn again while the next ones load.
      link: [this.#router.prefix, encodeQuery(source.collection, list.page?.query ?? query)],
      openId: key === undefined ? undefined : encodeKey(source.collection, key),
      savedId: this.#savedId,
      open: (route) => this.#show(route),
      narrow: (change) => this.narrow(change),
    };
    return html`<div
      class="frame ${editIn === 'page' ? editIn : ''} ${children?.length ? 'roomy' : ''}"
      @acp-create=${this.#noteSaved}
      @acp-update=${this.#noteSaved}
    >
      <div class="list">
        ${toolbarView(this, source, { list, query, search: this.#search, create: () => this.#request(), open: (tool, button) => this.attempt(() => this.#openTool(tool, button)) })}
        ${this.#hasViews ? html`<div class="views">${this.#tools.current?.tabs.render() ?? this.#tools.render(true)}</div>` : nothing}
        ${this.#links.render(true)}${noticesView(source, list, this.#decoded)}
        ${Object.keys(query.filter).length ? html`<div class="chips">${this.#filters.render(true)}</div>` : nothing}
        <acp-table
          exportparts=${tableParts}
          .sharedStore=${this.store}
          .source=${source}
          .within=${owner}
          .query=${query}
          .selectable=${isSelectable(source)}
          .selection=${live(this.selection)}
          @scroll=${(event: Event) => (this.#scrolled = event.target as Element)}
          @acp-select=${this.#noteSelection}
          @acp-sort=${({ detail }: AcpEventMap['acp-sort']) => this.narrow(detail)}
          @acp-delete=${({ detail }: AcpEventMap['acp-delete']) => equal(detail.key, key) && this.#show({})}
          >${this.forwardSlots('empty', 'loading')}</acp-table
        >
        <acp-paginator
          class=${list.counting.pending && !list.wasCounted ? 'uncounted' : ''}
          exportparts=${paginatorParts}
          ?hidden=${paging !== 'pages' || (!list.records?.length && !query.start)}
          .sharedStore=${this.store}
          .page=${live(pageOf(query))}
          .pageSize=${live(query.limit)}
          .total=${paging === 'pages' ? list.total : undefined}
          .hasNext=${paging === 'pages' && list.hasNext}
          @acp-page=${({ detail: { page, pageSize = query.limit } }: AcpEventMap['acp-page']) =>
            this.narrow({ start: (page - 1) * pageSize, limit: pageSize })}
        ></acp-paginator>
        ${this.#tools.current?.render()}
      </div>
      ${mode ? html`<div class="sheet" part="sheet">${keyed(pathOf(source.collection, this.#route), this.#sheet(source))}</div>` : nothing}
    </div>`;
  }

  async #openTool(tool: Tool, button: HTMLElement): Promise<void> {
    if (tool === 'filter') (await this.#filters.ready()).edit(button);
    else await (await this.#tools.ready())[tool](button);
  }

  #noteSelection({ detail }: AcpEventMap['acp-select']): void {
    this.selection = detail.selection;
    this.requestUpdate();
  }

  #noteSaved({ detail: { collection, key } }: AcpEventMap['acp-update']): void {
    const own = this.source?.collection;
    if (collection === own?.name && key !== undefined) this.#savedId = encodeKey(own, key);
  }

  #sheet(source: Source): TemplateResult {
    const { mode, key } = this.#route;
    const owner: FormOwner = {
      query: this.query,
      list: this.list,
      show: (route, query) => this.#show(route, query),
    };
    return html`<acp-form
      exportparts=${formParts}
      .sharedStore=${this.store}
      .source=${source}
      .within=${owner}
      .mode=${mode}
      .recordKey=${key}
    ></acp-form>`;
  }
}
