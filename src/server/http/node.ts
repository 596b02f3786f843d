import type { IncomingMessage, ServerResponse } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { badRequest } from '../errors.js';
import { tooLarge, type BodyLimit, type Exchange } from './exchange.js';
import type { Router } from './router.js';

type Next = (error?: unknown) => void;

/** With what Express adds. */
type Incoming = IncomingMessage & {
  baseUrl?: string;
  originalUrl?: string;
  secure?: boolean;
  body?: unknown;
};

/** What a body parser before us has made of the body. */
function parsedBody({ body }: Incoming, limit: BodyLimit): Buffer {
  let text: string | Buffer;
  try {
    text = typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body ?? null);
  } catch {
    throw badRequest('The body is nested too deeply.');
  }
  if (Buffer.byteLength(text) > limit.bytes) throw tooLarge(limit);
  return Buffer.from(text);
}

// Not by iteration, which on leaving early would destroy the socket before the refusal is sent.
const readBody = (incoming: Incoming, limit: BodyLimit): Promise<Buffer> =>
  new Promise((resolve, reject) => {
    if (incoming.readableEnded) return resolve(parsedBody(incoming, limit));
    const brokeOff = (): void => reject(badRequest('The body broke off.'));
    if (incoming.destroyed) return brokeOff();
    const chunks: Buffer[] = [];
    let bytes = 0;
    function take(chunk: Buffer): void {
      if ((bytes += chunk.length) <= limit.bytes) return void chunks.push(chunk);
      incoming.off('data', take);
      reject(tooLarge(limit));
    }
    incoming.on('data', take).on('error', brokeOff);
    incoming.on('end', () => resolve(Buffer.concat(chunks)));
  });

function exchangeOf(request: Request, incoming: Incoming, outgoing: ServerResponse): Exchange {
  return {
    request: incoming,
    method: request.method,
    host: incoming.headers.host?.toLowerCase() ?? '',
    secure: incoming.secure ?? 'encrypted' in incoming.socket,
    base: incoming.baseUrl ?? '',
    fullPath: (incoming.originalUrl ?? incoming.url ?? '').split('?')[0] ?? '',
    listening: false,
    signal: () => request.signal,
    header: (name) => incoming.headers[name]?.toString(),
    headerNames: () => Object.keys(incoming.headers),
    read: (limit) => readBody(incoming, limit),
    // Written directly, since making a `Response` and reading it back costs more than all the rest of a request.
    send({ status, headers, body = '' }) {
      if (outgoing.headersSent) return RESPONSE_ALREADY_SENT;
      if (this.cookie) outgoing.appendHeader('set-cookie', this.cookie);
      outgoing.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(body) }).end(body);
      return RESPONSE_ALREADY_SENT;
    },
  };
}

/** @param listening It is for the admin's own server. */
export function nodeHandler(
  router: Router,
  listening: boolean,
): (request: IncomingMessage, response: ServerResponse, next?: Next) => void {
  return (incoming, outgoing, next) => {
    function pass(): Response {
      next?.();
      return RESPONSE_ALREADY_SENT;
    }
    const answer = (request: Request): Response | Promise<Response> =>
      router.fetch(
        request,
        Object.assign(exchangeOf(request, incoming, outgoing), { listening }, next && { pass }),
      );
    void getRequestListener(answer, { overrideGlobalObjects: false })(incoming, outgoing);
  };
}
