import { html, nothing, type TemplateResult } from 'lit';
import { formText } from '../../i18n/form-messages.js';
import { listText } from '../../i18n/list-messages.js';
import { fieldsOf, labelOf } from '../../model/collection.js';
import { valueAt } from '../../model/path.js';
import { toJson } from '../../model/plain.js';
import { isPassword } from '../../model/field.js';
import {
  chevronDownIcon,
  chevronUpIcon,
  copyIcon,
  rotateCcwIcon,
  xIcon,
  ellipsisIcon,
} from '../../ui/editing-icons.js';
import { icon, plusIcon } from '../../ui/icons.js';
import { toggleMenu, type MenuItem } from '../../ui/menu.js';
import { iconButton } from '../../ui/icon-button.js';
import { actionItems } from '../actions.js';
import { actionSite } from './form-body.js';
import type { FormView } from './form-view.js';
import { copyOf, handOver } from './handover.js';

/** Copies the fields on show, and so no password and nothing that the config leaves out. */
async function copyRecord({ host, source, state }: FormView): Promise<void> {
  const { wording, collection } = source;
  const shown = fieldsOf(collection).filter(
    (field) => state && field.showIn.includes(state.mode) && !isPassword(field),
  );
  const values = Object.fromEntries(shown.map(({ name }) => [name, valueAt(state?.record(), name)]));
  try {
    await navigator.clipboard.writeText(toJson(values, 2));
    await host.toast({ message: wording.say(formText.copied) });
  } catch (error) {
    host.report(error);
  }
}

async function duplicate(view: FormView): Promise<void> {
  const { state, source, host } = view;
  if (!state || !(await view.confirmLeave())) return;
  handOver(source, copyOf(state));
  host.within?.show({ mode: 'create' });
}

function menuItems(view: FormView): MenuItem[] {
  const { source, state } = view;
  const { wording } = source;
  const site = actionSite(view);
  const copyable = view.mode !== 'create' && source.can('create');
  return [
    ...(site ? actionItems(site)[1] : []),
    ...(copyable
      ? [{ label: wording.say(formText.duplicate), icon: icon(plusIcon), run: () => duplicate(view) }]
      : []),
    // The clipboard is there only on secure pages.
    {
      label: wording.say(formText.copyJson),
      icon: icon(copyIcon),
      disabled: !isSecureContext,
      run: () => copyRecord(view),
    },
    {
      label: wording.say(formText.revert),
      icon: icon(rotateCcwIcon),
      disabled: !state?.dirty,
      run: () => view.confirmLeave(),
    },
  ];
}

/** The title bar of a form that is open beside its list, on a page of its own or in a dialog. */
export function formHeader(view: FormView, onPage: boolean): TemplateResult {
  const { wording, collection } = view.source;
  const { mode, neighbours } = view;
  const stored = view.state?.stored();
  const singular = wording.text(collection.singular);
  const title =
    (stored
      ? labelOf(collection, stored)
      : mode === 'create' && wording.say(listText.new, { name: wording.noun(singular) })) || singular;
  const openMenu = (event: Event): void => toggleMenu(event.currentTarget as HTMLElement, menuItems(view));
  const stepper = (direction: 1 | -1): TemplateResult => {
    const label = wording.say(direction > 0 ? formText.nextRecord : formText.previousRecord);
    return html`<button
      class="quiet"
      aria-label=${label}
      title=${label}
      ?disabled=${!neighbours?.has(direction)}
      @click=${() => view.step(direction)}
    >
      ${icon(direction > 0 ? chevronDownIcon : chevronUpIcon)}
    </button>`;
  };
  return html`<header part="form-header" role="none">
    <div>
      ${stored ? html`<p>${singular}</p>` : nothing}
      ${onPage ? html`<h1 id="title">${title}</h1>` : html`<h2 id="title">${title}</h2>`}
    </div>
    ${neighbours && mode !== 'create' ? [stepper(-1), stepper(1)] : nothing}
    <button
      class="quiet"
      aria-label=${wording.say(listText.more)}
      aria-haspopup="menu"
      ?hidden=${!view.state}
      @click=${openMenu}
    >
      ${icon(ellipsisIcon)}
    </button>
    ${iconButton(xIcon, wording.say(listText.close), view.cancel)}
  </header>`;
}
