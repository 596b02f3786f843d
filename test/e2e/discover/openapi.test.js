import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  addFilter,
  button,
  column,
  deleteRow,
  expect,
  link,
  rows,
  search,
  visit,
} from '../../support/list-page.js';
import { openPage } from '../../support/page.js';
import { needsShared, sharedPath } from '../../support/shared.js';
import { listen } from '../../tools/serve.js';
import { petstore, realWorld } from './servers.js';

const open = (t, name, api, options = {}) =>
  openPage(t, {
    api,
    folders: { documents: sharedPath('openapi') },
    html: '<acp-admin></acp-admin>',
    script: `import { discover } from '/dist/acp.js';
      const options = ${JSON.stringify({ baseUrl: '/api', ...options })};
      document.querySelector('acp-admin').collections = await discover('/documents/${name}.yaml', options);`,
  });

const sheet = (page) => page.getByRole('dialog');
const input = (page, name) => sheet(page).locator(`:is(input, textarea, select)[name="${name}"]`);

async function save(page, values = {}) {
  for (const [name, text] of Object.entries(values)) await input(page, name).fill(text);
  await button(sheet(page), 'Save').click();
  await expect(sheet(page)).toBeHidden();
}

describe('an admin from a published document', needsShared, () => {
  it('lists, edits, creates and deletes the pets of Petstore', async (t) => {
    const { api, pets } = petstore();
    const before = structuredClone(pets[0]);
    const page = await open(t, 'petstore-3.0', api);
    await expect(column(page, 'Name')).toHaveText(['Rex', 'Tom']);
    await column(page, 'Name').first().click();
    await save(page, { 'category.name': 'Hounds' });
    assert.deepEqual(pets[0], { ...before, category: { id: 1, name: 'Hounds' } });
    await page.getByText('New pet', { exact: true }).click();
    await input(page, 'photoUrls').fill('kit.png');
    await page.keyboard.press('Enter');
    await input(page, 'status').selectOption({ label: 'pending' });
    await save(page, { name: 'Kit' });
    assert.deepEqual(pets[2], { id: 100, name: 'Kit', photoUrls: ['kit.png'], status: 'pending' });
    await expect(column(page, 'Name')).toHaveText(['Rex', 'Kit', 'Tom']);
    await deleteRow(page, 'Tom');
    await expect(column(page, 'Name')).toHaveText(['Rex', 'Kit']);
  });

  it('finds its orders and users by key, as they have no list', async (t) => {
    const { api, orders, users } = petstore();
    const page = await open(t, 'petstore-3.0', api);
    await link(page, 'Orders').click();
    await expect(page.getByText('Search for one by its exact id.')).toBeVisible();
    await page.getByText('New order', { exact: true }).click();
    await save(page, { quantity: '3' });
    await expect(column(page, 'Quantity')).toHaveText(['3']);
    await search(page, '5');
    await expect(column(page, 'Pet')).toHaveText(['Tom']);
    await deleteRow(page, '5');
    await expect(rows(page)).toHaveCount(0);
    assert.deepEqual(orders, [{ id: 100, quantity: 3 }]);
    await link(page, 'Users').click();
    await search(page, 'ada');
    await column(page, 'First name').click();
    await save(page, { lastName: 'Lovelace' });
    assert.deepEqual(users, [
      { id: 1, username: 'ada', firstName: 'Ada', lastName: 'Lovelace', password: 'secret' },
    ]);
    await page.getByText('New user', { exact: true }).click();
    await save(page, { username: 'alan', firstName: 'Alan' });
    await deleteRow(page, 'ada');
    await expect.poll(() => users).toEqual([{ id: 101, username: 'alan', firstName: 'Alan' }]);
  });

  it('pages, filters and writes the articles and comments of RealWorld', async (t) => {
    const { api, articles, comments } = realWorld('Token abc');
    const page = await open(t, 'realworld-3.1', api, { headers: { authorization: 'Token abc' } });
    await button(page, 'Next page').click();
    await expect(rows(page)).toHaveCount(5);
    await addFilter(page, 'Tag', undefined, { Value: 'round' });
    await expect(column(page, 'Title')).toHaveText(['Story 0', 'Story 10', 'Story 20']);

    await visit(page, '/articles/story-1/edit');
    await expect(sheet(page).getByText('First', { exact: true })).toBeVisible();
    await button(sheet(page), 'Remove Comment 1').click();
    await button(sheet(page), 'Add comment').click();
    await input(page, 'body').last().fill('Second');
    await save(page, { title: 'Renamed' });
    assert.deepEqual([articles[1].slug, articles[1].body], ['renamed', 'Text 1']);
    assert.deepEqual(
      comments.map(({ on, body }) => [on.slug, body]),
      [['renamed', 'Second']],
    );

    await visit(page, '/articles/new');
    await save(page, { title: 'Fresh', description: 'New', body: 'Words' });
    await visit(page, '/articles');
    await deleteRow(page, 'Story 0');
    await expect(column(page, 'Title').nth(1)).toHaveText('Renamed');
    assert.deepEqual([articles.length, articles[0].body], [30, 'Words']);
    await link(page, 'Tags').click();
    await expect(column(page, 'Tag')).toHaveText(['plain', 'round']);
  });
});

it('keeps credentials from an origin that a redirect names, in a browser too', async (t) => {
  const seen = [];
  const other = await listen((request, response) => {
    seen.push(request.method);
    response
      .writeHead(200, { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' })
      .end('[{"id":1}]');
  });
  t.after(() => other.server.close().closeAllConnections());
  const api = ({ url }, response) =>
    url === '/data'
      ? response.end('[{"id":1}]')
      : response.writeHead(302, { location: url === '/near' ? '/api/data' : other.url }).end();
  // Without the CSP, which would stop the request by itself.
  const page = await openPage(t, { api, context: { bypassCSP: true } });
  const outcomeOf = (url, options) =>
    page.evaluate(
      async (given) => (await import('/dist/acp.js')).discover(...given).then(({ length }) => length, String),
      [url, options],
    );
  const headers = { 'x-api-key': 'secret' };
  assert.equal(await outcomeOf('/api/near', { headers }), 1);
  assert.match(await outcomeOf('/api/far', { headers }), /redirect.*not followed/);
  assert.deepEqual(seen, []);
  assert.equal(await outcomeOf('/api/far', {}), 1);
});
