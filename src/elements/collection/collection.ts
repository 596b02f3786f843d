import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { explain } from '../../data/explain.js';
import { queryId } from '../../data/pages.js';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import { fieldsOf } from '../../model/collection.js';
import type { Key } from '../../model/config.js';
import { encodeKey } from '../../model/key.js';
import { equal } from '../../model/plain.js';
import { decodeQuery, encodeQuery, type DecodedQuery } from '../../model/query-url.js';
import { defaultQuery, pageOf, type Query } from '../../model/query.js';
import { matchCollection, pathOf, splitPath, type RecordRoute } from '../../model/route.js';
import { base } from '../../ui/base.styles.js';
import { focusedElement } from '../../ui/dom.js';
import { icon, listFilterIcon, plusIcon } from '../../ui/icons.js';
import { buttonView, noticeView } from '../../ui/states.js';
import { filterChunk } from '../chunks.js';
import type { AcpEventMap } from '../events.js';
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

/**
 * A collection's list, with its search, filters, pages and forms.
 *
 * @tag acp-collection
 * @slot toolbar - Controls beside the search box.
 * @slot empty - Shown when there are no records.
 * @slot loading - Shown until the first records come.
 * @fires acp-query - The search, filters, order or page changed.
 * @fires acp-navigate - The path is about to change. Cancelable.
 * @fires acp-navigated - The new view is drawn.
 * @csspart toolbar - The row above the list.
 * @csspart title - The collection's name.
 * @csspart search - The search box.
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
  #route: RecordRoute = {};
  #givenQuery: Partial<Query> | undefined;
  #queryPending = false;
  #opener: HTMLElement | null | undefined;
  readonly #list = new ListLoader(this, (query) => this.#show(this.#route, query, true));
  readonly #search = new SearchBox(this, (search) => this.#narrow({ search }, Boolean(this.query.search)));
  readonly #filters = new LazyView(
    this,
    filterChunk,
    ({ FilterBar }) => new FilterBar(this, (filter) => this.#narrow({ filter })),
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

  get #router(): Router {
    return this.within?.router ?? (this.#ownRouter ??= new Router(this));
  }

  get #form(): AcpForm | null {
    return this.root.querySelector('acp-form');
  }

  readonly #guard: Guard = (path) => {
    const form = this.#form;
    const staying = this.source && equal(matchCollection(this.source.collection, path), this.#route);
    return !form?.dirty || staying || form.confirmLeave();
  };

  #pathTo(route: RecordRoute, query = this.query): string {
    const { collection } = this.source as Source;
    return pathOf(collection, route) + encodeQuery(collection, query);
  }

  #show(route: RecordRoute, query = this.query, replace = false): void {
    void this.#router.navigate(this.#pathTo(route, query), replace).then(() => this.requestUpdate());
  }

  #narrow(change: Partial<Query>, replace = false): void {
    this.#show(this.#route, { ...this.query, start: 0, ...change }, replace);
  }

  #request(key?: Key): void {
    const mode = key === undefined ? 'create' : this.source?.collection.update ? 'edit' : 'show';
    const collection = this.source?.collection.name;
    if (collection && this.emit('acp-open', { collection, key, record: undefined, mode }))
      this.#show({ mode, key });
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
    const before = changed.has('source') ? undefined : this.#decoded?.query;
    if (route?.mode && !this.#route.mode) this.#opener = focusedElement();
    this.#route = route ?? {};
    this.#decoded = decodeQuery(collection, route ? splitPath(path)[1] : '', source.store.limits);
    const { query } = this.#decoded;
    this.#list.sync(source, query);
    if (Object.keys(query.filter).length || this.#filters.current) this.#filters.prepare();
    if (before && queryId(before) !== queryId(query)) {
      this.root.querySelector('acp-table')?.scrollTo({ top: 0 });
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
    if (!source || !this.#decoded) return nothing;
    const { query } = this.#decoded;
    const { mode, key } = this.#route;
    const list = this.#list;
    const owner: TableOwner = {
      list,
      link: [this.#router.prefix, encodeQuery(source.collection, query)],
      openId: key === undefined ? undefined : encodeKey(source.collection, key),
      open: (route) => this.#show(route),
      clear: () => this.#narrow({ search: '', filter: {} }),
    };
    return html`<div class="frame">
      <div class="list">
        ${this.#toolbar(source, query)} ${this.#notices(this.#decoded)}
        ${Object.keys(query.filter).length ? html`<div class="chips">${this.#filters.render(true)}</div>` : nothing}
        <acp-table
          exportparts=${tableParts}
          .sharedStore=${this.store}
          .source=${source}
          .within=${owner}
          .query=${query}
          @acp-sort=${({ detail }: AcpEventMap['acp-sort']) => this.#narrow(detail)}
          @acp-delete=${({ detail }: AcpEventMap['acp-delete']) => equal(detail.key, key) && this.#show({})}
          >${this.forwardSlots('empty', 'loading')}</acp-table
        >
        <acp-paginator
          exportparts=${paginatorParts}
          ?hidden=${!list.records?.length && !query.start}
          .sharedStore=${this.store}
          .page=${live(pageOf(query))}
          .pageSize=${live(query.limit)}
          .total=${list.total}
          .hasNext=${list.hasNext}
          @acp-page=${({ detail: { page, pageSize = query.limit } }: AcpEventMap['acp-page']) =>
            this.#narrow({ start: (page - 1) * pageSize, limit: pageSize })}
        ></acp-paginator>
      </div>
      ${mode ? html`<div class="sheet" part="sheet">${keyed(this.#pathTo(this.#route).split('?')[0], this.#sheet(source))}</div>` : nothing}
    </div>`;
  }

  #toolbar(source: Source, query: Query): TemplateResult {
    const { wording, collection } = source;
    const fields = fieldsOf(collection);
    const searchable = source.awaitsFields || query.search || fields.some((field) => field.searchable);
    return html`<div class="toolbar" part="toolbar">
      <h1 part="title" tabindex="-1">${wording.text(collection.label)}</h1>
      <slot name="toolbar"></slot>
      ${searchable ? this.#search.render(query.search, wording.say(listText.search)) : nothing}
      <button
        class="button filter"
        part="button"
        aria-haspopup="dialog"
        ?hidden=${!source.awaitsFields && !fields.some((field) => field.filterable)}
        ?disabled=${source.awaitsFields}
        @click=${this.#addFilter}
      >
        ${icon(listFilterIcon)}${wording.say(listText.filter)}
      </button>
      ${
        source.can('create')
          ? html`<button class="button primary" part="button" @click=${() => this.#request()}>
              ${icon(plusIcon)}${wording.say(listText.new, { name: wording.noun(collection.singular) })}
            </button>`
          : nothing
      }
    </div>`;
  }

  async #addFilter(event: Event): Promise<void> {
    const button = event.currentTarget as HTMLElement;
    (await this.#filters.ready()).edit(button);
  }

  #notices({ ignored, tooLarge }: DecodedQuery): unknown[] {
    const { wording } = this;
    const { counting, page } = this.#list;
    const uncounted = (counting.failed || counting.slow) && page && page.total === undefined;
    const reason = counting.failed ? explain(counting.error, wording) : wording.say(listText.slow);
    return [
      ignored.length
        ? noticeView(wording.say(listText.linkIgnored, { parts: ignored.join(', ') }), nothing, 'note')
        : nothing,
      tooLarge
        ? noticeView(
            wording.say(listText.pageSizeLimit, { limit: this.store.limits.pageSize }),
            nothing,
            'note',
          )
        : nothing,
      uncounted
        ? noticeView(
            wording.say(listText.countFailed, { reason }),
            buttonView(wording.say(listText.retry), () => counting.run()),
          )
        : nothing,
    ];
  }

  #sheet(source: Source): TemplateResult {
    const { mode, key } = this.#route;
    const owner: FormOwner = {
      query: this.query,
      show: (route, replace) => this.#show(route, this.query, replace),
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
