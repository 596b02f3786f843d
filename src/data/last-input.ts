let last = Date.now();
const listeners = new Map<string, () => void>();
let watchers = 0;

export const INPUT_EVENTS = ['keydown', 'pointerdown', 'wheel'];

/** Notes the user's input until `signal` aborts. */
export function watchInput(signal: AbortSignal): void {
  const note = (): void => {
    last = Date.now();
    for (const listener of listeners.values()) listener();
  };
  watchers++;
  signal.addEventListener('abort', () => watchers--);
  for (const type of INPUT_EVENTS) addEventListener(type, note, { signal, capture: true, passive: true });
}

/** When the user last did anything. A program has no user, and is always active. */
export function lastInput(): number {
  if (!globalThis.document) return Date.now();
  // With no element on the page, nothing could end a listener. The browser knows of input in the last few seconds.
  if (!watchers && navigator.userActivation?.isActive) last = Date.now();
  return last;
}

/** Calls `report` on input, at most once in `ms`, so that a long edit with no request does not look idle. */
export function reportInput(admin: string, ms: number, report: () => void): void {
  let reported = Date.now();
  listeners.set(admin, () => {
    if (last - reported < ms) return;
    reported = last;
    report();
  });
}
