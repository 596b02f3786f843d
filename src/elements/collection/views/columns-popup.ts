import { html, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { type ColumnChoice } from '../../../data/column-choice.js';
import { chooseColumns } from '../../../data/saved-views.js';
import type { Source } from '../../../data/source.js';
import { inputText } from '../../../i18n/input-messages.js';
import { listText } from '../../../i18n/list-messages.js';
import { toolText } from '../../../i18n/tool-messages.js';
import { fieldOf } from '../../../model/collection.js';
import { announce } from '../../../ui/announce.js';
import { chevronDownIcon, chevronUpIcon } from '../../../ui/editing-icons.js';
import { icon } from '../../../ui/icons.js';
import { togglePopup, type Popup } from '../../../ui/popup.js';
import { repeat } from '../../../ui/repeat.js';
import { buttonView } from '../../../ui/states.js';
import { columnEntries } from '../../table/column-entries.js';
import { NARROWEST_PX } from '../../table/column-resize.js';
import type { AcpCollection } from '../collection.js';

const WIDEST_PX = 2000;

function draw(host: AcpCollection, popup: Popup, saveView: () => void): void {
  const source = host.source as Source;
  const { wording, collection } = source;
  const entries = columnEntries(source);
  const choose = (choice: ColumnChoice): void => {
    chooseColumns(source, choice);
    draw(host, popup, saveView);
  };
  const row = (entry: ColumnChoice[number], at: number): unknown => {
    const name = wording.text(fieldOf(collection, entry.name)?.label);
    const change = (part: Partial<typeof entry>): void => choose(entries.with(at, { ...entry, ...part }));
    const mover = (step: number): unknown => {
      const other = entries[at + step];
      const move = (event: Event): void => {
        const button = event.currentTarget as HTMLElement;
        if (!other) return;
        choose(entries.with(at, other).with(at + step, entry));
        // Moving an element takes its focus away.
        button.focus();
        announce(host.root, wording.say(inputText.moved, { number: at + step + 1, count: entries.length }));
      };
      return html`<button
        class="quiet"
        aria-label=${wording.say(step < 0 ? inputText.moveUp : inputText.moveDown, { name })}
        aria-disabled=${!other}
        @click=${move}
      >
        ${icon(step < 0 ? chevronUpIcon : chevronDownIcon)}
      </button>`;
    };
    const resize = ({ target }: Event): void => {
      const width = Math.round((target as HTMLInputElement).valueAsNumber);
      change({ width: isNaN(width) ? undefined : Math.min(WIDEST_PX, Math.max(NARROWEST_PX, width)) });
    };
    const last = !entry.hidden && entries.every((other) => other === entry || other.hidden);
    return html`<li>
      <label
        ><input
          type="checkbox"
          .checked=${live(!entry.hidden)}
          ?disabled=${last}
          @change=${() => change({ hidden: !entry.hidden || undefined })}
        />${name}</label
      >
      <input
        class="input"
        type="number"
        step="any"
        aria-label=${wording.say(toolText.columnWidth, { name })}
        placeholder=${wording.say(toolText.autoWidth)}
        .value=${live(`${entry.width ?? ''}`)}
        @change=${resize}
      />
      ${mover(-1)}${mover(1)}
    </li>`;
  };
  const save = (): void => {
    popup.close();
    saveView();
  };
  render(
    html`<ul>
        ${repeat(entries, (entry) => entry.name, row)}
      </ul>
      <div>
        ${buttonView(wording.say(toolText.resetColumns), () => choose([]))}${buttonView(wording.say(toolText.saveView), save)}
      </div>`,
    popup.element,
  );
}

/** Lets the user show, hide, reorder and size the columns. */
export function toggleColumnsPopup(host: AcpCollection, opener: HTMLElement, saveView: () => void): void {
  announce(host.root);
  togglePopup(opener, 'columns', (popup) => {
    popup.element.role = 'dialog';
    popup.element.ariaLabel = host.wording.say(listText.columns);
    draw(host, popup, saveView);
  })
    ?.element.querySelector<HTMLElement>('input:enabled')
    ?.focus();
}
