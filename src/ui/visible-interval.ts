import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Calls back every so often, but not while its element is removed or its tab is hidden. It catches up on return. */
export class VisibleInterval implements ReactiveController {
  #ms: number | undefined;
  #last = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly host: ReactiveControllerHost & Element,
    readonly tick: () => void,
  ) {
    host.addController(this);
  }

  /** With no period, it stops. */
  every(ms: number | undefined): void {
    if (ms === this.#ms) return;
    this.#ms = ms;
    this.#last = Date.now();
    this.#schedule();
  }

  hostConnected(): void {
    document.addEventListener('visibilitychange', this.#schedule);
    this.#schedule();
  }

  hostDisconnected(): void {
    document.removeEventListener('visibilitychange', this.#schedule);
    clearTimeout(this.#timer);
  }

  readonly #schedule = (): void => {
    clearTimeout(this.#timer);
    if (!this.#ms || document.hidden || !this.host.isConnected) return;
    this.#timer = setTimeout(
      () => {
        this.#last = Date.now();
        this.tick();
        this.#schedule();
      },
      // A delay past 32 bits would fire at once.
      Math.min(this.#last + this.#ms - Date.now(), 2 ** 31 - 1),
    );
  };
}
