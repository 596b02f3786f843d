import { explain } from '../../data/explain.js';
import type { Source } from '../../data/source.js';
import { formText } from '../../i18n/form-messages.js';
import { planText } from '../../i18n/plan-messages.js';
import { withChanges } from '../../model/changes.js';
import type { Row } from '../../model/config.js';
import type { Field, OptionsFunction } from '../../model/field.js';
import { observed } from '../../model/observed.js';
import { toChoices, type Choice } from '../../model/options.js';
import { valueAt } from '../../model/path.js';
import { isEmpty, own, toArray, toJson, toText } from '../../model/plain.js';
import { isDue, pace } from '../../data/pace.js';
import type { Entry } from './entry.js';
import { addTo, folded } from './meaning.js';

/** The choices that a text may mean, or why they could not be loaded. */
type Offer = ((text: string) => Choice[]) | string;

/** After so many failures in a row, the function is not called for the remaining rows. */
const MOST_FAILURES = 5;

function offerOf(choices: Choice[], { wording }: Source): Offer {
  const exact = new Map<string, Choice[]>();
  const alike = new Map<string, Choice[]>();
  const byValue = new Map(choices.map((choice) => [toText(choice.value), [choice]]));
  for (const choice of choices) {
    const label = wording.text(choice.label);
    addTo(exact, label, choice);
    for (const text of new Set([label, toText(choice.value)].map(folded))) addTo(alike, text, choice);
  }
  return (text) => byValue.get(text) ?? exact.get(text) ?? alike.get(folded(text)) ?? [];
}

/** Matches cells to the choices of an `options` function, which is called once for all rows that look alike to it. */
export async function resolveChoices(
  source: Source,
  field: Field,
  entries: readonly Entry[],
  signal: AbortSignal,
): Promise<void> {
  const { wording, store } = source;
  const { name } = field;
  const load = field.options as OptionsFunction;
  const looksAt = new Set<string>();
  const offers = new Map<string, Offer>();
  const likeness = (record: Row): string => toJson([...looksAt].map((part) => valueAt(record, part)));
  // A look at a field that this row lacks must be noticed too.
  const blank = Object.fromEntries(
    Object.keys(source.collection.fields).map((part) => [part.split('.')[0] as string, undefined]),
  );
  let failures: string[] = [];

  async function ask(record: Row): Promise<Offer> {
    let offer: Offer;
    try {
      const options = await store.track(
        () => load(observed({ ...blank, ...record }, looksAt), { signal, user: store.user }),
        signal,
      );
      offer = offerOf(toChoices(options, field, source.examples.get(name)), source);
      failures = [];
    } catch (error) {
      signal.throwIfAborted();
      failures.push((offer = wording.say(formText.optionsFailed, { reason: explain(error, wording) })));
    }
    offers.set(likeness(record), offer);
    return offer;
  }

  for (const entry of entries) {
    const value = own(entry.values, name);
    if (isEmpty(value)) continue;
    if (isDue()) await pace(signal);
    const recordOf = (): Row => withChanges(entry.stored, entry.values, source.exampleRecord);
    const offer =
      offers.get(looksAt.size ? likeness(recordOf()) : '[]') ??
      failures[MOST_FAILURES - 1] ??
      (await ask(recordOf()));
    const held = toArray(valueAt(entry.stored, name));
    const heldAs = (item: unknown): unknown => held.find((one) => toText(one) === toText(item));
    const items = toArray(value).map((item) => {
      const text = toText(item);
      if (heldAs(item) !== undefined) return heldAs(item);
      const found = typeof offer === 'string' ? [] : offer(text);
      const open = found.filter((choice) => !choice.disabled || heldAs(choice.value) !== undefined);
      if (open.length === 1) return open[0]?.value;
      const message = open.length ? planText.planManyChoices : planText.planNoChoice;
      entry.refuse(name, typeof offer === 'string' ? offer : wording.say(message, { text }));
      return item;
    });
    entry.resolve(name, Array.isArray(value) ? items : items[0]);
  }
}
