import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

export const loopback = '127.0.0.1';

/** Starts a server on loopback. Port 0 is any free one. */
export async function listen(handler, port = 0) {
  const server = createServer(handler).listen(port, loopback);
  await once(server, 'listening');
  return { server, url: `http://${loopback}:${server.address().port}` };
}

/** A handler that serves a folder as it is at each request. */
export const folder = (path) => sirv(path, { dev: true });

const notFound = (_request, response) => response.writeHead(404).end('Not found');

/** A handler that gives each request to the one named by its first path step, with that step removed. */
export function mount(handlers, otherwise = notFound) {
  const byName = new Map(Object.entries(handlers));
  return (request, response) => {
    const [, name, rest] = /^\/?([^/?]*)\/?(.*)$/.exec(request.url);
    const handler = byName.get(name);
    if (!handler) return otherwise(request, response);
    request.url = `/${rest}`;
    return handler(request, response);
  };
}
