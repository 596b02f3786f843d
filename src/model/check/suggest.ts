import { own } from '../plain.js';

/** The fewest insertions, removals, replacements and swaps of neighbours that turn `a` into `b`. */
export function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (above[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (above[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]),
        swapped ? (older[j - 2] ?? 0) + 1 : Infinity,
      );
    }
    [older, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

/** Drops case, and the separators between words. */
export const simplify = (word: string): string => word.toLowerCase().replace(/(?<=.)[\s_-]/g, '');

/** For each of our words, the ones that other tools use for it, separated by spaces. */
export type Synonyms = Record<string, string>;

export function closest(word: string, known: readonly string[], synonyms: Synonyms = {}): string | undefined {
  const simple = simplify(word.slice(0, 100));
  const meant = known.find((name) => own(synonyms, name)?.split(' ').map(simplify).includes(simple));
  const [best] = known
    .map((name) => ({ name, edits: distance(simple, simplify(name)) }))
    .filter(({ edits }) => edits <= (simple.length > 4 ? 2 : 1))
    .sort((a, b) => a.edits - b.edits);
  return meant ?? best?.name;
}

/** The way out of a wrong word: the likely one, or else all that would do. */
export function advise(word: string, known: readonly string[], synonyms?: Synonyms, quote = '"'): string {
  const meant = closest(word, known, synonyms);
  if (meant !== undefined) return `Did you mean ${quote}${meant}${quote}?`;
  return `Use one of: ${known.join(', ')}.`;
}
