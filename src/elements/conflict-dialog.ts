import { css, html, render } from 'lit';
import type { Source } from '../data/source.js';
import type { Resolve } from '../data/update.js';
import { formText } from '../i18n/form-messages.js';
import { displayFor } from '../inputs/display.js';
import { richDisplay } from '../inputs/rich-display.js';
import { fieldOf, labelOf } from '../model/collection.js';
import type { Row } from '../model/config.js';
import { normalizeField, subFieldsOf } from '../model/field.js';
import type { Conflict } from '../model/merge.js';
import { isEmpty, toJson } from '../model/plain.js';
import { openModal } from '../ui/dialog.js';
import { adoptStyles } from '../ui/dom.js';
import type { AcpElement } from './element.js';

const styles = css`
  .dialog:has(.versions) {
    inline-size: min(600px, 100vw - 32px);
  }
  .versions {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
    gap: 12px;
    margin: 16px 0 0;

    > div {
      padding: 10px 12px;
      border: var(--_line);
      border-radius: var(--_radius);
    }
    dt {
      color: var(--_muted);
      font-size: 0.88em;
    }
    dd {
      overflow: auto;
      max-block-size: 40vh;
      margin: 2px 0 0;
      white-space: pre-wrap;
    }
  }
`;

/** Thrown when the user leaves a conflict unsettled. Nothing has been written, and nothing needs saying. */
export class Postponed extends Error {}

/** A bare key says little without the kind of record. */
function titleOf({ collection, wording }: Source, record: Row): string {
  const label = labelOf(collection, record);
  return collection.recordLabel ? label : `${wording.text(collection.singular)} ${label}`;
}

function askAbout(
  root: ShadowRoot,
  source: Source,
  current: Row,
  conflict: Conflict,
  progress: string,
): Promise<string> {
  const { wording, collection } = source;
  const field = fieldOf(collection, conflict.name) ?? normalizeField(conflict.name, {});
  const names = { field: wording.text(field.label), name: titleOf(source, current) };
  adoptStyles(root, [styles]);
  return openModal(root, 'alertdialog', (dialog) => {
    // The exact value, not the list's short form: two amounts may round to the same text.
    const exact = {
      ...field,
      render: undefined,
      format:
        field.type === 'datetime'
          ? ({ dateStyle: 'medium', timeStyle: 'medium' } as const)
          : field.parse && field.format,
    };
    const show = (value: unknown): string => {
      if (isEmpty(value)) return wording.say(formText.notSet);
      if (field.type === 'json' || subFieldsOf(field)) return toJson(value, 2);
      return displayFor(source, exact, { changed: draw, most: 100, richDisplay }).text(value);
    };
    const answer = (label: string, value: string, className = 'button'): unknown =>
      html`<button class=${className} part="button" ?autofocus=${!value} @click=${() => dialog.close(value)}>
        ${label}
      </button>`;
    function draw(): void {
      render(
        html`<h2 id="conflict-title">${wording.say(formText.conflictTitle, names)} ${progress}</h2>
          <div id="conflict-body">
            <p class="muted">${wording.say(formText.conflictBody, names)}</p>
            <dl class="versions">
              <div>
                <dt>${wording.say(formText.theirs)}</dt>
                <dd tabindex="0">${show(conflict.theirs)}</dd>
              </div>
              <div>
                <dt>${wording.say(formText.mine)}</dt>
                <dd tabindex="0">${show(conflict.mine)}</dd>
              </div>
            </dl>
          </div>
          <footer role="none">
            ${answer(wording.say(formText.cancel), '')} ${answer(wording.say(formText.useTheirs), 'theirs')}
            ${answer(wording.say(formText.keepMine), 'mine', 'button primary')}
          </footer>`,
        dialog,
      );
    }
    dialog.setAttribute('aria-labelledby', 'conflict-title');
    dialog.setAttribute('aria-describedby', 'conflict-body');
    draw();
  }).closed;
}

/** Asks about each field that both sides changed, one after the other. */
export const conflictResolver =
  (element: AcpElement): Resolve =>
  async (source, current, conflicts) => {
    const theirs: string[] = [];
    for (const [at, conflict] of conflicts.entries()) {
      const progress =
        conflicts.length > 1
          ? source.wording.say(formText.conflictProgress, { number: at + 1, count: conflicts.length })
          : '';
      const { owner } = element;
      const answer =
        owner.isConnected &&
        (await askAbout((element.isConnected ? element : owner).root, source, current, conflict, progress));
      if (!answer) throw new Postponed(source.wording.say(formText.conflict));
      if (answer === 'theirs') theirs.push(conflict.name);
    }
    return theirs;
  };
