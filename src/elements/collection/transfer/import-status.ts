import { html, nothing, type TemplateResult } from 'lit';
import { importText } from '../../../i18n/import-messages.js';
import { toolText } from '../../../i18n/tool-messages.js';
import type { SpreadTable } from '../../../transfer/convert/spread.js';
import { noticeView } from '../../../ui/states.js';
import type { ImportJob } from './import-job.js';

const MOST_NAMED = 12;

/** The rows that are neither written nor the same as their records. */
export function rowsLeft({ plan }: ImportJob): number {
  const { create = 0, update = 0, invalid = 0, failed = 0 } = plan?.counts ?? {};
  return create + update + invalid + failed;
}

/** What has been written, and how much has not. */
export function outcomeOf(job: ImportJob): string {
  const { wording, collection } = job.source;
  const { created = 0, updated = 0 } = job.plan?.counts ?? {};
  const done = wording.say(importText.importDone, { name: wording.noun(collection.label), created, updated });
  const count = rowsLeft(job);
  return count ? `${done} ${wording.say(importText.importNotAll, { count })}` : done;
}

/** What the user should know before they write, or how it went. */
export function notesView(job: ImportJob): unknown {
  const { plan, table, mapping, source } = job;
  const { wording } = source;
  if (!plan || !table || job.writing) return nothing;
  if (job.begun)
    return noticeView(
      [outcomeOf(job), ...plan.notes].map((line) => html`<p>${line}</p>`),
      nothing,
      rowsLeft(job) ? 'alert' : 'status',
    );
  const { spread } = table as SpreadTable;
  const ignored = table.headers.filter(
    (header, column) =>
      header && mapping[column] === undefined && !spread?.some(({ from }) => from === column),
  );
  const names = ignored.slice(0, MOST_NAMED).join(', ') + (ignored.length > MOST_NAMED ? ', …' : '');
  const lines = !mapping.some((name) => name !== undefined)
    ? [wording.say(importText.importNoColumns)]
    : [
        !plan.rows.length && wording.say(importText.importNoRows),
        plan.counts.invalid &&
          !job.undecided &&
          wording.say(importText.importLeftOut, { count: plan.counts.invalid }),
        names && wording.say(importText.importIgnored, { names }),
        ...plan.notes,
      ].filter(Boolean);
  return lines.length
    ? noticeView(
        lines.map((line) => html`<p>${line}</p>`),
        nothing,
        'status',
      )
    : nothing;
}

export function activityView({ activity, source: { wording } }: ImportJob): TemplateResult | undefined {
  if (!activity) return undefined;
  const { message, done, total, stop } = activity;
  const text = wording.say(stop.signal.aborted ? toolText.stopping : message, { done, count: total ?? 0 });
  return html`<div class="activity">
    <progress aria-label=${text} value=${total ? done / total : nothing}></progress>
    <span class="muted">${text}</span>
  </div>`;
}
