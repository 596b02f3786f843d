// Any static server will do that answers an unknown path with index.html.
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

const app = sirv(import.meta.dirname, { dev: true, single: true });
const shared = sirv(join(import.meta.dirname, '..'), { dev: true });

const server = createServer((request, response) =>
  (request.url.startsWith('/bookshelf/') ? shared : app)(request, response),
).listen(Number(process.env.PORT ?? 5173), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
);
