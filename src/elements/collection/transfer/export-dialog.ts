import { html, nothing, render } from 'lit';
import { explain } from '../../../data/explain.js';
import type { Source } from '../../../data/source.js';
import { exportText } from '../../../i18n/export-messages.js';
import { formText } from '../../../i18n/form-messages.js';
import { listText } from '../../../i18n/list-messages.js';
import { toolText } from '../../../i18n/tool-messages.js';
import type { Message } from '../../../i18n/wording.js';
import { isNarrowed } from '../../../model/query.js';
import { readDay } from '../../../model/values/moment.js';
import { readAll, type Reading } from '../../../transfer/write/read-all.js';
import { readSelection } from '../../../transfer/write/read-selection.js';
import { exportableFields, writeRecords } from '../../../transfer/write/write-records.js';
import { openModal } from '../../../ui/dialog.js';
import { adoptStyles } from '../../../ui/dom.js';
import { columnEntries } from '../../table/column-entries.js';
import type { AcpCollection } from '../collection.js';
import { download } from './download.js';
import { exportStyles } from './export-styles.js';
import { choicesView, type ExportChoice, type ExportOffer } from './export-view.js';

/** What can be exported, and the choice to start from: the columns on show, and the key. */
function offerFor(
  { selection, query, list: { total } }: AcpCollection,
  source: Source,
): [ExportOffer, ExportChoice] {
  const entries = columnEntries(source);
  const all = exportableFields(source).map(({ name }) => name);
  const listed = entries.map(({ name }) => name);
  const keys = source.collection.primaryKey.filter((name) => all.includes(name));
  const fields = exportableFields(source, [
    ...keys.filter((name) => !listed.includes(name)),
    ...listed,
    ...all,
  ]);
  const shown = fields.filter(
    ({ name }) => keys.includes(name) || entries.some((entry) => entry.name === name && !entry.hidden),
  );
  const count = 'query' in selection ? total && total - selection.except.length : selection.keys.length;
  const selected = count === undefined || count > 0;
  const sets: ExportOffer['sets'] = [
    {
      which: 'matching',
      name: isNarrowed(query) ? exportText.exportMatching : exportText.exportAll,
      count: total,
    },
  ];
  if (selected) sets.unshift({ which: 'selected', name: exportText.exportSelected, count });
  return [
    { fields, sets },
    {
      which: selected ? 'selected' : 'matching',
      format: 'csv',
      relations: 'keys',
      fields: shown.map(({ name }) => name),
    },
  ];
}

/** Asks what to export and how, and saves the file. It resolves when the dialog has closed. */
export async function openExport(host: AcpCollection): Promise<void> {
  const { source, selection, query } = host;
  if (!source?.can('view') || host.root.querySelector('dialog.export')) return;
  const { wording, collection } = source;
  const [offer, choice] = offerFor(host, source);
  const title = wording.say(exportText.exportTitle, { name: wording.noun(collection.label) });
  const stop = new AbortController();
  let dialog: HTMLDialogElement;
  let step: { doing: Message; done: number; count?: number } | undefined;
  let failure: string | undefined;
  let saved: number | undefined;
  let frame = 0;

  const watch = (doing: Message): Reading => ({
    signal: stop.signal,
    progress(done, count) {
      // A dialog whose root has left the page never closes.
      if (!host.isConnected) stop.abort();
      step = { doing, done, count };
      frame ||= requestAnimationFrame(draw);
    },
  });

  const run = async (): Promise<void> => {
    if (step || !choice.fields.length) return;
    failure = undefined;
    step = { doing: exportText.exportReading, done: 0 };
    draw();
    dialog.querySelector('button')?.focus();
    try {
      const list = { sort: query.sort, search: query.search, filter: query.filter };
      const reading = watch(exportText.exportReading);
      const records = await (choice.which === 'selected'
        ? readSelection(source, selection, list, reading)
        : readAll(source, list, reading));
      if (choice.which === 'selected' && !records.length) throw new Error(wording.say(toolText.nothingLeft));
      const file = await writeRecords(source, records, choice, watch(exportText.exportWriting));
      if (!dialog.open) return;
      download(file, `${wording.text(collection.label)} ${readDay(new Date())}.${choice.format}`);
      saved = records.length;
      dialog.close();
    } catch (error) {
      if (stop.signal.aborted) return;
      host.emit('acp-error', { collection: collection.name, operation: 'export', error });
      failure = `${wording.say(exportText.exportFailed)} ${explain(error, wording)}`;
      step = undefined;
      draw();
      dialog.querySelector<HTMLElement>('.primary')?.focus();
    }
  };

  function change(part: Partial<ExportChoice>): void {
    Object.assign(choice, part);
    draw();
  }

  function draw(): void {
    frame = 0;
    const body = step
      ? html`<progress aria-label=${title} value=${step.count ? step.done / step.count : nothing}></progress>
          <p class="muted">
            <span role="status">${wording.say(step.doing)}</span>
            ${step.count ? wording.say(toolText.progress, { done: step.done, count: step.count }) : step.done ? wording.number(step.done) : nothing}
          </p>`
      : choicesView(source as Source, offer, choice, change);
    const start = html`<button
      class="button primary"
      part="button"
      aria-disabled=${!choice.fields.length}
      @click=${run}
    >
      ${wording.say(failure ? listText.retry : exportText.exportStart)}
    </button>`;
    render(
      html`<h2>${title}</h2>
        ${body} ${failure ? html`<p class="notice" role="alert">${failure}</p>` : nothing}
        <footer role="none">
          <button class="button" part="button" @click=${() => dialog.close()}>
            ${wording.say(formText.cancel)}
          </button>
          ${step ? nothing : start}
        </footer>`,
      dialog,
    );
  }

  adoptStyles(host.root, [exportStyles]);
  const { closed } = openModal(host.root, 'dialog', (element) => {
    dialog = element;
    element.classList.add('export');
    element.ariaLabel = title;
    element.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
      // The focus moves to Cancel, which the same press would then click.
      event.preventDefault();
      void run();
    });
    draw();
  });
  await closed;
  stop.abort();
  if (saved !== undefined)
    await host.toast({ message: wording.say(exportText.exportDone, { count: saved }) });
}
