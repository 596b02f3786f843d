import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright';
import { build } from 'vite';
import { launchOptions } from '../tools/find-browser.js';
import { installMissing } from '../tools/install.js';
import { dist } from '../tools/paths.js';

const appsFolder = join(import.meta.dirname, 'apps');
const needsNoPeer = ['acp', 'floor', 'lit'];
const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export const knownApps = readdirSync(appsFolder).filter((app) =>
  existsSync(join(appsFolder, app, 'driver.js')),
);

/** A folder's files, gzipped, by URL path. */
const filesOf = (path, prefix) =>
  readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => [`/${prefix}/${relative(path, file)}`, gzipSync(readFileSync(file))]);

async function buildApp(app) {
  const outDir = mkdtempSync(join(tmpdir(), 'acp-bench-'));
  const settings = { outDir, emptyOutDir: true };
  await build({
    configFile: false,
    root: join(appsFolder, app),
    base: './',
    logLevel: 'error',
    build: settings,
  });
  const files = filesOf(outDir, app);
  rmSync(outDir, { recursive: true });
  return files;
}

/** Builds the apps, serves them gzipped on loopback beside dist/, and runs `work` with a browser for them. */
export async function onStage(apps, work) {
  if (apps.some((app) => !needsNoPeer.includes(app))) installMissing(import.meta.dirname);
  const files = new Map(filesOf(dist, 'dist'));
  for (const app of apps) for (const [path, body] of await buildApp(app)) files.set(path, body);
  const server = createServer((request, response) => {
    const [path] = request.url.split('?');
    if (!files.has(path)) return response.writeHead(404).end();
    const type = types[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(files.get(path));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch(launchOptions());
  try {
    return await work({ browser, origin: `http://127.0.0.1:${server.address().port}` });
  } finally {
    await browser.close();
    server.close();
  }
}
