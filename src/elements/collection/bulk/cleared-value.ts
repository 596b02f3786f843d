import type { Source } from '../../../data/source.js';
import { typingFor } from '../../../data/value-context.js';
import type { Field } from '../../../model/field.js';
import { booleanLike, textToValue } from '../../../model/values/codecs.js';

/** What a field holds once its input has been emptied. */
export function clearedValue(source: Source, field: Field): unknown {
  const example = source.examples.get(field.name);
  if (field.type === 'list' || field.multiple) return [];
  if (field.type === 'bool' && !field.nullable && !field.options) return booleanLike(false, example);
  if (field.options ?? field.type === 'relation') return null;
  return textToValue('', typingFor(source, field)).value;
}
