import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { importText } from '../../../i18n/import-messages.js';
import type { ImportJob } from './import-job.js';

/** What the file leaves open. No answer is chosen for the user. */
export const questionsView = (job: ImportJob): TemplateResult[] =>
  [...job.questions.values()]
    .filter(({ id }) => !job.begun && !(id === 'sheet' && job.table))
    .map(
      ({ id, text, choices }) =>
        html`<fieldset class="question">
          <legend>${text}</legend>
          ${choices.map(
            ({ value, label }) =>
              html`<label>
                <input
                  type="radio"
                  name=${id}
                  .checked=${live(job.answers[id] === value)}
                  @change=${() => job.answer(id, value)}
                />${label}
              </label>`,
          )}
        </fieldset>`,
    );

export function sheetChoice(job: ImportJob): unknown {
  const { table, source } = job;
  const sheets = table?.file.sheets.filter((sheet) => sheet.rows.length) ?? [];
  if (sheets.length < 2) return nothing;
  const choose = ({ target }: Event): void => job.answer('sheet', (target as HTMLSelectElement).value);
  return html`<select
    class="input"
    aria-label=${source.wording.say(importText.importSheet)}
    ?disabled=${job.begun}
    @change=${choose}
  >
    ${sheets.map(({ name }) => html`<option value=${name} .selected=${live(name === table?.sheet.name)}>${name}</option>`)}
  </select>`;
}
