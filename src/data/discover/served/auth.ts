import type { Auth } from '../../../model/auth-config.js';
import type { User } from '../../../model/config.js';
import { statusOf } from '../../../model/errors.js';
import { reportInput } from '../../last-input.js';
import type { Connection } from './connection.js';
import type { Account } from '../../wire/protocol.js';

export function authOf(connection: Connection, { signIn, signOut, idleMinutes }: Account): Auth {
  async function user(): Promise<User | null> {
    try {
      return await connection.callRenewing<User>('api/session');
    } catch (error) {
      if (statusOf(error) === 401) return null;
      throw error;
    }
  }
  // If this fails, the next call that matters will say why.
  if (idleMinutes)
    reportInput(connection.root.href, (idleMinutes * 60_000) / 4, () => void user().catch(() => undefined));
  return {
    user,
    ...(signIn && {
      idleMinutes,
      signIn: ({ username, password }) => connection.callRenewing('api/session', { username, password }),
    }),
    ...(signOut && {
      signOut: () =>
        connection.callRenewing('api/session/end', {}).catch((error: unknown) => {
          // The session has ended already.
          if (statusOf(error) !== 401) throw error;
        }),
    }),
  };
}
