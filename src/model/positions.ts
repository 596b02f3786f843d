export interface Numbering {
  /** The lowest number that may be given. */
  min: number;
  /** Numbers between whole ones may be given. */
  fractions: boolean;
}

/** `count` rising numbers strictly between two bounds, or nothing if there is no room. */
function between(
  low: number,
  high: number,
  count: number,
  { min, fractions }: Numbering,
): number[] | undefined {
  const run = (first: number, step: number): number[] =>
    Array.from({ length: count }, (_, at) => first + at * step);
  if (high === Infinity) return run(low === -Infinity ? Math.max(min, 1) : Math.floor(low) + 1, 1);
  if (low === -Infinity) {
    if (Math.ceil(high) - count >= min) return run(Math.ceil(high) - count, 1);
    return fractions && high > min ? between(min, high, count, { min, fractions }) : undefined;
  }
  const step = Math.floor((Math.ceil(high) - Math.floor(low)) / (count + 1));
  if (step >= 1) return run(Math.floor(low) + step, step);
  // Six places survive a float column; past that, neighbours are renumbered.
  const parts = run(low + (high - low) / (count + 1), (high - low) / (count + 1)).map((value) =>
    Number(value.toFixed(6)),
  );
  return fractions && [low, ...parts].every((value, at) => value < (parts[at] ?? high)) ? parts : undefined;
}

/**
 * The new numbers, by index, that make a list sort as it stands after the item at `moved` has been put there.
 * It renumbers the shortest run around that item that has room. `null` is an item with no number, which sorts last.
 *
 * @param complete False if more items follow. Then it may give nothing: the run would reach past the end.
 */
export function renumber(
  values: readonly (number | null)[],
  moved: number,
  numbering: Numbering,
  complete = true,
): Map<number, number> | undefined {
  for (let size = 1; size <= values.length; size++) {
    for (let first = Math.min(moved, values.length - size); first >= Math.max(0, moved - size + 1); first--) {
      const low = first ? values[first - 1] : -Infinity;
      if (low === null || low === undefined || (first + size === values.length && !complete)) continue;
      const high = values[first + size] ?? Infinity;
      const old = values[moved] ?? NaN;
      if (size === 1 && low < old && old < high) return new Map();
      // Most runs in a list of ties fail here, before any numbers are made.
      const numbers = low < high ? between(low, high, size, numbering) : undefined;
      if (numbers)
        return new Map(
          numbers
            .map((value, at) => [first + at, value] as const)
            .filter(([at, value]) => values[at] !== value),
        );
    }
  }
  return undefined;
}

/** Whether a backend that sorts these as text, "10" before "9", would give them in this order. */
export const isTextOrder = (texts: readonly (string | null)[]): boolean =>
  texts.every((text, at) => !at || text === null || (texts[at - 1] ?? '\uffff') <= text);

/** `renumber`'s result as texts of one width, which sort the same either way. If they do not fit, all are renumbered. */
export function paddedNumbers(
  texts: readonly (string | null)[],
  numbers: ReadonlyMap<number, number>,
): Map<number, string> {
  const width = texts.reduce((most, text) => Math.max(most, text?.length ?? 0), 1);
  const few = new Map([...numbers].map(([at, value]) => [at, `${value}`.padStart(width, '0')]));
  if (isTextOrder(texts.map((text, at) => few.get(at) ?? text))) return few;
  // A spare digit leaves room for later moves to the end.
  const digits = `${texts.length}`.length + 1;
  const all = texts.map((_, at) => [at, `${at + 1}`.padStart(digits, '0')] as const);
  return new Map(all.filter(([at, text]) => text !== texts[at]));
}
