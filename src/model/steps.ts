/** Work that pauses often, so that whoever runs it can let a page paint in between. */
export type Steps<Result> = Generator<void, Result>;

/** How many items one step takes on. */
const STEP = 2048;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* eachOf<T>(items: readonly T[], visit: (item: T, at: number) => unknown): Steps<void> {
  for (let at = 0; at < items.length; at++) {
    visit(items[at] as T, at);
    if (at % STEP === STEP - 1) yield;
  }
}

/** The numbers below `count`, in a stable order. The built-in sort cannot pause, so it only makes the runs to merge. */
export function* sortPlaces(count: number, compare: (a: number, b: number) => number): Steps<Uint32Array> {
  let from = new Uint32Array(count);
  let to = new Uint32Array(count);
  for (let start = 0; start < count; start += STEP) {
    const run = Array.from({ length: Math.min(STEP, count - start) }, (_, at) => start + at);
    from.set(run.sort(compare), start);
    yield;
  }
  for (let size = STEP; size < count; size *= 2) {
    for (let start = 0; start < count; start += 2 * size) {
      const middle = Math.min(start + size, count);
      const end = Math.min(middle + size, count);
      for (let at = start, a = start, b = middle; at < end; at++) {
        const takesFirst = b === end || (a < middle && compare(from[a] as number, from[b] as number) <= 0);
        to[at] = from[takesFirst ? a++ : b++] as number;
        if (at % STEP === 0) yield;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
