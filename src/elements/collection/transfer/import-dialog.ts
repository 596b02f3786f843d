import { html, nothing, render } from 'lit';
import { explain } from '../../../data/explain.js';
import type { Source } from '../../../data/source.js';
import { formText } from '../../../i18n/form-messages.js';
import { importText } from '../../../i18n/import-messages.js';
import { listText } from '../../../i18n/list-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import { isNetworkError } from '../../../model/errors.js';
import { announce } from '../../../ui/announce.js';
import { ask, openModal, openModals } from '../../../ui/dialog.js';
import { adoptStyles, isComposing } from '../../../ui/dom.js';
import { progressAnnouncer } from '../../../ui/progress-announcer.js';
import { buttonView, noticeView } from '../../../ui/states.js';
import { discardQuestion } from '../../feedback.js';
import type { AcpCollection } from '../collection.js';
import { download } from './download.js';
import { ImportJob } from './import-job.js';
import { pastedFile, pickerView } from './import-picker.js';
import { Preview } from './import-preview.js';
import { questionsView, sheetChoice } from './import-questions.js';
import { activityView, notesView, outcomeOf, rowsLeft } from './import-status.js';
import { styles } from './import.styles.js';

/** Progress comes far more often than it is worth drawing. */
const PROGRESS_MS = 100;

class ImportDialog {
  #preview: Preview | undefined;
  #failure: { error: unknown; retry?: () => unknown } | undefined;
  /** The failed rows have been downloaded since the last write. */
  #kept = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #announcedPlan: unknown;
  readonly #source: Source;
  readonly #announceProgress: (fraction?: number) => void;

  constructor(
    readonly host: AcpCollection,
    readonly dialog: HTMLDialogElement,
  ) {
    this.#source = host.source as Source;
    this.#announceProgress = progressAnnouncer(dialog, this.#source.wording);
    const listening = new AbortController();
    const guard = (event: Event): unknown =>
      (this.#job?.writing || this.#job?.mended.size) && event.preventDefault();
    addEventListener('beforeunload', guard, listening);
    const follower = { hostDisconnected: (): unknown => this.#job?.writing || dialog.close() };
    host.addController(follower);
    dialog.addEventListener('close', () => {
      listening.abort();
      host.removeController(follower);
      this.#job?.stop();
    });
    dialog.classList.add('importing');
    dialog.setAttribute('aria-labelledby', 'import-title');
    dialog.addEventListener('cancel', this.#cancel);
    dialog.addEventListener(
      'keydown',
      (event) => event.key === 'Escape' && !isComposing(event) && this.#cancel(event),
    );
    dialog.addEventListener('dragover', (event) => event.preventDefault());
    dialog.addEventListener('drop', (event) => this.#receive(event, event.dataTransfer));
    // With nothing editable focused, Firefox sends this to the body.
    document.addEventListener(
      'paste',
      (event) => openModals().at(-1) === dialog && this.#receive(event, event.clipboardData),
      listening,
    );
    this.#draw();
  }

  get #job(): ImportJob | undefined {
    return this.#preview?.job;
  }

  /** A file that could not be read at all leaves the user where they can choose another. */
  get #picking(): boolean {
    return !this.#job || Boolean(this.#job.failure && !this.#job.table);
  }

  #receive(event: Event, data: DataTransfer | null): void {
    const files = [...(data?.files ?? [])];
    // The browser would leave the page to show a dropped file.
    if (files.length || this.#picking) event.preventDefault();
    if (!this.#picking) return;
    // A spreadsheet puts a picture of the copied cells beside their text.
    const text =
      event.type === 'paste' && files.some(({ type }) => !type.startsWith('image/'))
        ? ''
        : data?.getData('text/plain');
    this.#take(text && (event.type === 'paste' || !files.length) ? [pastedFile(this.#source, text)] : files);
  }

  readonly #take = ([file, ...more]: readonly File[]): void => {
    if (more.length) return this.#fail(saidError(importText.importOneFile));
    if (!file) return;
    this.#failure = undefined;
    const job = new ImportJob(this.#source, file, this.#changed);
    this.#preview = new Preview(job);
    void job.prepare();
    this.#draw();
  };

  #fail(error: unknown, retry?: () => unknown): void {
    this.#failure = { error, retry };
    this.#draw();
  }

  /** As the host's `attempt`, but a notification would lie inert under the dialog. */
  readonly #attempt = async (work: () => Promise<void>): Promise<void> => {
    this.#failure = undefined;
    this.#draw();
    await work().catch((error: unknown) => this.#fail(error, () => this.#attempt(work)));
  };

  /** What would mend the failure on show, if trying again can. */
  get #retry(): (() => unknown) | undefined {
    const job = this.#job;
    if (this.#failure) return this.#failure.retry;
    // A file that cannot be read stays so, unless it was the reader's code that did not come.
    const mendable = job?.failure && !job.plan && (job.table || isNetworkError(job.failure.error));
    return mendable ? (): unknown => job.prepare() : undefined;
  }

  readonly #changed = (): void => {
    if (this.#job?.activity?.done) this.#timer ??= setTimeout(this.#draw, PROGRESS_MS);
    else this.#draw();
  };

  async #mayLeave(): Promise<boolean> {
    const { wording } = this.#source;
    const job = this.#job;
    const unseen = job?.plan?.counts.failed && !this.#kept;
    if (!job?.mended.size && !unseen) return true;
    const body = wording.say(unseen ? importText.importLeaveBody : importText.importDiscardBody);
    const title = wording.say(importText.importLeaveTitle);
    return ask(this.host.root, { ...discardQuestion(wording), title, body });
  }

  readonly #cancel = (event?: Event): void => {
    event?.preventDefault();
    // Text that is still being typed in a cell counts as a fix.
    this.dialog.querySelector<HTMLElement>('.typed :focus')?.blur();
    if (this.#job?.writing && !this.#job.activity?.stop.signal.aborted) this.#job.stop();
    else void this.#mayLeave().then((allowed) => allowed && this.dialog.close());
  };

  readonly #startOver = async (): Promise<void> => {
    if (!(await this.#mayLeave())) return;
    this.#job?.stop();
    this.#preview = this.#failure = undefined;
    this.#draw();
  };

  async #write(job: ImportJob, retry: boolean): Promise<void> {
    const { host, dialog } = this;
    if (job.activity) return;
    this.#kept = false;
    await job.write(host.emit, retry);
    const unfinished = Boolean(rowsLeft(job) || job.failure);
    if (unfinished && dialog.open && host.isConnected) {
      this.#preview?.showProblems();
      return this.#draw();
    }
    dialog.close();
    await host.toast({ message: outcomeOf(job), failed: unfinished });
  }

  async #downloadFailed({ table, plan, mapping }: ImportJob): Promise<void> {
    const { wording, collection } = this.#source;
    if (!table || !plan) return;
    const { failedRowsFile } = await import('../../../transfer/import/failed-rows.js');
    const blob = await failedRowsFile(this.#source, table, plan, mapping);
    const ending = /json/.test(blob.type) ? 'json' : /csv/.test(blob.type) ? 'csv' : 'xlsx';
    download(
      blob,
      `${wording.say(importText.importFailedName, { name: wording.text(collection.label) })}.${ending}`,
    );
    this.#kept = true;
  }

  #buttons(job: ImportJob | undefined): unknown[] {
    const { wording } = this.#source;
    const leave = buttonView(
      wording.say(job?.begun && !job.writing ? listText.close : formText.cancel),
      this.#cancel,
    );
    if (!job?.plan || job.writing) return [nothing, leave];
    const { create, update, invalid, failed } = job.plan.counts;
    const count = job.mapping.some((name) => name !== undefined) ? create + update : 0;
    const primary = (label: string, retry: boolean): unknown =>
      html`<button
        class="button primary"
        part="button"
        ?disabled=${job.undecided}
        @click=${() => this.#write(job, retry)}
      >
        ${label}
      </button>`;
    return [
      invalid + failed && !job.undecided
        ? buttonView(wording.say(importText.importDownloadFailed), () =>
            this.#attempt(() => this.#downloadFailed(job)),
          )
        : nothing,
      leave,
      failed
        ? primary(wording.say(listText.retry), true)
        : count
          ? primary(wording.say(importText.importRun, { count }), false)
          : nothing,
    ];
  }

