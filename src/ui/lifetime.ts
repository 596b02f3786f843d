import type { ReactiveController, ReactiveElement } from 'lit';

/** Tells `follower` when the element that owns `root` leaves the page or comes back, until `signal` aborts. */
export function followHost(root: ShadowRoot, follower: ReactiveController, signal: AbortSignal): void {
  const host = root.host as Partial<ReactiveElement> | undefined;
  host?.addController?.(follower);
  signal.addEventListener('abort', () => host?.removeController?.(follower));
}
