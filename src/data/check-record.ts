import { formText } from '../i18n/form-messages.js';
import { fieldOf } from '../model/collection.js';
import { ValidationError } from '../model/errors.js';
import { clone, isObject } from '../model/plain.js';
import type { Subject } from './check-value.js';
import { explain } from './explain.js';
import { scan } from './records.js';
import type { Source } from './source.js';

/** The messages that refuse a record as a whole, by field name. One that belongs to no field is under `''`. */
export async function validateRecord(
  source: Source,
  { record, previous, signal }: Subject,
): Promise<Map<string, string>> {
  const { collection, wording, store } = source;
  const errors = new Map<string, string>();
  const add = (name: string, message: unknown): unknown =>
    message && errors.set(name, [errors.get(name), explain(message, wording)].filter(Boolean).join(' '));
  try {
    // Each gets a copy: what a schema coerces or strips must not reach the backend.
    const result = await collection.schema?.['~standard'].validate(clone(record));
    for (const { path = [], message } of result?.issues ?? []) {
      add(path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.'), message);
    }
    if (errors.size) return errors;
    const context = { previous, mode: previous ? 'edit' : 'create', user: store.user, signal } as const;
    const verdict = await collection.validate?.(clone(record), context);
    if (verdict instanceof Error) throw verdict;
    if (verdict === false) add('', wording.say(formText.invalidRecord));
    else if (typeof verdict === 'string') add('', verdict);
    else if (isObject(verdict)) {
      // `{ en: …, de: … }` is one message, unless the collection has fields of those names.
      const localized = Object.keys(verdict).every(
        (name) => /^[a-z]{2}(-\w+)*$/.test(name) && !fieldOf(collection, name),
      );
      if (localized) add('', wording.text(verdict as Record<string, string>));
      else
        for (const [name, message] of Object.entries(verdict))
          add(name, isObject(message) ? { message } : message);
    }
  } catch (error) {
    signal.throwIfAborted();
    const fields = error instanceof ValidationError ? Object.entries(error.fields) : [];
    for (const [name, message] of fields) add(name, { message });
    if (!fields.length) add('', explain(error, wording));
  }
  return errors;
}

/** How many more records `can.create.max` allows. */
export async function roomIn(source: Source, signal: AbortSignal): Promise<number> {
  const { can, read } = source.collection;
  if (typeof can?.create !== 'object' || !read) return Infinity;
  const records = scan(source, {}, signal);
  let room = can.create.max;
  while (room > 0 && !(await records.next()).done) room--;
  return room;
}

export function sayFull({ collection, wording }: Source): string {
  const { max } = collection.can?.create as { max: number };
  const name = wording.noun(max === 1 ? collection.singular : collection.label);
  return wording.say(formText.full, { count: max, name });
}

/** Throws if the collection already has as many records as `can.create.max` allows. */
export async function requireRoom(source: Source, signal: AbortSignal): Promise<void> {
  if (!((await roomIn(source, signal)) > 0)) throw new Error(sayFull(source));
}
