import { html, nothing, type TemplateResult } from 'lit';
import type { Source } from '../../../data/source.js';
import { formText } from '../../../i18n/form-messages.js';
import { toolText } from '../../../i18n/tool-messages.js';
import type { Action } from '../../../model/form-config.js';
import { offersInBulk } from '../../../model/permissions.js';
import { equal } from '../../../model/plain.js';
import { focusedElement } from '../../../ui/dom.js';
import { xIcon } from '../../../ui/editing-icons.js';
import { buttonView } from '../../../ui/states.js';
import { iconButton } from '../../../ui/icon-button.js';
import { actionButtons } from '../../actions.js';
import type { Selection } from '../../events.js';
import type { AcpCollection } from '../collection.js';
import { openTransfer } from '../transfer/open.js';
import { bulkFields } from './bulk-fields.js';
import type { BulkWork } from './bulk-work.js';

const busy = new WeakSet<AcpCollection>();

export const isBulkWorking = (host: AcpCollection): boolean => busy.has(host);

/** The bar's buttons go when they have done their work, and would take the focus with them. */
async function keepFocus(host: AcpCollection): Promise<void> {
  await host.updateComplete;
  // The heading is where the list puts a focus that has nowhere else to be.
  if (!focusedElement()?.matches('body, h1')) return;
  const next =
    host.root.querySelector<HTMLElement>('.selection-bar > button:last-of-type') ??
    host.root.querySelector('acp-table')?.root.querySelector('table');
  next?.focus({ preventScroll: true });
}

/** One piece of bulk work at a time: a second press while it is being prepared does nothing. */
async function start(host: AcpCollection, work: (bulk: BulkWork) => Promise<void>): Promise<void> {
  if (busy.has(host)) return;
  busy.add(host);
  const { selection } = host;
  try {
    await work(new (await import('./bulk-work.js')).BulkWork(host));
  } catch (error) {
    // Work that was meant for one selection must not be done on another.
    host.report(error, () => host.isConnected && equal(host.selection, selection) && start(host, work));
  } finally {
    busy.delete(host);
    await keepFocus(host);
  }
}

/** The bar that says what is selected, and offers what can be done with it. */
export function selectionBar(host: AcpCollection): TemplateResult | undefined {
  const source = host.source as Source;
  const { wording, collection } = source;
  const { selection, query } = host;
  const { total } = host.list;
  const all = 'query' in selection;
  const count = all ? total && total - selection.except.length : selection.keys.length;
  if (count !== undefined && count <= 0) return undefined;
  const uncounted =
    all &&
    wording.say(selection.except.length ? toolText.allSelectedBut : toolText.allSelected, {
      count: selection.except.length,
    });
  const select = (next: Selection): void => {
    host.select(next);
    void keepFocus(host);
  };
  const selectAll = html`<button class="quiet all" @click=${() => select({ query, except: [] })}>
    ${wording.say(total === undefined ? toolText.selectAllUncounted : toolText.selectAll, { count: total ?? 0 })}
  </button>`;
  const run = (action: Action): Promise<void> => start(host, (bulk) => bulk.act(action));
  const remove = html`<button
    class="button delete"
    part="button"
    @click=${() => start(host, (bulk) => bulk.delete())}
  >
    ${wording.say(formText.delete)}
  </button>`;
  return html`<div
    class="floating selection-bar"
    part="selection-bar"
    role="region"
    aria-label=${wording.say(toolText.selection)}
  >
    <span aria-live="polite"
      >${count === undefined ? uncounted : wording.say(toolText.selected, { count })}</span
    >
    ${all || count === total ? nothing : selectAll}
    ${actionButtons({ host, source, place: 'selection', query, run })}
    ${offersInBulk(collection, 'update') && bulkFields(collection).length ? buttonView(wording.say(formText.edit), () => start(host, (bulk) => bulk.edit())) : nothing}
    ${collection.export === false ? nothing : buttonView(wording.say(toolText.exportSelection), () => host.attempt(() => openTransfer(host, 'export')))}
    ${offersInBulk(collection, 'delete') ? remove : nothing}
    ${iconButton(xIcon, wording.say(toolText.clearSelection), () => select({ keys: [] }))}
  </div>`;
}
