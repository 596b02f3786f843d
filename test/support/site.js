import { createHash } from 'node:crypto';
import { dist } from '../tools/paths.js';
import { folder, listen, mount } from '../tools/serve.js';

const strictPolicy =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html acp-template";

/** The strict policy. A page's own inline scripts and styles are let through by hash, and nothing else. */
function policyFor(page) {
  const directives = ['script', 'style'].flatMap((tag) => {
    const hashes = [...page.matchAll(new RegExp(`<${tag}\\b[^>]*>([^]*?)</${tag}>`, 'g'))]
      .filter(([, text]) => text)
      .map(([, text]) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`);
    return hashes.length > 0 ? [`${tag}-src 'self' ${hashes.join(' ')}`] : [];
  });
  return [strictPolicy, ...directives].join('; ');
}

const pageAround = (html, lang, dir) => `<!doctype html>
<html lang="${lang}" dir="${dir}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Test</title>
<script type="module" src="/page.js"></script>
<body>${html}</body>
</html>`;

const send = (type, body) => (_request, response) =>
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);

/**
 * Serves a page on loopback under the strict CSP until test `t` ends, and returns the origin.
 * Every path that is not mounted gives the page, as history routing needs.
 *
 * @param {import('node:test').TestContext} t
 * @param {object} [options]
 * @param {string} [options.html] The body, or a whole document that starts with a doctype.
 * @param {string} [options.script] A module for that body. It can import '/dist/acp.js'.
 * @param {string} [options.lang]
 * @param {string} [options.dir]
 * @param {import('node:http').RequestListener} [options.api] Gets /api/x as /x.
 * @param {Record<string, string>} [options.folders] More folders to serve, by first path step.
 */
export async function serveSite(t, { html = '', script = '', lang = 'en', dir = 'ltr', api, folders } = {}) {
  const page = /^\s*<!doctype/i.test(html) ? html : pageAround(html, lang, dir);
  const handlers = {
    'page.js': send('text/javascript', script),
    'favicon.ico': (_request, response) => response.writeHead(204).end(),
    ...Object.fromEntries(Object.entries({ dist, ...folders }).map(([name, path]) => [name, folder(path)])),
    ...(api && { api }),
  };
  const policy = policyFor(page);
  const route = mount(handlers, send('text/html', page));

  const { server, url } = await listen((request, response) => {
    response.setHeader('content-security-policy', policy);
    route(request, response);
  });
  // A failed hook skips the later ones, and an open server would then keep the process alive.
  server.unref();
  t.after(() => server.close().closeAllConnections());
  return url;
}
