import { html, nothing, type TemplateResult } from 'lit';
import { explain } from '../../data/explain.js';
import { formText } from '../../i18n/form-messages.js';
import { listText } from '../../i18n/list-messages.js';
import { fieldsOf, labelOf } from '../../model/collection.js';
import type { FormMode } from '../../model/field-config.js';
import { valueAt } from '../../model/path.js';
import { toJson } from '../../model/plain.js';
import { isPassword } from '../../model/field.js';
import { copyIcon, ellipsisIcon, rotateCcwIcon } from '../../ui/editing-icons.js';
import { icon, xIcon } from '../../ui/icons.js';
import { toggleMenu, type MenuItem } from '../../ui/menu.js';
import { iconButton } from '../../ui/states.js';
import type { FormView } from './form-view.js';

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
    await host.toast({ message: explain(error, wording), failed: true });
  }
}

function menuItems(view: FormView): MenuItem[] {
  const { wording } = view.source;
  return [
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
      disabled: !view.state?.dirty,
      run: () => view.confirmLeave(),
    },
  ];
}

/** The title bar of a form that is open over its list. */
export function formHeader(view: FormView, mode: FormMode): TemplateResult {
  const { wording, collection } = view.source;
  const stored = view.state?.stored();
  const singular = wording.text(collection.singular);
  const title =
    mode === 'create'
      ? wording.say(listText.new, { name: wording.noun(singular) })
      : stored && labelOf(collection, stored);
  const openMenu = (event: Event): void => toggleMenu(event.currentTarget as HTMLElement, menuItems(view));
  return html`<header part="form-header" role="none">
    <div>
      ${stored ? html`<p>${singular}</p>` : nothing}
      <h2 id="title">${title || singular}</h2>
    </div>
    <button
      class="quiet"
      aria-label=${wording.say(formText.more)}
      aria-haspopup="menu"
      ?hidden=${!view.state}
      @click=${openMenu}
    >
      ${icon(ellipsisIcon)}
    </button>
    ${iconButton(xIcon, wording.say(listText.close), view.cancel)}
  </header>`;
}
