import { html, nothing, type TemplateResult } from 'lit';
import { labelled } from '../../../data/field-errors.js';
import { importText } from '../../../i18n/import-messages.js';
import type { Message } from '../../../i18n/wording.js';
import { displayFor } from '../../../inputs/display.js';
import { fieldOf } from '../../../model/collection.js';
import { isPassword } from '../../../model/field.js';
import { valueAt } from '../../../model/path.js';
import { toText } from '../../../model/plain.js';
import { withOwnDigits } from '../../../model/values/digits.js';
import { textOf } from '../../../transfer/convert/cell.js';
import type { PlannedRow, RowState } from '../../../transfer/import/types.js';
import { isComposing } from '../../../ui/dom.js';
import type { ImportJob } from './import-job.js';

export const stateText: Record<RowState, Message> = {
  invalid: importText.importInvalid,
  failed: importText.importFailed,
  create: importText.importCreate,
  update: importText.importUpdate,
  created: importText.importCreated,
  updated: importText.importUpdated,
  unchanged: importText.importUnchanged,
};

/** A cell may hold megabytes, of which a column shows a line. */
const MOST_SHOWN = 300;
/** The row's number and its outcome. */
const LEADING_CELLS = 2;

function focusCell({ target }: Event, column: number): void {
  const { cells } = (target as HTMLElement).closest('tr') as HTMLTableRowElement;
  cells[LEADING_CELLS + column]?.querySelector('textarea')?.focus();
}

/** Gives the function that draws a row. A good value is shown as it was understood, and a bad row as inputs. */
export function rowDrawer(job: ImportJob): (row: PlannedRow) => TemplateResult {
  const { source, mapping, table } = job;
  const { wording, collection } = source;
  const columns = mapping.map((name) => {
    const field = name === undefined ? undefined : fieldOf(collection, name);
    const display = field && !field.to && displayFor(source, field);
    const text = (value: unknown): string =>
      isPassword(field) && value
        ? '••••••••'
        : (display ? display.text(value) : toText(value)).slice(0, MOST_SHOWN);
    return { name, field, text };
  });

  function inputCell(row: PlannedRow, column: number, problem: string | undefined): TemplateResult {
    const { from } = row;
    const id = `problem-${from.row}-${column}`;
    const label = wording.say(importText.importCell, {
      name: table?.headers[column] ?? '',
      row: withOwnDigits(`${from.row}`, wording.locale),
    });
    const mend = ({ target }: Event): void => job.mend(row, column, (target as HTMLTextAreaElement).value);
    const finish = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || event.shiftKey || isComposing(event)) return;
      event.preventDefault();
      mend(event);
    };
    // An input would drop a value's line breaks.
    return html`<td class="typed">
      <textarea
        class="input ${isPassword(columns[column]?.field) ? 'secret' : ''}"
        rows="1"
        spellcheck="false"
        aria-label=${label}
        aria-invalid=${problem ? 'true' : nothing}
        aria-describedby=${problem ? id : nothing}
        ?readonly=${job.writing}
        .value=${textOf(from.cells[column])}
        @change=${mend}
        @keydown=${finish}
      ></textarea>
      ${problem ? html`<p class="problem" id=${id}>${problem}</p>` : nothing}
    </td>`;
  }

  return (row) => {
    const { from, state, problems, changes, stored } = row;
    const open = state === 'invalid' || state === 'failed' || job.mended.has(row);
    const cells = columns.map(({ name, field, text }, column) => {
      if (name === undefined)
        return html`<td class="muted">${textOf(from.cells[column]).slice(0, MOST_SHOWN)}</td>`;
      if (open) return inputCell(row, column, problems?.get(name));
      const differs = Boolean(changes && Object.hasOwn(changes, name));
      const value = field?.to ? textOf(from.cells[column]) : differs ? changes?.[name] : from.values[name];
      if (!stored || !differs) return html`<td class=${stored ? 'muted' : ''}>${text(value)}</td>`;
      const was = (!isPassword(field) && text(valueAt(stored, name))) || '—';
      return html`<td class="differs">
        ${text(value) || '—'}<small class="muted">${wording.say(importText.importWas, { value: was })}</small>
      </td>`;
    });
    const loose = [...(problems ?? [])].filter(([name]) => !mapping.includes(name));
    // In a wide file, a bad cell may be far out of view.
    const pointers = mapping.flatMap((name, column) =>
      name !== undefined && problems?.has(name)
        ? html`<button class="link" @click=${(event: Event) => focusCell(event, column)}>
            ${table?.headers[column] || name}
          </button>`
        : [],
    );
    return html`<tr>
      <th scope="row">${withOwnDigits(`${from.row}`, wording.locale)}</th>
      <td class="outcome">
        <span class="mark ${state}">${wording.say(stateText[state])}</span>
        ${pointers}${loose.map(([name, message]) => html`<p class="problem">${labelled(source, name, message)}</p>`)}
      </td>
      ${cells}
    </tr>`;
  };
}
