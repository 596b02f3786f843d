import type { Source } from '../../../data/source.js';
import type { Emit } from '../../../data/store.js';
import { importText } from '../../../i18n/import-messages.js';
import type { Message } from '../../../i18n/wording.js';
import { convertTable } from '../../../transfer/convert/convert-table.js';
import { findTable } from '../../../transfer/convert/find-header.js';
import { matchColumns } from '../../../transfer/convert/match-columns.js';
import { planImport } from '../../../transfer/import/plan.js';
import type { ImportPlan, PlannedRow } from '../../../transfer/import/types.js';
import { openFile } from '../../../transfer/read/open-file.js';
import {
  Ambiguity,
  type Answers,
  type Converted,
  type OpenedFile,
  type Question,
  type Table,
  type Work,
} from '../../../transfer/table.js';

export interface Activity {
  message: Message;
  done: number;
  total?: number;
  stop: AbortController;
}

/** One file on its way in. Each step keeps its result, so that a new answer or mapping repeats only those after it. */
export class ImportJob {
  table: Table | undefined;
  /** The field of each column. */
  mapping: (string | undefined)[] = [];
  plan: ImportPlan | undefined;
  readonly answers: Answers = {};
  /** Answered ones stay, so that an answer can be changed. */
  readonly questions = new Map<string, Question>();
  activity: Activity | undefined;
  failure: { error: unknown } | undefined;
  /** The rows that the user has changed, and that are not written yet. */
  readonly mended = new Set<PlannedRow>();
  /** Once writing has begun the plan must stay, as only it knows what has been written. */
  begun = false;
  #opened: OpenedFile | undefined;
  #converted: Converted | undefined;
  #rechecking: Promise<void> = Promise.resolve();

  constructor(
    readonly source: Source,
    readonly file: File,
    readonly changed: () => void,
  ) {}

  get writing(): boolean {
    return this.activity?.message === importText.importWriting;
  }

  get undecided(): boolean {
    return [...this.questions.keys()].some((id) => !Object.hasOwn(this.answers, id));
  }

  /** Takes the file as far as the preview. */
  prepare(): Promise<void> {
    const { source, answers } = this;
    this.plan = undefined;
    return this.#run(importText.importReading, async (work, activity) => {
      const { wording, store } = source;
      this.#opened ??= await openFile(this.file, { ...work, wording, answers, limits: store.limits });
      if (!this.table) {
        this.table = findTable(source, this.#opened, answers);
        this.mapping = matchColumns(source, this.table.headers);
      }
      activity.message = importText.importChecking;
      const converted = await convertTable(source, this.table, this.mapping, { ...work, answers });
      // A question about a column that is no longer imported needs no answer.
      for (const id of this.questions.keys()) if (!Object.hasOwn(answers, id)) this.questions.delete(id);
      for (const question of converted.questions) this.questions.set(question.id, question);
      const plan = await planImport(source, converted.rows, work);
      work.signal?.throwIfAborted();
      this.#converted = converted;
      this.plan = plan;
    });
  }

  answer(id: string, value: string): void {
    this.answers[id] = value;
    // Only a question about one column has that column's name in it.
    if (!id.includes(':')) this.table = undefined;
    if (!id.includes(':') && id !== 'sheet') this.#opened = undefined;
    void this.prepare();
  }

  /** A field is filled from one column at most. */
  map(column: number, field: string | undefined): void {
    this.mapping = this.mapping.map((other, at) =>
      at === column ? field : other === field ? undefined : other,
    );
    void this.prepare();
  }

  /** Puts typed text in a cell's place, and checks its row again. */
  mend(row: PlannedRow, column: number, text: string): void {
    const field = this.mapping[column];
    const { plan } = this;
    if (field === undefined || !plan || !this.#converted) return;
    const { from } = row;
    const { value, problem } = this.#converted.convertCell(field, text);
    from.cells[column] = text || null;
    const others = Object.entries(from.values).filter(([name]) => name !== field);
    from.values = Object.fromEntries(problem ? others : [...others, [field, value]]);
    if (problem) (from.problems ??= new Map()).set(field, problem);
    else from.problems?.delete(field);
    this.mended.add(row);
    this.#rechecking = this.#rechecking
      .then(() => plan.recheck(row))
      .catch((error: unknown) => void (this.failure = { error }))
      .then(this.changed);
  }

  async write(emit: Emit, retry: boolean): Promise<void> {
    this.begun = true;
    await this.#run(importText.importWriting, async (work) => {
      // The press that starts this may also have ended the typing in a cell.
      await this.#rechecking;
      await this.plan?.write({ ...work, emit, retry });
    });
    for (const row of this.mended)
      if (/^(created|updated|unchanged)$/.test(row.state)) this.mended.delete(row);
  }

  stop(): void {
    this.activity?.stop.abort();
    this.changed();
  }

  async #run(message: Message, step: (work: Work, activity: Activity) => Promise<void>): Promise<void> {
    this.activity?.stop.abort();
    const activity: Activity = (this.activity = { message, done: 0, stop: new AbortController() });
    const { signal } = activity.stop;
    const progress: Work['progress'] = (done, total) => {
      Object.assign(activity, { done, total });
      this.changed();
    };
    this.failure = undefined;
    this.changed();
    try {
      await step({ signal, progress }, activity);
    } catch (error) {
      if (error instanceof Ambiguity) this.questions.set(error.question.id, error.question);
      else if (!signal.aborted) this.failure = { error };
    }
    if (this.activity === activity) this.activity = undefined;
    this.changed();
  }
}
