import type { User } from '../../model/config.js';
import { valueAt } from '../../model/path.js';
import { equal, isEmpty, isObject, toJson, toText } from '../../model/plain.js';
import type { Session } from '../options.js';
import type { Site } from '../site.js';

/** Where the first visit to the admin is noted in a session. */
export const OPENED_AT = 'acpOpenedAt';

/** What a session says about its user. express-session gives everyone one, with only `cookie` in it. */
const contentOf = (session: Session): [string, unknown][] =>
  Object.entries(session).filter(([name]) => name !== 'cookie' && name !== OPENED_AT);

/** 401 if nobody is signed in, 403 if the wrong user is, and nothing if the session will do. */
export async function refusalFor({ options }: Site, session: Session | null): Promise<401 | 403 | undefined> {
  const wanted = options.require;
  if (!wanted) return undefined;
  // A rule such as `role !== 'guest'` would hold for the blank session of any visitor.
  if (!session || ('cookie' in session && !contentOf(session).length)) return 401;
  if (typeof wanted !== 'function') {
    const names = Object.keys(wanted);
    if (names.every((name) => equal(valueAt(session, name), wanted[name]))) return undefined;
    return names.every((name) => valueAt(session, name) === undefined) ? 401 : 403;
  }
  try {
    if (await wanted(session)) return undefined;
  } catch {
    // As with `can`, throwing means no: `session.user.role` throws when nobody is signed in.
  }
  return contentOf(session).length ? 403 : 401;
}

function firstOf(session: Session, names: string[]): string | undefined {
  const { user } = session;
  // Only what is enumerable: the `id` of express-session is the session's, not the user's.
  const valueOf = (name: string): unknown =>
    isObject(user)
      ? user[name]
      : Object.prototype.propertyIsEnumerable.call(session, name)
        ? session[name]
        : undefined;
  const found = names.find((name) => !isEmpty(valueOf(name)));
  return found && toText(valueOf(found));
}

const userIdOf = (session: Session): string | undefined =>
  firstOf(session, ['userId', 'user_id', 'sub', 'id', '_id', 'email', 'username', 'user', 'name']);

/** Tells this session from others, of the same user too where it can. */
export function identityOf(session: Session): string {
  const parts = [session.id, session.sid, userIdOf(session)];
  const named = parts.some((part) => part !== undefined);
  return named ? JSON.stringify([...parts, session.signedInAt].map(toText)) : toJson(contentOf(session));
}

/** What the browser learns of the user. The session itself never leaves the server. */
export function profileOf({ options, sign }: Site, session: Session): User {
  if (options.profile) return options.profile(session);
  const id = sign('user', userIdOf(session) ?? identityOf(session));
  const name = firstOf(session, ['name', 'displayName', 'username', 'email', 'user']);
  const username = firstOf(session, ['username', 'email']);
  return { id, name, ...(username && { username }) };
}

export const keyFor = ({ sign }: Site, session: Session): string => sign('key', identityOf(session));

export const canEnd = ({ options }: Site, session: Session | null): boolean =>
  Boolean(options.signOut) || typeof session?.destroy === 'function';

export async function endSession({ options }: Site, session: Session): Promise<void> {
  const { destroy } = session;
  if (options.signOut) await options.signOut(session);
  else if (typeof destroy === 'function') {
    await new Promise<void>((resolve, reject) => {
      const result: unknown = destroy.call(session, (error?: Error) => (error ? reject(error) : resolve()));
      if (!destroy.length || result instanceof Promise) resolve(result as Promise<void>);
    });
  }
}
