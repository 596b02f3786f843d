import type { Field } from '../model/field.js';
import type { TypingContext } from '../model/values/codecs.js';
import type { MomentContext } from '../model/values/moment-text.js';
import type { Source } from './source.js';

/** The user's time zone, and the form in which a field stores its moments. */
export const clockOf = (source: Source, field: Field): MomentContext => ({
  stored: field.stored,
  timeZone: source.wording.timeZone,
  like: source.examples.get(field.name),
});

/** What it takes to turn a field's values into typed text and back. */
export const typingFor = (
  { wording, store, examples }: Source,
  field: Field,
  original?: unknown,
): TypingContext => ({
  field,
  original,
  locale: wording.locale,
  timeZone: wording.timeZone,
  limits: store.limits,
  example: examples.get(field.name),
});
