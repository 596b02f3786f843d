import { describe, it } from 'node:test';
import { openWithAuth } from '../../support/auth-page.js';
import {
  button,
  control,
  expect,
  link,
  openWith,
  rows,
  said,
  searchBox,
  visit,
} from '../../support/list-page.js';
import { expectNothingLeft, watched } from '../../support/ledger.js';
import { openShop, PHONE } from './shop.js';

const shows = (locator) => expect(locator).toBeVisible();

const putBack = (page) => page.evaluate(() => document.body.append(...window.removed));

function defineLoneElements({ backend, items, fields }) {
  window.subscriptions = 0;
  const subscribe = () => (window.subscriptions++, () => window.subscriptions--);
  const config = { name: 'Items', fields, ...backend(items(3)), subscribe };
  for (const one of document.querySelectorAll('acp-collection, acp-table, acp-form')) one.config = config;
  document.querySelector('acp-field').field = { label: 'Note', tooltip: 'Anything' };
  document.querySelector('acp-widget').config = { template: 'stat', read: () => 4711, refresh: 30 };
}

describe('an element that is removed', () => {
  it('leaves no listener, timer or observer, whatever an admin was doing', async (t) => {
    const page = await openShop(t, '/products', watched);
    const during = (name, reach) =>
      t.test(name, async () => {
        await reach();
        await expectNothingLeft(page).finally(() => putBack(page));
      });

    await during('a popup, a notification and a search that waits', async () => {
      await page.evaluate(() => window.element.notify('Hello'));
      await shows(said(page, 'status', 'Hello'));
      await button(page, 'Columns').click();
      await shows(page.getByRole('dialog', { name: 'Columns' }));
      await searchBox(page).dispatchEvent('input');
    });
    await during('the palette', async () => {
      await button(page, 'Go to…').click();
      await page.getByRole('dialog').getByRole('combobox').fill('a');
    });
    await during('an import', async () => {
      await button(page, 'Import').click();
      await shows(page.getByText('Empty template:'));
    });
    await during('a question, which is still modal when the admin is back', async () => {
      await button(page, 'Delete Lamp').click();
      await shows(page.getByRole('alertdialog'));
    });
    await shows(page.locator('dialog:modal'));
    await page.keyboard.press('Escape');
    await during('a form that was saved with Enter', async () => {
      await link(page, 'Desk').click();
      await control(page, 'Price').fill('5');
      await page.keyboard.press('Enter');
      await shows(said(page, 'status', 'Saved Desk'));
    });
    await during('a grid with a cell in edit', async () => {
      await visit(page, '/cells');
      await page.getByRole('grid').locator('td[data-label="Size"]').first().dblclick();
      await shows(page.locator('.cell-editor'));
    });
    await during('a row that is being dragged', async () => {
      await visit(page, '/steps');
      await button(page, 'Reorder Cut').hover();
      await page.mouse.down();
      await button(page, 'Reorder Paint').hover();
    });
    await page.mouse.up();
    await during('a list that scrolls', async () => {
      await visit(page, '/long');
      await shows(page.locator('tbody tr[aria-rowindex]').first());
    });
    await during('a log that follows', async () => {
      await visit(page, '/events');
      await page.getByText('Follow').click();
    });
    await during('a column that is being resized', async () => {
      await visit(page, '/makers');
      await shows(link(page, 'Acme'));
      const { x, y, width } = await page.locator('th[part]').first().boundingBox();
      await page.mouse.move(x + width - 3, y + 12);
      await page.mouse.down();
      await page.mouse.move(x + width + 30, y + 12);
    });
    await page.mouse.up();
    await during('a dashboard with charts and a refresh', async () => {
      await visit(page, '/overview');
      await expect(page.locator('canvas')).toHaveCount(3);
    });
    await during('the drawer', async () => {
      await page.setViewportSize(PHONE);
      await button(page, 'Menu').click();
    });
    await during('a changed form with an open picker and a tooltip', async () => {
      await visit(page, '/products/1/edit');
      await page.getByRole('combobox', { name: 'Maker' }).fill('o');
      await button(page, 'Help').hover();
      await shows(page.getByRole('tooltip'));
    });
  });

  it('leaves none, and no subscription, when it stood alone', async (t) => {
    const tags = ['collection', 'table', 'form', 'field', 'widget', 'paginator'];
    const html = tags.map((tag) => `<acp-${tag}></acp-${tag}>`).join('');
    const page = await openWith(t, defineLoneElements, { html, ...watched });
    await expect(rows(page)).toHaveCount(6);
    await shows(page.getByText('4,711'));
    await page.locator('acp-form').getByRole('textbox', { name: 'Name' }).fill('New');
    await control(page, 'Note').fill('Text');
    await expect.poll(() => page.evaluate(() => window.subscriptions)).toBeGreaterThanOrEqual(2);
    await expectNothingLeft(page);
  });

  it('leaves none of a session that watches for idleness', async (t) => {
    const { page, signIn } = await openWithAuth(t, { auth: { idleMinutes: 5 }, ...watched });
    await signIn('ada');
    await shows(link(page, 'Engine'));
    await expectNothingLeft(page);
  });

  it('leaves none after a chunk failed to load', async (t) => {
    const beforeLoad = async (page) => {
      await watched.beforeLoad(page);
      await page.route('**/chunks/field-view*', (route) => route.abort());
    };
    const page = await openWith(t, () => undefined, {
      html: '<acp-field name="age"></acp-field>',
      beforeLoad,
    });
    await shows(button(page, 'Retry'));
    await expectNothingLeft(page);
  });
});
