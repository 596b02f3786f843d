import { formText } from '../i18n/form-messages.js';
import type { Row } from '../model/config.js';
import { isNetworkError, statusError } from '../model/errors.js';
import { permits } from '../model/permissions.js';
import type { Source } from './source.js';

export function requirePermission(
  source: Source,
  action: 'create' | 'update' | 'delete',
  record?: Row,
): void {
  if (!permits(source.collection, action, source.store.user, record)) throw statusError(403);
}

/** Calls a function that writes. It takes no signal: a write is never aborted. */
export async function write<T>(source: Source, call: () => T): Promise<Awaited<T>> {
  const checked = async (): Promise<Awaited<T>> => {
    const reply = await call();
    // `fetch` resolves for a refusal too; that must not be reported as saved.
    if (reply instanceof Response && !reply.ok) throw statusError(reply.status);
    return reply;
  };
  return source.store.track(checked).catch((cause: unknown) => {
    // The request may have arrived, and only its answer been lost.
    throw isNetworkError(cause) ? new Error(source.wording.say(formText.unanswered), { cause }) : cause;
  });
}
