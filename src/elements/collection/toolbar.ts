import { html, nothing, type TemplateResult } from 'lit';
import { explain } from '../../data/explain.js';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import { fieldsOf } from '../../model/collection.js';
import type { DecodedQuery } from '../../model/decode-query.js';
import { isNarrowed, type Query } from '../../model/query.js';
import { columnsIcon, icon, listFilterIcon, plusIcon } from '../../ui/icons.js';
import { buttonView, noticeView } from '../../ui/states.js';
import type { AcpElement } from '../element.js';
import { actionsFor } from '../lazy-actions.js';
import type { ListLoader } from '../table/list-loader.js';
import type { SearchBox } from './search-box.js';

interface Toolbar {
  list: ListLoader;
  query: Query;
  search: SearchBox;
  create(): void;
  addFilter(event: Event): unknown;
  chooseColumns(event: Event): unknown;
}

export function toolbarView(
  host: AcpElement,
  source: Source,
  { list, query, search, create, addFilter, chooseColumns }: Toolbar,
): TemplateResult {
  const { wording, collection, awaitsFields } = source;
  const fields = fieldsOf(collection);
  const searchable =
    (awaitsFields && collection.supports?.search !== false) ||
    query.search ||
    fields.some((field) => field.searchable);
  const rule = collection.can?.create;
  const full = typeof rule === 'object' && !isNarrowed(query) && (list.total ?? -1) >= rule.max;
  return html`<div class="toolbar" part="toolbar">
    <h1 part="title" tabindex="-1">${wording.text(collection.label)}</h1>
    <slot name="toolbar"></slot>
    ${searchable ? search.render(query.search, wording.say(listText.search)) : nothing}
    <button
      class="button filter"
      part="button"
      aria-haspopup="dialog"
      ?hidden=${!awaitsFields && !collection.filters && !fields.some((field) => field.filterable)}
      ?disabled=${awaitsFields}
      @click=${addFilter}
    >
      ${icon(listFilterIcon)}${wording.say(listText.filter)}
    </button>
    <button
      class="button narrowing"
      part="button"
      aria-haspopup="dialog"
      ?disabled=${awaitsFields}
      @click=${chooseColumns}
    >
      ${icon(columnsIcon)}<span>${wording.say(listText.columns)}</span>
    </button>
    ${actionsFor(host, source)?.actionButtons({ host, source, place: 'list', query })}
    ${
      source.can('create')
        ? html`<button class="button primary" part="button" ?disabled=${full} @click=${create}>
            ${icon(plusIcon)}${wording.say(listText.new, { name: wording.noun(collection.singular) })}
          </button>`
        : nothing
    }
  </div>`;
}

/** What the list has to say about its link and its total. */
export function noticesView(
  { wording, store }: Source,
  { counting, page }: ListLoader,
  { ignored, tooLarge }: DecodedQuery,
): unknown[] {
  const uncounted = (counting.failed || counting.slow) && page && page.total === undefined;
  const reason = counting.failed ? explain(counting.error, wording) : wording.say(listText.slow);
  const note = (text: string): unknown => noticeView(text, nothing, 'note');
  return [
    ignored.length ? note(wording.say(listText.linkIgnored, { parts: ignored.join(', ') })) : nothing,
    tooLarge ? note(wording.say(listText.pageSizeLimit, { limit: store.limits.pageSize })) : nothing,
    uncounted
      ? noticeView(
          wording.say(listText.countFailed, { reason }),
          buttonView(wording.say(listText.retry), () => counting.run()),
        )
      : nothing,
  ];
}
