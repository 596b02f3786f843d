import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { chinookRecords } from '../support/chinook.js';
import { expectAccessible } from '../support/list-axe.js';
import {
  button,
  column,
  control,
  expect,
  link,
  openWith,
  pagination,
  rows,
  said,
  search,
} from '../support/list-page.js';
import { needsShared } from '../support/shared.js';

const bar = (page) => page.getByRole('region', { name: 'Selection' });
const box = (page, name) => control(page, `Select ${name}`);
const question = (page, name) => page.getByRole('alertdialog', { name });
const calls = (page) => page.evaluate(() => window.calls);

async function deleteSelected(page, title) {
  await button(bar(page), 'Delete').click();
  await button(question(page, title), 'Delete').click();
}

describe('bulk work', () => {
  it('touches only what the bar says, across pages, searches and collections', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      window.calls = [];
      for (const name of ['Items', 'Others']) {
        const data = backend(items(30));
        const remove = (key) => (window.calls.push(`${name} ${key}`), data.delete(key));
        element.define(name, { fields, pageSize: 10, ...data, delete: remove });
      }
    });
    await box(page, 'Item 2').click();
    await box(page, 'Item 5').click({ modifiers: ['Shift'] });
    await expect(bar(page)).toContainText('4 selected');
    await expectAccessible(page);
    await button(page, 'Next page').click();
    await box(page, 'Item 11').click();
    await expect(bar(page)).toContainText('5 selected');
    await button(page, 'Previous page').click();
    await expect(box(page, 'Item 4')).toBeChecked();

    await search(page, 'Item 2');
    await expect(bar(page)).toHaveCount(0);
    await box(page, 'Item 21').click();
    await deleteSelected(page, 'Delete 1 item?');
    await expect(said(page, 'status', 'Done: 1 item.')).toBeVisible();
    await expect(page.getByRole('table')).toBeFocused();

    await box(page, 'Item 22').click();
    await button(bar(page), 'Select all 10 matching').press('Enter');
    await expect(bar(page)).toContainText('10 selected');
    await expect(button(bar(page), 'Clear selection')).toBeFocused();
    await link(page, 'Others').click();
    await expect(page.getByRole('table', { name: 'Others' })).toBeVisible();
    await expect(bar(page)).toHaveCount(0);
    await box(page, 'Item 1').click();
    await deleteSelected(page, 'Delete 1 other?');
    await expect(box(page, 'Item 1')).toHaveCount(0);
    assert.deepEqual(await calls(page), ['Items 21', 'Others 1']);
  });

  it('offers to select the page only once it has rows', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      const data = backend(items(3));
      const answered = new Promise((resolve) => (window.answer = resolve));
      const read = async (...call) => (await answered, data.read(...call));
      element.define('Items', { fields, ...data, read });
    });
    await expect(box(page, 'all on this page')).toBeDisabled();
    await page.evaluate(() => window.answer());
    await box(page, 'all on this page').click();
    await expect(bar(page)).toContainText('3 selected');
    await search(page, 'nothing');
    await expect(box(page, 'all on this page')).toBeDisabled();
  });

  it(
    'reaches 3,501 of 3,503 tracks once each, although that changes the filtered field',
    needsShared,
    async (t) => {
      const setup = ({ element, memory }, tracks) => {
        const data = memory(tracks);
        window.calls = [];
        element.define('Tracks', {
          fields: { TrackId: { primary: true }, Name: {}, UnitPrice: { type: 'number' } },
          ...data,
          read: (query, context) => data.read({ ...query, limit: Math.min(query.limit, 500) }, context),
          update: (key, ...rest) => (window.calls.push(key), data.update(key, ...rest)),
        });
      };
      const data = chinookRecords('Track').map(({ TrackId, Name, UnitPrice }) => ({
        TrackId,
        Name,
        UnitPrice,
      }));
      const page = await openWith(t, setup, { data, path: '/#/tracks?f.UnitPrice.lt=5' });
      await box(page, 'all on this page').click();
      await button(bar(page), 'Select all 3,503 matching').click();
      await box(page, 'Balls to the Wall').uncheck();
      await box(page, 'Fast As a Shark').uncheck();
      await expect(bar(page)).toContainText('3,501 selected');
      await button(bar(page), 'Edit').click();
      const dialog = page.getByRole('dialog', { name: 'Edit 3,501 tracks' });
      await dialog.getByRole('checkbox', { name: 'Unit price' }).check();
      await dialog.locator('[name=UnitPrice]').fill('9');
      await button(dialog, 'Save').click();
      await expect(column(page, 'Name')).toHaveText(['Balls to the Wall', 'Fast As a Shark'], {
        timeout: 60_000,
      });
      const expected = data.map(({ TrackId }) => TrackId).filter((id) => id !== 2 && id !== 3);
      assert.deepEqual(
        (await calls(page)).sort((a, b) => a - b),
        expected,
      );
    },
  );

  it('names the 3 of 50 deletes that fail, and keeps them selected', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      const data = backend(items(50));
      const remove = (key) =>
        key === 7 ? Promise.reject(new Error('It has orders.')) : key !== 30 && data.delete(key);
      element.define('Items', {
        fields,
        ...data,
        delete: remove,
        can: { delete: ({ record }) => record.id !== 44 },
      });
    });
    await box(page, 'Item 1').click();
    await button(bar(page), 'Select all 50 matching').click();
    await deleteSelected(page, 'Delete 50 items?');
    const report = question(page, '47 of 50 done');
    await expect(report.getByRole('listitem')).toHaveText([
      /Item 7\s+It has orders/,
      /Item 30\s+\w+/,
      /Item 44\s+You do not have permission/,
    ]);
    await expectAccessible(page);
    await button(report, 'Close').click();
    await expect(column(page, 'Name')).toHaveText(['Item 7', 'Item 30', 'Item 44']);
    await expect(rows(page).getByRole('checkbox', { checked: true })).toHaveCount(3);
    await expect(bar(page)).toContainText('3 selected');
  });

  it('shows progress, and on Cancel finishes only what was sent', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      const data = backend(items(20));
      const gate = new Promise((resolve) => (window.release = resolve));
      const remove = async (key) => (key > 2 && (await gate), data.delete(key));
      element.define('Items', { fields, ...data, delete: remove, can: { update: false } });
    });
    await box(page, 'all on this page').click();
    await expect(bar(page).getByRole('button')).toHaveText(['Export selected', 'Delete', '']);
    await deleteSelected(page, 'Delete 20 items?');
    const progress = page.getByRole('dialog', { name: 'Working on 20 items…' });
    await expect(progress).toContainText('2 of 20');
    await expectAccessible(page);
    await button(progress, 'Cancel').click();
    await expect(progress).toContainText('Stopping');
    await page.evaluate(() => window.release());
    await expect(question(page, '6 of 20 done')).toContainText('14 were not tried');
    await button(question(page, '6 of 20 done'), 'Close').click();
    await expect(pagination(page)).toContainText('1–14 of 14');
    await expect(bar(page)).toContainText('14 selected');
  });

  it('edits and clears fields with each record checked, and runs an action on what is left', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      window.calls = [];
      const run = ({ keys, values }) => void window.calls.push([keys, values]);
      element.define('Items', {
        fields: { ...fields, note: {}, sold: { type: 'bool' }, city: {} },
        ...backend(items(3).map((item) => ({ ...item, size: 5, note: 'Old', sold: true, city: 'Oslo' }))),
        validate: ({ id, size }) => (id === 2 && size === null ? { size: 'This one needs it.' } : undefined),
        updateMany: (keys, changes) => void window.calls.push([keys, changes]),
        actions: [{ label: 'Archive', on: 'selection', fields: { reason: { required: true } }, run }],
      });
    });
    await box(page, 'all on this page').click();
    await button(bar(page), 'Edit').click();
    const dialog = page.getByRole('dialog', { name: 'Edit 3 items' });
    for (const name of ['Name', 'Size', 'Note', 'Sold', 'City'])
      await dialog.getByRole('group', { name: 'Fields to change' }).getByRole('checkbox', { name }).check();
    await dialog.getByRole('textbox', { name: 'Name' }).fill('Same');
    await dialog.getByRole('textbox', { name: 'City' }).fill('Not wanted');
    await dialog.getByRole('checkbox', { name: 'City' }).uncheck();
    await expectAccessible(page);
    await button(dialog, 'Save').click();
    await expect(question(page, '2 of 3 done')).toContainText(/Item 2\s+Size: This one needs it/);
    await button(question(page, '2 of 3 done'), 'Close').click();

    await button(bar(page), 'Archive').click();
    await page.getByRole('textbox', { name: 'Reason' }).fill('Stale');
    await page.keyboard.press('Enter');
    await expect(bar(page)).toHaveCount(0);
    assert.deepEqual(await calls(page), [
      [[1, 3], { name: 'Same', size: null, note: '', sold: false }],
      [[2], { reason: 'Stale' }],
    ]);
  });
});
