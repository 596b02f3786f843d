const SLOTS = 7;

/** The page numbers to show, with `null` where some are left out. Their count stays the same, so none moves. */
export function pageWindow(page: number, pageCount: number): (number | null)[] {
  const run = (from: number, length: number): number[] => Array.from({ length }, (_, at) => from + at);
  if (pageCount <= SLOTS) return run(1, pageCount);
  if (page <= 4) return [...run(1, 5), null, pageCount];
  if (page > pageCount - 4) return [1, null, ...run(pageCount - 4, 5)];
  return [1, null, ...run(page - 1, 3), null, pageCount];
}
