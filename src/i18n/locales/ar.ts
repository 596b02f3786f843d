import type { Language } from '../languages.js';
import type { Translation } from '../wording.js';
import list from './ar/list.js';

/**
 * Isolates each placeholder, so that a Latin name or a file's does not reorder the sentence around it.
 * A text that is only placeholders and signs gets a mark, or it would run from left to right.
 */
const isolated = (translation: Translation): Translation =>
  JSON.parse(
    JSON.stringify(translation)
      .replace(/\{(?!count\})\w+\}/g, '\u2068$&\u2069')
      .replace(/"(?=\u2068[^"\p{sc=Arabic}]*")/gu, '"\u200f'),
  ) as Translation;

export default {
  list: isolated(list),
  others: async () => isolated((await import('./ar/others.js')).default),
} satisfies Language;
