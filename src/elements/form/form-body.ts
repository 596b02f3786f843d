import { html, nothing, type TemplateResult } from 'lit';
import { draftKey, readDraft, writeDraft, type Draft } from '../../data/drafts.js';
import { explain } from '../../data/explain.js';
import { formText } from '../../i18n/form-messages.js';
import { listText } from '../../i18n/list-messages.js';
import { statusOf } from '../../model/errors.js';
import { encodeKey } from '../../model/key.js';
import { isNil } from '../../model/plain.js';
import { defaultQuery } from '../../model/query.js';
import { dateFormat } from '../../model/values/intl.js';
import { chevronUpIcon } from '../../ui/editing-icons.js';
import { icon } from '../../ui/icons.js';
import { toggleMenu, type MenuItem } from '../../ui/menu.js';
import { buttonView, noticeView, skeletonView, stateView } from '../../ui/states.js';
import { actionButton, actionButtons, actionItems, type ActionSite } from '../actions.js';
import { confirmDelete } from '../feedback.js';
import { failureView, forbiddenView, slowView } from '../status-views.js';
import type { FormView, Then } from './form-view.js';
import { handOver, valuesInDraft } from './handover.js';
import type { Session } from './session.js';

/** Where a form's record actions run, if it has a stored record. */
export function actionSite({ host, source, state }: FormView): ActionSite | undefined {
  const record = state?.stored();
  return (
    record && {
      host,
      source,
      place: 'record',
      record,
      query: host.within?.query ?? defaultQuery(source.collection),
    }
  );
}

function draftNotice(
  { source: { wording } }: FormView,
  { at }: Draft,
  restore: () => unknown,
  discard: () => unknown,
): TemplateResult {
  const time = dateFormat(wording.locale, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone: wording.timeZone,
  }).format(at);
  const buttons = [
    buttonView(wording.say(formText.restoreDraft), restore),
    buttonView(wording.say(formText.discardDraft), discard),
  ];
  return noticeView(wording.say(formText.draftFound, { time }), buttons, 'note');
}

/** The draft of a record that has been deleted since can still become a new record. */
function orphanedDraft(view: FormView): unknown {
  const { host, source } = view;
  const key = isNil(host.recordKey) ? '' : draftKey(source, encodeKey(source.collection, host.recordKey));
  const draft = host.within && source.can('create') && source.collection.drafts !== false && readDraft(key);
  if (!draft) return nothing;
  const discard = (): void => {
    writeDraft(key, { at: 0, fields: {} });
    host.requestUpdate();
  };
  const restore = (): void => {
    handOver(source, valuesInDraft(draft.fields));
    discard();
    host.within?.show({ mode: 'create' });
  };
  return html`<div class="body">${draftNotice(view, draft, restore, discard)}</div>`;
}

/** What stands in a form's place until it has its record. */
export function waitingView(view: FormView): unknown {
  const { wording, awaitsFields } = view.source;
  const { load } = view.loader;
  const retry = (): void => load.run();
  if (view.mode === 'create' && !view.allows('create')) return forbiddenView(wording);
  if (load.failed)
    return [
      failureView(wording, load.error, retry),
      statusOf(load.error) === 404 ? orphanedDraft(view) : nothing,
    ];
  if (awaitsFields && !load.pending) {
    return stateView({
      title: wording.say(listText.misconfigured),
      lines: [wording.say(formText.noFields)],
      failed: true,
    });
  }
  return [slowView(wording, load.slow, retry), skeletonView(wording.say(listText.loading))];
}

