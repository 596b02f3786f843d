import { html, nothing, render } from 'lit';
import { explainAll } from '../../../data/field-errors.js';
import type { Target } from '../../../data/selection.js';
import type { Source } from '../../../data/source.js';
import { listText } from '../../../i18n/list-messages.js';
import { relationText } from '../../../i18n/relation-messages.js';
import { toolText } from '../../../i18n/tool-messages.js';
import { labelOf } from '../../../model/collection.js';
import { keyText } from '../../../model/key.js';
import { openModal } from '../../../ui/dialog.js';
import type { AcpCollection } from '../collection.js';

const MOST_LISTED = 200;

/** Says which records failed and why, and how many were not tried. */
export async function reportUnfinished(
  host: AcpCollection,
  source: Source,
  targets: Target[],
  failures: Map<Target, unknown>,
  untried: number,
): Promise<void> {
  const { wording, collection } = source;
  const count = targets.length;
  const failed = targets.filter((target) => failures.has(target));
  const title = wording.say(toolText.bulkReport, { done: count - failed.length - untried, count });
  const lines = failed.slice(0, MOST_LISTED).map((target) => {
    const name = target.record ? labelOf(collection, target.record) : keyText(collection, target.key);
    return html`<li>
      <b>${name}</b> <span class="muted">${explainAll(failures.get(target), source)}</span>
    </li>`;
  });
  const summary = [
    failed.length && wording.say(toolText.bulkFailed, { count: failed.length }),
    untried && wording.say(toolText.bulkStopped, { count: untried }),
  ]
    .filter(Boolean)
    .join(' ');
  if (!host.isConnected) return void (await host.toast({ message: `${title}. ${summary}`, failed: true }));
  await openModal(host.root, 'alertdialog', (dialog) => {
    dialog.ariaLabel = title;
    const rest = failed.length - lines.length;
    render(
      html`<h2>${title}</h2>
        <p class="muted">${summary}</p>
        ${
          lines.length
            ? html`<ul class="failures" tabindex="0">
                ${lines}${rest ? html`<li>${wording.say(relationText.andMore, { count: rest })}</li>` : nothing}
              </ul>`
            : nothing
        }
        <footer role="none">
          <button class="button" part="button" autofocus @click=${() => dialog.close()}>
            ${wording.say(listText.close)}
          </button>
        </footer>`,
      dialog,
    );
  }).closed;
}
