import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import type { Key, Row } from '../../model/config.js';
import { keyOf } from '../../model/key.js';
import { equal, isObject } from '../../model/plain.js';
import { defaultQuery, isNarrowed, toggleSort, type Query, type Sort } from '../../model/query.js';
import { pathOf, type RecordRoute } from '../../model/route.js';
import { base } from '../../ui/base.styles.js';
import { followUrl, isPlainClick } from '../../ui/dom.js';
import { arrowUpIcon, icon, inboxIcon, searchIcon } from '../../ui/icons.js';
import { buttonView, skeletonView, stateView } from '../../ui/states.js';
import { valueStyles } from '../../ui/value.styles.js';
import { actionsFor } from '../lazy-actions.js';
import { feedbackChunk } from '../chunks.js';
import type { Selection } from '../events.js';
import { SourceElement } from '../source-element.js';
import { failureView, forbiddenView, problemsView, slowView } from '../status-views.js';
import { columnsOf, Widths, type Column } from './columns.js';
import { ListLoader } from './list-loader.js';
import { rowViews } from './rows.js';
import { selectionTest, withSelected } from './selection.js';
import { styles } from './table.styles.js';

/** What a table gets from the collection around it. */
export interface TableOwner {
  list: ListLoader;
  /** What stands before and after a record's path in its link. */
  link: [prefix: string, suffix: string];
  openId?: string;
  savedId?: string;
  open(route: RecordRoute): void;
  clear(): void;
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
 * @fires acp-error - A data function failed.
 * @csspart table - The table.
 * @csspart header-cell - Each column's header.
 * @csspart row - Each row.
 * @csspart cell - Each cell that holds a value.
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

  #ownList: ListLoader | undefined;
  #columns: Column[] = [];
  #columnsFrom: unknown[] = [];
  #widths = new Widths();
  #rows = NO_RECORDS;

  /** Reads the rows again. */
  refresh(): void {
    this.source?.invalidate();
  }

  /** @internal */
  protected override get needsRead(): boolean {
    return !this.records && !this.loading;
  }

  get #list(): ListLoader | undefined {
    return this.within?.list ?? (this.needsRead ? this.#ownList : undefined);
  }

