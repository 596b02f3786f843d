import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  button,
  column,
  control,
  deleteRow,
  eventsOf,
  expect,
  expectRoute,
  heading,
  link,
  openWith,
  pagination,
  rows,
  said,
  search,
  searchBox,
  visit,
} from '../support/list-page.js';

function defineShop({ element, backend, items, fields }) {
  element.define('Items', { fields, ...backend(items(60)) });
  element.define('Parts', { fields, ...backend(items(2)) });
  element.define('Secrets', { fields, can: { view: false }, read: () => (window.leaked = []) });
  element.page('Report', {
    mount: '/reports/:id',
    template: 'text',
    read: ({ params }) => `Report ${params.id}`,
  });
}

describe('routing', () => {
  for (const [attributes, prefix] of [
    ['', '/#'],
    ['base="/admin"', '/#/admin'],
    ['routing="history"', ''],
    ['routing="history" base="/my admin/"', '/my%20admin'],
  ]) {
    it(`restores the view on reload and Back, with <acp-admin ${attributes}>`, async (t) => {
      const page = await openWith(t, defineShop, {
        html: `<acp-admin ${attributes}></acp-admin>`,
        path: `${prefix}/parts`,
      });
      await link(page, 'Items').click();
      await expect(rows(page)).toHaveCount(25);
      await search(page, 'item');
      await button(page, 'Next page').click();
      await link(page, 'Item 30').click();
      await expect(page).toHaveURL(`${new URL(page.url()).origin}${prefix}/items/30/edit?page=2&q=item`);
      await page.reload();
      await expect(control(page, 'Name')).toHaveValue('Item 30');
      await expect(searchBox(page)).toHaveValue('item');
      await page.goBack();
      await expect(control(page, 'Name')).toHaveCount(0);
      await expect(pagination(page)).toContainText('26–50');
      for (let step = 0; step < 3; step++) await page.goBack();
      await expect(link(page, 'Parts')).toHaveAttribute('aria-current', 'page');
    });
  }

  it('leaves the address alone in memory mode, and lets the host veto a move', async (t) => {
    const page = await openWith(t, defineShop, {
      html: '<acp-admin routing="memory"></acp-admin>',
      path: '/#own',
    });
    await link(page, 'Parts').click();
    await expect(heading(page, 'Parts')).toBeVisible();
    assert.equal(await page.evaluate(() => window.element.navigate('/reports/a%20b')), true);
    await expect(page.getByText('Report a b')).toBeVisible();
    await expectRoute(page, 'own');
    await expect
      .poll(async () => (await eventsOf(page, 'navigated')).map(({ path }) => path).slice(-2))
      .toEqual(['/parts', '/reports/a%20b']);
    await page.evaluate(() => addEventListener('acp-navigate', (event) => event.preventDefault()));
    assert.equal(await page.evaluate(() => window.element.navigate('/items')), false);
    await expect(heading(page, 'Report')).toBeVisible();
  });

  it('has not-found and forbidden views', async (t) => {
    const page = await openWith(t, defineShop, { path: '/#/secrets/1/edit' });
    await expect(page.getByText('Access denied')).toBeVisible();
    await expect(link(page, 'Secrets')).toHaveCount(0);
    assert.equal(await page.evaluate(() => window.leaked), undefined);
    await visit(page, '/nowhere');
    await expect(page.getByText('Page not found')).toBeVisible();
    await link(page, 'Go to the start page').click();
    await expect(heading(page, 'Items')).toBeVisible();
  });

  it('falls back to the default view for a mangled link', async (t) => {
    const page = await openWith(t, defineShop);
    for (const part of [
      'page=-1',
      'page=1e99',
      'size=0',
      'sort=nope',
      'q=%E0%A4%A',
      'f.size.gt={',
      'f.size.like=1',
      'f.__proto__.eq=1',
      'f.size.in=5',
    ]) {
      await visit(page, `/items?${part}`);
      await expect(said(page, 'note', part)).toBeVisible();
      await expect(pagination(page)).toContainText('1–25 of 60');
    }
    await visit(page, '/items/~%7B/edit');
    await expect(link(page, 'Go to the start page')).toBeVisible();
  });
});

describe('a link, a reload, an edit and a delete reach that very record', () => {
  const keySets = {
    'with an awkward key': ['ABC/2', 'a b#c?', '50%', 'new', '007', 7].map((id) => ({ id })),
    'with a composite key': [
      { id: 'a,b', part: 'c' },
      { id: 'a', part: 'b,c' },
    ],
  };
  for (const [title, keys] of Object.entries(keySets)) {
    it(title, async (t) => {
      const page = await openWith(
        t,
        ({ element, memory }, keys) => {
          const records = keys.map((key, at) => ({ ...key, name: `Row ${at}` }));
          element.define('Rows', {
            primaryKey: Object.keys(keys[0]),
            fields: { name: {}, id: {}, part: {} },
            ...memory(records),
          });
        },
        { data: keys, context: { reducedMotion: 'reduce' } },
      );
      for (const [at, key] of keys.entries()) {
        await link(page, `Row ${at}`).click();
        await page.reload();
        await expect(control(page, 'Name')).toHaveValue(`Row ${at}`);
        await control(page, 'Name').fill('Edited');
        await page.keyboard.press('Enter');
        await deleteRow(page, 'Edited');
        await expect(column(page, 'Name')).toHaveCount(keys.length - 1);
        for (const type of ['update', 'delete'])
          assert.deepEqual(
            (await eventsOf(page, type)).map((detail) => detail.key),
            ['part' in key ? key : key.id],
          );
        await page.reload();
      }
    });
  }
});
