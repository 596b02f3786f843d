import { statusError } from '../../model/errors.js';
import { parseExact, stringifyExact } from './exact-json.js';
import type { HttpOptions, HttpReply, HttpRequest } from './options.js';

export type { HttpError, HttpOptions, HttpReply, HttpRequest } from './options.js';

/** Milliseconds before each further try of a read. */
const PAUSES = [200, 600];

/** One try, ready for `fetch`. */
export interface Call {
  url: string;
  init: RequestInit & { method: string };
  isRead: boolean;
}

/** `fetch` failed, or with `midway` the body broke off. Unlike a hook's own error, that is worth another try. */
export class Unanswered extends Error {
  constructor(
    cause: unknown,
    readonly midway = false,
  ) {
    super('', { cause });
  }
}

/** Relative to the page, where there is one. */
export const absolute = (url: string | URL): URL => new URL(url, globalThis.document?.baseURI);

export const wait = (milliseconds: number, signal?: AbortSignal | null): Promise<void> =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = setTimeout(resolve, milliseconds);
    signal?.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(signal.reason as Error);
    });
  });

async function prepare({ headers: given, credentials }: HttpOptions, request: HttpRequest): Promise<Call> {
  const { body, signal, user = null } = request;
  const method = request.method?.toUpperCase() ?? 'GET';
  const headers = new Headers(typeof given === 'function' ? await given({ user }) : given);
  const isForm = body instanceof FormData || body instanceof URLSearchParams || body instanceof Blob;
  if (request.as !== 'text' && !headers.has('accept')) headers.set('accept', 'application/json');
  // Only `fetch` knows a form's boundary.
  if (isForm) headers.delete('content-type');
  else if (body !== undefined && !headers.has('content-type'))
    headers.set('content-type', 'application/json');
  for (const [name, value] of Object.entries(request.headers ?? {})) headers.set(name, value);
  return {
    url: absolute(request.url).href,
    isRead: method === 'GET' || method === 'HEAD',
    init: {
      method,
      headers: Object.fromEntries(headers),
      body: isForm || body === undefined ? body : stringifyExact(body),
      // The read before a write must see what is stored now.
      cache: 'no-store',
      credentials,
      signal,
    },
  };
}

async function exchange(options: HttpOptions, call: Call): Promise<Response> {
  const { fetch: fetcher = fetch } = options;
  const network = async ({ url, init }: Pick<Call, 'url' | 'init'>): Promise<Response> => {
    try {
      return await fetcher(url, init);
    } catch (cause) {
      throw cause instanceof TypeError ? new Unanswered(cause) : cause;
    }
  };
  return (options.beforeRequest ?? options.afterResponse ?? options.sandbox)
    ? (await import('./hooks.js')).throughHooks(options, call, network)
    : network(call);
}

async function attempt(options: HttpOptions, call: Call, maxBytes?: number): Promise<HttpReply> {
  const response = await exchange(options, call);
  const { status, headers, url, redirected } = response;
  const capped = maxBytes === undefined ? undefined : await import('./capped.js');
  const text = await (capped?.readCapped(response, maxBytes ?? 0) ?? response.text()).catch(
    (cause: unknown) => {
      throw cause instanceof TypeError ? new Unanswered(cause, true) : cause;
    },
  );
  return { status, headers, text, redirected, body: undefined, url: url || call.url };
}

/** Sends a request. Whatever goes wrong is thrown with a message that says what it was. */
export async function send(options: HttpOptions, request: HttpRequest): Promise<HttpReply> {
  for (let tries = 0; ; tries++) {
    const call = await prepare(options, request);
    const outcome = await attempt(options, call, request.maxBytes).catch((error: unknown) => {
      request.signal?.throwIfAborted();
      if (error instanceof Unanswered) return error;
      throw error;
    });
    const answered = !(outcome instanceof Unanswered);
    if (answered && outcome.status >= 200 && outcome.status < 300) {
      try {
        return { ...outcome, body: request.as === 'text' ? outcome.text : parseExact(outcome.text) };
      } catch {
        // A write may be answered with nothing, or with a mere "OK".
        if (call.init.method !== 'GET' && !/^\s*[<[{]/.test(outcome.text)) return outcome;
      }
    }
    const pause = call.isRead ? PAUSES[tries] : undefined;
    const faults = await import('./faults.js').catch((cause: unknown) => {
      // With no network, the words for that may be out of reach too.
      if (answered) throw statusError(outcome.status);
      if (!pause) throw outcome.cause ?? cause;
    });
    await (faults?.waitOrThrow(options, call, outcome, pause) ?? wait(pause ?? 0, request.signal));
  }
}
