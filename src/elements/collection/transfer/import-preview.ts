import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { importText } from '../../../i18n/import-messages.js';
import { listText } from '../../../i18n/list-messages.js';
import { importableFields } from '../../../transfer/convert/match-columns.js';
import type { ImportPlan, PlannedRow, RowState } from '../../../transfer/import/types.js';
import { chevronLeftIcon, chevronRightIcon, icon } from '../../../ui/icons.js';
import { repeat } from '../../../ui/repeat.js';
import type { ImportJob } from './import-job.js';
import { rowDrawer, stateText } from './import-rows.js';

/** A page of the preview has about this many cells, so that a wide file is drawn as fast as a narrow one. */
const CELLS = 250;

/** The rows of a plan, a page at a time, under the headers with which its columns are mapped. */
export class Preview {
  #plan: ImportPlan | undefined;
  #filter: RowState | undefined;
  /** Chosen when the filter is, so that a row which has just been fixed does not vanish under the cursor. */
  #rows: readonly PlannedRow[] = [];
  #start = 0;

  constructor(readonly job: ImportJob) {}

  get #size(): number {
    return Math.max(5, Math.min(25, Math.floor(CELLS / this.job.mapping.length)));
  }

  /** Shows the rows that need the user, if there are any. */
  showProblems(): void {
    const counts = this.job.plan?.counts;
    this.#show(counts?.failed ? 'failed' : counts?.invalid ? 'invalid' : undefined);
  }

  #show(filter: RowState | undefined): void {
    const all = this.job.plan?.rows ?? [];
    this.#filter = filter;
    this.#rows = filter ? all.filter(({ state }) => state === filter) : all;
    this.#start = 0;
  }

  render(): TemplateResult {
    const { job } = this;
    const { wording } = job.source;
    if (job.plan !== this.#plan) this.showProblems();
    this.#plan = job.plan;
    const rows = this.#rows.slice(this.#start, this.#start + this.#size);
    return html`<div class="preview-bar">${this.#tabs()}${this.#pages()}</div>
      <div class="preview" tabindex="0" role="region" aria-label=${wording.say(importText.importPreview)}>
        <table>
          <thead>
            <tr>
              <th scope="col">${wording.say(importText.importRow)}</th>
              <th scope="col">${wording.say(importText.importOutcome)}</th>
              ${this.#headers()}
            </tr>
          </thead>
          <tbody>
            ${repeat(rows, (row) => row, rowDrawer(job))}
          </tbody>
        </table>
      </div>`;
  }

  #tabs(): unknown {
    const { plan, source, changed } = this.job;
    const { wording } = source;
    if (!plan) return nothing;
    const states = (Object.keys(stateText) as RowState[]).filter(
      (state) => plan.counts[state] || state === this.#filter,
    );
    const tab = (state?: RowState): TemplateResult =>
      html`<button
        class="quiet"
        aria-pressed=${state === this.#filter}
        @click=${() => (this.#show(state), changed())}
      >
        ${wording.say(state ? stateText[state] : importText.importAll)}
        <span class="mark ${state ?? ''}"
          >${wording.number(state ? plan.counts[state] : plan.rows.length)}</span
        >
      </button>`;
    return html`<div role="group" aria-label=${wording.say(importText.importShow)}>
      ${tab()}${states.map(tab)}
    </div>`;
  }

  #pages(): unknown {
    const { source, changed } = this.job;
    const { wording } = source;
    const [start, size, total] = [this.#start, this.#size, this.#rows.length];
    if (total <= size) return nothing;
    const step = (label: string, path: string, to: number): TemplateResult => {
      const possible = to >= 0 && to < total;
      const go = (): unknown => possible && ((this.#start = to), changed());
      return html`<button class="quiet" aria-label=${label} aria-disabled=${!possible} @click=${go}>
        ${icon(path, 'mirror')}
      </button>`;
    };
    return html`<div class="muted">
      <span aria-live="polite"
        >${wording.say(listText.rangeOf, { from: start + 1, to: Math.min(start + size, total), total })}</span
      >
      ${step(wording.say(listText.previousPage), chevronLeftIcon, start - size)}
      ${step(wording.say(listText.nextPage), chevronRightIcon, start + size)}
    </div>`;
  }

  #headers(): TemplateResult[] {
    const { job } = this;
    const { wording } = job.source;
    const fields = importableFields(job.source);
    return (job.table?.headers ?? []).map((header, column) => {
      const name = header || wording.say(importText.importColumn, { number: column + 1 });
      const chosen = job.mapping[column];
      const choose = ({ target }: Event): void =>
        job.map(column, fields[(target as HTMLSelectElement).selectedIndex - 1]?.name);
      return html`<th scope="col">
        <span>${name}</span>
        <select
          class="input ${chosen === undefined ? 'muted' : ''}"
          aria-label=${wording.say(importText.importFieldFor, { name })}
          ?disabled=${job.begun}
          @change=${choose}
        >
          <option .selected=${live(chosen === undefined)}>${wording.say(importText.importSkipColumn)}</option>
          ${fields.map((field) => html`<option .selected=${live(field.name === chosen)}>${wording.text(field.label)}</option>`)}
        </select>
      </th>`;
    });
  }
}
