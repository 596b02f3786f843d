import { parse } from 'hono/utils/cookie';
import { IDLE_HEADER } from '../../data/wire/protocol.js';
import type { Exchange } from '../http/exchange.js';
import type { Session } from '../options.js';
import type { Site } from '../site.js';
import { identityOf, OPENED_AT } from './session.js';
import { isSame } from './sign.js';

const timeOf = (value: unknown): number => new Date(value as number).getTime() || 0;

/**
 * When a session was last used. That is kept in a signed cookie, as writing the session on each request
 * could bring it back after a sign-out. Without the cookie, the clock runs from the session's start.
 */
export class Activity {
  readonly #cookieName: string;
  readonly #identity: string;

  constructor(
    readonly site: Site,
    readonly exchange: Exchange,
    readonly session: Session,
  ) {
    this.#cookieName = `acp-active${exchange.base.replace(/\W/g, '-')}`;
    this.#identity = identityOf(session);
  }

  /** Whether a person, and not a timer, is behind the request. */
  get isAttended(): boolean {
    return this.#sinceInput < 5000;
  }

  /** False once the session has idled. Otherwise the user's last input counts as activity. */
  continues(limitMs: number): boolean {
    const { session } = this;
    const now = Date.now();
    const started = timeOf(session.signedInAt) || Number(session.iat) * 1000 || timeOf(session[OPENED_AT]);
    const last = Math.max(started, this.#inCookie());
    if (!last) {
      Reflect.set(session, OPENED_AT, now);
      this.note(now);
      return true;
    }
    if (now - last > limitMs) return false;
    const input = now - this.#sinceInput;
    if (input - last > limitMs / 60) this.note(input);
    return true;
  }

  note(time: number): void {
    const value = `${time}.${this.site.sign('active', this.#identity, time)}`;
    const secure = this.exchange.secure ? '; Secure' : '';
    this.exchange.cookie = `${this.#cookieName}=${value}; Path=/; HttpOnly; SameSite=Lax${secure}`;
  }

  get #sinceInput(): number {
    return Math.max(0, Math.round(Number(this.exchange.header(IDLE_HEADER))) || 0);
  }

  #inCookie(): number {
    const value = parse(this.exchange.header('cookie') ?? '', this.#cookieName)[this.#cookieName];
    const [time, signature] = value?.split('.') ?? [];
    return time && isSame(signature, this.site.sign('active', this.#identity, Number(time)))
      ? Number(time)
      : 0;
  }
}
