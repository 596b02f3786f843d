import { authText } from '../../i18n/auth-messages.js';
import { saidError } from '../../i18n/said-error.js';
import type { Row } from '../../model/config.js';
import { statusError } from '../../model/errors.js';
import type { Visit } from '../data/visit.js';
import { badRequest } from '../errors.js';
import { Activity } from '../guards/idle.js';
import { canEnd, endSession, profileOf } from '../guards/session.js';

export const currentUser = ({ site, session }: Visit): unknown => session && profileOf(site, session);

/** Lifts the idle lock of a session that `require` still accepts. It never makes a session. */
export async function signIn(visit: Visit, { username, password }: Row): Promise<unknown> {
  const { site, session, exchange } = visit;
  const { reauth } = site.options;
  if (!reauth || !session) throw statusError(404, 'This admin has no `reauth`.');
  if (typeof username !== 'string' || typeof password !== 'string')
    throw badRequest('`username` and `password` must be text.');
  if (!(await reauth({ username, password }, session)))
    throw saidError(authText.wrongCredentials, {}, { status: 403 });
  new Activity(site, exchange, session).note(Date.now());
  return currentUser(visit);
}

export async function signOut({ site, session }: Visit): Promise<void> {
  if (!session || !canEnd(site, session)) throw statusError(404, 'This admin has no `signOut`.');
  await endSession(site, session);
}
