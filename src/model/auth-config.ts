import type { Awaitable, User } from './config.js';

export interface Credentials {
  username: string;
  password: string;
}

/** How an admin learns who is using it. */
export interface Auth {
  /** The user who is signed in, or `null`. */
  user(): Awaitable<User | null | undefined>;
  /** To refuse, throw or return `false`. Without it, the admin offers only to look again with `user`. */
  signIn?(credentials: Credentials): unknown;
  signOut?(): unknown;
  /** Asks for the password again after this long without a key press or a click. */
  idleMinutes?: number;
}
