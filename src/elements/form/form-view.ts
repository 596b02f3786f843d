import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Source } from '../../data/source.js';
import type { FormState } from '../../inputs/form-state.js';
import { inputStyles } from '../../inputs/inputs.styles.js';
import { richStyles } from '../../inputs/rich.styles.js';
import type { Key, Row } from '../../model/config.js';
import type { FormMode } from '../../model/field-config.js';
import { seedFor } from '../../model/form-fields.js';
import { keyOf, looseId } from '../../model/key.js';
import { safeUrl } from '../../model/link.js';
import { permits } from '../../model/permissions.js';
import { isNil } from '../../model/plain.js';
import { defaultQuery } from '../../model/query.js';
import { ask } from '../../ui/dialog.js';
import { followUrl } from '../../ui/dom.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { overlayStyles } from '../../ui/overlay.styles.js';
import { valueStyles } from '../../ui/value.styles.js';
import { formPrintStyles } from '../print.styles.js';
import type { AcpEventMap } from '../events.js';
import { discardQuestion } from '../feedback.js';
import type { View } from '../lazy-view.js';
import { announceSaved } from './announce-saved.js';
import { formBody, waitingView } from './form-body.js';
import { formHeader } from './form-header.js';
import { formKeydown } from './form-keys.js';
import type { AcpForm } from './form.js';
import { formStyles } from './form.styles.js';
import { takeHandover } from './handover.js';
import { layoutStyles } from './layout.styles.js';
import { Neighbours, type Neighbour } from './neighbours.js';
import { RecordLoader } from './record-loader.js';
import { Session } from './session.js';
import type { Outcome } from './submission.js';
import { UnloadGuard } from './unload-guard.js';

/** What follows a save. */
export type Then = 'close' | 'stay' | 'new' | 'next';

const subjectOf = ({ collection }: Source, mode: FormMode, stored: Row | undefined): string =>
  `${mode} ${stored && looseId(collection, keyOf(collection, stored))}`;

/** All of `<acp-form>` that the first list does not need: which record it is on, and where it goes from there. */
export class FormView implements View, ReactiveController {
  readonly styles = [
    overlayStyles,
    valueStyles,
    inputStyles,
    richStyles,
    layoutStyles,
    formStyles,
    formPrintStyles,
  ];
  readonly loader: RecordLoader;
  session: Session | undefined;
  #submitting: Promise<boolean> | undefined;
  #asking: Promise<boolean> | undefined;
  #subject: string | undefined;
  #prefilledFrom: unknown;
  #focused = false;
  /** It was opened to create, and now edits what it made. */
  #editsCreated = false;
  readonly #unloadGuard = new UnloadGuard(this);

