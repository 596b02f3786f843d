import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { button, column, control, expect, link, openWith } from '../support/list-page.js';

function setUp({ element, items, fields }) {
  const all = items(4);
  window.shown = [2, 3];
  window.shipped = [];
  element.define('Things', {
    fields,
    read: () => window.shown.map((id) => all[id - 1]),
    delete: () => true,
    actions: [{ label: 'Ship', on: 'row', run: ({ record }) => void window.shipped.push(record.id) }],
  });
}

const ship = (page, at) => page.getByRole('button', { name: /^Ship/ }).nth(at);
const expectShipped = (page, ids) => expect.poll(() => page.evaluate(() => window.shipped)).toEqual(ids);

async function open(t) {
  const page = await openWith(t, setUp);
  // The first selection waits for all that a list fetches later.
  await control(page, 'Select Item 2').check();
  await button(page, 'Clear selection').click();
  return page;
}

async function show(page, ids) {
  await page.evaluate((ids) => void (window.shown = ids), ids);
  await page.locator('acp-table').evaluate((table) => table.refresh());
  await expect(column(page, 'Name')).toHaveText(ids.map((id) => `Item ${id}`));
}

describe('a list that is read again under the user’s hands', () => {
  it('keeps the focus on the same control of the same record', async (t) => {
    const page = await open(t);
    for (const target of [
      control(page, 'Select Item 3'),
      link(page, 'Item 3'),
      button(page, 'Delete Item 3'),
    ]) {
      await target.focus();
      for (const ids of [[1, 2, 3], [3], [2, 3]]) {
        await show(page, ids);
        await expect(target).toBeFocused();
      }
    }
    await ship(page, 1).focus();
    await show(page, [1, 2, 3]);
    await page.keyboard.press('Enter');
    await expectShipped(page, [3]);
  });

  it('takes the focus off an action whose record has gone', async (t) => {
    const page = await open(t);
    await ship(page, 0).focus();
    await show(page, [3, 4]);
    await expect(link(page, 'Item 3')).toBeFocused();
  });

  it('drops a click that began on another record', async (t) => {
    const page = await open(t);
    await ship(page, 0).hover();
    await page.mouse.down();
    await show(page, [1, 2, 3]);
    await page.mouse.up();
    await ship(page, 2).hover();
    await page.mouse.down();
    await show(page, [1, 2, 3, 4]);
    await page.mouse.up();
    await expect.poll(() => page.evaluate(() => window.shipped.at(-1))).toBe(3);
    assert.deepEqual(await page.evaluate(() => window.shipped), [3]);
  });
});
