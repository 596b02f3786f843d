/// <reference types="node" preserve="true" />
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { CollectionConfig, Key, Row } from '../model/config.js';
import type { PageConfig, WidgetConfig } from '../model/page-config.js';
import { isLoopback, isOpen } from './guards/closed.js';
import { nodeHandler } from './http/node.js';
import { routerFor } from './http/router.js';
import { fetchHandler } from './http/web.js';
import { checkOptions, type NodeRequest, type ServerOptions, type Session } from './options.js';
import { Site } from './site.js';

export type ServerCollection<R = Row, K = Key> = Omit<CollectionConfig<R, K>, 'name'> &
  Required<Pick<CollectionConfig<R, K>, 'fields'>>;

/** A widget's `template` may be left to the `client` module. */
export interface ServerPage extends Omit<PageConfig, 'name' | 'widgets' | 'load'> {
  widgets?: readonly (readonly Partial<WidgetConfig>[])[];
}

interface Written {
  collection: string;
  key: Key | undefined;
  record: Row;
  user: Session | null;
}

export interface AdminEvents {
  create: Written;
  update: Written;
  delete: Written;
  reorder: Written;
  /** An error whose text the browser was not shown. The user saw `reference`. */
  error: { error: unknown; reference: string };
}

const EVENTS = ['create', 'update', 'delete', 'reorder', 'error'];

type Listen = <Type extends keyof AdminEvents>(
  type: Type,
  listener: (detail: AdminEvents[Type]) => unknown,
) => Admin;

export interface Admin {
  /** As middleware: `app.use('/admin', admin)`. */
  (request: IncomingMessage, response: ServerResponse, next?: (error?: unknown) => void): void;
  /** Adds a collection, or replaces the one of that name. It throws for a fault in the config. */
  define<R = Row, K = Key>(name: string, options: ServerCollection<R, K>): Admin;
  page(name: string, options: ServerPage): Admin;
  fetch(request: Request): Promise<Response>;
  listen(port?: number, listening?: () => void): Server;
  listen(port: number, host: string, listening?: () => void): Server;
  on: Listen;
  once: Listen;
  off: Listen;
}

/** Makes an admin whose functions run on the server. */
export function acp<HostRequest = NodeRequest>(options: ServerOptions<HostRequest> = {}): Admin {
  checkOptions(options);
  const site = new Site(options as ServerOptions<unknown>);
  const router = routerFor(site);

  function listen(port = 0, hostOrListener?: string | (() => void), listener?: () => void): Server {
    const named = typeof hostOrListener === 'string' ? hostOrListener : undefined;
    const host = named ?? (isOpen(site) ? undefined : '127.0.0.1');
    if (!isOpen(site) && !isLoopback(host))
      throw new Error(`An admin with neither \`require\` nor \`public: true\` cannot listen on "${host}".`);
    site.catalogue.checkTogether();
    const listening = typeof hostOrListener === 'function' ? hostOrListener : listener;
    return createServer(nodeHandler(router, true)).listen({ port, host }, listening);
  }

  const chained =
    <Arguments extends unknown[]>(work: (...args: Arguments) => unknown) =>
    (...args: Arguments): Admin => {
      work(...args);
      return admin;
    };
  const listeners = (method: 'on' | 'once' | 'off'): Listen =>
    chained((type: string, listener: (detail: never) => unknown) => {
      if (!EVENTS.includes(type))
        throw new TypeError(`There is no event "${type}". Use ${EVENTS.join(', ')}.`);
      site.events[method](type, listener as (detail: unknown) => void);
    });
  const admin: Admin = Object.assign(nodeHandler(router, false), {
    define: chained((name: string, config: object) => site.catalogue.define({ ...config, name })),
    page: chained((name: string, config: ServerPage) => site.catalogue.page({ ...config, name })),
    fetch: fetchHandler(router, options.base),
    listen,
    on: listeners('on'),
    once: listeners('once'),
    off: listeners('off'),
  });
  return admin;
}
