import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { expectAccessible } from '../support/list-axe.js';
import { button, control, expect, openWith, said } from '../support/list-page.js';

const dialog = (page) => page.getByRole('dialog', { name: /^Export/ });
const bar = (page) => page.getByRole('region', { name: 'Selection' });

/** `window.trouble` stands in for the backend past its first page. */
const open = (t, options) =>
  openWith(
    t,
    ({ backend, items, fields }) => {
      const { read, ...rest } = backend(items(1200));
      document.querySelector('acp-collection').config = {
        name: 'items',
        fields,
        sort: [{ field: 'id', direction: 'desc' }],
        ...rest,
        read: (query, context) =>
          query.start && window.trouble ? window.trouble(context) : read(query, context),
      };
    },
    { html: '<main><acp-collection></acp-collection></main>', ...options },
  );

async function saved(page, act) {
  const [file] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

describe('the export dialog', () => {
  it('saves the selection in the list’s order, and all but some as a workbook', async (t) => {
    const page = await open(t);
    await control(page, 'Select Item 1198').check();
    await control(page, 'Select Item 1200').check();
    await button(bar(page), 'Export selected').click();
    await expect(control(dialog(page), 'Selected (2)')).toBeChecked();
    await expectAccessible(page);
    await control(dialog(page), 'Size').uncheck();
    const csv = await saved(page, () => page.keyboard.press('Enter'));
    assert.match(csv.name, /^Items \d{4}-\d\d-\d\d\.csv$/);
    assert.match(`${csv.bytes}`, /^\uFEFFId,Name\r\n1200,Item 1200\r\n1198,Item 1198\r\n$/i);

    await button(bar(page), 'Select all 1,200 matching').click();
    await control(page, 'Select Item 1199').uncheck();
    await button(page, 'Export').first().click();
    await expect(control(dialog(page), 'Selected (1,199)')).toBeChecked();
    await control(dialog(page), 'Excel (XLSX)').check();
    const { bytes } = await saved(page, () => button(dialog(page), 'Export').click());
    const names = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']).match(/Item \d+/g);
    assert.deepEqual([names.length, ...names.slice(0, 2)], [1199, 'Item 1200', 'Item 1198']);
  });

  it('hands over no file when it is cancelled or fails, and can retry', async (t) => {
    const page = await open(t);
    let downloads = 0;
    page.on('download', () => downloads++);
    await page.evaluate(
      () => void (window.trouble = ({ signal }) => new Promise(() => (window.signal = signal))),
    );
    await button(page, 'Export').click();
    await button(dialog(page), 'Export').click();
    await expect(dialog(page)).toContainText('1,000 of 1,200');
    await button(dialog(page), 'Cancel').click();
    await expect.poll(() => page.evaluate(() => window.signal.aborted)).toBe(true);

    await page.evaluate(() => void (window.trouble = () => Promise.reject(new Error('Down'))));
    await button(page, 'Export').click();
    await button(dialog(page), 'Export').click();
    await expect(said(dialog(page), 'alert', 'no file was saved. Down')).toBeVisible();
    await expect(button(dialog(page), 'Retry')).toBeFocused();
    await expectAccessible(page);
    await page.evaluate(() => delete window.trouble);
    const { bytes } = await saved(page, () => page.keyboard.press('Enter'));
    assert.equal(`${bytes}`.match(/Item/g).length, 1200);
    assert.equal(downloads, 1);
  });
});
