import { createHash } from 'node:crypto';
import { html, raw } from 'hono/html';
import { serverText } from '../../i18n/server-messages.js';
import { failureOf, forUser } from '../errors.js';
import { requireActive, requireKey, requireSession, SignInNeeded } from '../guards/admit.js';
import { keyFor } from '../guards/session.js';
import type { Site } from '../site.js';
import type { Exchange, Reply } from './exchange.js';
import { protectiveHeaders } from './replies.js';

const RIGHT_TO_LEFT = /^(ar|fa|he|ps|ur|yi)\b/;

const NOTICE_STYLE =
  'html{color-scheme:light dark}body{font:14px/1.5 system-ui,sans-serif;max-width:26rem;margin:25vh auto;' +
  'padding:0 1rem;text-align:center}h1{font-size:1.25rem}';

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

const titleOf = ({ wording, options }: Site): string => wording.text(options.heading) || 'Admin';

/** @param allowed The directive that lets the page's own inline script or style through. */
function pageReply(site: Site, status: number, head: unknown, body: unknown, allowed?: string): Reply {
  const { locale } = site.wording;
  const policy = [
    "default-src 'self'",
    ["img-src 'self' blob: data:", ...(site.options.imageOrigins ?? [])].join(' '),
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'",
    "require-trusted-types-for 'script'; trusted-types lit-html acp-template",
    ...(allowed ? [allowed] : []),
  ];
  const page = html`<!doctype html>
    <html lang="${locale}" dir="${RIGHT_TO_LEFT.test(locale) ? 'rtl' : 'ltr'}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${titleOf(site)}</title>
        <link rel="icon" href="data:," />
        ${head}
      </head>
      <body>
        ${body}
      </body>
    </html>`;
  const headers = {
    ...protectiveHeaders,
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': policy.join('; '),
    'cross-origin-opener-policy': 'same-origin',
    'x-frame-options': 'DENY',
  };
  return { status, headers, body: String(page) };
}

/** It holds no data: all of that comes from the routes, which have their own guards. */
function adminPage(site: Site, exchange: Exchange, status: number): Reply {
  const { limits, timeZone, sessionKey } = site.options;
  const src = sessionKey ? `api?key=${exchange.key}` : 'api';
  const settings = JSON.stringify({ limits, timeZone }).replaceAll('<', '\\u003c');
  const script = (limits ?? timeZone) && `Object.assign(document.querySelector('acp-admin'),${settings})`;
  return pageReply(
    site,
    status,
    html`<script type="module" src="assets/acp.js"></script>`,
    html`<acp-admin src="${src}" heading="${titleOf(site)}"></acp-admin
      >${script && raw(`<script>${script}</script>`)}`,
    script && `script-src 'self' ${hashOf(script)}`,
  );
}

export function refusalPage(site: Site, error: unknown): Reply {
  const { wording } = site;
  const { status, message } = failureOf(forUser(error, site.catalogue.log), wording);
  const link = status === 401 && html`<p><a href="./">${wording.say(serverText.serverOpenAgain)}</a></p>`;
  const body = html`<main>
    <h1>${titleOf(site)}</h1>
    <p>${message}</p>
    ${link}
  </main>`;
  return pageReply(
    site,
    status,
    raw(`<style>${NOTICE_STYLE}</style>`),
    body,
    `style-src ${hashOf(NOTICE_STYLE)}`,
  );
}

/** Relative, so that it is right behind a proxy too, and can never lead to another host. */
const redirect = (location: string): Reply => ({ status: 302, headers: { ...protectiveHeaders, location } });

export async function servePage(site: Site, exchange: Exchange): Promise<Reply> {
  const { fullPath, key } = exchange;
  // The page's links are relative to its folder.
  if (!fullPath.endsWith('/'))
    return redirect(`./${fullPath.split('/').at(-1)}/${key ? `?key=${encodeURIComponent(key)}` : ''}`);
  const session = await requireSession(site, exchange);
  if (site.options.sessionKey && session && key === undefined)
    return redirect(`./?key=${keyFor(site, session)}`);
  requireKey(site, exchange, session);
  try {
    await requireActive(site, exchange, session);
  } catch (error) {
    if (error instanceof SignInNeeded && site.options.reauth) return adminPage(site, exchange, 401);
    throw error;
  }
  return adminPage(site, exchange, 200);
}
