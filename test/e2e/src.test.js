import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expect } from '../support/form-page.js';
import { expectAccessible } from '../support/list-axe.js';
import { openPage } from '../support/page.js';

const documents = {
  '/blog': { posts: [{ id: 1, title: 'Hello', secret: 'hush' }], version: 3 },
  '/shop': { orders: [{ id: 7, name: 'Teapot' }] },
};

async function open(t, src, script = '', answer = () => 200) {
  const asked = [];
  const api = (request, response) => {
    asked.push(request.url);
    const status = answer();
    response.writeHead(status, { 'content-type': 'application/json' });
    response.end(JSON.stringify(status === 200 ? documents[request.url] : { message: 'Out of order' }));
  };
  const page = await openPage(t, {
    html: `<acp-admin src="${src}"></acp-admin>`,
    script: `import * as acp from '/dist/acp.js'; window.admin = document.querySelector('acp-admin'); ${script}`,
    api,
  });
  return { page, asked };
}

describe('<acp-admin src>', () => {
  it('reads the document once, and lists what it left out', async (t) => {
    const { page, asked } = await open(t, '/api/blog');
    await expect(page.getByRole('row', { name: 'Hello' })).toBeVisible();
    await page.getByRole('button', { name: '1 left out' }).click();
    await expect(page.getByRole('dialog').getByRole('term')).toHaveText('version');
    await expectAccessible(page);
    assert.deepEqual(asked, ['/blog']);
  });

  it('merges a collection of the same name over the discovered one, and adds others', async (t) => {
    const { page } = await open(
      t,
      '/api/blog',
      `admin.define('posts', { label: 'Articles', fields: { secret: false, title: { label: 'Headline' } } });
       admin.define('Notes', acp.memory([{ id: 1 }]));`,
    );
    await expect(page.getByRole('navigation', { name: 'Main' }).getByRole('link')).toHaveText([
      'Notes',
      'Articles',
    ]);
    await expect(page.getByRole('columnheader', { name: 'Headline' })).toBeVisible();
    await expect(page.getByRole('row', { name: 'Hello' })).not.toContainText('hush');
  });

  it('follows a new `src`', async (t) => {
    const { page } = await open(t, '/api/blog');
    await page.getByRole('row', { name: 'Hello' }).waitFor();
    await page.evaluate(() => window.admin.setAttribute('src', '/api/shop'));
    await expect(page.getByRole('row', { name: 'Teapot' })).toBeVisible();
    await expect(page.getByRole('link', { name: 'Posts' })).toHaveCount(0);
  });

  it('says why the document did not come, and tries again', async (t) => {
    let status = 500;
    const { page } = await open(t, '/api/blog', '', () => status);
    await expect(page.getByRole('alert')).toContainText('Out of order');
    status = 200;
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect(page.getByRole('row', { name: 'Hello' })).toBeVisible();
  });

  it('waits for sign-in before it reads the document', async (t) => {
    const script = `let user; admin.auth = { user: () => user, signIn: ({ username }) => (user = { id: username }) };`;
    const { page, asked } = await open(t, '/api/blog', script);
    await page.getByLabel('Username or email').fill('ada');
    await page.getByLabel('Password').fill('x');
    assert.deepEqual(asked, []);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('row', { name: 'Hello' })).toBeVisible();
  });
});
