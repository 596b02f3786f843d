import { explain } from '../data/explain.js';
import { deleteRecord } from '../data/save.js';
import type { Source } from '../data/source.js';
import { formText } from '../i18n/form-messages.js';
import { listText } from '../i18n/list-messages.js';
import type { Wording } from '../i18n/wording.js';
import { labelOf } from '../model/collection.js';
import type { Row } from '../model/config.js';
import { ask, type Question } from '../ui/dialog.js';
import { SLOW_MS } from '../ui/load.js';
import { showToast, type Toast } from '../ui/toast.js';
import type { AcpElement } from './element.js';

export function notify({ owner, store, wording }: AcpElement, toast: Toast): () => void {
  // What one user left under way is not told to the next.
  if (store !== owner.store) return () => undefined;
  return showToast(owner.root, toast, wording.say(formText.dismiss));
}

export const discardQuestion = (wording: Wording): Question => ({
  title: wording.say(formText.discardTitle),
  body: wording.say(formText.discardBody),
  confirm: wording.say(formText.discard),
  cancel: wording.say(formText.keepEditing),
});

async function deleteAndTell(element: AcpElement, source: Source, record: Row): Promise<boolean> {
  const { wording, collection } = source;
  const name = labelOf(collection, record);
  const retry = { label: wording.say(listText.retry), run: () => deleteAndTell(element, source, record) };
  let dismissSlow: (() => void) | undefined;
  const timer = setTimeout(() => {
    dismissSlow = notify(element, {
      message: wording.say(formText.deleteSlow, { name }),
      failed: true,
      action: retry,
    });
  }, SLOW_MS);
  try {
    await deleteRecord(source, record, element.emit);
    notify(element, { message: wording.say(formText.deleted, { name }) });
    return true;
  } catch (error) {
    element.emit('acp-error', { collection: collection.name, operation: 'delete', error });
    const message = wording.say(formText.notDeleted, { name, reason: explain(error, wording) });
    notify(element, { message, failed: true, action: retry });
    return false;
  } finally {
    clearTimeout(timer);
    dismissSlow?.();
  }
}

/** Asks, deletes, and says how it went. Resolves with whether the record is gone. */
export async function confirmDelete(element: AcpElement, source: Source, record: Row): Promise<boolean> {
  const { wording, collection } = source;
  // The second click of a double click comes before the dialog has opened.
  if (element.root.querySelector('dialog[open]')) return false;
  const warnings = (collection.children ?? []).map(({ collection: name, label }) =>
    wording.say(formText.deleteChildren, {
      name: wording.noun(label ?? source.store.sources.get(name)?.collection.label ?? name),
    }),
  );
  const confirmed = await ask(element.root, {
    title: wording.say(formText.deleteTitle, { singular: wording.noun(collection.singular) }),
    body: [wording.say(formText.deleteBody, { name: labelOf(collection, record) }), ...warnings].join(' '),
    confirm: wording.say(formText.delete),
    cancel: wording.say(formText.cancel),
  });
  return confirmed && deleteAndTell(element, source, record);
}
