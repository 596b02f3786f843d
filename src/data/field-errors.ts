import type { Wording } from '../i18n/wording.js';
import { fieldOf } from '../model/collection.js';
import { isObject, toArray } from '../model/plain.js';
import { explain } from './explain.js';
import type { Source } from './source.js';

/** The messages in an error's `fields`, by field name. */
export function fieldErrorsOf(error: unknown, wording: Wording): Map<string, string> {
  const entries = isObject(error) && isObject(error.fields) ? Object.entries(error.fields) : [];
  // A message may be one for each locale, or an error of its own.
  const say = (text: unknown): string =>
    explain(isObject(text) && !('message' in text) ? { message: text } : text, wording);
  return new Map(entries.map(([name, texts]) => [name, toArray(texts).map(say).join(' ')]));
}

/** A field's message for a place where its input is not. */
export const labelled = ({ collection, wording }: Source, name: string, message: string): string =>
  name ? `${wording.text(fieldOf(collection, name)?.label ?? name)}: ${message}` : message;

export const labelledErrorsOf = (error: unknown, source: Source): string[] =>
  [...fieldErrorsOf(error, source.wording)].map(([name, message]) => labelled(source, name, message));

/** All that an error says, its fields' messages too, as one text. */
export function explainAll(error: unknown, source: Source): string {
  const fields = labelledErrorsOf(error, source);
  const worded = !fields.length || (isObject(error) && error.message);
  return [...(worded ? [explain(error, source.wording)] : []), ...fields].join(' ');
}

/** The errors behind an adapter's part-failures, whose own messages can only be English. */
export const causes = new WeakMap<object, unknown>();

export function withCause<T extends object>(failure: T, cause: unknown): T {
  causes.set(failure, cause);
  return failure;
}
