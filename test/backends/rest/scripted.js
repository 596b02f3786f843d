import { text } from 'node:stream/consumers';
import { serve } from './servers.js';

/** A reply for `scripted`. A body that is not a string is sent as JSON. */
export const answer =
  (status, body = '', headers = {}) =>
  (_request, response) =>
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));

export const drop = (request) => request.socket.destroy();

export function breakOff(request, response) {
  response.writeHead(200, { 'content-length': 100 }).write('[{"id":', () => request.socket.destroy());
}

/** A handler that gives these replies in turn, and the last from then on. `requests` holds what it was sent. */
export function inTurn(...replies) {
  const requests = [];
  async function handler(request, response) {
    const { method, url, headers } = request;
    request.body = await text(request);
    const count = requests.push({ method, url, headers, body: request.body, at: performance.now() });
    (replies[count - 1] ?? replies.at(-1))(request, response);
  }
  return Object.assign(handler, { requests });
}

/** Serves `inTurn(...replies)` until test `t` ends. */
export async function scripted(t, ...replies) {
  const handler = inTurn(...replies);
  const { url, stop } = await serve(handler);
  t.after(stop);
  const { requests } = handler;
  return { url, requests, sent: () => requests.map((request) => `${request.method} ${request.url}`) };
}

/** A list that takes `page` and `per`, but gives no more than `cap` at a time. */
export const capped =
  (total, cap, counted = true) =>
  (request, response) => {
    const asked = new URL(request.url, 'http://localhost').searchParams;
    const size = Math.min(cap, asked.get('per'));
    const all = Array.from({ length: total }, (_, at) => ({ id: at + 1, name: `Item ${at + 1}` }));
    const items = all.slice((asked.get('page') - 1) * size, asked.get('page') * size);
    answer(200, { items, ...(counted && { total }) })(request, response);
  };
