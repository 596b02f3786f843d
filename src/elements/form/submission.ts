import { explain } from '../../data/explain.js';
import { checkEdit, commitEdit, type Checked, type Edit, type Saved } from '../../data/save.js';
import { formText } from '../../i18n/form-messages.js';
import { sayProblem } from '../../i18n/problem-messages.js';
import { fieldOf, labelOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { equal, isObject, toArray } from '../../model/plain.js';
import { SLOW_MS } from '../../ui/load.js';
import type { FormState } from './form-state.js';
import type { AcpForm } from './form.js';

export interface Outcome {
  /** What the form held when it was sent, by field name. */
  sent: Row;
  /** The result of the write. There is none if the host took the record, or nothing had changed. */
  saved?: Saved;
}

/** Takes a form through the save pipeline, one attempt at a time, and puts what goes wrong where it belongs. */
export class Submission {
  /** What went wrong that belongs to no input. */
  messages: string[] = [];
  /** The attempt has had no answer for a long time. */
  slow = false;
  #attempt: { outcome: Promise<Outcome | undefined>; stop: AbortController } | undefined;

  constructor(
    readonly host: AcpForm,
    readonly state: FormState,
  ) {}

  get running(): boolean {
    return Boolean(this.#attempt);
  }

  /** Resolves with nothing if the save did not succeed. */
  run(): Promise<Outcome | undefined> {
    const stop = new AbortController();
    const timer = setTimeout(() => this.#set({ slow: !stop.signal.aborted }), SLOW_MS);
    const outcome = this.#save(stop.signal).finally(() => {
      clearTimeout(timer);
      if (this.#attempt?.stop === stop) this.abandon();
    });
    this.#attempt = { outcome, stop };
    this.#set({ messages: [] });
    return outcome;
  }

  /** Stops waiting for the attempt. Its checks are aborted; a write that has been sent goes on. */
  abandon(): void {
    this.#attempt?.stop.abort();
    this.#attempt = undefined;
    this.#set({ slow: false });
  }

  async validate(): Promise<boolean> {
    try {
      return !(await this.#check(new AbortController().signal)).checked.errors.size;
    } catch (error) {
      this.#showFailure(error);
      return false;
    }
  }

  async #check(signal: AbortSignal): Promise<{ edit: Edit; checked: Checked; sent: Row }> {
    const { state } = this;
    for (const editor of state.editors.values()) editor.flush();
    const edit = state.edit(signal);
    const unreadable = [...state.editors].flatMap(([name, { problem }]) =>
      problem ? { name, problem } : [],
    );
    const checked = await checkEdit(state.source, edit);
    for (const { name, problem } of unreadable)
      checked.errors.set(name, sayProblem(state.source.wording, problem));
    const sent = { ...edit.values };
    for (const [name, editor] of state.editors) {
      // A field that was typed in while the checks ran is left to the next save.
      if (!Object.hasOwn(checked.filtered, name) || !editor.dirty || !equal(editor.value, sent[name]))
        continue;
      if (!editor.problem) editor.acceptFiltered((sent[name] = checked.filtered[name]));
    }
    this.#showErrors(checked.errors);
    return { edit, checked, sent };
  }

  async #save(signal: AbortSignal): Promise<Outcome | undefined> {
    const { host, state } = this;
    const { source } = state;
    const operation = state.stored() ? 'update' : 'create';
    try {
      const { edit, checked, sent } = await this.#check(signal);
      if (checked.errors.size) return undefined;
      const { record, changes } = checked;
      const { name } = source.collection;
      if (!host.emit('acp-submit', { collection: name, mode: state.mode, record, changes })) return undefined;
      if (!source.collection[operation] || (edit.base && !Object.keys(changes).length)) return { sent };
      return { sent, saved: await commitEdit(source, edit, checked, host.emit) };
    } catch (error) {
      if (error === signal.reason) return undefined;
      host.emit('acp-error', { collection: source.collection.name, operation, error });
      if (host.isConnected && !signal.aborted) this.#showFailure(error);
      else this.#toastFailure(error);
      return undefined;
    }
  }

  #toastFailure(error: unknown): void {
    const { wording, collection } = this.state.source;
    const name = labelOf(collection, this.state.record()) || wording.text(collection.singular);
    void this.host.toast({
      message: wording.say(formText.notSaved, { name, reason: explain(error, wording) }),
      failed: true,
    });
  }

  #showFailure(error: unknown): void {
    const { wording } = this.state.source;
    const fields = isObject(error) && isObject(error.fields) ? Object.entries(error.fields) : [];
    const errors = fields.map(
      ([name, texts]) =>
        [
          name,
          toArray(texts)
            .map((text) => explain(text, wording))
            .join(' '),
        ] as const,
    );
    const worded = !fields.length || (isObject(error) && error.message);
    this.#showErrors(new Map(errors), worded ? explain(error, wording) : undefined);
  }

  #showErrors(errors: Map<string, string>, headline?: string): void {
    const { editors, source } = this.state;
    const { wording, collection } = source;
    for (const [name, editor] of editors) editor.showError(errors.get(name));
    const marked = [...editors.values()].filter((editor) => editor.error);
    const homeless = [...errors]
      .filter(([name]) => !editors.has(name))
      .map(([name, message]) => `${wording.text(fieldOf(collection, name)?.label ?? name)}: ${message}`);
    const summary =
      headline ?? (marked.length ? wording.say(formText.fixFields, { count: marked.length }) : undefined);
    this.#set({ messages: [...toArray(summary), ...homeless] });
    marked[0]?.focus();
  }

  #set(change: Partial<Pick<Submission, 'messages' | 'slow'>>): void {
    Object.assign(this, change);
    this.host.requestUpdate();
  }
}
