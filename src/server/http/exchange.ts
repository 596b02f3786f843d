import { saidError } from '../../i18n/said-error.js';
import { serverText } from '../../i18n/server-messages.js';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body?: string | Uint8Array;
}

export interface BodyLimit {
  bytes: number;
  /** Its name and value in `limits`. */
  name: string;
  stated: number;
}

/** A request and the way to answer it, whether it came from Node or through `fetch`. */
export interface Exchange {
  /** What `session` is given. */
  request: unknown;
  method: string;
  host: string;
  secure: boolean;
  /** The path that the admin is mounted at, with no slash at its end. */
  base: string;
  /** The path as the browser asked for it. */
  fullPath: string;
  /** It came to the admin's own `listen`. */
  listening: boolean;
  /** The session key in the URL. */
  key?: string;
  /** A cookie to set with the reply. */
  cookie?: string;
  /** Aborted if the client leaves. It is made only when asked for. */
  signal(): AbortSignal;
  header(name: string): string | undefined;
  headerNames(): string[];
  read(limit: BodyLimit): Promise<Buffer>;
  send(reply: Reply): Response;
  /** Leaves a path that is not ours to the next middleware. */
  pass?(): Response;
}

export const tooLarge = ({ stated, name }: BodyLimit): Error =>
  saidError(serverText.serverTooLarge, { limit: stated, name: `limits.${name}` }, { status: 413 });
