import type { Store } from '../../../data/store.js';
import type { Auth } from '../../../model/auth-config.js';
import type { User } from '../../../model/config.js';
import { statusError, statusOf } from '../../../model/errors.js';
import { equal } from '../../../model/plain.js';
import type { AcpAdmin } from '../admin.js';
import { accountChunk } from './chunks.js';

export type Ending = 'expired' | 'idle';

export interface SessionOwner {
  readonly host: AcpAdmin;
  readonly auth: Auth | undefined;
  /** Takes down all that was drawn and read, and then calls `between`. */
  startAfresh(between: () => void): Promise<void>;
  changed(): void;
}

/** Who is signed in, and what becomes of a call that the backend refuses with 401. */
export class Session {
  /** Not known until `auth.user` has answered. */
  user: User | null | undefined;
  /** Why the user has to sign in again. */
  ended: Ending | undefined;
  /** What they last signed in with. */
  username = '';
  #signIns = 0;
  #asking: Promise<boolean> | undefined;

  constructor(readonly owner: SessionOwner) {}

  async read(): Promise<User | null> {
    try {
      const user = await this.owner.auth?.user();
      if (user && user.id === undefined)
        throw new TypeError('`auth.user` must give an object with an `id`, or null.');
      return user || null;
    } catch (error) {
      if (statusOf(error) === 401) return null;
      throw error;
    }
  }

  /** Nothing that one user has read or typed stays for the next. */
  async become(user: User | null): Promise<void> {
    const before = this.user;
    const take = (): unknown => Object.assign(this, { user, ended: undefined });
    this.#signIns++;
    if (before !== undefined && before?.id !== user?.id) return this.owner.startAfresh(take);
    take();
    this.owner.changed();
    // A new role may mean another scope.
    if (before && !equal(before, user)) void this.owner.host.updateComplete.then(() => this.#readAgain());
  }

  #readAgain(): void {
    for (const source of this.owner.host.store.sources.values()) source.invalidate();
  }

  /** Follows a sign-in or sign-out that happened outside the admin, such as in another tab. */
  async check(): Promise<void> {
    const signIns = this.#signIns;
    const user = await this.read();
    if (signIns !== this.#signIns || this.#asking) return;
    if (!user && this.user) void this.end('expired');
    else if (!equal(user, this.user)) await this.become(user);
  }

  /** Asks for sign-in over the view. Resolves with whether someone has signed in. */
  end(why: Ending): Promise<boolean> {
    if (this.ended !== 'idle') this.ended = why;
    this.owner.changed();
    return (this.#asking ??= accountChunk
      .load()
      .then(({ askAgain }) => askAgain(this))
      .catch(
        (error: unknown) => (this.owner.host.report(error, () => this.ended && this.end(this.ended)), false),
      )
      .finally(() => (this.#asking = undefined)));
  }

  /** Makes a store's calls wait for sign-in after a 401, and go on only for the user whose store it is. */
  guard(store: Store): void {
    store.send = async <T>(work: () => T, signal?: AbortSignal): Promise<Awaited<T>> => {
      while (store === this.owner.host.store) {
        const signIns = this.#signIns;
        signal?.throwIfAborted();
        try {
          return await work();
        } catch (error) {
          if (statusOf(error) !== 401 || !this.user || signal?.aborted) throw error;
          // A call that left before the last sign-in needs no other.
          const answered = signIns !== this.#signIns && !this.#asking;
          if (!answered && !(await this.end('expired'))) throw error;
        }
      }
      throw statusError(401);
    };
  }
}
