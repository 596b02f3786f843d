import { USER_HEADER, type Account, type Description } from '../../data/wire/protocol.js';
import { saidError } from '../../i18n/said-error.js';
import { serverText } from '../../i18n/server-messages.js';
import { isObject } from '../../model/plain.js';
import type { Exchange } from '../http/exchange.js';
import type { Session } from '../options.js';
import type { Site } from '../site.js';
import { Activity } from './idle.js';
import { canEnd, endSession, keyFor, profileOf, refusalFor } from './session.js';
import { isSame } from './sign.js';

type Reason = NonNullable<Description['reason']>;

const messages = {
  session: serverText.serverNoSession,
  idle: serverText.serverIdle,
  key: serverText.serverWrongKey,
  user: serverText.serverOtherUser,
};

/** A refusal that signing in can lift. */
export class SignInNeeded extends Error {
  readonly status = 401;
  readonly said: unknown[];

  constructor(
    readonly reason: Reason,
    readonly session: Session | null,
  ) {
    super();
    this.said = [messages[reason]];
  }
}

export const accountOf = (site: Site, session: Session | null): Account => ({
  signIn: Boolean(site.options.reauth),
  signOut: canEnd(site, session),
  idleMinutes: site.options.idleMinutes,
});

/** The first guard: the session holds what `require` asks for. */
export async function requireSession(site: Site, exchange: Exchange): Promise<Session | null> {
  const found: unknown = await site.options.session?.(exchange.request);
  const session = isObject(found) ? found : null;
  const status = await refusalFor(site, session);
  if (status === 401) throw new SignInNeeded('session', session);
  if (status) throw saidError(serverText.serverNoAccess, {}, { status });
  return session;
}

/** The request was made for this very session, and for its user. */
export function requireKey(site: Site, exchange: Exchange, session: Session | null): void {
  if (site.options.sessionKey && !(session && isSame(exchange.key, keyFor(site, session))))
    throw new SignInNeeded('key', session);
  const expected = exchange.header(USER_HEADER);
  if (expected !== undefined && !(session && expected === encodeURIComponent(profileOf(site, session).id)))
    throw new SignInNeeded('user', session);
}

export async function requireActive(site: Site, exchange: Exchange, session: Session | null): Promise<void> {
  const { idleMinutes, reauth } = site.options;
  if (!idleMinutes || !session) return;
  const activity = new Activity(site, exchange, session);
  if (activity.continues(idleMinutes * 60_000)) return;
  // With no password to ask for, only a new session lifts this. A timer must not sign anyone out of the site.
  if (!reauth && activity.isAttended) await endSession(site, session);
  throw new SignInNeeded('idle', session);
}
