import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPage } from '../support/page.js';
import { root } from '../tools/paths.js';
import { folder as filesIn, listen } from '../tools/serve.js';
import { installApp, once, runWith } from './consumer.js';

// Development builds, as only they warn of a leak, a bad prop or a hydration mismatch.
export const node = (cwd, ...args) => runWith({ NODE_ENV: 'development' }, cwd, process.execPath, ...args);

export const vite = (cwd, ...args) =>
  node(cwd, 'node_modules/vite/bin/vite.js', 'build', '--minify=false', '--logLevel=error', ...args);

function app(path, { build, buildServer, served = ['dist'] }) {
  const folder = join(root, 'demo', path);
  const installed = once(() => installApp(folder));
  const built = once(() => installed().then(() => build?.(folder)));

  async function renderOnServer(url) {
    await built();
    await buildServer(folder);
    const script = `import { render } from './dist/server/server.js'; console.log(await render('${url}'));`;
    return node(folder, '--input-type=module', '--eval', script);
  }

  const folders = served.map((name) => join(folder, name));
  return { folder, folders, installed, built, renderOnServer: buildServer && renderOnServer };
}

const viteApp = (path, server) =>
  app(path, { build: vite, buildServer: (cwd) => vite(cwd, '--ssr', server, '--outDir=dist/server') });

async function buildAngularServer(absWorkingDir) {
  const { build } = await import(join(absWorkingDir, 'node_modules/esbuild/lib/main.js'));
  const output = { outdir: 'dist/server', format: 'esm', packages: 'external' };
  await build({ absWorkingDir, entryPoints: ['src/server.ts'], bundle: true, ...output });
}

export const apps = {
  'plain HTML': app('plain', { served: ['.', '..'] }),
  'React 18': viteApp('react/18', '../src/server.tsx'),
  'React 19': viteApp('react', 'src/server.tsx'),
  Vue: viteApp('vue', 'src/server.ts'),
  Angular: app('angular', { build: (cwd) => node(cwd, 'build.js'), buildServer: buildAngularServer }),
};

/**
 * Serves folders, with the first one's index.html for any other path, and opens `path`. A framework's warning
 * fails the test. There is no strict CSP: Vue needs a policy of its own, and Angular's compiler needs `eval`.
 */
export async function openApp(t, folders, { path, edit = (html) => html, script = '', ...options }) {
  const html = edit(readFileSync(join(folders[0], 'index.html'), 'utf8'));
  const handlers = folders.map((path) => filesIn(path));
  const { server, url } = await listen(function answer(request, response, at = 0) {
    if (handlers[at] && request.url !== '/')
      handlers[at](request, response, () => answer(request, response, at + 1));
    else response.writeHead(200, { 'content-type': 'text/html' }).end(html);
  });
  server.unref();

  const complaints = [];
  function hear(message) {
    const text = message.text();
    if (['warning', 'error'].includes(message.type()) && !text.startsWith('Lit is in dev mode'))
      complaints.push(text);
  }
  const page = await openPage(t, {
    ...options,
    url: url + path,
    beforeLoad: (page) => page.on('console', hear).addInitScript(script),
  });
  // After the page has closed, as it may still be fetching chunks.
  t.after(() => server.close().closeAllConnections());
  t.after(() => assert.deepEqual(complaints, []));
  return page;
}
