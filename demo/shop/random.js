/** A seeded source of choices, so that everyone sees the same shop. */
export function seeded(seed) {
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    next,
    between,
    chance: (odds) => next() < odds,
    pick: (list) => list[between(0, list.length - 1)],
  };
}
