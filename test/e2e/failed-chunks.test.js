import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, control, expect, openWith, rows, said } from '../support/list-page.js';

function shop({ element, memory }) {
  window.items = memory([{ id: 1, name: 'Jug' }]);
  element.define('Items', {
    fields: { id: { type: 'auto' }, name: {} },
    ...window.items,
  });
}

/** Opens the shop behind a network that refuses the chunks whose URL matches `network.refuses`. */
async function openShop(t, refuses, options) {
  const network = { refuses };
  const gate = (route) => (network.refuses?.test(route.request().url()) ? route.abort() : route.continue());
  const page = await openWith(t, shop, { ...options, beforeLoad: (page) => page.route(/\/chunks\//, gate) });
  return { page, network };
}

const failure = (page) => said(page, 'alert', 'The server could not be reached');
const retry = (page) => button(page, 'Retry').last().click();

it('offers Retry for a form whose code did not come, however often it fails', async (t) => {
  const { page, network } = await openShop(t, /form-view/, { path: '/#/items/1/edit' });
  await expect(failure(page)).toBeVisible();
  const again = page.waitForEvent('requestfailed');
  await retry(page);
  await again;
  await expect(failure(page)).toBeVisible();
  network.refuses = undefined;
  await retry(page);
  await expect(control(page, 'Name')).toHaveValue('Jug');
});

it('fetches again a chunk that only another chunk needs', async (t) => {
  const { page, network } = await openShop(t, /chunks\/(?!form-view)/, { path: '/#/items/new' });
  const form = page.locator('acp-form');
  await expect(failure(form)).toBeVisible();
  network.refuses = undefined;
  await retry(form);
  await expect(control(page, 'Name')).toBeVisible();
});

for (const [name, dialog] of [
  ['Filter', 'dialog'],
  ['Export', 'dialog'],
  ['Delete Jug', 'alertdialog'],
]) {
  it(`tells that ${name} failed even if no chunk at all can be had`, async (t) => {
    const { page, network } = await openShop(t, /chunks/);
    await expect(rows(page)).toHaveCount(1);
    await button(page, name).click();
    await expect(failure(page).last()).toBeVisible();
    network.refuses = undefined;
    await retry(page);
    await expect(page.getByRole(dialog)).toBeVisible();
  });
}

it('keeps an edit when a language cannot be fetched', async (t) => {
  const { page, network } = await openShop(t, /chunks\/de-/, { path: '/#/items/1/edit' });
  await control(page, 'Name').fill('Pitcher');
  await page.evaluate(() => void (document.documentElement.lang = 'de'));
  await expect(failure(page)).toBeVisible();
  await expect(button(page, 'Save')).toBeVisible();
  network.refuses = undefined;
  await retry(page);
  await button(page, 'Speichern').click();
  await expect(said(page, 'status', 'Pitcher wurde gespeichert')).toBeVisible();
  assert.equal((await page.evaluate(() => window.items.readOne(1))).name, 'Pitcher');
});
