import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Source } from '../../data/source.js';
import { formText } from '../../i18n/form-messages.js';
import { listText } from '../../i18n/list-messages.js';
import type { Editor } from '../../inputs/editor.js';
import { inputStyles } from '../../inputs/inputs.styles.js';
import { fieldsOf, labelOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import type { FormMode } from '../../model/field-config.js';
import { keyOf, looseId } from '../../model/key.js';
import { permits } from '../../model/permissions.js';
import { isNil } from '../../model/plain.js';
import { ask } from '../../ui/dialog.js';
import { isComposing } from '../../ui/dom.js';
import { ignoreRepeats } from '../../ui/held-key.js';
import { buttonView, noticeView, skeletonView, stateView } from '../../ui/states.js';
import { valueStyles } from '../../ui/value.styles.js';
import { confirmDelete } from '../feedback.js';
import type { View } from '../lazy-view.js';
import { failureView, forbiddenView, slowView } from '../status-views.js';
import { formHeader } from './form-header.js';
import { FormState } from './form-state.js';
import type { AcpForm } from './form.js';
import { formStyles } from './form.styles.js';
import { RecordLoader } from './record-loader.js';
import { shownField } from './show-view.js';
import { Submission, type Outcome } from './submission.js';

const subjectOf = ({ collection }: Source, mode: FormMode, stored: Row | undefined): string =>
  `${mode} ${stored && looseId(collection, keyOf(collection, stored))}`;

/** All of `<acp-form>` that the first list does not need. */
export class FormView implements View, ReactiveController {
  readonly styles = [valueStyles, inputStyles, formStyles];
  state: FormState | undefined;
  readonly #loader: RecordLoader;
  #submission: Submission | undefined;
  #submitting: Promise<boolean> | undefined;
  #asking: Promise<boolean> | undefined;
  #subject: string | undefined;
  #prefilledFrom: unknown;
  #drawnDirty = false;
  #focused = false;
  /** The sheet was opened to create, and now edits what it made. */
  #editsCreated = false;
  readonly #warn = (event: Event): void => event.preventDefault();

  constructor(readonly host: AcpForm) {
    this.#loader = new RecordLoader(host);
    host.addController(this);
    // The event also tells of a delete that is retried from its notification.
    host.addEventListener('acp-delete', () => this.#deleted());
  }

  get source(): Source {
    return this.host.source as Source;
  }

  /** The mode that the properties ask for, or `show` where the record may not be changed. */
  get #mode(): FormMode {
    const { host } = this;
    const { record } = this.#loader;
    const asked = this.#editsCreated ? 'edit' : host.mode;
    const wanted = asked ?? (record || !isNil(host.recordKey) ? 'edit' : 'create');
    if (wanted !== 'edit' || !record || this.state?.dirty) return wanted;
    return this.#allows('update') ? 'edit' : 'show';
  }

  /** A lone form needs no data function: its host may take the record from `acp-submit`. */
  #allows(action: 'create' | 'update'): boolean {
    const { source, host } = this;
    const record = action === 'update' ? this.#loader.record : undefined;
    return host.within
      ? source.can(action, record)
      : permits(source.collection, action, source.store.user, record);
  }

  sync(source: Source): void {
    this.#loader.sync(source);
    const { record } = this.#loader;
    const mode = this.#mode;
    const stored = mode === 'create' ? undefined : (record ?? (isNil(this.host.recordKey) ? {} : undefined));
    const ready = !source.awaitsFields && (mode === 'create' ? this.#allows('create') : stored);
    const subject = ready ? subjectOf(source, mode, stored) : undefined;
    if (subject !== this.#subject || (this.state && this.state.source !== source)) {
      this.#subject = subject;
      this.state?.dispose();
      this.state = ready ? new FormState(source, mode, stored, (editor) => this.#changed(editor)) : undefined;
      this.#submission = this.state && new Submission(this.host, this.state);
    }
    this.state?.sync();
    if (stored && !this.#submission?.running) this.state?.rebase(stored);
    if (mode === 'create' && record && this.#prefilledFrom !== record)
      this.state?.fill((this.#prefilledFrom = record));
  }

  submit(): Promise<boolean> {
    const submission = this.#submission;
    if (!submission || submission.state.mode === 'show') return Promise.resolve(false);
    // A second press joins the save that is under way.
    if (submission.running && this.#submitting) return this.#submitting;
    return (this.#submitting = submission.run().then((outcome) => {
      if (outcome) this.#finish(submission.state, outcome);
      return Boolean(outcome);
    }));
  }

  async validate(): Promise<boolean> {
    return this.#submission?.validate() ?? false;
  }

  reset(): void {
    this.#submission?.abandon();
    if (this.#submission) this.#submission.messages = [];
    this.state?.reset();
    this.host.requestUpdate();
  }

  async confirmLeave(): Promise<boolean> {
    if (!this.state?.dirty) return true;
    const { wording } = this.source;
    this.#asking ??= ask(this.host.root, {
      title: wording.say(formText.discardTitle),
      body: wording.say(formText.discardBody),
      confirm: wording.say(formText.discard),
      cancel: wording.say(formText.keepEditing),
    });
    const discard = await this.#asking;
    this.#asking = undefined;
    if (discard) this.reset();
    return discard;
  }

  readonly cancel = async (): Promise<void> => {
    const { host, state, source } = this;
    const detail = {
      collection: source.collection.name,
      mode: this.#mode,
      record: state?.record() ?? {},
      changes: state?.values() ?? {},
    };
    if (!(await this.confirmLeave())) return;
    host.emit('acp-cancel', detail);
    host.within?.show({});
  };

  hostUpdated(): void {
    this.#guardUnload();
    if (this.#focused || !this.host.within) return;
    // Until the fields are there the sheet itself holds the focus, so that Escape works.
    const frame = this.host.root.querySelector<HTMLElement>('.frame');
    const first = [...(this.state?.editors.values() ?? [])].find((editor) => !editor.disabled);
    // On a touch screen, focusing an input would cover the record with the keyboard.
    if (first && !matchMedia('(pointer: coarse)').matches) first.focus();
    else if (!frame?.matches(':focus-within')) frame?.focus();
    this.#focused = Boolean(this.state);
  }

  hostDisconnected(): void {
    this.#guardUnload();
    this.state?.dispose();
    // A dialog that leaves the page never closes, and whoever asked would wait for ever.
    for (const dialog of this.host.root.querySelectorAll('dialog')) dialog.close();
  }

  #guardUnload(): void {
    if (this.state?.dirty && this.host.isConnected) addEventListener('beforeunload', this.#warn);
    else removeEventListener('beforeunload', this.#warn);
  }

  #changed(editor: Editor): void {
    const state = editor.owner as FormState;
    const submission = this.#submission;
    const mended = submission?.messages.length && ![...state.editors.values()].some((other) => other.error);
    if (mended) submission.messages = [];
    if (mended || state.dirty !== this.#drawnDirty) this.host.requestUpdate();
    if (!editor.problem)
      this.host.emit('acp-change', { field: editor.field.name, value: editor.value, record: state.record() });
  }

  #finish(state: FormState, { sent, saved }: Outcome): void {
    const { host } = this;
    const { wording, collection } = state.source;
    const created = state.mode === 'create';
    if (saved) {
      const name = labelOf(collection, saved.record) || wording.noun(collection.singular);
      void host.toast({ message: wording.say(created ? formText.created : formText.saved, { name }) });
    }
    if (state !== this.state) return;
    // A lone form that was told to create goes on creating; any other now edits what it made.
    const record = saved?.record ?? state.record();
    const goesOnCreating = host.within ? !state.source.can('update', record) : host.mode === 'create';
    if (created && saved && (goesOnCreating || saved.key === undefined)) {
      state.saved(undefined, sent);
    } else if (created && !saved) {
      state.accept(sent);
    } else {
      state.saved(record, sent);
      this.#loader.saved(record);
      if (created) {
        this.#editsCreated = Boolean(host.within);
        // The same state goes on, so that text, focus and caret stay.
        state.becomeEdit();
        this.#subject = subjectOf(state.source, 'edit', record);
      }
    }
    host.requestUpdate();
    if (!state.dirty && host.isConnected) host.within?.show({});
  }

  readonly remove = async (): Promise<void> => {
    const { host, state, source } = this;
    const record = state?.stored();
    if (record) await confirmDelete(host, source, record);
  };

  #deleted(): void {
    const record = this.state?.stored();
    // Reading it again could only fail.
    if (record) this.#loader.saved(record);
    this.reset();
    this.host.within?.show({});
  }

  #keydown(event: KeyboardEvent): void {
    const inInput = (event.target as Element).matches('input, button');
    // A held key, or the Enter that confirms a composition, must not submit.
    if (event.key === 'Enter' && inInput && (event.repeat || isComposing(event))) event.preventDefault();
    else if (event.key === 'Enter' && inInput) ignoreRepeats();
    if (event.key !== 'Escape' || !this.host.within || event.defaultPrevented || isComposing(event)) return;
    // Otherwise this same key press would close the question that it opens.
    event.preventDefault();
    if (!event.repeat) void this.cancel();
  }

  render(): TemplateResult {
    const { host } = this;
    this.#drawnDirty = this.state?.dirty ?? false;
    return html`<div
      class="frame"
      tabindex="-1"
      role=${host.within ? 'dialog' : nothing}
      aria-labelledby=${host.within ? 'title' : nothing}
      @keydown=${(event: KeyboardEvent) => this.#keydown(event)}
    >
      ${host.within ? formHeader(this, this.#mode) : nothing}${this.state ? this.#form(this.state) : this.#waiting()}
    </div>`;
  }

  #waiting(): unknown {
    const { wording, awaitsFields } = this.source;
    const { load } = this.#loader;
    const retry = (): void => load.run();
    if (this.#mode === 'create' && !this.#allows('create')) return forbiddenView(wording);
    if (load.failed) return failureView(wording, load.error, retry);
    if (awaitsFields && !load.pending) {
      return stateView({
        title: wording.say(listText.misconfigured),
        lines: [wording.say(formText.noFields)],
        failed: true,
      });
    }
    return [slowView(wording, load.slow, retry), skeletonView(wording.say(listText.loading))];
  }

  #form(state: FormState): TemplateResult {
    const { source } = this;
    const { wording } = source;
    const submission = this.#submission as Submission;
    const retry = (): void => {
      submission.abandon();
      void this.submit();
    };
    const submit = (event: Event): void => {
      event.preventDefault();
      void this.submit();
    };
    const editors = [...state.editors.values()];
    const fields =
      state.mode === 'show'
        ? fieldsOf(source.collection)
            .filter((field) => field.showIn.includes('show'))
            .map((field) => shownField(source, field, state.record()))
        : guard(editors, () =>
            repeat(
              editors,
              (editor) => editor.id,
              (editor) => editor.element,
            ),
          );
    return html`<form part="form" novalidate aria-busy=${submission.running} @submit=${submit}>
      <div class="body" part="form-body" tabindex=${state.mode === 'show' ? 0 : nothing}>${fields}</div>
      ${submission.messages.length ? noticeView(submission.messages.map((message) => html`<p>${message}</p>`)) : nothing}
      ${submission.slow ? noticeView(wording.say(formText.saveSlow), buttonView(wording.say(listText.retry), retry)) : nothing}
      ${this.#footer(state, submission)}
    </form>`;
  }

  #footer(state: FormState, { running }: Submission): unknown {
    const { source, host } = this;
    const { wording } = source;
    const stored = state.stored();
    const key = stored && keyOf(source.collection, stored);
    const deletable = key !== undefined && source.can('delete', stored);
    const canEdit = host.within && source.can('update', stored);
    if (state.mode === 'show' && !deletable && !canEdit) return nothing;
    // The second click of a double click comes after a quick save has ended.
    const once = (event: MouseEvent): unknown => event.detail > 1 && event.preventDefault();
    const editing = html`${buttonView(wording.say(formText.cancel), this.cancel)}
      <button class="button primary" part="button" aria-disabled=${running} @click=${once}>
        ${wording.say(formText.save)}
      </button>`;
    const showing = canEdit
      ? buttonView(wording.say(formText.edit), () => host.within?.show({ mode: 'edit', key }))
      : nothing;
    return html`<footer part="form-footer" role="none">
      ${
        deletable
          ? html`<button type="button" class="button delete" part="button" @click=${this.remove}>
              ${wording.say(formText.delete)}
            </button>`
          : nothing
      }
      <span class="unsaved"
        >${running ? wording.say(formText.saving) : state.dirty ? wording.say(formText.unsaved) : ''}</span
      >
      ${state.mode === 'show' ? showing : editing}
    </footer>`;
  }
}