function saveButtons(view: FormView, { submission }: Session): TemplateResult {
  const { source, host } = view;
  const { wording } = source;
  // The second click of a double click comes after a quick save has ended.
  const once = (event: MouseEvent): unknown => event.detail > 1 && event.preventDefault();
  const openMenu = (event: Event): void => {
    const item = (label: string, then: Then, offered: unknown): MenuItem => ({
      label,
      disabled: !offered,
      run: () => view.submit(then),
    });
    toggleMenu(event.currentTarget as HTMLElement, [
      item(wording.say(formText.saveAndStay), 'stay', true),
      item(wording.say(formText.saveAndNew), 'new', source.can('create')),
      item(wording.say(formText.saveAndNext), 'next', view.neighbours?.has(1)),
    ]);
  };
  const more = html`<button
    type="button"
    class="button primary"
    part="button"
    aria-haspopup="menu"
    aria-label=${wording.say(formText.otherOptions)}
    @click=${openMenu}
  >
    ${icon(chevronUpIcon)}
  </button>`;
  return html`${buttonView(wording.say(formText.cancel), view.cancel)}
    <div class="split">
      <button
        class="button primary"
        part="button"
        aria-keyshortcuts="Control+S Meta+S"
        aria-disabled=${submission.running}
        @click=${once}
      >
        ${wording.say(formText.save)}
      </button>
      ${host.within?.list ? more : nothing}
    </div>`;
}

function footer(view: FormView, session: Session): unknown {
  const { source, host, key } = view;
  const { wording } = source;
  const { state, submission } = session;
  const stored = state.stored();
  const deletable = stored && key !== undefined && source.can('delete', stored);
  const canEdit = host.within && source.can('update', stored);
  session.drawnDirty = state.dirty;
  if (state.mode === 'show' && !deletable && !canEdit) return nothing;
  const showing = canEdit
    ? buttonView(wording.say(formText.edit), () => host.within?.show({ mode: 'edit', key }))
    : nothing;
  return html`<footer part="form-footer" role="none">
    ${
      deletable
        ? html`<button
            type="button"
            class="button delete"
            part="button"
            @click=${() => confirmDelete(host, source, stored)}
          >
            ${wording.say(formText.delete)}
          </button>`
        : nothing
    }
    <span class="unsaved"
      >${submission.running ? wording.say(formText.saving) : state.dirty ? wording.say(formText.unsaved) : ''}</span
    >
    ${state.mode === 'show' ? showing : saveButtons(view, session)}
  </footer>`;
}

/** The record's actions. Those of the menu join the title bar's, where there is one. */
function actionBar(view: FormView): unknown {
  const site = actionSite(view);
  const [buttons, menu] = site ? actionItems(site) : [[], []];
  if (!site || !(buttons.length || (menu.length && !view.host.within))) return nothing;
  return html`<div class="actions">
    ${view.host.within ? buttons.map((item) => actionButton(item)) : actionButtons(site)}
  </div>`;
}

export function formBody(view: FormView, session: Session): TemplateResult {
  const { host } = view;
  const { wording } = view.source;
  const { state, submission, drafts, layout } = session;
  const retry = (): void => {
    submission.abandon();
    void view.submit();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    void view.submit();
  };
  const answer = (choice: () => unknown) => async (): Promise<void> => {
    try {
      await choice();
    } catch (error) {
      submission.messages = [explain(error, wording)];
    }
    layout.editors.find((editor) => !editor.disabled)?.focus();
    host.requestUpdate();
  };
  return html`${actionBar(view)}
    <form part="form" novalidate aria-busy=${submission.running} @submit=${submit}>
      <div class="body" part="form-body" tabindex=${state.mode === 'show' ? 0 : nothing}>
        ${
          drafts.offered
            ? draftNotice(
                view,
                drafts.offered,
                answer(() => drafts.restore()),
                answer(() => drafts.discard()),
              )
            : nothing
        }
        ${layout.element}
      </div>
      ${submission.messages.length ? noticeView(submission.messages.map((message) => html`<p>${message}</p>`)) : nothing}
      ${submission.slow ? noticeView(wording.say(formText.saveSlow), buttonView(wording.say(listText.retry), retry)) : nothing}
      ${footer(view, session)}
    </form>`;
}
