import { badRequest } from '../errors.js';
import { tooLarge, type BodyLimit, type Exchange } from './exchange.js';
import type { Router } from './router.js';

async function readBody({ body }: Request, limit: BodyLimit): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  try {
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      if ((bytes += chunk.length) > limit.bytes) break;
      chunks.push(chunk);
    }
  } catch {
    throw badRequest('The body broke off.');
  }
  if (bytes > limit.bytes) throw tooLarge(limit);
  return Buffer.concat(chunks);
}

/** @param mount The path under which requests come. */
export function fetchHandler(router: Router, mount = ''): (request: Request) => Promise<Response> {
  const base = mount.replace(/\/+$/, '');
  return async (request) => {
    const { method, headers } = request;
    const url = new URL(request.url);
    const fullPath = url.pathname;
    if (!`${fullPath}/`.startsWith(`${base}/`)) return new Response('Not found', { status: 404 });
    const exchange: Exchange = {
      request,
      method,
      host: url.host,
      secure: url.protocol === 'https:',
      base,
      fullPath,
      listening: false,
      signal: () => request.signal,
      header: (name) => headers.get(name) ?? undefined,
      headerNames: () => [...headers.keys()],
      read: (limit) => readBody(request, limit),
      send: ({ status, headers: sent, body }) =>
        new Response(body as BodyInit | undefined, {
          status,
          headers: { ...sent, ...(exchange.cookie && { 'set-cookie': exchange.cookie }) },
        }),
    };
    url.pathname = fullPath.slice(base.length);
    return router.fetch(new Request(url, { method }), exchange);
  };
}
