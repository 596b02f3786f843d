import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expectAccessible } from '../../support/list-axe.js';
import { button, column, control, expect, link, said } from '../../support/list-page.js';
import { openPage } from '../../support/page.js';
import { needsShared, sharedPath } from '../../support/shared.js';
import { dist, root } from '../../tools/paths.js';
import { folder, mount } from '../../tools/serve.js';
import { petstore } from './servers.js';

const demo = join(root, 'demo');
const openDemo = (t, options) => openPage(t, { folders: { demo }, path: '/demo/discover.html', ...options });

/** Serves a new folder, with dist/ in it, at /api. */
function usersFolder(t, handlers) {
  const path = mkdtempSync(join(tmpdir(), 'acp-discover-'));
  t.after(() => rmSync(path, { recursive: true }));
  return {
    api: mount({ dist: folder(dist), ...handlers }, folder(path)),
    put: (name, text) => writeFileSync(join(path, name), text),
  };
}

/** Copies the config, and opens it as a page of its own. */
async function runCopy(page, put) {
  // The clipboard cannot be read back in every browser.
  await page.evaluate(() => void (navigator.clipboard.writeText = async (text) => (window.copied = text)));
  await button(page, 'Get the config').click();
  await button(page, 'Copy').click();
  await expect(said(page, 'status', 'Copied.')).toBeVisible();
  const code = await page.evaluate(() => window.copied);
  put('admin.html', code);
  await page.goto(new URL('/api/admin.html', page.url()).href);
  return code;
}

// The copied page has its script inline.
const inline = { context: { bypassCSP: true } };

describe('the discovery demo', () => {
  it('is reached from the shop, and runs its sample from the keyboard', async (t) => {
    const page = await openDemo(t, { path: '/demo/index.html' });
    await link(page, 'An admin from your URL or file').click();
    await expect(button(page, 'Choose a file')).toBeVisible();
    await page.waitForLoadState();
    await expectAccessible(page);
    await button(page, 'Try a small lending library').press('Enter');
    await expect(column(page, 'Author').first()).toHaveText('Jane Austen');
    await expect(page.getByRole('navigation', { name: 'Main' })).toContainText('Edits stay in this page');
    await expectAccessible(page);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog', { name: 'What was skipped' })).toContainText('openingHours');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await column(page, 'Title').first().click();
    await control(page.getByRole('dialog'), 'Title').fill('Emma');
    await button(page, 'Save').click();
    await expect(said(page, 'status', 'Saved Emma in this page only')).toBeVisible();
    page.once('dialog', (question) => question.dismiss());
    await button(page, 'Start again').click();
    await expect(column(page, 'Title').first()).toHaveText('Emma');
  });

  it('says what is wrong with a file, takes a dropped one, and gives code that runs', async (t) => {
    const { api, put } = usersFolder(t);
    const page = await openDemo(t, { api, ...inline });
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'bad.json', mimeType: 'application/json', buffer: Buffer.from('[{') });
    await expect(said(page, 'alert', 'bad.json is broken JSON')).toBeVisible();
    const odd = "it's </script> \\ ${x}";
    const text = JSON.stringify({
      'odd rows': [{ id: 1, [odd]: 'kept', teamId: 1 }],
      teams: [{ id: 1, name: 'Red' }],
    });
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], 'my data.json'));
      return transfer;
    }, text);
    await page.locator('#drop').dispatchEvent('drop', { dataTransfer });
    await expect(column(page, 'Team')).toHaveText('Red');
    put('my data.json', text);
    assert.match(await runCopy(page, put), /teamId: \{ type: 'relation', to: 'teams' \}/);
    await expect(column(page, 'Team')).toHaveText('Red');
    await expect(page.getByRole('cell', { name: 'kept' })).toBeVisible();
  });

  it('takes a URL, and leaves the credentials out of the code', needsShared, async (t) => {
    const store = petstore();
    const guarded = (request, response) =>
      request.headers.authorization === 'Bearer abc'
        ? store.api(request, response)
        : response.writeHead(401).end();
    const { api, put } = usersFolder(t, { v3: guarded, documents: folder(sharedPath('openapi')) });
    const page = await openDemo(t, { api, ...inline });
    await page.getByText('API address and credentials').click();
    await control(page, 'API address').fill('/api/v3');
    await control(page, 'Authorization header').fill('Bearer abc');
    await control(page, 'URL').fill('/api/documents/petstore-3.0.yaml');
    await page.keyboard.press('Enter');
    await expect(column(page, 'Name')).toHaveText(['Rex', 'Tom']);
    await expect(page.getByText('3 collections · edits are sent to the API')).toBeVisible();
    page.once('dialog', (question) => question.accept('Bearer abc'));
    assert.doesNotMatch(await runCopy(page, put), /abc/);
    await expect(column(page, 'Name')).toHaveText(['Rex', 'Tom']);
  });
});
