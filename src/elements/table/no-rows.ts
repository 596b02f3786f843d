import { html, type TemplateResult } from 'lit';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import { isNarrowed } from '../../model/query.js';
import { inboxIcon, searchIcon } from '../../ui/icons.js';
import { buttonView, skeletonView, stateView } from '../../ui/states.js';
import { failureView } from '../status-views.js';
import type { AcpTable } from './table.js';

/** Says why a table has no rows. */
export function noRowsView(
  { within, list, currentQuery }: AcpTable,
  { wording, collection }: Source,
  loading: boolean,
): TemplateResult {
  if (list?.reading.failed) return failureView(wording, list.reading.error, list.retry);
  if (loading) return html`<slot name="loading">${skeletonView(wording.say(listText.loading))}</slot>`;
  const name = { name: wording.noun(collection.label) };
  if (!isNarrowed(currentQuery)) {
    return html`<slot name="empty"
      >${stateView({ icon: inboxIcon, title: wording.say(listText.empty, name) })}</slot
    >`;
  }
  return stateView({
    icon: searchIcon,
    title: wording.say(listText.noMatch, name),
    lines: [wording.say(listText.noMatchHint)],
    action:
      within && buttonView(wording.say(listText.clearQuery), () => within.narrow({ search: '', filter: {} })),
  });
}