  readonly #draw = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { dialog } = this;
    const { wording, collection } = this.#source;
    const failure = this.#failure ?? this.#job?.failure;
    const job = this.#picking ? undefined : this.#job;
    const retry = this.#retry;
    const focused = dialog.matches(':focus-within');
    dialog.classList.toggle('wide', Boolean(job?.table));
    render(
      html`<h2 id="import-title" tabindex="-1">
          ${wording.say(importText.importTitle, { name: wording.noun(collection.label) })}
        </h2>
        ${
          job
            ? html`<div class="chosen">
                <span>${job.file.name}</span>${sheetChoice(job)}
                <button class="link" ?disabled=${job.writing} @click=${this.#startOver}>
                  ${wording.say(importText.importOther)}
                </button>
              </div>`
            : pickerView(this.#source, { take: this.#take, attempt: this.#attempt })
        }
        ${failure ? noticeView(explain(failure.error, wording), retry ? buttonView(wording.say(listText.retry), retry) : nothing) : nothing}
        <div class="remarks" aria-live="polite">${job ? [questionsView(job), notesView(job)] : nothing}</div>
        ${job?.table ? this.#preview?.render() : nothing}
        <footer role="none">${job && activityView(job)}${this.#buttons(job)}</footer>`,
      dialog,
    );
    // The control that had the focus may have gone with its step.
    if (focused && !dialog.matches(':focus-within')) dialog.querySelector('h2')?.focus();
    if (job) this.#announce(job);
  };

  #announce({ activity, plan, begun }: ImportJob): void {
    this.#announceProgress(activity?.total ? activity.done / activity.total : 0);
    if (activity || !plan || begun || plan === this.#announcedPlan) return;
    this.#announcedPlan = plan;
    const count = plan.counts.create + plan.counts.update;
    announce(this.dialog, this.#source.wording.say(importText.importReady, { count }));
  }
}

/** Takes the user from a file, through a preview, to records. Resolves once the dialog has closed. */
export async function openImport(host: AcpCollection): Promise<void> {
  adoptStyles(host.root, [styles]);
  await openModal(host.root, 'dialog', (dialog) => new ImportDialog(host, dialog)).closed;
}
