import { explainAll } from '../data/field-errors.js';
import { saveEdit, type Saved } from '../data/save.js';
import type { Source } from '../data/source.js';
import { formText } from '../i18n/form-messages.js';
import { fieldOf, labelOf } from '../model/collection.js';
import { isPassword } from '../model/field.js';
import { valueAt } from '../model/path.js';
import type { Toast } from '../ui/toast.js';
import { conflictResolver, Postponed } from './conflict-dialog.js';
import type { AcpElement } from './element.js';

/** The Undo of an update: a new write of the earlier values, through the same checks and merge. */
export function undoAction(
  element: AcpElement,
  source: Source,
  { record, stored: base, update }: Saved,
): Toast['action'] {
  const { wording, collection } = source;
  const names = Object.keys(update?.changes ?? {});
  // An earlier password is not known, and a file that the backend has replaced is gone.
  const final = names.some(
    (name) =>
      isPassword(fieldOf(collection, name)) ||
      [update?.changes[name]].flat().some((part) => part instanceof Blob),
  );
  if (!update || !names.length || final) return undefined;
  const values = Object.fromEntries(names.map((name) => [name, valueAt(update.previous, name) ?? null]));
  const run = async (): Promise<void> => {
    const { signal } = new AbortController();
    const name = labelOf(collection, record);
    try {
      const undone = await saveEdit(
        source,
        { base, values, filtered: new Set(names), signal },
        { emit: element.emit, resolve: conflictResolver(element) },
      );
      if (Object.keys(undone.update?.changes ?? {}).length)
        await element.toast({ message: wording.say(formText.undone, { name }) });
    } catch (error) {
      if (error instanceof Postponed) return;
      element.emit('acp-error', { collection: collection.name, operation: 'update', error });
      await element.toast({
        message: wording.say(formText.notUndone, { name, reason: explainAll(error, source) }),
        failed: true,
      });
    }
  };
  return { label: wording.say(formText.undo), run };
}
