import type { HttpOptions } from './options.js';
import type { Call } from './send.js';

type Sendable = Pick<Call, 'url' | 'init'>;

/** The request as `beforeRequest` leaves it, or the response that it gives in its place. */
async function prepared(
  { beforeRequest }: HttpOptions,
  { url, init }: Sendable,
): Promise<Sendable | Response> {
  if (!beforeRequest) return { url, init };
  const draft = new Request(url, init);
  // Taken first, as the hook may read the body.
  const spare = draft.clone();
  const result = await beforeRequest(draft);
  if (result instanceof Response) return result;
  const request = result instanceof Request ? result : draft;
  const { method, credentials } = request;
  const body = init.body && (await (request.bodyUsed ? spare : request).blob());
  return {
    url: request.url,
    init: { ...init, method, credentials, body, headers: Object.fromEntries(request.headers) },
  };
}

/** One exchange, by way of the hooks and the sandbox. */
export async function throughHooks(
  options: HttpOptions,
  call: Sendable,
  network: (call: Sendable) => Promise<Response>,
): Promise<Response> {
  const { afterResponse, sandbox } = options;
  const ready = await prepared(options, call);
  const { url, init } = ready instanceof Response ? call : ready;
  const response =
    ready instanceof Response
      ? ready
      : ((sandbox && (await (await import('./sandbox.js')).answer(sandbox, new Request(url, init)))) ??
        (await network(ready)));
  const other = await afterResponse?.(response.clone(), new Request(url, init));
  return other instanceof Response && !other.bodyUsed ? other : response;
}
