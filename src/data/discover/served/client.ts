import type { ViewConfig } from '../../../model/config.js';
import type { PageConfig, WidgetConfig } from '../../../model/page-config.js';
import type { Connection } from './connection.js';

export interface ClientPage extends Partial<Omit<PageConfig, 'widgets'>> {
  /** What is added to each widget, by its title. */
  widgets?: Record<string, Partial<WidgetConfig>>;
}

/** The default export of the module that `client` names: what is added to collections and pages, by name. */
export interface ClientConfig {
  collections?: Record<string, ViewConfig>;
  pages?: Record<string, ClientPage>;
}

/** Only a server's own page runs its module. Discovering a server from elsewhere must not run that server's code. */
export async function loadClient(connection: Connection): Promise<ClientConfig> {
  const url = connection.urlOf('assets/client.js');
  if (url.origin !== globalThis.location?.origin) return {};
  const module = (await import(/* @vite-ignore */ url.href)) as { default?: ClientConfig };
  if (!module.default) throw new Error('The `client` module needs `export default { collections, pages }`.');
  return module.default;
}
