import { explainAll } from '../../data/field-errors.js';
import { commitEdit, type Saved } from '../../data/save.js';
import { formText } from '../../i18n/form-messages.js';
import { inputText } from '../../i18n/input-messages.js';
import { checkState, markedIn, showFailure, type Attempt } from '../../inputs/check-state.js';
import type { RowWriter } from '../../inputs/controls.js';
import type { Editor } from '../../inputs/editor.js';
import type { FormState } from '../../inputs/form-state.js';
import { labelOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { statusOf } from '../../model/errors.js';
import { isVirtual } from '../../model/field.js';
import { keyOf } from '../../model/key.js';
import { ask } from '../../ui/dialog.js';
import { SLOW_MS } from '../../ui/load.js';
import { conflictResolver, Postponed } from '../conflict-dialog.js';
import type { AcpForm } from './form.js';

export interface Outcome {
  /** The result of the record's own write. There is none if the host took it, or it had not changed. */
  saved?: Saved;
  /** Children or links were written too. */
  withRows: boolean;
}

export interface SubmissionOwner {
  /** The editors, in the order on the screen. */
  editors(): Editor[];
  /** The record itself is stored, whatever becomes of its rows. */
  stored(attempt: Attempt, saved: Saved | undefined): void;
  /** An update went through after the user had discarded what it was made from. */
  storedAnyway(record: Row): void;
}

/** Why an attempt was stopped: the form no longer holds what it sent. */
class Discarded extends Error {}

/** Takes a form through the save pipeline, one attempt at a time, and puts what goes wrong where it belongs. */
export class Submission {
  /** What went wrong that belongs to no input. */
  messages: string[] = [];
  /** The attempt has had no answer for a long time. */
  slow = false;
  #stop: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly host: AcpForm,
    readonly state: FormState,
    readonly owner: SubmissionOwner,
  ) {}

  get running(): boolean {
    return Boolean(this.#stop);
  }

  /** Resolves with nothing if the save did not succeed in full. */
  async run(): Promise<Outcome | undefined> {
    const stop = (this.#stop = new AbortController());
    this.#watch();
    this.#set({ messages: [] });
    try {
      return await this.#save(stop.signal);
    } finally {
      if (this.#stop === stop) this.abandon();
    }
  }

  /** Stops waiting for the attempt. Its checks are aborted; a write that has been sent goes on. */
  abandon(): void {
    clearTimeout(this.#timer);
    this.#stop?.abort();
    this.#stop = undefined;
    this.#set({ slow: false });
  }

  /** Abandons the attempt and its messages, as the form's changes have been dropped. */
  discard(): void {
    this.#stop?.abort(new Discarded());
    this.messages = [];
    this.abandon();
  }

  async validate(): Promise<boolean> {
    try {
      const { passed, loose } = await checkState(this.state, new AbortController().signal);
      this.#report(loose);
      return passed;
    } catch (error) {
      this.#report(showFailure(this.state, error), false);
      return false;
    }
  }

  get #name(): string {
    const { wording, collection } = this.state.source;
    return labelOf(collection, this.state.record()) || wording.text(collection.singular);
  }

  #watch(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      // An upload shows its own progress, and has its own way to stop.
      if (this.state.changes.some((editor) => editor.control.settle && editor.control.dirty?.(editor)))
        this.#watch();
      else this.#set({ slow: this.running });
    }, SLOW_MS);
  }

  /** The time that the user takes over a question is not the backend being slow. */
  async #asking<T>(question: Promise<T>): Promise<T> {
    clearTimeout(this.#timer);
    this.#set({ slow: false });
    return question.finally(() => this.running && this.#watch());
  }

  async #save(signal: AbortSignal): Promise<Outcome | undefined> {
    const { host, state } = this;
    const { source } = state;
    const operation = state.stored() ? 'update' : 'create';
    const writer: RowWriter = {
      emit: host.emit,
      signal,
      resolve: (...args) => this.#asking(conflictResolver(host)(...args)),
    };
    try {
      const attempt = await checkState(state, signal);
      this.#report(attempt.loose);
      if (!attempt.passed) return undefined;
      const { edit, checked } = attempt;
      const { record, changes } = checked;
      const mode = edit.base ? 'edit' : 'create';
      if (!host.emit('acp-submit', { collection: source.collection.name, mode, record, changes }))
        return undefined;
      const writes = source.collection[operation] && (!edit.base || Object.keys(changes).length);
      const saved = writes ? await commitEdit(source, edit, checked, writer) : undefined;
      if (signal.reason instanceof Discarded) {
        if (saved?.update) this.owner.storedAnyway(saved.record);
        return undefined;
      }
      this.owner.stored(attempt, saved);
      return await this.#saveRows(writer, saved);
    } catch (error) {
      if (error === signal.reason || error instanceof Postponed) return undefined;
      host.emit('acp-error', { collection: source.collection.name, operation, error });
      if (!host.isConnected || signal.aborted) return this.#toastFailure(explainAll(error, source));
      this.#report(showFailure(state, error), false);
      const gone = operation === 'update' && statusOf(error) === 404 && source.can('create');
      if (!gone || !(await this.#offerSavingAsNew())) return undefined;
      state.detach();
      return this.#save(signal);
    }
  }

  /** Writes children and links. What succeeds is not sent again. */
  async #saveRows(writer: RowWriter, saved: Saved | undefined): Promise<Outcome | undefined> {
    const { state } = this;
    const { wording, collection } = state.source;
    const editors = state.changes.filter(({ field }) => isVirtual(field));
    const key = keyOf(collection, state.stored() ?? {});
    const failures: string[] = [];
    for (const editor of editors) {
      this.#watch();
      if (key === undefined)
        failures.push(wording.say(inputText.noParentKey, { name: wording.text(editor.field.label) }));
      else failures.push(...((await editor.control.save?.(editor, key, writer)) ?? []));
    }
    writer.signal.throwIfAborted();
    if (!failures.length) return { saved, withRows: editors.length > 0 };
    const messages = [wording.say(formText.halfSaved, { name: this.#name }), ...failures];
    if (this.host.isConnected) this.#report(messages, false);
    else void this.host.toast({ message: messages.join(' '), failed: true });
    return undefined;
  }

  #offerSavingAsNew(): Promise<boolean> {
    const { wording, collection } = this.state.source;
    return this.#asking(
      ask(this.host.root, {
        title: wording.say(collection.scope ? formText.goneOrMovedTitle : formText.goneTitle, {
          singular: wording.noun(collection.singular),
        }),
        body: wording.say(collection.scope ? formText.goneOrMovedBody : formText.goneBody, {
          name: this.#name,
        }),
        confirm: wording.say(formText.saveAsNew),
        cancel: wording.say(formText.keepEditing),
        danger: false,
      }),
    );
  }

  #toastFailure(reason: string): undefined {
    const message = this.state.source.wording.say(formText.notSaved, { name: this.#name, reason });
    void this.host.toast({ message, failed: true });
  }

  /** Shows the messages that have no input, and goes to the first input that has one. */
  #report(loose: string[], alwaysCount = true): void {
    const marked = markedIn(this.owner.editors());
    const counted = marked.length > 0 && (alwaysCount || !loose.length);
    this.#set({
      messages: [
        ...(counted ? [this.state.source.wording.say(formText.fixFields, { count: marked.length })] : []),
        ...loose,
      ],
    });
    marked[0]?.focus();
  }

  #set(change: Partial<Pick<Submission, 'messages' | 'slow'>>): void {
    Object.assign(this, change);
    this.host.requestUpdate();
  }
}
