import { Hono, type Context } from 'hono';
import type { Row } from '../../model/config.js';
import { statusError } from '../../model/errors.js';
import { operations } from '../data/operations.js';
import { Visit } from '../data/visit.js';
import { readWidget } from '../data/widgets.js';
import { describe } from '../definitions/describe.js';
import { requireActive, requireKey, requireSession } from '../guards/admit.js';
import { requireOpen } from '../guards/closed.js';
import { requireOwnOrigin } from '../guards/origin.js';
import type { Site } from '../site.js';
import { serveAsset, serveClient } from './assets.js';
import { readBody } from './body.js';
import type { Exchange, Reply } from './exchange.js';
import { refusalPage, servePage } from './page.js';
import { errorReply, jsonReply } from './replies.js';
import { currentUser, signIn, signOut } from './session-routes.js';

type Environment = { Bindings: Exchange };
type Answer = (exchange: Exchange, context: Context<Environment>) => Promise<Reply>;

export type Router = Hono<Environment>;

export function routerFor(site: Site): Router {
  const router: Router = new Hono();

  /** Every route is added here, so none is without the check of its origin. */
  function route(method: 'GET' | 'POST', path: string, answer: Answer): void {
    const isPage = path === '/';
    router.on(method, path, async (context) => {
      const exchange = context.env;
      if (site.translated) await site.translated;
      try {
        requireOpen(site, exchange);
        requireOwnOrigin(site, exchange, isPage);
        exchange.key = context.req.query('key');
        return exchange.send(await answer(exchange, context));
      } catch (error) {
        return exchange.send(isPage ? refusalPage(site, error) : errorReply(site, error));
      }
    });
  }

  async function admit(exchange: Exchange, whileIdle = false): Promise<Visit> {
    const session = await requireSession(site, exchange);
    requireKey(site, exchange, session);
    if (!whileIdle) await requireActive(site, exchange, session);
    site.catalogue.checkTogether();
    return new Visit(site, exchange, session);
  }

  const get = (path: string, work: (visit: Visit) => unknown): void =>
    route('GET', path, async (exchange) => jsonReply(work(await admit(exchange))));

  const post = (
    path: string,
    work: (visit: Visit, body: Row) => unknown,
    { takesFiles = false, whileIdle = false } = {},
  ): void =>
    route('POST', path, async (exchange) => {
      const visit = await admit(exchange, whileIdle);
      return jsonReply(await work(visit, await readBody(site, exchange, takesFiles)));
    });

  route('GET', '/', (exchange) => servePage(site, exchange));
  // The library's own files need no session: the sign-in dialog is among them.
  route('GET', '/assets/acp.js', (exchange) => serveAsset(exchange, 'acp.js'));
  route('GET', '/assets/chunks/:file', (exchange, { req }) =>
    serveAsset(exchange, `chunks/${req.param('file')}`),
  );
  route('GET', '/assets/client.js', (exchange) =>
    admit(exchange).then(() => serveClient(site.options.client)),
  );
  get('/api', describe);
  get('/api/session', currentUser);
  post('/api/session', signIn, { whileIdle: true });
  post('/api/session/end', signOut, { whileIdle: true });
  post('/api/widget', readWidget);
  for (const [name, { run, takesFiles }] of Object.entries(operations))
    post(`/api/data/${name}`, (visit, body) => run(visit.viewable(body.collection), body), { takesFiles });

  router.notFound(({ env }) => env.pass?.() ?? env.send(errorReply(site, statusError(404, 'Not found.'))));
  return router;
}
