import { request as forward } from 'node:http';

/** An `api` for `openPage`, whose strict CSP lets the page reach only its own origin. */
export const proxyTo = (origin) => (request, response) => {
  const { method, headers } = request;
  const onward = forward(origin + request.url, { method, headers, maxHeaderSize: 100_000 }, (reply) =>
    reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
  );
  request.pipe(onward.on('error', () => response.destroy()));
};
