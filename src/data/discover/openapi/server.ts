import { discoverText } from '../../../i18n/discover-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { Row } from '../../../model/config.js';
import { valueAt } from '../../../model/path.js';
import { isObject, own, toArray, toText } from '../../../model/plain.js';
import type { HttpOptions } from '../../http/send.js';
import type { DiscoverOptions } from '../discovered.js';
import type { Report } from '../fields/shape.js';
import type { Loaded } from '../load.js';
import { anonymous, confined, hasCredentials, webUrl } from '../origin.js';

/** Where the API is, with no slash at the end, and what may be sent there. */
export interface Api {
  base: string;
  http: HttpOptions;
}

function serversIn(document: Row, home: string | undefined): string[] {
  if (document.swagger) {
    const schemes = toArray(document.schemes);
    const ownScheme = home && new URL(home).protocol.slice(0, -1);
    const scheme =
      [ownScheme, 'https', 'http'].find((one) => one && (!schemes.length || schemes.includes(one))) ??
      'https';
    return [
      (document.host ? `${scheme}://${toText(document.host)}` : '') + (toText(document.basePath) || '/'),
    ];
  }
  const urls = toArray(document.servers)
    .filter(isObject)
    .map(({ url, variables }) =>
      toText(url).replace(/\{([^{}]*)\}/g, (_, name: string) =>
        toText(valueAt(own(variables as Row | undefined, name), 'default')),
      ),
    );
  return urls.length ? urls : ['/'];
}

export function apiOf({ document, url, finalUrl }: Loaded, options: DiscoverOptions, report: Report): Api {
  const { headers, credentials, beforeRequest, afterResponse, fetch, sandbox, baseUrl } = options;
  const http = { headers, credentials, beforeRequest, afterResponse, fetch, sandbox };
  const baseOf = ({ origin, pathname }: URL): string => origin + pathname.replace(/\/$/, '');
  if (baseUrl) return { base: baseOf(webUrl(baseUrl)), http: confined(http) };
  // A document that is given as a value counts as the page's own.
  const named = url?.host ? url.origin : globalThis.location?.origin;
  const home = url?.host ? (finalUrl ?? url.href) : globalThis.document?.baseURI;
  const servers = serversIn(document as Row, home)
    .filter((one) => URL.canParse(one, home))
    .map((one) => new URL(one, home))
    .filter(({ protocol }) => /^https?:$/.test(protocol));
  const server = servers.find(({ origin }) => origin === named) ?? servers[0];
  if (!server) throw saidError(discoverText.discoverNoServer);
  if (server.origin === named) return { base: baseOf(server), http: confined(http) };
  if (hasCredentials(http))
    report(
      'Credentials',
      `They are not sent to ${server.origin}, which only the description names. To send them there, give it as \`baseUrl\`.`,
    );
  return { base: baseOf(server), http: anonymous(http) };
}
