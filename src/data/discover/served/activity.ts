let last = Date.now();
let listener: (() => void) | undefined;

for (const type of ['keydown', 'pointerdown', 'wheel']) {
  const note = (): void => {
    last = Date.now();
    listener?.();
  };
  globalThis.document?.addEventListener(type, note, { capture: true, passive: true });
}

/** When the user last did anything. A program has no user, and is always active. */
export const lastInput = (): number => (globalThis.document ? last : Date.now());

/** Calls `report` on input, at most once in `ms`, so that a long edit with no request does not look idle. */
export function reportInput(ms: number, report: () => void): void {
  let reported = Date.now();
  listener = () => {
    if (last - reported < ms) return;
    reported = last;
    report();
  };
}
