import { html, render } from 'lit';
import type { Skipped } from '../../../data/discover/discovered.js';
import { authText } from '../../../i18n/auth-messages.js';
import { listText } from '../../../i18n/list-messages.js';
import { openModal } from '../../../ui/dialog.js';
import { adoptStyles } from '../../../ui/dom.js';
import { buttonView } from '../../../ui/states.js';
import type { AcpElement } from '../../element.js';
import { styles } from './account.styles.js';

/** Lists what discovery could not map, each with its reason. */
export function showSkipped({ root, wording }: AcpElement, skipped: readonly Skipped[]): void {
  adoptStyles(root, [styles]);
  openModal(root, 'dialog', (dialog) => {
    dialog.classList.add('skipped');
    dialog.setAttribute('aria-labelledby', 'skipped-title');
    const entries = skipped.map(
      ({ name, reason }) =>
        html`<dt>${name}</dt>
          <dd>${reason}</dd>`,
    );
    render(
      html`<h2 id="skipped-title">${wording.say(authText.skippedTitle)}</h2>
        <p class="muted">${wording.say(authText.skippedBody)}</p>
        <dl tabindex="0">${entries}</dl>
        <footer role="none">${buttonView(wording.say(listText.close), () => dialog.close())}</footer>`,
      dialog,
    );
  });
}