  get #wrongRecords(): boolean {
    const { records } = this;
    return Boolean(records) && !(Array.isArray(records) && records.every(isObject));
  }

  #queryFor(source: Source): Query {
    return defaultQuery(source.collection, { ...this.query, sort: this.sort ?? this.query?.sort });
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    super.willUpdate(changed);
    const { source, records } = this;
    // Frameworks clear a property with null.
    this.selection ??= { keys: [] };
    // A new order in `query` replaces the one that a header chose.
    const before = changed.get('query') as Partial<Query> | undefined;
    if (changed.has('query') && !changed.has('sort') && !equal(before?.sort, this.query?.sort))
      this.sort = undefined;
    if (!source || source.problems.length || !source.can('view') || this.#wrongRecords) return;
    if (!this.within && this.needsRead)
      (this.#ownList ??= new ListLoader(this)).sync(source, this.#queryFor(source));
    if (records && !this.within) {
      source.learn(records);
      this.settle(feedbackChunk);
    }
    if (changed.has('source')) this.#widths = new Widths();
    const list = this.#list;
    const rows = (list ? !list.reading.failed && list.records : records) || NO_RECORDS;
    const from = [source.collection, source.wording, source.drawing];
    const stale = from.some((part, at) => part !== this.#columnsFrom[at]);
    if (stale) this.#columns = columnsOf(source);
    if (stale || rows !== this.#rows) this.#widths.fit(this.#columns, rows);
    this.#columnsFrom = from;
    this.#rows = rows;
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    const focused = this.root.activeElement;
    super.update(changed);
    // A deleted row, or a Retry button, would take the focus with it.
    if (focused && !focused.isConnected) this.root.querySelector('table')?.focus({ preventScroll: true });
  }

  override render(): unknown {
    const { source, wording, within } = this;
    if (!source) return nothing;
    if (source.problems.length) return problemsView(wording, source.problems);
    if (this.#wrongRecords) return problemsView(wording, [wording.say(listText.wrongRecords)]);
    if (!source.can('view')) return forbiddenView(wording);
    const list = this.#list;
    const loading = list?.loading ?? this.loading;
    const { collection } = source;
    const columns = this.#columns;
    const isSelected = this.selectable ? selectionTest(collection, this.selection) : undefined;
    const [prefix, suffix] = within?.link ?? ['#', ''];
    const hrefOf = (route: RecordRoute): string => prefix + pathOf(collection, route) + suffix;
    const headings = [listText.editHeading, listText.deleteHeading].map((heading) => wording.say(heading));
    const actions = actionsFor(this, source);
    const query = this.#queryFor(source);
    const actionsWidth =
      Math.max(88, headings.join('').length * 8 + 32) + (actions?.rowActionsWidth(source) ?? 0);
    const rowContext = {
      ...within,
      source,
      columns,
      hrefOf,
      isSelected,
      actionsFor:
        actions &&
        ((record: Row) => actions.actionButtons({ host: this, source, place: 'row', record, query })),
    };
    const rowsFrom = [
      this.#rows,
      columns,
      isSelected && this.selection,
      prefix + suffix,
      within?.openId,
      within?.savedId,
      actions,
      source.store.user,
    ];
    return html`${list && slowView(wording, list.reading.slow, list.retry)}
      <table
        part="table"
        tabindex="-1"
        aria-label=${wording.text(collection.label)}
        aria-busy=${loading}
        ?hidden=${!columns.length}
      >
        <thead>
          <tr>
            ${isSelected && this.#pageCheckbox(source, isSelected)}
            ${columns.map((column) => this.#header(column, query.sort))}
            ${
              source.keyless
                ? nothing
                : html`<th class="actions" scope="col" .style=${`width:${actionsWidth}px`}>
                    ${
                      headings.join('')
                        ? headings.map((heading) => html`<span>${heading}</span>`)
                        : html`<span class="unseen">${wording.say(listText.actions)}</span>`
                    }
                  </th>`
            }
          </tr>
        </thead>
        <tbody class=${source.keyless ? '' : 'openable'} @click=${this.#act} @pointerover=${revealCutText}>
          ${guard(rowsFrom, () => rowViews(this.#rows, rowContext))}
        </tbody>
      </table>
      ${this.#rows.length ? nothing : this.#state(source, loading)}`;
  }

  #state(source: Source, loading: boolean): TemplateResult {
    const { wording, within } = this;
    const list = this.#list;
    if (list?.reading.failed) return failureView(wording, list.reading.error, list.retry);
    if (loading) return html`<slot name="loading">${skeletonView(wording.say(listText.loading))}</slot>`;
    const name = { name: wording.noun(source.collection.label) };
    if (!isNarrowed(this.#queryFor(source))) {
      return html`<slot name="empty"
        >${stateView({ icon: inboxIcon, title: wording.say(listText.empty, name) })}</slot
      >`;
    }
    return stateView({
      icon: searchIcon,
      title: wording.say(listText.noMatch, name),
      lines: [wording.say(listText.noMatchHint)],
      action: within && buttonView(wording.say(listText.clearQuery), within.clear),
    });
  }

  #header(column: Column, sort: Sort[]): TemplateResult {
    const { field, label, className } = column;
    const rank = sort.findIndex((entry) => entry.field === field.name);
    const direction = sort[rank]?.direction;
    const choose = (event: MouseEvent): void => {
      let next = toggleSort(sort, field.name, event.shiftKey);
      // With no order chosen the default one applies; on its own column that would change nothing.
      const fallback = this.source?.collection.sort ?? [];
      if (!next.length)
        next = fallback[0]?.field === field.name ? [{ field: field.name, direction: 'asc' }] : [...fallback];
      if (!this.within) this.sort = next;
      this.emit('acp-sort', { sort: next });
    };
    return html`<th
      part="header-cell"
      .style=${`width:${this.#widths.of(column)}`}
      scope="col"
      class=${className}
      aria-sort=${direction ? `${direction}ending` : nothing}
    >
      ${
        field.sortable
          ? html`<button title=${this.wording.say(listText.sortHint)} @click=${choose}>
              ${label}${icon(arrowUpIcon)}${direction && sort.length > 1 ? html`<small aria-hidden="true">${rank + 1}</small>` : nothing}
            </button>`
          : label
      }
    </th>`;
  }

  #pageCheckbox(source: Source, isSelected: (key: Key) => boolean): TemplateResult {
    const keys = this.#rows
      .map((record) => keyOf(source.collection, record))
      .filter((key) => key !== undefined);
    const count = keys.filter(isSelected).length;
    const all = count > 0 && count === keys.length;
    return html`<th class="select" scope="col">
      <input
        type="checkbox"
        aria-label=${this.wording.say(listText.selectPage)}
        .checked=${live(all)}
        .indeterminate=${live(count > 0 && !all)}
        @change=${() => this.#select(source, keys, !all)}
      />
    </th>`;
  }

  #select(source: Source, keys: Key[], selected: boolean): void {
    this.selection = withSelected(source.collection, this.selection, keys, selected);
    this.emit('acp-select', { selection: this.selection });
  }

  #act(event: MouseEvent): void {
    const { source } = this;
    const target = event.target as HTMLElement;
    const record = this.#rows[target.closest<HTMLTableRowElement>('tr[part]')?.sectionRowIndex ?? -1];
    const key = source && record && keyOf(source.collection, record);
    if (!source || !record || key === undefined) return;
    const control = target.closest<HTMLInputElement>('a, button, input, select, textarea, label, .select');
    // A click that ends a text selection, or is on a control of the user's own, does not open the row.
    const action = control ? control.dataset.action : getSelection()?.toString() ? undefined : 'open';
    if (action === 'select') this.#select(source, [key], Boolean(control?.checked));
    if (action === 'delete')
      void feedbackChunk.load().then(({ confirmDelete }) => confirmDelete(this, source, record));
    if (action === 'open' && isPlainClick(event)) {
      const mode = source.modeFor(record);
      const allowed = this.emit('acp-open', { collection: source.collection.name, key, record, mode });
      const hostUrl = source.collection.links?.record && source.hrefOf(record);
      if (allowed && hostUrl && control instanceof HTMLAnchorElement) return;
      event.preventDefault();
      if (allowed && hostUrl) followUrl(this.root, hostUrl);
      else if (allowed) this.within?.open({ mode, key });
    }
  }
}

function revealCutText(event: Event): void {
  const cell = (event.target as HTMLElement).closest('td');
  if (cell?.dataset.label) cell.title = cell.scrollWidth > cell.clientWidth ? cell.textContent.trim() : '';
}
