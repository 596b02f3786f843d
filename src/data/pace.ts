/** Work gives way after this long, so that the page stays well under the 100 ms that people notice. */
const SLICE_MS = 12;

/** A timer would do, but browsers stretch nested ones to 4 ms, and to a second in a hidden tab. */
const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });

let sliceStart = 0;

/** Whether the slice is used up. A hot loop asks this, and awaits `pace` only then. */
export const isDue = (): boolean => performance.now() - sliceStart > SLICE_MS;

/** Lets the page paint and take input if the work has run for a while, and throws if it has been stopped. */
export async function pace(signal?: AbortSignal): Promise<void> {
  if (isDue()) {
    await nextTask();
    sliceStart = performance.now();
  }
  signal?.throwIfAborted();
}
