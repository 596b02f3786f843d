import { saidError } from '../../i18n/said-error.js';
import { serverText } from '../../i18n/server-messages.js';
import type { Exchange } from '../http/exchange.js';
import type { Site } from '../site.js';

function isOwn({ options }: Site, exchange: Exchange, address: string): boolean {
  if (address === `${exchange.secure ? 'https' : 'http'}://${exchange.host}`) return true;
  if (!URL.canParse(address)) return false;
  const { host, origin, protocol } = new URL(address);
  // Behind a proxy that ends TLS, an https page's requests arrive as http.
  const sameHost = host === exchange.host && (protocol === 'https:' || !exchange.secure);
  return sameHost || Boolean(options.origins?.includes(origin));
}

/**
 * Refuses what another site's page has sent. A POST must also show where it comes from.
 * @param linkable It is the page, to which any site may link.
 */
export function requireOwnOrigin(site: Site, exchange: Exchange, linkable: boolean): void {
  const origin = exchange.header('origin');
  const referrer = linkable ? undefined : exchange.header('referer');
  const fetched = linkable ? undefined : exchange.header('sec-fetch-site');
  const foreign =
    [origin, referrer].some((address) => address !== undefined && !isOwn(site, exchange, address)) ||
    fetched === 'cross-site' ||
    fetched === 'same-site';
  const unproven = exchange.method === 'POST' && !origin && !referrer && fetched !== 'same-origin';
  if (foreign || unproven) throw saidError(serverText.serverForeign, {}, { status: 403 });
}
