import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, column, control, expect, link, said } from '../../support/list-page.js';
import { csvFile, expectWrites, openShop } from './shop.js';

const MOST_STOPS = 80;

it('filters, edits, picks a relation, reorders, imports and deletes by keyboard alone', async (t) => {
  const page = await openShop(t, '/products');
  const { keyboard } = page;
  const main = page.getByRole('main');
  const expectFocus = (target) => expect(target).toBeFocused();

  async function tabTo(target, key = 'Tab') {
    await expect(target).toBeVisible();
    const element = await target.elementHandle();
    for (let stop = 0; stop < MOST_STOPS; stop++) {
      await keyboard.press(key);
      if (await element.evaluate((one) => one.getRootNode().activeElement === one)) return;
    }
    assert.fail(`${key} does not reach ${target}.`);
  }
  async function press(target, direction) {
    await tabTo(target, direction);
    await keyboard.press('Enter');
  }

  await t.test('filters', async () => {
    await expect(column(page, 'Name')).toHaveText(['Lamp', 'Desk', 'Chair']);
    await press(button(page, 'Skip to content'));
    await expectFocus(main);
    await press(button(page, 'Filter'));
    const editor = page.getByRole('dialog', { name: 'Filter' });
    await expectFocus(control(editor, 'Field'));
    await keyboard.type('Price');
    await tabTo(control(editor, 'Condition'));
    await keyboard.type('is more');
    await tabTo(control(editor, 'Value'));
    await keyboard.type('50');
    await keyboard.press('Enter');
    await expect(column(page, 'Name')).toHaveText(['Desk', 'Chair']);
    await expectFocus(button(page, 'Filter'));
    assert.deepEqual(await page.evaluate(() => window.server.queries.Products.filter), { price: { gt: 50 } });
  });

  await t.test('edits, and picks a relation', async () => {
    await press(link(page, 'Desk'));
    const form = page.getByRole('dialog', { name: 'Desk' });
    await expectFocus(form.getByRole('textbox', { name: 'Name' }));
    await tabTo(control(form, 'Price'));
    await keyboard.type('210');
    const maker = form.getByRole('combobox', { name: 'Maker' });
    await tabTo(maker);
    await keyboard.type('cor');
    await expect(form.getByRole('listbox').getByRole('option').first()).toHaveText(/Corvid/);
    await keyboard.press('Enter');
    await expect(maker).toHaveValue('Corvid');
    await expectFocus(maker);
    await press(button(form, 'Save'));
    await expectWrites(page, [['update', 2, { price: 210, maker: 3 }]]);
    await expectFocus(link(page, 'Desk'));
  });

  await t.test('imports', async () => {
    // The driver needs a moment to take over the chooser, and a key press does not wait for that.
    const opened = page.waitForEvent('filechooser');
    await press(button(page, 'Import'), 'Shift+Tab');
    const dialog = page.getByRole('dialog', { name: 'Import products' });
    await expectFocus(dialog.getByLabel('Choose a file'));
    const [chooser] = await Promise.all([opened, keyboard.press('Space')]);
    await chooser.setFiles(csvFile('Name,Price\nSofa,500\n'));
    await expectFocus(dialog.getByRole('heading'));
    await press(button(dialog, 'Import one row'));
    await expectWrites(page, [['create', { name: 'Sofa', price: 500 }]]);
    await expect(column(page, 'Name')).toHaveText(['Desk', 'Chair', 'Sofa']);
    await expectFocus(button(page, 'Import'));
  });

  await t.test('deletes', async () => {
    await press(button(page, 'Delete Chair'));
    const question = page.getByRole('alertdialog');
    await expectFocus(button(question, 'Cancel'));
    await keyboard.press('Escape');
    await expectFocus(button(page, 'Delete Chair'));
    await keyboard.press('Enter');
    await press(button(question, 'Delete'));
    await expectWrites(page, [['delete', 3]]);
    await expect(said(page, 'status', 'Deleted Chair')).toBeVisible();
    await expectFocus(button(page, 'Delete Sofa'));
    await keyboard.press('Enter');
    await press(button(question, 'Delete'));
    await expectWrites(page, [['delete', 4]]);
    await expectFocus(page.getByRole('table'));
  });

  await t.test('reorders', async () => {
    await press(link(page, 'Steps'), 'Shift+Tab');
    await expectFocus(main);
    await tabTo(button(page, 'Reorder Cut'));
    for (const key of ['Space', 'ArrowDown', 'Space']) await keyboard.press(key);
    await expect(column(page, 'Name')).toHaveText(['Glue', 'Cut', 'Paint']);
    const storedOrder = async () => {
      const sort = [{ field: 'rank', direction: 'asc' }];
      const { records } = await window.steps.read({ start: 0, limit: 9, sort, search: '', filter: {} }, {});
      return records.map(({ name, rank }) => `${rank} ${name}`);
    };
    await expect.poll(() => page.evaluate(storedOrder)).toEqual(['2 Glue', '3 Cut', '4 Paint']);
    await expectFocus(button(page, 'Reorder Cut'));
  });
});
