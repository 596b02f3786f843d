import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { engine } from '../support/engine.js';
import { expectAccessible } from '../support/list-axe.js';
import { button, expect, expectRoute, link, openWith, said } from '../support/list-page.js';

function defineItems({ element, memory, items }) {
  const data = (window.data = memory(
    items(4).map((item) => ({ ...item, size: 5, note: 'Old', state: 'new', due: '2024-03-10', maker: 1 })),
  ));
  window.writes = [];
  element.define('Items', {
    inlineEdit: true,
    fields: {
      id: { type: 'auto' },
      name: { required: true },
      size: { type: 'integer', max: 99 },
      note: {},
      state: { options: { new: 'New', sold: 'Sold' } },
      due: { type: 'date' },
      maker: { to: 'Makers' },
    },
    can: { update: ({ record }) => record.id !== 4 },
    ...data,
    async update(key, record, context) {
      await window.gate;
      const stored = await data.update(key, record, context);
      window.writes.push([key, context.changes]);
      return stored;
    },
  });
  element.define('Makers', {
    fields: { id: {}, name: {} },
    ...memory([
      { id: 1, name: 'Acme' },
      { id: 2, name: 'Bolt' },
    ]),
  });
}

const cells = (page, label) => page.getByRole('grid').locator(`td[data-label="${label}"]`);
const cell = (page, label, row) => cells(page, label).nth(row - 1);
const expectWrites = (page, writes) => expect.poll(() => page.evaluate(() => window.writes)).toEqual(writes);
const open = (t) =>
  openWith(t, defineItems, { context: { permissions: ['clipboard-read', 'clipboard-write'] } });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await press(page, 'ControlOrMeta+v');
}

