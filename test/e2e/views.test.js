import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expectAccessible } from '../support/list-axe.js';
import {
  button,
  column,
  control,
  eventsOf,
  expect,
  expectRoute,
  filterEditor,
  openWith,
  readsOf,
  rows,
  said,
  search,
  visit,
} from '../support/list-page.js';

function defineItems({ element, backend, items, fields }, stored = {}) {
  for (const [what, text] of Object.entries(stored))
    localStorage.setItem(`acp:${what}:["shop",null,"Items"]`, text);
  element.storageKey = 'shop';
  element.define('Items', { fields: { ...fields, id: { type: 'auto', label: 'No' } }, ...backend(items(6)) });
}

const headers = (page) => page.locator('th[part]');
const tabs = (page) => page.getByRole('list', { name: 'Views' });
const widthOf = (page, at) =>
  headers(page)
    .nth(at)
    .evaluate((header) => header.offsetWidth);
const expectWidth = (page, at, width) => expect.poll(() => widthOf(page, at)).toBe(width);
const expectNames = (page, ...ids) => expect(column(page, 'Name')).toHaveText(ids.map((id) => `Item ${id}`));

describe('views', () => {
  it('hides, moves and sizes columns, and remembers them and a named view', async (t) => {
    const page = await openWith(t, defineItems, { path: '/#/items?sort=-name&f.size.eq=1' });
    const popup = page.getByRole('dialog', { name: 'Columns' });
    await button(page, 'Columns').click();
    await control(popup, 'No').uncheck();
    await button(popup, 'Move Size up').press('Enter');
    await expect(button(popup, 'Move Size up')).toBeFocused();
    await control(popup, 'Width of Name, in pixels').fill('300');
    await page.keyboard.press('Enter');
    await expect(headers(page)).toHaveText(['Size', 'Name']);
    await expectWidth(page, 1, 300);
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    const { x, y, width } = await headers(page).nth(1).boundingBox();
    await page.mouse.move(x + width - 3, y + 18);
    await page.mouse.down();
    await page.mouse.move(x + width + 57, y + 18, { steps: 3 });
    await page.mouse.up();
    await expectWidth(page, 1, 360);
    await page.reload();
    await expect(headers(page)).toHaveText(['Size', 'Name']);
    await expectWidth(page, 1, 360);

    await button(page, 'Columns').click();
    await button(popup, 'Save view').click();
    await page.getByRole('textbox', { name: 'Name of the view' }).fill('Small');
    await page.keyboard.press('Enter');
    await expect(button(tabs(page), 'Small')).toHaveAttribute('aria-current', 'true');
    await button(tabs(page), 'All').click();
    await button(page, 'Columns').click();
    await button(popup, 'Reset').click();
    await page.reload();
    await expect(rows(page)).toHaveCount(6);
    await expect(headers(page)).toHaveText(['No', 'Name', 'Size']);
    await button(tabs(page), 'Small').click();
    await expectNames(page, 4, 1);
    await expect(headers(page)).toHaveText(['Size', 'Name']);
    await button(page, 'Remove the view Small').click();
    await expect(tabs(page)).toHaveCount(0);
    await button(page, 'Undo').click();
    await expect(button(tabs(page), 'Small')).toBeVisible();
  });

  // Users' browsers hold these very texts, so they must never be changed to suit the code.
  it('opens what format 1 stored, without a field since removed, and says so', async (t) => {
    const data = {
      columns:
        '{"format":1,"data":[{"name":"name","width":222},{"name":"id","hidden":true},{"name":"size"}]}',
      views:
        '{"format":1,"data":[{"name":"Old","query":"sort=colour,-name&q=item&f.size.gt=0&f.weight.eq=2","columns":[{"name":"size"},{"name":"depth"},{"name":"name"},{"name":"id"}]}]}',
    };
    const page = await openWith(t, defineItems, { data });
    await expect(headers(page)).toHaveText(['Name', 'Size']);
    await expectWidth(page, 0, 222);
    await button(tabs(page), 'Old').click();
    await expectNames(page, 5, 4, 2, 1);
    await expect(headers(page)).toHaveText(['Size', 'Name', 'No']);
    await expect(said(page, 'status', '“Old” opened without “colour”, “weight”, “depth”')).toBeVisible();
    await expectAccessible(page);
  });

  it('passes over corrupt storage', async (t) => {
    const views =
      '{"format":1,"data":[null,7,{"name":"No query"},{"name":"Odd","query":"%&sort=%&f.size.eq=1","columns":3}]}';
    const page = await openWith(t, defineItems, { data: { columns: '{"format":1,"da', views } });
    await expect(tabs(page).getByRole('button')).toHaveText(['All', 'Odd']);
    await button(tabs(page), 'Odd').click();
    await expectNames(page, 1, 4);
    await expect(headers(page)).toHaveText(['No', 'Name', 'Size']);
  });

  it('keeps presets, custom filters, links and new records within the scope', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      element.define('Items', {
        fields,
        ...backend(items(9)),
        scope: () => ({ size: { eq: 1 } }),
        presets: [{ label: 'Late', filter: { id: { gt: 2 } }, sort: [{ field: 'id', direction: 'desc' }] }],
        filters: [{ name: 'upTo', type: 'integer', toFilter: (value) => ({ id: { lte: value } }) }],
      });
    });
    await expectNames(page, 1, 4, 7);
    await button(tabs(page), 'Late').click();
    await expectNames(page, 7, 4);
    await expect(button(tabs(page), 'Late')).toHaveAttribute('aria-current', 'true');
    await button(page, 'Filter').click();
    await control(filterEditor(page), 'Field').selectOption({ label: 'Up to' });
    await control(filterEditor(page), 'Value').fill('5');
    await button(filterEditor(page), 'Apply').click();
    await expectNames(page, 4);
    await page.reload();
    await expect(page.getByRole('list', { name: 'Active filters' })).toContainText(/Up to\s+is\s+5/);
    await expectNames(page, 4);
    assert.deepEqual((await readsOf(page)).at(-1).filter, { size: { eq: 1 }, id: { gt: 2, lte: 5 } });
    await search(page, 'Item 5');
    await expect(page.getByText('No matching items')).toBeVisible();
    await visit(page, '/items/1/edit');
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Item 1');
    await visit(page, '/items/2/edit?f.size.eq=2');
    await expect(page.getByText('This record does not exist')).toBeVisible();
    await expect(page.getByText('No matching items')).toBeVisible();

    await visit(page, '/items/new');
    await page.getByRole('textbox', { name: 'Name' }).fill('Item 10');
    await page.getByRole('textbox', { name: 'Size' }).fill('2');
    await button(page, 'Save').click();
    await expect(page.getByRole('textbox', { name: 'Size' })).toHaveAccessibleDescription(
      /not be in this list/,
    );
    await page.getByRole('textbox', { name: 'Size' }).fill('1');
    await button(page, 'Save').click();
    await expectRoute(page, '/items');
    await expectNames(page, 1, 4, 7, 10);
    assert.equal((await eventsOf(page, 'create'))[0].record.size, 1);
    for (const { filter } of await readsOf(page)) assert.deepEqual(filter.size, { eq: 1 });
  });
});
