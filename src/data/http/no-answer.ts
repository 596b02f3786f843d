import { httpText } from '../../i18n/http-messages.js';
import type { Message } from '../../i18n/wording.js';
import type { HttpOptions } from './options.js';
import { wait, type Call } from './send.js';

const PROBE_TIMEOUT = 3000;

/**
 * Why a request to another origin got no answer. A browser reports a refusal of its own as it does a dead server,
 * so that URL is asked for its headers: as an opaque request, which CORS lets through, and as an ordinary one.
 */
export async function whyBlocked(
  { fetch: fetcher = fetch }: HttpOptions,
  call: Call,
): Promise<Message | undefined> {
  const { origin } = new URL(call.url);
  if (!globalThis.location || origin === location.origin) return undefined;
  const answers = async (init: RequestInit): Promise<boolean> => {
    const signal = AbortSignal.timeout(PROBE_TIMEOUT);
    try {
      await fetcher(call.url, { method: 'HEAD', cache: 'no-store', signal, ...init });
      return true;
    } catch {
      return false;
    }
  };
  let byPolicy = false;
  const note = ({ blockedURI, disposition }: SecurityPolicyViolationEvent): void => {
    byPolicy ||= disposition === 'enforce' && blockedURI.startsWith(origin);
  };
  addEventListener('securitypolicyviolation', note);
  const isUp = await answers({ mode: 'no-cors', credentials: 'omit' });
  // The event comes in a task of its own.
  await wait(20);
  removeEventListener('securitypolicyviolation', note);
  if (!isUp) return byPolicy ? httpText.httpPolicy : undefined;
  const { headers, credentials } = call.init;
  if (!(await answers({ headers, credentials }))) return httpText.httpCors;
  // Whether a write's method is allowed cannot be found out without writing.
  return call.isRead ? undefined : httpText.httpWriteCorsOrDropped;
}
