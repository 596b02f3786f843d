import { html, nothing } from 'lit';
import type { Source } from '../../../data/source.js';
import { formText } from '../../../i18n/form-messages.js';
import { listText } from '../../../i18n/list-messages.js';
import { tableText } from '../../../i18n/table-messages.js';
import { labelOf } from '../../../model/collection.js';
import { buttonView, noticeView } from '../../../ui/states.js';
import type { CellWrites } from './cell-writes.js';

const MOST_LISTED = 50;

/** Lists the cells that are not saved, with Retry and Discard. */
export function refusalsView({ wording, collection }: Source, writes: CellWrites): unknown {
  const { refused } = writes;
  if (!refused.length) return nothing;
  const lines = refused
    .slice(0, MOST_LISTED)
    .map(
      ([record, { field, message }]) =>
        html`<li>${labelOf(collection, record)}, ${wording.text(field.label)}: ${message}</li>`,
    );
  const content = html`<strong>${wording.say(tableText.cellsNotSaved, { count: refused.length })}</strong>
    <ul tabindex="0">
      ${lines}
    </ul>`;
  const buttons = [
    buttonView(wording.say(listText.retry), () => writes.retry()),
    buttonView(wording.say(formText.discard), () => writes.discard()),
  ];
  return html`<div class="refusals">${noticeView(content, buttons)}</div>`;
}
