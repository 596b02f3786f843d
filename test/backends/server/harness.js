import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dist } from '../../tools/paths.js';
import { loopback } from '../../tools/serve.js';

/** A module of the built package, which is where the server finds the browser's files. */
export const built = (path) => import(pathToFileURL(join(dist, 'bundler', path)));

export const { acp } = await built('server/index.js');
export const { memory, discover, Filter, Validate, ValidationError } = await built('dom-free.js');
const { toWire, fromWire } = await built('data/wire/values.js');

/** Waits for a server that has been told to listen, closes it when `t` ends, and gives its origin. */
export async function started(t, server) {
  if (!server.listening) await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://${loopback}:${server.address().port}`;
}

export const serve = (t, handler) => started(t, createServer(handler).listen(0, loopback));

/**
 * Makes requests by hand, as our page would but for what is changed, and keeps cookies.
 * A header given as `undefined` is left out. A `body` that is a string is sent as it is.
 */
export function clientOf(root, { headers: usual, send = fetch } = {}) {
  const cookies = new Map();
  async function request(
    path,
    { body, headers: changed, method = body === undefined ? 'GET' : 'POST' } = {},
  ) {
    const headers = {
      ...(method === 'POST' && { origin: new URL(root).origin }),
      ...(method === 'POST' && !(body instanceof FormData) && { 'content-type': 'application/vnd.acp+json' }),
      cookie: [...cookies.values()].join('; '),
      ...usual,
      ...changed,
    };
    const response = await send(
      new Request(`${root}/${path}`, {
        method,
        redirect: 'manual',
        headers: Object.entries(headers).filter(([, value]) => value !== undefined),
        body: typeof body === 'object' && !(body instanceof FormData) ? JSON.stringify(toWire(body)) : body,
      }),
    );
    for (const [pair] of response.headers.getSetCookie().map((line) => line.split(';')))
      cookies.set(pair.split('=')[0], pair);
    const text = await response.text();
    const isJson = text && response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson && fromWire(JSON.parse(text)),
    };
  }
  const call = (operation, collection, data) =>
    request(`api/data/${operation}`, { body: { collection, ...data } });
  return { request, call, cookies };
}

/** For tests, the session is whatever the `session` header says. */
export const sessionInHeader = ({ headers }) =>
  JSON.parse(headers.get?.('session') ?? headers.session ?? 'null');

export const asUser = (root, session, options) =>
  clientOf(root, { ...options, headers: { session: JSON.stringify(session) } });

/** An admin with these collections, and a client for each session, through `fetch`. `logged` has the hidden errors. */
export function adminWith(collections, options) {
  const admin = acp({ session: sessionInHeader, require: { staff: true }, ...options });
  for (const [name, config] of Object.entries(collections)) admin.define(name, config);
  const logged = [];
  admin.on('error', (detail) => logged.push(detail));
  const as = (session) =>
    asUser('http://localhost', { id: 1, staff: true, ...session }, { send: admin.fetch });
  return { admin, logged, as, ...as() };
}

export function withFile(data, file) {
  const files = [];
  const form = new FormData();
  form.append('json', JSON.stringify(toWire(data(file), files)));
  for (const one of files) form.append('file', one);
  return form;
}
