import { html, nothing, type CSSResultGroup, type RootPart } from 'lit';
import { property } from 'lit/decorators/property.js';
import { guard } from 'lit/directives/guard.js';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import type { Row } from '../../model/config.js';
import { keyOf } from '../../model/key.js';
import { equal, isObject } from '../../model/plain.js';
import { defaultQuery, sortAfterPress, type Query, type Sort } from '../../model/query.js';
import { pathOf, type RecordRoute } from '../../model/route.js';
import { base } from '../../ui/base.styles.js';
import { followUrl, isPlainClick } from '../../ui/dom.js';
import { valueStyles } from '../../ui/value.styles.js';
import { feedbackChunk, toolChunk } from '../chunks.js';
import type { Selection } from '../events.js';
import { actionsFor } from '../lazy-actions.js';
import { LazyView } from '../lazy-view.js';
import { SourceElement } from '../source-element.js';
import { forbiddenView, problemsView, slowView } from '../status-views.js';
import { columnsOf, Widths, type Column } from './columns.js';
import { featuresFor, type DrawRows, type FeatureChunk, type TableFeature } from './features.js';
import { headView } from './head.js';
import { ListLoader } from './list-loader.js';
import { noRowsView } from './no-rows.js';
import { rowViews, type RowContext, type RowElement } from './rows.js';
import { followConnection } from './slots.js';
import { styles } from './table.styles.js';

/** What a table gets from the collection around it. */
export interface TableOwner {
  list: ListLoader;
  /** What stands before and after a record's path in its link. */
  link: [prefix: string, suffix: string];
  openId?: string;
  savedId?: string;
  open(route: RecordRoute): void;
  narrow(change: Partial<Query>): void;
}

const NO_RECORDS: readonly Row[] = [];

/**
 * The rows of a collection.
 *
 * @tag acp-table
 * @slot empty - Shown when there are no records.
 * @slot loading - Shown until the first records come.
 * @fires acp-load - A page was read.
 * @fires acp-sort - The user chose an order.
 * @fires acp-select - The user changed the selection.
 * @fires acp-open - The user chose a record. Cancelable.
 * @fires acp-delete - A record was deleted.
 * @fires acp-update - A cell was saved, or a row renumbered.
 * @fires acp-reorder - A row was moved.
 * @fires acp-error - A data function failed.
 * @csspart table - The table.
 * @csspart header-cell - Each column's header.
 * @csspart row - Each row.
 * @csspart cell - Each cell that holds a value.
 * @csspart cell-editor - The input over a cell that is being edited.
 * @csspart badge - A choice's badge.
 * @csspart state - The empty, no-match and error states.
 */
export class AcpTable extends SourceElement {
  static override styles: CSSResultGroup = [base, valueStyles, styles];

  /** The rows to show. Without them, the table calls `read`. */
  @property({ attribute: false }) records?: readonly Row[];

  /** Whether the owner is loading `records`. */
  @property({ type: Boolean }) loading = false;

  /** The order that the headers show. */
  @property({ attribute: false }) sort?: Sort[];

  /** Whether rows have checkboxes. */
  @property({ type: Boolean }) selectable = false;

  /** The selected rows. */
  @property({ attribute: false }) selection: Selection = { keys: [] };

  /** What to read, when there are no `records`. */
  @property({ attribute: false }) query?: Partial<Query>;

  /** @internal */
  @property({ attribute: false }) within?: TableOwner;

  /** @internal */
  readonly states = this.attachInternals().states;

  /** @internal */
  columns: Column[] = [];

  /**
   * The records that it holds, and the position of the first in a list that scrolls.
   * @internal
   */
  rows = NO_RECORDS;

  /** @internal */
  firstRow = 0;

  /** @internal */
  features: TableFeature[] = [];

  #ownList: ListLoader | undefined;
  #columnsFrom: unknown[] = [];
  #widths = new Widths();
  #drawing = 0;
  readonly #rendered = new Set<RootPart>();
  readonly #tools = new LazyView(this, toolChunk, ({ TableTools }) => new TableTools(this));
  readonly #features = new Map<
    FeatureChunk,
    LazyView<{ default: new (table: AcpTable) => TableFeature }, TableFeature>
  >();

  /** Reads the rows again. */
  refresh(): void {
    this.source?.invalidate();
  }

