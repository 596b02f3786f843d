import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openWithAuth } from '../support/auth-page.js';
import {
  button,
  column,
  control,
  expect,
  expectRoute,
  openWith,
  readsOf,
  rows,
  said,
  searchBox,
  visit,
} from '../support/list-page.js';
import { openShop as openFullShop } from './access/shop.js';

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

/** Waits until an idle page has asked for its chunks. One that came later would mend a failure before Retry does. */
const prefetched = (page) =>
  page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve, 60));
    await new Promise((resolve) => requestIdleCallback(resolve));
    await fetch('/dist/acp.js');
  });

it('offers Retry for a form whose code did not come, however often it fails', async (t) => {
  const { page, network } = await openShop(t, /form-view/, { path: '/#/items/1/edit' });
  await expect(failure(page)).toBeVisible();
  const again = page.waitForEvent('requestfailed');
  await retry(page);
  await again;
  await expect(failure(page)).toBeVisible();
  await prefetched(page);
  network.refuses = undefined;
  await retry(page);
  await expect(control(page, 'Name')).toHaveValue('Jug');
});

it('searches, sorts and pages while the code that reads links is on its way', async (t) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const setup = ({ element, backend, items, fields }) =>
    element.define('Items', { fields, pageSize: 2, ...backend(items(12)) });
  const page = await openWith(t, setup, {
    beforeLoad: (page) => page.route(/link-reader/, (route) => released.then(() => route.continue())),
  });
  await searchBox(page).fill('item ');
  await expectRoute(page, '/items?q=item');
  await searchBox(page).press('1');
  await expect(searchBox(page)).toHaveValue('item 1');
  await expectRoute(page, '/items?q=item%201');
  await button(page, 'Name').click();
  await button(page, 'Next page').click();
  await expectRoute(page, '/items?page=2&sort=name&q=item%201');
  await expect(column(page, 'Name')).toHaveText(['Item 11', 'Item 12']);

  const reads = (await readsOf(page)).length;
  release();
  await page.goBack();
  await expect(column(page, 'Name')).toHaveText(['Item 1', 'Item 10']);
  await expect(searchBox(page)).toHaveValue('item 1');
  const later = (await readsOf(page)).slice(reads);
  assert.deepEqual(
    later.filter(({ start }) => start),
    [],
    'The second page was read again.',
  );
});

it('fetches again a chunk that only another chunk needs', async (t) => {
  const { page, network } = await openShop(t, /chunks\/(?!form-view)/, { path: '/#/items/new' });
  const form = page.locator('acp-form');
  await expect(failure(form)).toBeVisible();
  await prefetched(page);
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
    await prefetched(page);
    network.refuses = undefined;
    await retry(page);
    await expect(page.getByRole(dialog)).toBeVisible();
  });
}

