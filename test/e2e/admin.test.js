import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { notInFirefox } from '../support/engine.js';
import { expectAccessible } from '../support/list-axe.js';
import {
  button,
  column,
  control,
  eventsOf,
  expect,
  filterEditor,
  heading,
  link,
  openWith,
  readsOf,
  rows,
  said,
  search,
  searchBox,
} from '../support/list-page.js';

function defineShop({ element, backend, items, fields }) {
  const size = { type: 'integer', options: [0, { value: 1, label: 'Some', color: '#d97706' }, 2] };
  element.define('Items', { fields: { ...fields, size }, pageSize: 3, ...backend(items(30)) });
  element.page('Board', { widgets: [[{ title: 'Sales', template: 'stat', read: () => 5 }]] });
}

describe('an admin', () => {
  it('shows progress and tells its state', async (t) => {
    const page = await openWith(t, ({ element }) => {
      element.define('Items', { read: () => new Promise((resolve) => (window.answer = resolve)) });
    });
    const bar = page.locator('[part=progress]');
    const expectStates = (...states) =>
      expect.poll(() => eventsOf(page, 'state')).toEqual(states.map((state) => ({ state })));
    await expect(bar).toBeVisible();
    await page.context().setOffline(true);
    await expectStates('busy', 'offline');
    await page.evaluate(() => window.answer([]));
    await expect(bar).toBeHidden();
    await page.context().setOffline(false);
    await expectStates('busy', 'offline', 'ready');
  });

  it(
    'notifies, refreshes, and remembers the chosen theme',
    notInFirefox('cannot change the colour scheme'),
    async (t) => {
      const page = await openWith(t, defineShop, { colorScheme: 'dark' });
      const scheme = (value) => expect(page.locator('acp-admin')).toHaveCSS('color-scheme', value);
      await expect(rows(page)).toHaveCount(3);
      await page.evaluate(() => {
        window.element.notify('All done');
        window.element.notify(new Error('It broke'));
        window.element.refresh('Items');
      });
      await expect(said(page, 'status', 'All done')).toBeVisible();
      await expect(said(page, 'alert', 'It broke')).toBeVisible();
      assert.equal((await readsOf(page)).length, 2);
      await expect(button(page, 'Dark theme')).toHaveAttribute('aria-pressed', 'true');
      await page.emulateMedia({ colorScheme: 'light' });
      await expect(button(page, 'Dark theme')).toHaveAttribute('aria-pressed', 'false');
      await button(page, 'Dark theme').click();
      await page.reload();
      await scheme('dark');
      await page.evaluate(() => window.element.setAttribute('theme', 'light'));
      await scheme('light');
      await expect(button(page, 'Dark theme')).toBeHidden();
    },
  );

  it('has cards and a drawer on a phone', async (t) => {
    const page = await openWith(t, defineShop, { viewport: { width: 390, height: 800 } });
    const [name, size] = [
      await column(page, 'Name').first().boundingBox(),
      await column(page, 'Size').first().boundingBox(),
    ];
    assert.ok(size.y >= name.y + name.height && size.x >= name.x && size.x + size.width <= 390);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
    await expect(link(page, 'Board')).toBeHidden();
    await button(page, 'Menu').click();
    await page.keyboard.press('Escape');
    await expect(button(page, 'Menu')).toBeFocused();
    await button(page, 'Menu').click();
    await link(page, 'Board').click();
    await expect(heading(page, 'Board')).toBeVisible();
    await expect(link(page, 'Board')).toBeHidden();
  });

  it('fills its slots', async (t) => {
    const slots = ['brand', 'nav', 'toolbar', 'loading'].map((name) => `<p slot="${name}">My ${name}</p>`);
    const page = await openWith(
      t,
      ({ element }) => {
        element.define('Items', { read: () => new Promise((resolve) => (window.answer = resolve)) });
      },
      { html: `<acp-admin>${slots.join('')}</acp-admin>` },
    );
    for (const name of ['brand', 'nav', 'toolbar', 'loading'])
      await expect(page.getByText(`My ${name}`)).toBeVisible();
    await page.evaluate(() => window.answer([]));
    await expect(page.getByText('No items yet')).toBeVisible();
    await page.evaluate(() =>
      window.element.append(
        Object.assign(document.createElement('p'), { slot: 'empty', textContent: 'My empty' }),
      ),
    );
    await expect(page.getByText('My empty')).toBeVisible();
    await expect(page.getByText('My loading')).toBeHidden();
  });

  it('reads nothing for a fresh equivalent config, and calls its functions from then on', async (t) => {
    const page = await openWith(t, ({ element, items, reads }) => {
      window.pass = (round) => {
        const read = ({ search }) => (reads.push([round, search]), items(2));
        element.collections = [
          { name: 'Items', fields: { name: { pattern: /./, render: (name) => `${name} v${round}` } }, read },
        ];
        element.messages = { retry: 'Again' };
      };
      window.pass(1);
    });
    await expect(rows(page)).toHaveCount(2);
    await page.evaluate(() => window.pass(2));
    await expect(column(page, 'Name')).toHaveText(['Item 1 v2', 'Item 2 v2']);
    await search(page, 'x');
    await expect
      .poll(() => readsOf(page))
      .toEqual([
        [1, ''],
        [2, 'x'],
      ]);
  });

  it('shares nothing with another on the page', async (t) => {
    const page = await openWith(
      t,
      ({ memory, items, fields }) => {
        for (const [at, admin] of document.querySelectorAll('acp-admin').entries())
          admin.define('Items', { fields, ...memory(items(at + 2)) });
      },
      {
        html: '<acp-admin id="a" routing="memory"></acp-admin><acp-admin id="b" routing="memory"></acp-admin>',
      },
    );
    const [a, b] = [page.locator('#a'), page.locator('#b')];
    await search(a, 'Item 2');
    await button(a, 'Dark theme').click();
    await expect(rows(a)).toHaveCount(1);
    await expect(rows(b)).toHaveCount(3);
    await page.reload();
    await expect(button(a, 'Dark theme')).toHaveAttribute('aria-pressed', 'true');
    await expect(button(b, 'Dark theme')).toHaveAttribute('aria-pressed', 'false');
  });

  it('works by keyboard alone', async (t) => {
    const page = await openWith(t, defineShop);
    const { keyboard } = page;
    async function tabTo(target, key = 'Tab') {
      for (
        let step = 0;
        step < 40 && !(await target.evaluate((element) => element.matches(':focus')));
        step++
      )
        await keyboard.press(key);
      await expect(target).toBeFocused();
    }
    async function use(target, key) {
      await tabTo(target, key);
      await keyboard.press('Enter');
    }
    await expect(rows(page)).toHaveCount(3);
    await use(button(page, 'Skip to content'));
    await keyboard.press('Tab');
    await expect(searchBox(page)).toBeFocused();
    await use(button(page, 'Filter'));
    await expect(control(page, 'Field')).toBeFocused();
    await tabTo(control(page, 'Value'));
    await keyboard.type('Item 2\n');
    await expect(button(page, 'Filter')).toBeFocused();
    await use(button(page, 'Name'));
    await use(button(page, 'Last page'));
    await expect(column(page, 'Name')).toHaveText(['Item 28', 'Item 29']);
    await expect(button(page, 'Page 4')).toBeFocused();
    await use(link(page, 'Item 29'), 'Shift+Tab');
    await expect(control(page, 'Name')).toBeFocused();
    await keyboard.press('Escape');
    await expect(link(page, 'Item 29')).toBeFocused();
    await use(button(page, 'Delete Item 29'));
    await use(button(page.getByRole('alertdialog'), 'Delete'));
    await expect(column(page, 'Name')).toHaveText(['Item 28']);
    await expect(page.getByRole('table')).toBeFocused();
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`passes axe-core in the ${colorScheme} theme`, async (t) => {
      const page = await openWith(t, defineShop, {
        colorScheme,
        path: '/#/items?f.id.gt=1',
        context: { reducedMotion: 'reduce' },
      });
      await expect(rows(page)).toHaveCount(3);
      await expect(page.getByRole('list', { name: 'Active filters' })).toBeVisible();
      await expectAccessible(page);
      await button(page, 'Filter').click();
      await expect(filterEditor(page)).toHaveCSS('opacity', '1');
      await expectAccessible(page);
      await link(page, 'Board').click();
      await expect(page.getByText('5', { exact: true })).toBeVisible();
      await expectAccessible(page);
    });
  }
});