  /** @internal */
  get list(): ListLoader | undefined {
    return this.within?.list ?? (this.needsRead ? this.#ownList : undefined);
  }

  /** @internal */
  get currentQuery(): Query {
    return defaultQuery((this.source as Source).collection, {
      ...this.query,
      sort: this.sort ?? this.query?.sort,
    });
  }

  /** @internal */
  get rowElements(): RowElement[] {
    return [...this.root.querySelectorAll<RowElement>('tr[part]')];
  }

  /** @internal */
  get columnCount(): number {
    return this.root.querySelector('tr')?.cells.length ?? 1;
  }

  /** @internal */
  narrow(change: Partial<Query>): void {
    if (this.within) this.within.narrow(change);
    else this.query = { ...this.query, ...change };
  }

  /**
   * Draws the rows again, although they are the same.
   * @internal
   */
  redraw(): void {
    this.#drawing++;
    this.requestUpdate();
  }

  /** @internal */
  protected override get needsRead(): boolean {
    return !this.records && !this.loading;
  }

  get #wrongRecords(): boolean {
    const { records } = this;
    return Boolean(records) && !(Array.isArray(records) && records.every(isObject));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    followConnection(this.#rendered, this.root);
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    super.willUpdate(changed);
    const { source, records, selection } = this;
    // Frameworks clear a property with null.
    this.selection ??= { keys: [] };
    // A new order in `query` replaces the one that a header chose.
    const before = changed.get('query') as Partial<Query> | undefined;
    if (changed.has('query') && !changed.has('sort') && !equal(before?.sort, this.query?.sort))
      this.sort = undefined;
    if (!source || source.problems.length || !source.can('view') || this.#wrongRecords) return;
    if (!this.within && this.needsRead)
      (this.#ownList ??= new ListLoader(this)).sync(source, this.currentQuery);
    if (records && !this.within) {
      source.learn(records);
      this.settle(feedbackChunk, toolChunk);
    }
    if (toolChunk.module ?? (selection && !equal(selection, { keys: [] }))) this.#tools.prepare();
    if (source.wording !== this.#columnsFrom[1]) this.#widths = new Widths();
    this.#chooseFeatures(featuresFor(source.collection), changed.has('source'));
    const { list } = this;
    const read = (list ? !list.reading.failed && list.records : records) || NO_RECORDS;
    const rows = this.features.reduce((sofar, feature) => feature.arrange?.(sofar) ?? sofar, read);
    const from = [source.collection, source.wording, source.drawing];
    const stale = from.some((part, at) => part !== this.#columnsFrom[at]);
    if (stale) this.columns = columnsOf(source);
    if (stale || rows !== this.rows) this.#widths.fit(this.columns, rows);
    this.#columnsFrom = from;
    this.rows = rows;
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    const focused = this.root.activeElement;
    super.update(changed);
    followConnection(this.#rendered, this.root);
    // A deleted row, or a Retry button, would take the focus with it.
    if (focused && !focused.isConnected) this.root.querySelector('table')?.focus({ preventScroll: true });
  }

  override render(): unknown {
    const { source, wording, within, list, rows, columns, features } = this;
    if (!source) return nothing;
    if (source.problems.length) return problemsView(wording, source.problems);
    if (this.#wrongRecords) return problemsView(wording, [wording.say(listText.wrongRecords)]);
    if (!source.can('view')) return forbiddenView(wording);
    const loading = list?.loading ?? this.loading;
    const { collection } = source;
    const query = this.currentQuery;
    const isSelected = this.selectable ? (this.#tools.current?.isSelected() ?? (() => false)) : undefined;
    const [prefix, suffix] = within?.link ?? ['#', ''];
    const actions = actionsFor(this, source);
    const leading = features.find((feature) => feature.lead);
    const editing = features.find((feature) => feature.cell);
    const withActions =
      !source.keyless && (collection.view !== 'log' || Boolean(actions?.rowActionsWidth(source)));
    const context: RowContext = {
      ...within,
      source,
      columns,
      rendered: this.#rendered,
      isSelected,
      withActions,
      hrefOf: (route) => prefix + pathOf(collection, route) + suffix,
      actionsFor:
        actions && ((record) => actions.actionButtons({ host: this, source, place: 'row', record, query })),
      lead: leading?.lead?.bind(leading),
      cell: editing?.cell?.bind(editing),
    };
    const draw: DrawRows = (records, first) => rowViews(records, context, first);
    const head = headView({
      source,
      columns,
      widths: this.#widths,
      sort: query.sort,
      sortBy: (field, adding) => this.#sortBy(field, adding),
      leadHeading: leading?.leadHeading,
      selected:
        isSelected &&
        rows.filter((record) => isSelected(keyOf(collection, record) ?? '')).length / (rows.length || 1),
      selectAll: rows.length ? (event) => this.#select(event) : undefined,
      actionsWidth: withActions ? (actions?.rowActionsWidth(source) ?? 0) : undefined,
    });
    const rowsFrom = [
      rows,
      columns,
      isSelected && this.selection,
      !this.#tools.current,
      prefix + suffix,
      within?.openId,
      within?.savedId,
      leading,
      this.#drawing,
      source.store.user,
    ];
    return html`${list && slowView(wording, list.reading.slow, list.retry)}${features.map((feature) => feature.above?.())}
      <table
        part="table"
        tabindex="-1"
        aria-label=${wording.text(collection.label)}
        aria-busy=${loading}
        ?hidden=${!columns.length}
      >
        <thead>
          ${head}
        </thead>
        <tbody class=${source.keyless ? '' : 'openable'} @click=${this.#act}>
          ${features.find((feature) => feature.body)?.body?.(rows, draw) ?? guard(rowsFrom, () => draw(rows))}
        </tbody>
      </table>
      ${rows.length ? nothing : noRowsView(this, source, loading)}${[...this.#features.values()].map((lazy) => lazy.render(true))}`;
  }

  #chooseFeatures(wanted: FeatureChunk[], afresh: boolean): void {
    for (const [chunk, lazy] of this.#features) {
      if ((afresh || !wanted.includes(chunk)) && this.#features.delete(chunk)) lazy.current?.dispose?.();
    }
    this.features = wanted.flatMap((chunk) => {
      const lazy =
        this.#features.get(chunk) ?? new LazyView(this, chunk, (module) => new module.default(this));
      this.#features.set(chunk, lazy);
      return lazy.prepare() ?? [];
    });
  }

  #sortBy(field: string, adding: boolean): void {
    const sort = sortAfterPress((this.source as Source).collection, this.currentQuery.sort, field, adding);
    if (!this.within) this.sort = sort;
    this.emit('acp-sort', { sort });
  }

  async #select(event: Event, record?: Row): Promise<void> {
    const box = event.target as HTMLInputElement;
    const { checked } = box;
    await this.attempt(async () =>
      (this.#tools.current ?? (await this.#tools.ready())).select(
        checked,
        record,
        (event as MouseEvent).shiftKey,
      ),
    );
    // A box must not stay ticked for a selection that was not made.
    if (!this.#tools.current) box.checked = !checked;
  }

  #act(event: MouseEvent): void {
    const { source } = this;
    const target = event.target as HTMLElement;
    const record = target.closest<RowElement>('tr[part]')?.record;
    if (!source || !record) return;
    const key = keyOf(source.collection, record);
    const control = target.closest<HTMLElement>('a, button, input, select, textarea, label, .select, .lead');
    // A click that ends a text selection, or is on a control of the user's own, does not open the row.
    const action = control ? control.dataset.action : getSelection()?.toString() ? undefined : 'open';
    const taker = action && !control && this.features.find((feature) => feature.rowClick);
    if (taker) return taker.rowClick?.(record, event);
    if (action === 'select') void this.#select(event, record);
    if (action === 'delete')
      void this.attempt(async () => (await feedbackChunk.load()).confirmDelete(this, source, record));
    if (action !== 'open' || key === undefined || !isPlainClick(event)) return;
    const mode = source.modeFor(record);
    const allowed = this.emit('acp-open', { collection: source.collection.name, key, record, mode });
    const hostUrl = source.collection.links?.record && source.hrefOf(record);
    if (allowed && hostUrl && control instanceof HTMLAnchorElement) return;
    event.preventDefault();
    if (allowed && hostUrl) followUrl(this.root, hostUrl);
    else if (allowed) this.within?.open({ mode, key });
  }
}
