import { html, nothing } from 'lit';
import type { Source } from '../data/source.js';
import { listText } from '../i18n/list-messages.js';
import { labelOf } from '../model/collection.js';
import type { Row } from '../model/config.js';
import type { Action, ActionPlace } from '../model/form-config.js';
import { keyOf } from '../model/key.js';
import { passes } from '../model/permissions.js';
import { toArray, toJson } from '../model/plain.js';
import type { Query } from '../model/query.js';
import { icon } from '../ui/icons.js';
import { ellipsisIcon } from '../ui/editing-icons.js';
import type { MenuItem } from '../ui/menu.js';
import { configIcon } from './config-icon.js';
import type { AcpElement } from './element.js';

export interface ActionSite {
  host: AcpElement;
  source: Source;
  place: ActionPlace;
  record?: Row;
  query: Query;
  /** Runs the action, where that takes more than a record or the list. */
  run?(action: Action): Promise<void>;
}

const running = new WeakMap<Source, Set<string>>();

const actionsAt = (source: Source, place: ActionPlace): Action[] =>
  toArray(source.collection.actions).filter((action) =>
    toArray(action?.on ?? ['row', 'record']).includes(place),
  );

/** A second press while an action runs does nothing. */
async function runOnce(site: ActionSite, action: Action): Promise<void> {
  const { host, source, record, query } = site;
  const key = record && keyOf(source.collection, record);
  const id = toJson([action.label, key]);
  const ids = running.get(source) ?? new Set();
  if (ids.has(id)) return;
  running.set(source, ids.add(id));
  try {
    if (site.run) await site.run(action);
    else
      await (
        await import('./run-action.js')
      ).runAction(host, source, action, { record, keys: key === undefined ? [] : [key], query });
  } finally {
    ids.delete(id);
  }
}

/** The actions on offer: those with buttons of their own, and those in the menu. */
export function actionItems(site: ActionSite): [buttons: MenuItem[], menu: MenuItem[]] {
  const { source, place, record } = site;
  const context = { record, user: source.store.user };
  const visible = actionsAt(source, place).filter((action) => passes(action.visible, context));
  const item = (action: Action): MenuItem => {
    const { disabled } = action;
    // A rule that throws must not switch its action on.
    const enabled =
      typeof disabled === 'function' ? passes((given: never) => !disabled(given), context) : !disabled;
    return {
      label: source.wording.text(action.label),
      icon: action.icon && configIcon(source.redraw, action.icon),
      disabled: !enabled,
      run: () => site.host.attempt(() => runOnce(site, action)),
    };
  };
  return [
    visible.filter((action) => !action.menu).map(item),
    visible.filter((action) => action.menu).map(item),
  ];
}

export const actionButton = ({ label, icon: picture, disabled, run }: MenuItem, compact = false): unknown =>
  compact && picture
    ? html`<button
        type="button"
        class="quiet"
        aria-label=${label}
        title=${label}
        ?disabled=${disabled}
        @click=${run}
      >
        ${picture}
      </button>`
    : html`<button
        type="button"
        class=${compact ? 'quiet worded' : 'button'}
        part="button"
        ?disabled=${disabled}
        @click=${run}
      >
        ${picture}${label}
      </button>`;

/** The pixels that a row's actions take. */
export function rowActionsWidth(source: Source): number {
  const actions = actionsAt(source, 'row');
  const widths = actions.map(({ menu, icon: picture, label }) =>
    menu ? 0 : picture ? 32 : source.wording.text(label).length * 7.6 + 16,
  );
  return widths.reduce((sum, width) => sum + width, actions.some((action) => action.menu) ? 32 : 0);
}

export function actionButtons(site: ActionSite): unknown {
  const { source, record, place } = site;
  const [buttons, menu] = actionItems(site);
  const inRow = place === 'row';
  const label = source.wording.say(record ? listText.moreFor : listText.more, {
    name: record ? labelOf(source.collection, record) : '',
  });
  const open = (event: Event): Promise<void> => {
    const opener = event.currentTarget as HTMLElement;
    return site.host.attempt(async () => (await import('../ui/menu.js')).toggleMenu(opener, menu));
  };
  return [
    buttons.map((item) => actionButton(item, inRow)),
    menu.length
      ? html`<button type="button" class="quiet" aria-haspopup="menu" aria-label=${label} @click=${open}>
          ${icon(ellipsisIcon)}
        </button>`
      : nothing,
  ];
}
