export { acp } from './admin.js';

export type { Admin, AdminEvents, ServerCollection, ServerPage } from './admin.js';
export type { ServerOptions, Session } from './options.js';
export type { ClientConfig } from '../data/discover/served/client.js';
