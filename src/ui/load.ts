import { initialState, Task, TaskStatus } from '@lit/task';
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** After this long with no answer, a view says so and offers Retry. */
export const SLOW_MS = 8000;

export interface LoadHandlers<T> {
  done?(value: T): void;
  failed?(error: unknown): void;
}

/** A task that also stops when its element is removed, resumes when it is put back, and notices a hang. */
export class Load<T> implements ReactiveController {
  slow = false;
  readonly #task: Task<[], T>;
  #interrupted = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly host: ReactiveControllerHost,
    work: (signal: AbortSignal) => T | PromiseLike<T>,
    handlers: LoadHandlers<T> = {},
  ) {
    host.addController(this);
    this.#task = new Task<[], T>(host, {
      autoRun: false,
      // Handlers run here because Task hides what its own callbacks throw.
      task: async (_, { signal }) => {
        try {
          const value = await work(signal);
          signal.throwIfAborted();
          handlers.done?.(value);
          return value;
        } catch (error) {
          if (signal.aborted) return initialState;
          handlers.failed?.(error);
          throw error;
        } finally {
          if (!signal.aborted) this.#endWait();
        }
      },
    });
  }

  get pending(): boolean {
    return this.#task.status === TaskStatus.PENDING;
  }

  get failed(): boolean {
    return this.#task.status === TaskStatus.ERROR;
  }

  get error(): unknown {
    return this.#task.error;
  }

  run(): void {
    this.#endWait();
    this.#timer = setTimeout(() => {
      this.slow = true;
      this.host.requestUpdate();
    }, SLOW_MS);
    void this.#task.run();
  }

  abort(): void {
    this.#endWait();
    this.#task.abort();
  }

  hostConnected(): void {
    if (this.#interrupted) this.run();
    this.#interrupted = false;
  }

  hostDisconnected(): void {
    this.#interrupted = this.pending;
    this.abort();
  }

  #endWait(): void {
    clearTimeout(this.#timer);
    this.slow = false;
  }
}
