import { explainAll } from '../data/field-errors.js';
import { saveEdit, type Edit, type Saved } from '../data/save.js';
import type { Source } from '../data/source.js';
import { formText } from '../i18n/form-messages.js';
import { fieldOf, labelOf } from '../model/collection.js';
import { isPassword } from '../model/field.js';
import { valueAt } from '../model/path.js';
import type { Toast } from '../ui/toast.js';
import { conflictResolver, Postponed } from './conflict-dialog.js';
import type { AcpElement } from './element.js';

const MOST_NAMED = 5;

/** The edit that takes an update back, if it can be. */
function reversalOf({ collection }: Source, { stored: base, update }: Saved): Edit | undefined {
  const names = Object.keys(update?.changes ?? {});
  // An earlier password is not known, and a file that the backend has replaced is gone.
  const isFinal = (name: string): boolean =>
    isPassword(fieldOf(collection, name)) ||
    [update?.changes[name]].flat().some((part) => part instanceof Blob);
  if (!update || !names.length || names.some(isFinal)) return undefined;
  const values = Object.fromEntries(names.map((name) => [name, valueAt(update.previous, name) ?? null]));
  return { base, values, filtered: new Set(names), signal: new AbortController().signal };
}

/** The Undo of one or more updates: new writes of the earlier values, through the same checks and merge. */
export function undoAction(element: AcpElement, source: Source, ...saves: Saved[]): Toast['action'] {
  const { wording, collection } = source;
  const edits = saves.flatMap((saved) => reversalOf(source, saved) ?? []);
  if (!edits.length) return undefined;
  const writer = { emit: element.emit, resolve: conflictResolver(element) };
  const run = async (): Promise<void> => {
    const undone: string[] = [];
    const failures: string[] = [];
    for (const edit of edits) {
      const name = labelOf(collection, edit.base ?? {});
      try {
        if (Object.keys((await saveEdit(source, edit, writer)).update?.changes ?? {}).length)
          undone.push(name);
      } catch (error) {
        if (error instanceof Postponed) continue;
        element.emit('acp-error', { collection: collection.name, operation: 'update', error });
        failures.push(wording.say(formText.notUndone, { name, reason: explainAll(error, source) }));
      }
    }
    if (failures.length)
      await element.toast({ message: failures.slice(0, MOST_NAMED).join(' '), failed: true });
    if (undone.length)
      await element.toast({
        message: wording.say(formText.undone, { name: undone[0] ?? '', count: undone.length }),
      });
  };
  return { label: wording.say(formText.undo), run: () => source.together(run) };
}
