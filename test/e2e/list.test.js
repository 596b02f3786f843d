import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  addFilter,
  button,
  column,
  control,
  deleteRow,
  eventsOf,
  expect,
  expectRoute,
  link,
  openWith,
  pagination,
  readsOf,
  rows,
  said,
  search,
  searchBox,
  visit,
} from '../support/list-page.js';

const someItems = ({ element, backend, items, fields }) =>
  element.define('Items', { fields, ...backend(items(6)) });

/** Waits for a call that has had no answer yet, and runs `settle` in the page. */
async function answer(page, settle) {
  await expect.poll(() => page.evaluate(() => Boolean(window.call && !window.call.answered))).toBe(true);
  await page.evaluate(() => void (window.call.answered = true));
  await page.evaluate(settle);
}

describe('a list', () => {
  it('searches once typing pauses', async (t) => {
    const page = await openWith(t, someItems, { beforeLoad: (page) => page.clock.install({ time: 0 }) });
    await expect(rows(page)).toHaveCount(6);
    await page.clock.pauseAt(3_600_000);
    await searchBox(page).pressSequentially('item 4 ');
    await page.clock.runFor(300);
    await expect(column(page, 'Name')).toHaveText(['Item 4']);
    assert.deepEqual(
      (await readsOf(page)).map((query) => query.search),
      ['', 'item 4'],
    );
    await expect(searchBox(page)).toHaveValue('item 4 ');
    await page.goBack();
    await expect(searchBox(page)).toHaveValue('');
  });

  it('sorts by one column, or with Shift by several', async (t) => {
    const page = await openWith(t, someItems);
    await button(page, 'Size').click();
    await button(page, 'Name').click({ modifiers: ['Shift'] });
    await button(page, 'Name').click({ modifiers: ['Shift'] });
    await expect(column(page, 'Name')).toHaveText([6, 3, 4, 1, 5, 2].map((id) => `Item ${id}`));
    await expectRoute(page, '/items?sort=size,-name');
    await expect(page.getByRole('columnheader', { name: 'Size' })).toHaveAttribute('aria-sort', 'ascending');
    await expect(page.getByRole('columnheader', { name: 'Name' })).toHaveAttribute('aria-sort', 'descending');
    await button(page, 'Name').click();
    await expectRoute(page, '/items');
  });

  it('has distinct loading, error, empty and no-match states', async (t) => {
    const page = await openWith(t, ({ element, fields }) => {
      element.define('Items', {
        fields,
        read: (query) => new Promise((resolve, reject) => (window.call = { ...query, resolve, reject })),
      });
    });
    await expect(page.locator('acp-table').getByRole('progressbar')).toBeVisible();
    await answer(page, () => window.call.reject(new Error('The disk is full.')));
    await button(said(page, 'alert', 'The disk is full.'), 'Retry').click();
    await answer(page, () => window.call.resolve([]));
    await expect(page.getByText('No items yet')).toBeVisible();
    await search(page, 'x');
    await answer(page, () => window.call.resolve([]));
    await button(page, 'Clear search and filters').click();
    await expect(searchBox(page)).toHaveValue('');
    await expect(page.getByRole('table')).toBeFocused();
    assert.deepEqual(
      (await eventsOf(page, 'error')).map(({ operation }) => operation),
      ['read'],
    );
  });

  it('asks before deleting a row, and says how it went', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      const data = backend(items(3));
      const can = { delete: ({ record }) => record.id !== 1 };
      element.define('Items', { fields, can, ...data, delete: (id) => id !== 2 && data.delete(id) });
    });
    await button(page, 'Delete Item 3').click();
    await button(page.getByRole('alertdialog'), 'Cancel').click();
    await expect(button(page, 'Delete Item 1')).toHaveCount(0);
    await deleteRow(page, 'Item 2');
    await expect(said(page, 'alert', 'Item 2 was not deleted')).toBeVisible();
    await deleteRow(page, 'Item 3');
    await expect(said(page, 'status', 'Deleted Item 3')).toBeVisible();
    await expect(column(page, 'Name')).toHaveText(['Item 1', 'Item 2']);
    assert.deepEqual(
      (await eventsOf(page, 'delete')).map(({ key }) => key),
      [3],
    );
  });

  it('infers its fields from the records', async (t) => {
    const page = await openWith(t, ({ element }) => {
      const record = {
        id: 1,
        fullName: 'Ada',
        paid: true,
        total: 1234.5,
        born: '1815-12-10',
        password: 'secret',
      };
      element.define('People', { read: () => [record] });
      element.define('Lines', { read: () => [{ text: 'No key' }] });
    });
    await expect(page.getByRole('columnheader')).toHaveText([
      /id/i,
      'Full name',
      'Paid',
      'Total',
      'Born',
      'Actions',
    ]);
    await expect(page.getByRole('cell')).toHaveText(['1', 'Ada', 'Yes', '1,234.5', 'Dec 10, 1815', '']);
    await link(page, 'Lines').click();
    await expect(page.getByRole('cell')).toHaveText(['No key']);
    await expect(rows(page).getByRole('link')).toHaveCount(0);
  });

  it('shows, opens and filters falsy values', async (t) => {
    const page = await openWith(t, ({ element, memory, fields }) => {
      const records = [
        { id: 0, name: '', size: 0, sold: false },
        { id: 1, name: 'One', size: 1, sold: true },
      ];
      element.define('Items', { fields: { ...fields, sold: { type: 'bool' } }, ...memory(records) });
    });
    await addFilter(page, 'Sold', 'is', { No: true });
    await expect(page.getByRole('cell')).toHaveText(['', '0', '—', '0', 'No', '']);
    await link(page, 'Edit 0').click();
    await expectRoute(page, '/items/0/edit?f.sold.eq=false');
    await page.reload();
    await expect(button(page, 'Sold is No')).toBeVisible();
    await control(page, 'Name').fill('Zero');
    await button(page, 'Save').click();
    await expect(page.getByRole('cell')).toHaveText(['', '0', 'Zero', '0', 'No', '']);
    await deleteRow(page, 'Zero');
    await expect(rows(page)).toHaveCount(0);
  });

  it('never shows a late reply, and aborts its call', async (t) => {
    const page = await openWith(t, ({ element, items, fields }) => {
      window.held = [];
      const hold = (value, signal) =>
        new Promise((resolve) => window.held.push({ signal, release: () => resolve(value) }));
      element.define('Items', {
        fields,
        read: ({ search }, { signal }) =>
          search === 'a' ? hold([{ id: 9, name: 'Late' }], signal) : items(search ? 2 : 3),
        readOne: (id, { signal }) => (id === 1 ? hold(items(1)[0], signal) : items(id).at(-1)),
        update() {},
      });
    });
    await expect(rows(page)).toHaveCount(3);
    await search(page, 'a');
    await expect(page.getByRole('table')).toHaveAttribute('aria-busy', 'true');
    await expect(rows(page)).toHaveCount(3);
    await search(page, 'ab');
    await expect(rows(page)).toHaveCount(2);
    await link(page, 'Item 1').click();
    await page.waitForFunction(() => window.held.length === 2);
    await link(page, 'Item 2').click();
    await expect(control(page, 'Name')).toHaveValue('Item 2');
    assert.deepEqual(
      await page.evaluate(() => window.held.map(({ signal, release }) => (release(), signal.aborted))),
      [true, true],
    );
    await expect(column(page, 'Name')).toHaveText(['Item 1', 'Item 2']);
    await expect(control(page, 'Name')).toHaveValue('Item 2');
  });

  it('shows its rows without waiting for count, and outlives its failure', async (t) => {
    const page = await openWith(t, ({ element, items, fields }) => {
      const count = () => new Promise((resolve, reject) => (window.call = { resolve, reject }));
      element.define('Items', {
        fields,
        count,
        read: ({ start, limit }) => items(60).slice(start, start + limit),
      });
    });
    await expect(rows(page)).toHaveCount(25);
    await answer(page, () => window.call.reject(new Error('Too costly.')));
    await button(said(page, 'alert', 'Too costly.'), 'Retry').click();
    await answer(page, () => window.call.resolve(60));
    await expect(pagination(page)).toContainText('1–25 of 60');
  });

  it('uses mount, disableCrud, recordLabel and messages', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      element.messages = { filter: 'Narrow', deleteHeading: 'Unused' };
      element.define('Hidden', { disableCrud: true, read: () => [] });
      element.define('Items', {
        fields,
        mount: '/stock/all',
        label: { en: 'Stock', de: 'Lager' },
        recordLabel: ({ id }) => `No. ${id}`,
        messages: { editHeading: 'Change', deleteHeading: 'Remove' },
        ...backend(items(2)),
      });
    });
    await expect(page.getByRole('navigation', { name: 'Main' }).getByRole('link')).toHaveText(['Stock']);
    await expect(page.getByRole('columnheader').last()).toHaveText(/Change\s*Remove/);
    await expect(button(page, 'Narrow')).toBeVisible();
    await button(page, 'Edit No. 2').click();
    await expectRoute(page, '/stock/all/2/edit');
    await page.evaluate(() => (document.documentElement.lang = 'de'));
    await expect(page.getByRole('heading', { name: 'Lager', level: 1 })).toBeVisible();
    await visit(page, '/hidden');
    await expect(page.getByText('Seite nicht gefunden')).toBeVisible();
  });
});

it('gives cut text in full on hover, and holds a width that is set', async (t) => {
  const page = await openWith(t, ({ element, memory }) => {
    const records = [{ id: 1, name: 'Short', note: 'Long '.repeat(40).trim() }];
    element.define('Items', { fields: { name: {}, note: { width: 200 } }, ...memory(records) });
  });
  const [name, note] = ['Name', 'Note'].map((label) => page.locator(`td[data-label="${label}"]`));
  await expect(async () => {
    await name.hover();
    await note.hover();
    assert.equal(await note.getAttribute('title'), 'Long '.repeat(40).trim());
  }).toPass();
  await name.hover();
  await expect(name).toHaveAttribute('title', '');
  assert.equal(Math.round((await note.boundingBox()).width), 200);
});