  constructor(readonly host: AcpForm) {
    this.loader = new RecordLoader(host);
    host.addController(this);
    new FocusKeeper(host, '.frame');
    // The event also tells of a delete that is retried from its notification.
    host.addEventListener('acp-delete', (event) => this.#deleted(event));
  }

  get source(): Source {
    return this.host.source as Source;
  }

  get state(): FormState | undefined {
    return this.session?.state;
  }

  /** A form that is open in a dialog over this one counts too. */
  get dirty(): boolean {
    return Boolean(this.state?.dirty || this.#inner?.dirty);
  }

  get key(): Key | undefined {
    return keyOf(this.source.collection, this.state?.stored() ?? {});
  }

  get neighbours(): Neighbours | undefined {
    const list = this.host.within?.list;
    return list && new Neighbours(this.source, list, this.key);
  }

  /** The mode that the properties ask for, or `show` where the record may not be changed. */
  get mode(): FormMode {
    const { host } = this;
    const { record } = this.loader;
    const asked = this.#editsCreated ? 'edit' : host.mode;
    const wanted = asked ?? (record || !isNil(host.recordKey) ? 'edit' : 'create');
    if (wanted !== 'edit' || !record || this.state?.dirty) return wanted;
    return this.allows('update') ? 'edit' : 'show';
  }

  get #inner(): AcpForm | null {
    return this.host.root.querySelector<AcpForm>('dialog > acp-form');
  }

  /** A lone form needs no data function: its host may take the record from `acp-submit`. */
  allows(action: 'create' | 'update'): boolean {
    const { source, host } = this;
    const record = action === 'update' ? this.loader.record : undefined;
    return host.within
      ? source.can(action, record)
      : permits(source.collection, action, source.store.user, record);
  }

  sync(source: Source): void {
    this.loader.sync(source);
    const { record } = this.loader;
    const { mode, state } = this;
    const stillSaving =
      this.#submitting &&
      (state?.stored()
        ? !record ||
          looseId(source.collection, keyOf(source.collection, record)) ===
            looseId(source.collection, this.key)
        : !record && isNil(this.host.recordKey));
    // What a save has stored must not replace the form while the rest of that save is to come.
    if (state?.source === source && (stillSaving || (state.mode === 'create' && state.stored())))
      return state.sync();
    const stored = mode === 'create' ? undefined : (record ?? (isNil(this.host.recordKey) ? {} : undefined));
    const ready = !source.awaitsFields && (mode === 'create' ? this.allows('create') : stored);
    const subject = ready ? subjectOf(source, mode, stored) : undefined;
    if (subject !== this.#subject || (state && state.source !== source)) {
      this.#subject = subject;
      this.session?.end();
      this.session = ready ? this.#begin(mode, stored) : undefined;
    }
    this.state?.sync();
    if (stored) this.state?.rebase(stored);
    if (mode === 'create' && record && this.#prefilledFrom !== record)
      this.state?.fill((this.#prefilledFrom = record));
    if (mode === 'create' && this.host.within?.list) this.state?.fill(takeHandover(source) ?? {});
  }

  submit(then: Then = 'close'): Promise<boolean> {
    const { session } = this;
    if (!session || session.state.mode === 'show') return Promise.resolve(false);
    // A second press joins the save that is under way.
    if (session.submission.running && this.#submitting) return this.#submitting;
    // The next record is found first: saving may move this one in the list, or out of it.
    const next = then === 'next' ? this.#find(1) : undefined;
    const submitting = session.submission.run().then(async (outcome) => {
      const neighbour = outcome && next && (await next);
      if (this.#submitting === submitting) this.#submitting = undefined;
      session.drafts.write();
      if (outcome) this.#finish(session, outcome, then, neighbour);
      this.host.requestUpdate();
      return Boolean(outcome);
    });
    return (this.#submitting = submitting);
  }

  async validate(): Promise<boolean> {
    return this.session?.submission.validate() ?? false;
  }

  reset(): void {
    this.#inner?.reset();
    this.session?.reset();
    this.host.requestUpdate();
  }

  async confirmLeave(): Promise<boolean> {
    if (!this.dirty) return true;
    const discard = await (this.#asking ??= ask(this.host.root, discardQuestion(this.source.wording)));
    this.#asking = undefined;
    if (discard) this.reset();
    return discard;
  }

  readonly cancel = async (): Promise<void> => {
    const { host, state, source, mode } = this;
    const detail = {
      collection: source.collection.name,
      mode,
      record: state?.record() ?? {},
      changes: state?.values() ?? {},
    };
    if (!(await this.confirmLeave())) return;
    host.emit('acp-cancel', detail);
    this.#close();
  };

  async step(direction: 1 | -1): Promise<void> {
    const neighbour = await this.#find(direction);
    if (neighbour) this.host.within?.show(neighbour.route, neighbour.query);
  }

  hostUpdated(): void {
    this.#unloadGuard.update();
    if (this.#focused || !this.host.within) return;
    // Focusing forces a layout, which is wasted if the record is there before the next frame.
    if (this.state) this.#takeFocus();
    else requestAnimationFrame(() => this.state ?? this.#takeFocus());
  }

  #takeFocus(): void {
    // Until the fields are there the sheet itself holds the focus, so that Escape works.
    const frame = this.host.root.querySelector<HTMLElement>('.frame');
    const first = this.session?.layout.editors.find(
      (editor) => !editor.disabled && editor.element.checkVisibility(),
    );
    // On a touch screen, focusing an input would cover the record with the keyboard.
    if (!matchMedia('(pointer: coarse)').matches) first?.focus();
    if (!frame?.matches(':focus-within')) frame?.focus();
    this.#focused = Boolean(this.state);
  }

  hostDisconnected(): void {
    this.#unloadGuard.update();
    this.session?.end();
    // A dialog that leaves the page never closes, and whoever asked would wait for ever.
    for (const dialog of this.host.root.querySelectorAll('dialog')) dialog.close();
  }

  render(): TemplateResult {
    const { host, session } = this;
    const onPage = host.within?.list && this.source.collection.editIn === 'page';
    const isSheet = host.within?.list && !onPage;
    return html`<div
      class=${onPage ? 'frame page' : 'frame'}
      tabindex="-1"
      role=${isSheet ? 'dialog' : nothing}
      aria-labelledby=${isSheet ? 'title' : nothing}
      @keydown=${(event: KeyboardEvent) => formKeydown(this, event)}
    >
      ${host.within ? formHeader(this, Boolean(onPage)) : nothing}${session ? formBody(this, session) : waitingView(this)}
    </div>`;
  }

  #begin(mode: FormMode, stored: Row | undefined): Session {
    const { host, source } = this;
    let seed: Row | undefined;
    try {
      if (mode === 'create')
        seed = {
          ...seedFor(
            source.collection,
            host.within?.query ?? defaultQuery(source.collection),
            source.store.user,
          ),
          ...host.within?.seed,
        };
    } catch (error) {
      host.report(error);
    }
    const session: Session = new Session(host, source, { mode, stored, seed }, (record) => {
      if (session === this.session && mode !== 'create') this.loader.saved(record);
    });
    return session;
  }

  async #find(direction: 1 | -1): Promise<Neighbour | undefined> {
    try {
      return await this.neighbours?.find(direction, this.host.mode === 'show');
    } catch (error) {
      this.host.report(error);
      return undefined;
    }
  }

  #close(): void {
    const { host } = this;
    const hostUrl = (!host.within || host.within.list) && safeUrl(this.source.collection.links?.list);
    if (hostUrl) followUrl(host.root, hostUrl);
    else host.within?.show({});
  }

  #finish(session: Session, outcome: Outcome, then: Then, next: Neighbour | undefined): void {
    const { host } = this;
    const { state } = session;
    const { source } = state;
    const { saved } = outcome;
    const record = state.stored();
    const created = state.mode === 'create' ? record : saved && !saved.update && record;
    if (record) announceSaved(host, source, record, outcome, Boolean(created));
    if (session !== this.session) return;
    const stays = state.dirty || then === 'stay' || !host.within;
    // A lone form that was told to create goes on creating; any other now edits what it made.
    const goesOnCreating = host.within
      ? !source.can('update', record) || (then === 'new' && !stays)
      : host.mode === 'create';
    if (created && state.mode === 'create' && (goesOnCreating || this.key === undefined))
      this.#beginAnother(state);
    else if (created) this.#editCreated(state, created);
    host.requestUpdate();
    if (state.dirty || !host.isConnected) return;
    const onItsRoute = !created || !host.within?.list || this.key === undefined;
    if (then === 'new') host.within?.show({ mode: 'create' });
    else if (next) host.within?.show(next.route, next.query);
    else if (then !== 'stay') this.#close();
    else if (!onItsRoute) host.within?.show({ mode: 'edit', key: this.key });
  }

  #beginAnother(state: FormState): void {
    const typedSince = state.values();
    this.session?.end();
    this.session = this.#begin('create', undefined);
    this.session.state.fill(typedSince);
    this.#focused = false;
    if (!this.host.within && this.host.matches(':focus-within'))
      void this.host.updateComplete.then(() => this.state?.focus());
  }

  /** The same state goes on, so that text, focus and caret stay. */
  #editCreated(state: FormState, record: Row): void {
    this.#editsCreated = Boolean(this.host.within);
    this.loader.saved(record);
    state.becomeEdit();
    this.#subject = subjectOf(state.source, 'edit', record);
  }

  #deleted({ detail }: AcpEventMap['acp-delete']): void {
    const { collection } = this.source;
    const record = this.state?.stored();
    // Its children's deletions are heard here too.
    if (
      !record ||
      detail.collection !== collection.name ||
      looseId(collection, detail.key) !== looseId(collection, this.key)
    )
      return;
    // Reading it again could only fail.
    this.loader.saved(record);
    this.session?.drafts.discard();
    this.reset();
    this.#close();
  }
}