describe('inline editing', () => {
  it('moves and edits as a spreadsheet does, and keeps up with typing over slow saves', async (t) => {
    const page = await open(t);
    await cell(page, 'Size', 1).click();
    await press(page, 'ArrowDown', 'ArrowRight');
    await expect(cell(page, 'Note', 2)).toBeFocused();
    await press(page, 'Enter', 'x');
    await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('Oldx');
    await expectAccessible(page);
    await press(page, 'Escape');
    await expect(cell(page, 'Note', 2)).toBeFocused();
    await expect(cell(page, 'Note', 2)).toHaveText('Old');

    await page.evaluate(() => void (window.gate = new Promise((resolve) => (window.release = resolve))));
    await press(page, 'ArrowUp', 'Shift+Tab');
    await page.keyboard.type('11\n22\n33');
    await press(page, 'Tab');
    await page.keyboard.type('Fresh\n');
    await press(page, 'ControlOrMeta+ArrowUp', 'ArrowLeft');
    await page.keyboard.type('12\n');
    await expect(cells(page, 'Size')).toHaveText(['12', '22', '33', '5']);
    await page.evaluate(() => window.release());
    await expectWrites(page, [
      [1, { size: 11 }],
      [2, { size: 22 }],
      [3, { size: 33, note: 'Fresh' }],
      [1, { size: 12 }],
    ]);
    await expect(cells(page, 'Size')).toHaveText(['12', '22', '33', '5']);
    await expect(cell(page, 'Size', 2)).toBeFocused();

    await press(page, 'Home', '7');
    await expect(cell(page, 'ID', 2).or(cell(page, 'Id', 2))).toBeFocused();
    await cell(page, 'Note', 4).dblclick();
    await press(page, 'x');
    await expect(cell(page, 'Note', 4)).toBeFocused();
    await press(page, 'Escape', 'Tab');
    await expect(page.getByRole('grid').locator('td:focus')).toHaveCount(0);
  });

  it('edits choices, dates and relations, and saves a cell that is clicked away from', async (t) => {
    const page = await open(t);
    await cell(page, 'State', 1).dblclick();
    // Firefox's driver sends two single clicks.
    if (engine === 'firefox') await press(page, 'Enter');
    await page.getByRole('combobox', { name: 'State' }).selectOption({ label: 'Sold' });
    await press(page, 'Tab', 'Enter');
    await page.getByRole('textbox', { name: 'Due' }).fill('2025-01-31');
    await press(page, 'Tab');
    await page.keyboard.type('Bol');
    await expect(page.getByRole('combobox', { name: 'Maker' })).toHaveValue('Bol');
    await page.getByRole('option', { name: 'Bolt' }).click();
    await cell(page, 'Size', 3).click();
    await expectWrites(page, [
      [1, { state: 'sold' }],
      [1, { due: '2025-01-31' }],
      [1, { maker: 2 }],
    ]);
    await expect(cell(page, 'Maker', 1)).toHaveText('Bolt');
    await expect(cell(page, 'Size', 3)).toBeFocused();
  });

  it('pastes and copies blocks, writes nothing for invalid rows, and asks before they are left', async (t) => {
    const page = await open(t);
    await cell(page, 'Size', 1).click();
    await paste(page, '7\t=SUM(A1)\tsold\t2025-02-01\tbolt\r\nmany\tKept\r\n100\tHeld\r\n1\r\n');
    const first = [1, { size: 7, note: '=SUM(A1)', state: 'sold', due: '2025-02-01', maker: 2 }];
    await expect(said(page, 'alert', '5 cells are not saved')).toContainText(
      'Item 4, Size: This field cannot be changed',
    );
    await expectWrites(page, [first]);
    for (const row of [2, 3, 4])
      await expect(cell(page, 'Size', row)).toHaveAttribute('aria-invalid', 'true');
    await expectAccessible(page);

    await link(page, 'Makers').click();
    await button(page.getByRole('alertdialog'), 'Keep editing').click();
    await cell(page, 'Size', 2).click();
    await page.keyboard.type('8\n');
    const second = [2, { size: 8, note: 'Kept' }];
    await expectWrites(page, [first, second]);
    await button(page, 'Discard').click();
    await expect(cells(page, 'Size')).toHaveText(['7', '8', '5', '5']);

    await cell(page, 'Size', 1).click();
    await press(page, 'Shift+End', 'ControlOrMeta+c');
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      "7\t'=SUM(A1)\tSold\t2025-02-01\tBolt",
    );
    await cell(page, 'Size', 3).click();
    await press(page, 'ControlOrMeta+v');
    await expectWrites(page, [first, second, [3, first[1]]]);
    await paste(page, '1\n2\n3');
    await expect(said(page, 'alert', 'Nothing was pasted')).toBeVisible();
    await link(page, 'Makers').click();
    await expectRoute(page, '/makers');
  });

  it('asks whose value stays, and acts on one cell after the list has shrunk', async (t) => {
    const page = await open(t);
    await cell(page, 'Note', 1).focus();
    await page.evaluate(async () =>
      window.data.update(1, { ...(await window.data.readOne(1)), note: 'Theirs' }),
    );
    await page.keyboard.type('Mine\n');
    await expect(page.getByRole('alertdialog')).toContainText('Theirs');
    await button(page, 'Keep mine').click();
    await expectWrites(page, [[1, { note: 'Mine' }]]);

    await cell(page, 'Note', 4).click();
    await page.evaluate(() => window.data.delete(4).then(() => window.element.refresh()));
    await expect(cells(page, 'Note')).toHaveCount(3);
    await expect(cell(page, 'Note', 3)).toBeFocused();
    await press(page, 'Delete');
    await expectWrites(page, [
      [1, { note: 'Mine' }],
      [3, { note: '' }],
    ]);
  });

  it('edits far down a list that scrolls, and switches and numbers by keys alone', async (t) => {
    const page = await openWith(t, ({ element, memory, items, fields }) => {
      window.writes = [];
      element.define('Items', {
        fields: { ...fields, sold: { type: 'bool' } },
        inlineEdit: true,
        paging: 'scroll',
        ...memory(items(500).map((item) => ({ ...item, sold: false }))),
        update: (key, record, { changes }) => void window.writes.push([key, changes]),
      });
    });
    await cell(page, 'Size', 1).click();
    const focusedRow = page.getByRole('grid').locator('tr:has(td:focus) td[data-label="Name"]');
    for (let row = 11; row <= 61; row += 10) {
      await press(page, 'PageDown');
      await expect(focusedRow).toHaveText(`Item ${row}`);
    }
    await page.keyboard.type('1x\n');
    await expect(page.getByRole('textbox', { name: 'Size' })).toHaveAttribute('aria-invalid', 'true');
    await press(page, 'Backspace', '9', 'Tab', 'Space', 'Enter');
    await expectWrites(page, [
      [61, { size: 19 }],
      [61, { sold: true }],
    ]);
  });
});
