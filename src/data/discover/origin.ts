import { discoverText } from '../../i18n/discover-messages.js';
import { saidError } from '../../i18n/said-error.js';
import type { HttpOptions } from '../http/send.js';

type Fetch = NonNullable<HttpOptions['fetch']>;

const MOST_REDIRECTS = 20;

export function webUrl(
  url: string | URL,
  base: string | URL | undefined = globalThis.document?.baseURI,
): URL {
  const whole = URL.canParse(url, base) ? new URL(url, base) : undefined;
  if (!whole || !/^(https?|blob|data):$/.test(whole.protocol))
    throw saidError(discoverText.discoverBadUrl, { url: `${url}` });
  return whole;
}

export const hasCredentials = ({ headers, beforeRequest, credentials }: HttpOptions): boolean =>
  Boolean(headers ?? beforeRequest) || credentials === 'include';

/** `fetch` takes every header but `Authorization` along to wherever a redirect leads. */
const withinOrigin =
  (given: Fetch | undefined): Fetch =>
  async (first, firstInit) => {
    const fetcher = given ?? fetch;
    const { origin, host, pathname } = new URL(first);
    let [url, init] = [first, firstInit];
    // The probe for a CORS refusal, which carries nothing.
    if (init.mode === 'no-cors') return fetcher(url, init);
    for (let hops = 0; hops < MOST_REDIRECTS; hops++) {
      const response = await fetcher(url, { ...init, redirect: 'manual' });
      const isRead = init.method === 'GET' || init.method === 'HEAD';
      if (response.type === 'opaqueredirect') {
        // A browser hides the target, but can itself keep a request within the page's origin. A write is never sent twice.
        if (!isRead || origin !== globalThis.location?.origin) break;
        const followed = await fetcher(url, { ...init, mode: 'same-origin' }).catch(() => undefined);
        init.signal?.throwIfAborted();
        if (followed) return followed;
        break;
      }
      const target = [301, 302, 303, 307, 308].includes(response.status) && response.headers.get('location');
      if (!target) return response;
      url = new URL(target, url).href;
      if (new URL(url).origin !== origin) break;
      if (!isRead && response.status === 303) init = { ...init, method: 'GET', body: undefined };
      else if (!isRead && response.status < 307) break;
    }
    throw saidError(discoverText.discoverRedirect, { place: host + pathname });
  };

/** For an origin that the user named: their credentials go there, and no redirect takes them further. */
export const confined = <Options extends HttpOptions>(options: Options): Options =>
  hasCredentials(options) ? { ...options, fetch: withinOrigin(options.fetch) } : options;

/** For an origin that only a document named. */
export const anonymous = <Options extends HttpOptions>(options: Options): Options => ({
  ...options,
  headers: undefined,
  beforeRequest: undefined,
  credentials: 'omit',
});
