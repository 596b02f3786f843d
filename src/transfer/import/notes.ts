import type { Source } from '../../data/source.js';
import { planText } from '../../i18n/plan-messages.js';
import { fieldsOf } from '../../model/collection.js';
import { own } from '../../model/plain.js';
import { eachPaced, type Entry } from './entry.js';

/** Says which of the file's columns are not written. */
export async function notesOn(
  source: Source,
  entries: readonly Entry[],
  signal: AbortSignal,
): Promise<string[]> {
  const { collection, wording, store } = source;
  const passedOver = new Set<string>();
  const differing = new Map<string, { row: string; count: number }>();
  const closed = fieldsOf(collection).filter((field) => field.through ?? (!field.editable && !field.primary));
  await eachPaced(entries, signal, (entry) => {
    for (const { name } of closed) if (own(entry.values, name) !== undefined) passedOver.add(name);
    if (!entry.passedOver) return;
    for (const name of entry.passedOver) {
      passedOver.add(name);
      if (!entry.stored) continue;
      const { row = `${entry.from.row}`, count = 0 } = differing.get(name) ?? {};
      differing.set(name, { row, count: count + 1 });
    }
  });
  return fieldsOf(collection)
    .filter(({ name }) => passedOver.has(name))
    .map(({ name: fieldName, label, through }) => {
      const name = wording.text(label);
      const differs = differing.get(fieldName);
      if (!through)
        return wording.say(differs ? planText.planReadOnlyDiffers : planText.planReadOnly, {
          name,
          ...differs,
        });
      const junction = wording.text(
        store.sources.get(through.collection)?.collection.label ?? through.collection,
      );
      return wording.say(planText.planLinks, { name, junction });
    });
}
