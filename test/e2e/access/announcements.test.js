import assert from 'node:assert/strict';
import { it } from 'node:test';
import { addFilter, button, control, expect, link, search, visit } from '../../support/list-page.js';
import { csvFile, openShop, PHONE } from './shop.js';

/**
 * Runs in the page: notes in `window.heard` what a screen reader would say. That is text that changes in a live
 * region which was there a frame earlier, and which no modal dialog has made inert.
 */
function listen() {
  const heard = (window.heard = []);
  const texts = new WeakMap();
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((one) =>
      one.shadowRoot ? [one, ...within(one.shadowRoot)] : one,
    );
  function look() {
    const all = within(document);
    const modal = all.findLast((one) => one.matches(':modal'));
    for (const region of modal ? within(modal) : all) {
      if (!region.matches('[aria-live], [role=status], [role=alert]') || !region.checkVisibility()) continue;
      const text = region.textContent.replace(/\s+/g, ' ').trim();
      if (text && texts.has(region) && texts.get(region) !== text) heard.push(text);
      texts.set(region, text);
    }
    requestAnimationFrame(look);
  }
  look();
}

it('tells a screen reader of changes that move no focus', async (t) => {
  const page = await openShop(t, '/products');
  const frames = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const hears = (text) => expect.poll(() => page.evaluate(() => window.heard)).toContain(text);
  await expect(button(page, 'Cheap')).toBeVisible();
  await page.evaluate(listen);

  await t.test('a sort, a filter and a search', async () => {
    await button(page, 'Price').click();
    await hears('Sorted by Price, ascending.');
    await addFilter(page, 'Price', 'is more than', { Value: '50' });
    await hears('The list has 2 records.');
    await search(page, 'zebra');
    await hears('The list is empty.');
    await button(page, 'Clear search and filters').click();
    await hears('The list has 3 records.');
  });

  await t.test('a selection', async () => {
    await control(page, 'Select Lamp').check();
    await hears('The selection holds one record.');
    await control(page, 'Select Desk').check();
    await hears('2 selected');
    await button(page, 'Clear selection').click();
    await hears('The selection is empty.');
  });

  await t.test('a field’s message, and a save', async () => {
    await link(page, 'Lamp').click();
    const name = page.getByRole('textbox', { name: 'Name' });
    await name.fill('');
    await frames();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await expect(name).toHaveAttribute('aria-invalid', 'true');
    await hears(await page.locator('.error').filter({ hasText: /./ }).textContent());
    await name.fill('Light');
    await button(page, 'Save').click();
    await hears('Saved Light.');
  });

  await t.test('an import, and a notification while its dialog is open', async () => {
    await button(page, 'Import').click();
    await expect(page.getByText('Empty template:')).toBeVisible();
    await frames();
    await page.evaluate(() => window.element.notify('Meanwhile'));
    await hears('Meanwhile');
    await page.locator('[type=file]').setInputFiles(csvFile('Name\nA\nB\nC\nD\n'));
    await hears('The file is checked. Rows that can be written: 4.');
    await page.evaluate(() => {
      window.heard.length = 0;
      window.server.gate = ({ name }) => name === 'D' && new Promise((go) => (window.go = go));
    });
    await button(page, 'Import 4 rows').click();
    await hears('75% complete.');
    await page.evaluate(() => window.go());
    await hears('Imported products: 4 created, 0 updated.');
  });

  await t.test('a table that is drawn as cards keeps a header for each cell', async () => {
    await page.setViewportSize(PHONE);
    await visit(page, '/samples');
    await expect(link(page, 'One')).toBeVisible();
    const [head, row] = await page.getByRole('row').all();
    await expect(head.getByRole('columnheader')).toHaveCount(await row.getByRole('cell').count());
  });

  await t.test('a page turn, and going offline', async () => {
    await visit(page, '/makers');
    await expect(page.getByText('1–2 of 3')).toBeVisible();
    await frames();
    await button(page, 'Next page').click();
    await hears('3–3 of 3');
    await page.evaluate(() => {
      Object.defineProperty(navigator, 'onLine', { value: false });
      dispatchEvent(new Event('offline'));
    });
    await hears('You are offline. Changes cannot be saved until the connection is back.');
    assert.equal(await page.title(), 'Makers · Shop');
  });
});
