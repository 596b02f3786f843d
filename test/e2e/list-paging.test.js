import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  addFilter,
  button,
  column,
  control,
  deleteRow,
  expect,
  expectRoute,
  link,
  openWith,
  pagination,
  readsOf,
  rows,
  said,
  search,
  visit,
} from '../support/list-page.js';

const names = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => `Item ${from + at}`);

function defineItems({ element, backend, items, fields }, { style, length = 51, cap = Infinity }) {
  const data = backend(items(length));
  const read = (query, context) => data.read({ ...query, limit: Math.min(cap, query.limit) }, context);
  const rowsOnly = async (query, context) => (await read(query, context)).records;
  const styles = {
    'a total': { read },
    count: { read: rowsOnly, count: async (query, context) => (await read(query, context)).total },
    neither: { read: rowsOnly },
    cursors: {
      async read({ cursor = '0', limit, filter }, context) {
        const { records, total } = await read(
          { limit, filter: { ...filter, id: { gt: Number(cursor) } } },
          context,
        );
        return { records, next: total > records.length ? String(records.at(-1).id) : null };
      },
    },
  };
  element.define('Items', { fields, pageSize: 10, ...data, ...styles[style] });
}

describe('a list is never stranded past its end', () => {
  for (const style of ['a total', 'count', 'neither', 'cursors']) {
    it(`with ${style}`, async (t) => {
      const page = await openWith(t, defineItems, { data: { style }, path: '/#/items?page=999' });
      await expect(column(page, 'Name')).toHaveText(['Item 51']);
      await expectRoute(page, '/items?page=6');
      await expect(button(page, 'Next page')).toBeDisabled();
      await deleteRow(page, 'Item 51');
      await expect(column(page, 'Name')).toHaveText(names(41, 50));
      await expectRoute(page, '/items?page=5');
      await expect(button(page, 'Next page')).toBeDisabled();
      await addFilter(page, 'Size', 'is', { Value: '0' });
      await expectRoute(page, '/items?f.size.eq=0');
      await expect(column(page, 'Name').first()).toHaveText('Item 3');
      await button(page, 'Next page').click();
      await expect(pagination(page)).toContainText('11–16 of 16');
      await visit(page, '/items?page=3&f.size.eq=9');
      await expect(page.getByText('No matching items')).toBeVisible();
      await expectRoute(page, '/items?f.size.eq=9');
    });
  }

  it('with a read that searches but knows nothing of pages', async (t) => {
    const page = await openWith(
      t,
      ({ element, items, fields }) => {
        element.define('Items', {
          fields,
          read: ({ search }) => items(3).filter(({ name }) => name.includes(search)),
        });
      },
      { path: '/#/items?page=999' },
    );
    await expectRoute(page, '/items');
    await expect(pagination(page)).toContainText('1–3 of 3');
  });
});

describe('a backend that silently caps the page', () => {
  for (const style of ['a total', 'count', 'cursors']) {
    it(`still shows every record once, with ${style}`, async (t) => {
      const page = await openWith(t, defineItems, {
        data: { style, length: 70, cap: 30 },
        path: '/#/items?size=100',
      });
      await expect(column(page, 'Name')).toHaveText(names(1, 30));
      await expectRoute(page, '/items?size=30');
      await button(page, 'Next page').click();
      await expect(column(page, 'Name')).toHaveText(names(31, 60));
      await button(page, 'Next page').click();
      await expect(column(page, 'Name')).toHaveText(names(61, 70));
      await expect(pagination(page)).toContainText('61–70 of 70');
    });
  }
});

describe('page sizes', () => {
  it('keep the first row in view, and stop at the limit', async (t) => {
    const page = await openWith(t, defineItems, { data: { length: 120 }, path: '/#/items?page=7' });
    await control(page, 'Rows per page').selectOption('50');
    await expect(column(page, 'Name')).toHaveText(names(51, 100));
    await expectRoute(page, '/items?page=2&size=50');
    await visit(page, '/items?size=2000');
    await expect(said(page, 'note', 'limited to 1,000')).toBeVisible();
    await expect(rows(page)).toHaveCount(10);
    await page.evaluate(() => (window.element.limits = { pageSize: 2000 }));
    await expect(rows(page)).toHaveCount(120);
    await visit(page, '/items');
    await page.evaluate(() => (window.element.limits = { pageSize: 25 }));
    await expect(control(page, 'Rows per page').getByRole('option')).toHaveText(['10', '25']);
  });
});

describe('a local collection is read once, then searched, sorted and paged here', () => {
  for (const kind of ['declared', 'ignores its query', 'returns too many']) {
    it(kind, async (t) => {
      const page = await openWith(
        t,
        ({ element, items, fields, reads }, kind) => {
          const read = (query) => (reads.push(kind === 'ignores its query' ? 0 : query.limit), items(60));
          element.define('Items', { fields, read, local: kind === 'declared' });
        },
        { data: kind },
      );
      await button(page, 'Last page').click();
      await expect(column(page, 'Name')).toHaveText(names(51, 60));
      await search(page, 'ITEM 6');
      await button(page, 'Name').click();
      await button(page, 'Name').click();
      await expect(column(page, 'Name')).toHaveText(['Item 60', 'Item 6']);
      assert.equal((await readsOf(page)).length, 1);
    });
  }
});

it('turns a page of 100 rows with the same elements and formatters', async (t) => {
  const page = await openWith(t, ({ element, items, fields, memory }) => {
    window.formatters = 0;
    // The config check, which runs when idle, tries formats in English. The list is told apart by its language.
    document.documentElement.lang = 'en-GB';
    for (const name of ['NumberFormat', 'DateTimeFormat'])
      Intl[name] = new Proxy(Intl[name], {
        construct: (type, args) => ((window.formatters += Number(args[0] === 'en-GB')), new type(...args)),
      });
    const price = { type: 'decimal', format: { style: 'currency', currency: 'EUR' } };
    const records = items(300).map((item) => ({
      ...item,
      price: `${item.id}.50`,
      at: '2024-05-01T10:00:00Z',
    }));
    element.define('Items', {
      fields: { ...fields, price, at: { type: 'datetime' } },
      pageSize: 100,
      ...memory(records),
    });
  });
  await expect(rows(page)).toHaveCount(100);
  const parts = page.locator('tbody, tbody *');
  const made = await parts.evaluateAll((all) => ((window.before = all), window.formatters));
  assert.ok(made > 0);
  await button(page, 'Next page').click();
  await expect(link(page, 'Item 101')).toBeVisible();
  assert.equal(await parts.evaluateAll((all) => all.every((part, at) => part === window.before[at])), true);
  assert.equal(await page.evaluate(() => window.formatters), made);
});
