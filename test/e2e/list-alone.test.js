import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  button,
  column,
  control,
  eventsOf,
  expect,
  expectRoute,
  link,
  openWith,
  pagination,
  readsOf,
  rows,
  search,
} from '../support/list-page.js';

const assign = (page, properties) =>
  page.evaluate((values) => void Object.assign(window.element, values), properties);
const last = async (page, type) => (await eventsOf(page, type)).at(-1);

function configure({ element, backend, items, fields }, { mount, ...properties } = {}) {
  Object.assign(element, { config: { name: 'Items', mount, fields, ...backend(items(30)) }, ...properties });
}

describe('<acp-collection> alone', () => {
  it('takes a query, opens records and tells what happens', async (t) => {
    const query = { search: 'Item 3' };
    const page = await openWith(t, configure, {
      html: '<acp-collection></acp-collection>',
      data: { query, mount: '/' },
    });
    await expect(column(page, 'Name')).toHaveText(['Item 3', 'Item 30']);
    assert.equal((await last(page, 'load')).total, 2);
    await search(page, 'Item 7');
    await assign(page, { query });
    await expect(column(page, 'Name')).toHaveText(['Item 7']);
    assert.equal((await last(page, 'query')).query.search, 'Item 7');
    await assign(page, { query: { limit: 2, start: 2 } });
    await expect(column(page, 'Name')).toHaveText(['Item 3', 'Item 4']);
    await page.evaluate(() => window.element.refresh());
    await expect.poll(() => readsOf(page)).toHaveLength(4);
    await page.evaluate(() => window.element.open(9));
    await expect(control(page, 'Name')).toHaveValue('Item 9');
    await page.evaluate(() => window.element.open());
    await expect(control(page, 'Name')).toHaveValue('');
    await button(page, 'Cancel').click();
    await page.evaluate(() => addEventListener('acp-open', (event) => event.preventDefault()));
    await link(page, 'Item 4').click();
    assert.equal((await last(page, 'open')).key, 4);
    await expect(control(page, 'Name')).toHaveCount(0);
    assert.equal(new URL(page.url()).hash, '');
  });

  it('keeps its view in the address when asked to', async (t) => {
    const page = await openWith(t, configure, { html: '<acp-collection routing="hash"></acp-collection>' });
    await button(page, 'Next page').click();
    await expectRoute(page, '/items?page=2');
    await page.reload();
    await expect(rows(page)).toHaveCount(5);
    await page.goBack();
    await expect(rows(page)).toHaveCount(25);
  });
});

describe('<acp-table> alone', () => {
  it('reads its query, and sorts', async (t) => {
    const page = await openWith(t, configure, {
      html: '<acp-table></acp-table>',
      data: { query: { limit: 2 } },
    });
    await expect(column(page, 'Name')).toHaveText(['Item 1', 'Item 2']);
    await button(page, 'Size').click();
    await expect(column(page, 'Name')).toHaveText(['Item 3', 'Item 6']);
    await assign(page, { query: { limit: 2, sort: [{ field: 'id', direction: 'desc' }] } });
    await expect(column(page, 'Name')).toHaveText(['Item 30', 'Item 29']);
    await page.evaluate(() => window.element.refresh());
    await expect.poll(() => readsOf(page)).toHaveLength(4);
  });

  it('shows the records that it is given, and leaves the rest to its owner', async (t) => {
    const page = await openWith(t, configure, { html: '<acp-table selectable loading></acp-table>' });
    await expect(page.getByRole('progressbar')).toBeVisible();
    await assign(page, {
      loading: false,
      records: [
        { id: 2, name: 'B' },
        { id: 1, name: 'A' },
      ],
      selection: { keys: [1] },
    });
    await expect(control(page, 'Select A')).toBeChecked();
    await control(page, 'Select B').check();
    assert.deepEqual(await last(page, 'select'), { selection: { keys: [1, 2] } });
    await control(page, 'Select all on this page').uncheck();
    assert.deepEqual(await last(page, 'select'), { selection: { keys: [] } });
    await button(page, 'Name').click();
    assert.deepEqual(await last(page, 'sort'), { sort: [{ field: 'name', direction: 'asc' }] });
    await expect(column(page, 'Name')).toHaveText(['B', 'A']);
    await link(page, 'A').click();
    assert.deepEqual(await last(page, 'open'), {
      collection: 'Items',
      key: 1,
      record: { id: 1, name: 'A' },
      mode: 'edit',
    });
    assert.deepEqual(await readsOf(page), []);
    await assign(page, { selection: null });
    await control(page, 'Select A').check();
    assert.deepEqual(await last(page, 'select'), { selection: { keys: [1] } });
  });
});

describe('<acp-paginator> alone', () => {
  it('shows a window of pages, goes to any, and needs no total', async (t) => {
    const page = await openWith(t, () => {}, {
      html: '<acp-paginator page="10" page-count="20"></acp-paginator>',
    });
    const numbers = page.getByRole('button', { name: /^Page / });
    await expect(numbers).toHaveText(['1', '9', '10', '11', '20']);
    for (const name of ['Next page', 'Last page', 'Previous page', 'First page', 'Page 3'])
      await button(page, name).click();
    for (const text of ['7', '999']) {
      await control(page, 'Go to page').fill(text);
      await page.keyboard.press('Enter');
    }
    assert.deepEqual(
      (await eventsOf(page, 'page')).map((detail) => detail.page),
      [11, 20, 19, 1, 3, 7, 20],
    );
    await expect(button(page, 'Page 20')).toHaveAttribute('aria-current', 'page');

    await assign(page, { pageCount: undefined, total: 1234, pageSize: 10, page: 6 });
    await expect(pagination(page)).toContainText('51–60 of 1,234');
    await control(page, 'Rows per page').selectOption('50');
    assert.deepEqual(await last(page, 'page'), { page: 2, pageSize: 50 });
    await assign(page, { total: undefined, hasNext: true });
    await expect(numbers).toHaveText(['1', '2', '3']);
    await expect(button(page, 'Last page')).toHaveCount(0);
    await assign(page, { hasNext: false });
    await expect(button(page, 'Next page')).toBeDisabled();
  });
});
