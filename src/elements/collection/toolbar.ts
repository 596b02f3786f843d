import { html, nothing, type TemplateResult } from 'lit';
import { explain } from '../../data/explain.js';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import { fieldsOf } from '../../model/collection.js';
import type { DecodedQuery } from '../../model/decode-query.js';
import { isNarrowed, type Query } from '../../model/query.js';
import { columnsIcon, downloadIcon, icon, listFilterIcon, plusIcon, uploadIcon } from '../../ui/icons.js';
import { buttonView, noticeView } from '../../ui/states.js';
import type { AcpElement } from '../element.js';
import { actionsFor } from '../lazy-actions.js';
import type { ListLoader } from '../table/list-loader.js';
import type { SearchBox } from './search-box.js';

export type Tool = 'filter' | 'columns' | 'import' | 'export';

interface Toolbar {
  list: ListLoader;
  query: Query;
  search: SearchBox;
  create(): void;
  open(tool: Tool, button: HTMLElement): unknown;
}

export function toolbarView(
  host: AcpElement,
  source: Source,
  { list, query, search, create, open }: Toolbar,
): TemplateResult {
  const { wording, collection, awaitsFields } = source;
  const fields = fieldsOf(collection);
  const searchable = source.searchable || query.search;
  const rule = collection.can?.create;
  const full = typeof rule === 'object' && !isNarrowed(query) && (list.total ?? -1) >= rule.max;
  const writable =
    source.can('create') ||
    (collection.update && collection.can?.update !== false && !source.keyless && collection.view !== 'log');
  const opener = (tool: Tool, path: string, offered: unknown): TemplateResult =>
    html`<button
      class="button tool to-${tool}"
      part="button"
      aria-haspopup="dialog"
      title=${wording.say(listText[tool])}
      ?hidden=${!offered}
      ?disabled=${awaitsFields}
      @click=${(event: Event) => open(tool, event.currentTarget as HTMLElement)}
    >
      ${icon(path)}<span>${wording.say(listText[tool])}</span>
    </button>`;
  return html`<div class="toolbar" part="toolbar">
    <h1 part="title" tabindex="-1">${wording.text(collection.label)}</h1>
    <slot name="toolbar"></slot>
    ${searchable ? search.render(query.search, wording.say(listText.search)) : nothing}
    ${opener('filter', listFilterIcon, awaitsFields || collection.filters || fields.some((field) => field.filterable))}
    ${opener('columns', columnsIcon, true)}
    ${opener('import', uploadIcon, collection.import !== false && writable)}
    ${opener('export', downloadIcon, collection.export !== false)}
    ${actionsFor(host, source)?.actionButtons({ host, source, place: 'list', query })}
    ${
      source.can('create')
        ? html`<button class="button primary" part="button" ?disabled=${full} @click=${create}>
            ${icon(plusIcon)}<span
              >${wording.say(listText.new, { name: wording.noun(collection.singular) })}</span
            >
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