it('offers Retry for each press that fetches code', async (t) => {
  const network = { refuses: undefined };
  const gate = (route) => (network.refuses?.test(route.request().url()) ? route.abort() : route.continue());
  const page = await openFullShop(t, '/products', { beforeLoad: (page) => page.route(/\/chunks\//, gate) });
  const dialog = (name) => page.getByRole('dialog', { name });
  const shows = (locator) => expect(locator).toBeVisible();
  const escape = () => page.keyboard.press('Escape');

  /** Does `act` while a chunk cannot be had, and then presses Retry, which must lead to `outcome`. */
  const without = (chunk, act, outcome, scope = page) =>
    t.test(chunk, async () => {
      network.refuses = new RegExp(`/${chunk}-`);
      await act();
      await shows(failure(scope));
      await prefetched(page);
      network.refuses = undefined;
      await Promise.all([outcome(), retry(scope)]);
      await expect(failure(page)).toHaveCount(0);
    });
  const opens = (locator) => () => shows(locator).then(escape);
  const downloads = () => page.waitForEvent('download');

  await without('palette', () => button(page, 'Go to…').click(), opens(dialog('Go to')));
  await without('run-action', () => button(page, 'Send').click(), opens(dialog('Send')));
  await control(page, 'Select Lamp').check();
  const bar = page.getByRole('region', { name: 'Selection' });
  await without('bulk-work', () => button(bar, 'Delete').click(), opens(page.getByRole('alertdialog')));
  await without('export-dialog', () => button(bar, /^Export/).click(), opens(dialog('Export products')));

  const importing = dialog('Import products');
  await without(
    'import-dialog',
    () => button(page, 'Import').click(),
    () => shows(importing),
  );
  await without('template', () => button(importing, /as CSV/).click(), downloads, importing);
  const file = {
    name: 'rows.json',
    mimeType: 'text/plain',
    buffer: Buffer.from('[{"Name":"Bed","Price":"dear"}]'),
  };
  const failedRows = button(importing, 'Download failed rows');
  await without(
    'json',
    () => page.locator('[type=file]').setInputFiles(file),
    () => shows(failedRows),
    importing,
  );
  await without('failed-rows', () => failedRows.click(), downloads, importing);
  await escape();

  await visit(page, '/makers');
  const typePage = async () => {
    await control(page, 'Go to page').pressSequentially('+2');
    await page.keyboard.press('Enter');
  };
  await without('typed-page', typePage, () => shows(page.getByText('3–3 of 3')));
});

for (const [what, chunk, act, outcome] of [
  ['actions', /\/actions-/, () => undefined, (page) => button(page, 'Send')],
  ['views', /\/tools-/, () => undefined, (page) => button(page, 'Cheap')],
  [
    'question of an action',
    /fields-dialog/,
    (page) => button(page, 'Send').click(),
    (page) => page.getByRole('dialog', { name: 'Send' }),
  ],
]) {
  it(`tells once that the ${what} did not come, and offers Retry`, async (t) => {
    const page = await openFullShop(t, '/products', {
      beforeLoad: (page) => page.route(chunk, (route) => route.abort()),
    });
    await act(page);
    await expect(rows(page)).toHaveCount(3);
    // The views need the actions' code too, and say so in their own place.
    const place = what === 'views' ? page : page.locator('.toasts');
    await expect(failure(place)).toHaveCount(1);
    await prefetched(page);
    await page.unroute(chunk);
    await retry(place);
    await expect(outcome(page)).toBeVisible();
  });
}

it('leaves a row unticked until its selection is made', async (t) => {
  const { page, network } = await openShop(t, /\/tools-/);
  await control(page, 'Select Jug').click();
  await expect(failure(page)).toBeVisible();
  await expect(control(page, 'Select Jug')).not.toBeChecked();
  await prefetched(page);
  network.refuses = undefined;
  await retry(page);
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText('1 selected');
  await expect(control(page, 'Select Jug')).toBeChecked();
});

it('offers Retry for the user’s menu, and for signing in again', async (t) => {
  const { page, backend, again, signIn } = await openWithAuth(t);
  const chunk = /\/account-/;
  const account = page.getByRole('button', { name: /Ada Lovelace/ });
  await signIn('ada');
  await expect(account).toBeVisible();
  for (const [act, outcome] of [
    [() => account.click(), page.getByRole('menu')],
    [() => (backend.expire(), page.locator('acp-admin').evaluate((admin) => admin.refresh('Notes'))), again],
  ]) {
    await page.route(chunk, (route) => route.abort());
    await page.reload();
    await expect(rows(page)).toHaveCount(2);
    await act();
    await expect(failure(page)).toBeVisible();
    await prefetched(page);
    await page.unroute(chunk);
    await retry(page);
    await expect(outcome).toBeVisible();
  }
});

it('keeps an edit when a language cannot be fetched', async (t) => {
  const { page, network } = await openShop(t, /chunks\/de-/, { path: '/#/items/1/edit' });
  await control(page, 'Name').fill('Pitcher');
  await page.evaluate(() => void (document.documentElement.lang = 'de'));
  await expect(failure(page)).toBeVisible();
  await expect(button(page, 'Save')).toBeVisible();
  await prefetched(page);
  network.refuses = undefined;
  await retry(page);
  await button(page, 'Speichern').click();
  await expect(said(page, 'status', 'Pitcher wurde gespeichert')).toBeVisible();
  assert.equal((await page.evaluate(() => window.items.readOne(1))).name, 'Pitcher');
});
