import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** After this long with no answer, a view says so and offers Retry. */
export const SLOW_MS = 8000;

export interface LoadHandlers<T> {
  done?(value: T): void;
  failed?(error: unknown): void;
}

/**
 * Work that stops when its element is removed, resumes when it is put back, and notices a hang.
 * `@lit/task` does none of these, and would cost the first list half a kilobyte.
 */
export class Load<T> implements ReactiveController {
  pending = false;
  failed = false;
  slow = false;
  error: unknown;
  #running: AbortController | undefined;
  #interrupted = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly host: ReactiveControllerHost,
    readonly work: (signal: AbortSignal) => T | PromiseLike<T>,
    readonly handlers: LoadHandlers<T> = {},
  ) {
    host.addController(this);
  }

  run(): void {
    this.reset();
    // Lit still runs an update that was pending when its element was removed.
    if ((this.#interrupted = (this.host as Partial<Element>).isConnected === false)) return;
    this.pending = true;
    this.#timer = setTimeout(() => {
      this.slow = true;
      this.host.requestUpdate();
    }, SLOW_MS);
    this.host.requestUpdate();
    void this.#attempt((this.#running = new AbortController()).signal);
  }

  abort(): void {
    if (this.pending) this.#running?.abort();
    this.#end();
  }

  /** Aborts, and forgets a failure too. */
  reset(): void {
    this.abort();
    this.failed = false;
  }

  hostConnected(): void {
    if (this.#interrupted) this.run();
    this.#interrupted = false;
  }

  hostDisconnected(): void {
    this.#interrupted = this.pending;
    this.abort();
  }

  async #attempt(signal: AbortSignal): Promise<void> {
    try {
      const value = await this.work(signal);
      if (!signal.aborted) this.handlers.done?.(value);
    } catch (error) {
      if (signal.aborted) return;
      this.failed = true;
      this.error = error;
      this.handlers.failed?.(error);
    } finally {
      if (!signal.aborted) this.#end();
      this.host.requestUpdate();
    }
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.pending = this.slow = false;
  }
}
