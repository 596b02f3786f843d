import { INPUT_EVENTS, watchInput } from '../../../data/last-input.js';
import type { Session } from './session.js';

const LONGEST_WAIT_MS = 60_000;

/** Ends a session after `idleMinutes` with no input. It goes by the clock, as timers stop while a computer sleeps. */
export class IdleWatch {
  #activeAt = Date.now();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly session: Session) {}

  get #key(): string {
    return `acp:idle:${this.session.owner.host.store.settings.storageKey}`;
  }

  start(signal: AbortSignal): void {
    const active = (): void => {
      this.update();
      this.#activeAt = Date.now();
    };
    watchInput(signal);
    for (const type of INPUT_EVENTS) addEventListener(type, active, { signal, capture: true, passive: true });
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  /** Whether this tab was waiting for the password before it was reloaded. With a value, it notes that. */
  locked(now?: boolean): boolean {
    try {
      if (now) sessionStorage.setItem(this.#key, '1');
      else if (now === false) sessionStorage.removeItem(this.#key);
      return Boolean(sessionStorage.getItem(this.#key));
    } catch {
      return false;
    }
  }

  readonly update = (): void => {
    const { session } = this;
    const { auth, host } = session.owner;
    clearTimeout(this.#timer);
    if (!session.user || session.ended === 'idle' || !auth?.idleMinutes || !host.isConnected) {
      this.#activeAt = Date.now();
      return;
    }
    const left = this.#activeAt + auth.idleMinutes * 60_000 - Date.now();
    if (left > 0) this.#timer = setTimeout(this.update, Math.min(left, LONGEST_WAIT_MS));
    else {
      this.locked(true);
      void session.end('idle').then((signedIn) => this.locked(!signedIn));
    }
  };
}
