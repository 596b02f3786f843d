import type { CallContext } from '../../../model/config.js';
import { send, type HttpError, type HttpReply, type HttpRequest } from '../../http/send.js';
import type { Api } from './dialect.js';

/** Sends a request, and lets the dialect word a refusal. */
export async function call(
  { options, dialect }: Api,
  request: HttpRequest,
  context: CallContext & { signal?: AbortSignal },
): Promise<HttpReply> {
  const { user, signal } = { ...context };
  try {
    return await send(options, { user, signal: request.method === 'GET' ? signal : undefined, ...request });
  } catch (error) {
    if (!dialect.errors || !(error as HttpError).headers) throw error;
    throw (await import('./reword.js')).reword(dialect, error as HttpError);
  }
}
