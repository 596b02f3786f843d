import { humanize, singularize } from '../../model/text.js';

/** The same for `user_id`, `userId` and `User ID`. */
export const squash = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** The same for `OrderLines` and `order_line`. */
export const stemOf = (name: string): string => squash(singularize(name));

export const wordsOf = (name: string): string[] => humanize(name).toLowerCase().split(' ');

/** What a name such as `userId` or `tag_ids` points at: `['user']`, `['tag']`. */
export function pointedAt(name: string): string[] | undefined {
  const words = wordsOf(name.replace(/IDs$/, 'Ids'));
  return words.length > 1 && /^(uu)?ids?$/.test(words.at(-1) ?? '') ? words.slice(0, -1) : undefined;
}

/** What the words end with: `billing address` finds `addresses`. */
export function namedBy<T>(words: readonly string[], byStem: ReadonlyMap<string, T>): T | undefined {
  return words.map((_, at) => byStem.get(stemOf(words.slice(at).join('')))).find(Boolean);
}

/** `pet` → "Pets". A list's heading is plural, and paths and tables often are not. */
export function pluralLabel(name: string): string {
  const label = humanize(name);
  if (/[^su]s$|(people|children|data|staff|media|stock|feedback|info|history|inventory|[^a-z])$/i.test(label))
    return label;
  if (/person$/i.test(label)) return label.replace(/erson$/i, 'eople');
  return /[^aeiou]y$/i.test(label)
    ? `${label.slice(0, -1)}ies`
    : label + (/(s|x|ch|sh)$/i.test(label) ? 'es' : 's');
}

/** A field cannot have such a name. */
export const isUnusable = (name: string): boolean => !name || name.split('.').includes('__proto__');

export const isSecret = (name: string): boolean =>
  /(^| )(passw(or)?d|passphrase)( hash)?$/.test(wordsOf(name).join(' '));

/** `name`, or the first of `name2`, `name3`… that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${name}${count}`;
  return free;
}
