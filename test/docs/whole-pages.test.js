import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import jsonServer from 'json-server';
import { build } from 'vite';
import { openPage } from '../support/page.js';
import { dist, root } from '../tools/paths.js';
import { listen } from '../tools/serve.js';
import { isWholePage, pages } from './pages.js';

const guide = pages.find(({ name }) => name === 'docs/getting-started.md');

/** A folder with the guide's files, each of which is the block that is tagged with its name. */
function project(t, names) {
  const folder = mkdtempSync(join(tmpdir(), 'acp-guide-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const name of ['db.json', ...names]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), guide.blocks.find(({ tag }) => tag === name).text);
  }
  return folder;
}

/** What `npx json-server db.json` starts, on a free port. */
async function startApi(t, folder, site) {
  const app = jsonServer.create();
  const router = jsonServer.router(join(folder, 'db.json'));
  const { server, url } = await listen(
    app.use(jsonServer.defaults({ static: join(folder, site), logger: false }), router),
  );
  t.after(() => server.close().closeAllConnections());
  return url;
}

async function renameBook(page, folder) {
  await page.getByRole('row', { name: 'Frankenstein' }).getByRole('link').first().click();
  await page.getByRole('textbox', { name: 'Title' }).fill('The Last Man');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('row', { name: 'The Last Man' }).waitFor();
  const { books } = JSON.parse(readFileSync(join(folder, 'db.json'), 'utf8'));
  assert.deepEqual(books[0], { id: 1, title: 'The Last Man', authorId: 1, published: '1818-01-01' });
}

describe('getting started', () => {
  it('gives an admin that saves, by script tag', async (t) => {
    const folder = project(t, ['public/index.html']);
    symlinkSync(dist, join(folder, 'public/dist'), 'junction');
    const page = await openPage(t, { url: await startApi(t, folder, 'public') });
    await page.getByRole('row', { name: 'Mary Shelley' }).waitFor();
    await renameBook(page, folder);
  });

  it('gives an admin that saves, by bundler', async (t) => {
    const folder = project(t, ['index.html', 'main.ts']);
    const url = await startApi(t, folder, 'dist');
    const main = join(folder, 'main.ts');
    writeFileSync(main, readFileSync(main, 'utf8').replace('http://localhost:3000', url));
    cpSync(join(dist, 'bundler'), join(folder, 'package'), { recursive: true });
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
    const alias = { 'acp-elements': join(folder, 'package/index.js') };
    await build({ root: folder, configFile: false, logLevel: 'error', resolve: { alias } });
    await renameBook(await openPage(t, { url }), folder);
  });

  it('has no other whole page', () => {
    assert.deepEqual(
      guide.blocks.filter(isWholePage).map(({ tag }) => tag),
      ['public/index.html', 'index.html'],
    );
  });
});

const others = pages.filter((page) => page !== guide && page.name !== 'docs/frameworks.md');

for (const { place, text } of others.flatMap(({ blocks }) => blocks).filter(isWholePage)) {
  it(`shows rows in the page at ${place}`, async (t) => {
    const page = await openPage(t, { html: text });
    await page.getByRole('cell').getByRole('link').first().waitFor();
    assert.deepEqual(await page.getByRole('alert').filter({ hasText: /\S/ }).allInnerTexts(), []);
  });
}
