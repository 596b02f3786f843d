import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { notInFirefox } from '../support/engine.js';
import { expectAccessible } from '../support/list-axe.js';
import { button, column, control, expect, link, openWith, rows } from '../support/list-page.js';

function setUp({ element, backend, items, fields, html }, { uneven, ...more } = {}) {
  const lines = (size) => html`${Array([9, 1, 5][size]).fill(html`<div>Line</div>`)}`;
  element.define('Things', {
    fields: { ...fields, place: { type: 'integer' }, ...(uneven && { size: { render: lines } }) },
    pageSize: 300,
    ...backend(items(600).map((item) => ({ ...item, place: item.id }))),
    ...more,
  });
}

const isLong = (page) => page.locator('acp-table').evaluate((table) => table.matches(':state(long)'));

async function open(t, options) {
  const page = await openWith(t, setUp, options);
  await expect(rows(page)).toHaveCount(300);
  await expect.poll(() => isLong(page)).toBe(true);
  return page;
}

/** The most pixels by which a cell's edge is off its header's. */
const misfit = (page, at) =>
  page.getByRole('table').evaluate((table, at) => {
    const edges = (row) =>
      [...row.cells].map((cell) => cell.getBoundingClientRect()).flatMap(({ left, right }) => [left, right]);
    const header = edges(table.rows[0]);
    return Math.max(...edges(table.rows[at]).map((edge, index) => Math.abs(edge - header[index])));
  }, at);

async function expectAligned(page) {
  for (const at of [1, 150, 300]) {
    await rows(page)
      .nth(at - 1)
      .scrollIntoViewIfNeeded();
    await expect.poll(() => misfit(page, at)).toBeLessThan(1);
    await expect(page.getByRole('columnheader', { name: 'Name' })).toBeInViewport();
  }
}

describe('a page of hundreds of rows', () => {
  it('keeps its cells under their headers as the window and a column change width', async (t) => {
    const page = await open(t);
    await expectAligned(page);
    await page.setViewportSize({ width: 900, height: 600 });
    await expectAligned(page);
    const header = page.getByRole('columnheader', { name: 'Name' });
    const { x, y, width, height } = await header.boundingBox();
    await page.mouse.move(x + width - 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width + 398, y + height / 2);
    await page.mouse.up();
    assert.ok((await header.boundingBox()).width > width + 300);
    await expectAligned(page);
  });

  it('fits a column to its longest text and choice, however far down', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      const options = [0, 1, 2, 3].map((value) => ({
        value,
        label: value < 3 ? 'Low' : 'Waiting for approval',
      }));
      const last = { id: 100, name: 'Alexandria of the Long Name', size: 3 };
      const more = Object.fromEntries([...'abcdefghijklmnop'].map((name) => [name, {}]));
      element.define('Things', {
        fields: { ...fields, size: { options }, ...more },
        pageSize: 100,
        ...backend([...items(99), last]),
      });
    });
    for (const label of ['Name', 'Size']) {
      const cell = column(page, label).nth(99);
      await cell.scrollIntoViewIfNeeded();
      const [outer, inner] = [await cell.boundingBox(), await cell.locator('> *').boundingBox()];
      assert.ok(
        inner.width > 100 && inner.width < outer.width - 20,
        `${label}: ${inner.width} in ${outer.width}`,
      );
    }
  });

  it('keeps its cells under their headers from right to left', async (t) => {
    await expectAligned(await open(t, { html: '<acp-admin dir="rtl"></acp-admin>' }));
  });

  it(
    'is still a whole table to a screen reader, to Find and to a printer',
    notInFirefox('cannot change media'),
    async (t) => {
      const page = await open(t);
      await expect(page.getByRole('cell', { name: 'Item 300', exact: true })).toHaveCount(1);
      assert.equal(await page.evaluate(() => window.find('Item 287')), true);
      await page.emulateMedia({ media: 'print' });
      await expect(rows(page).last()).toHaveCSS('content-visibility', 'visible');
      await page.emulateMedia({ media: 'screen' });
      await page.setViewportSize({ width: 1200, height: 800 });
      await expectAccessible(page);
    },
  );

  it('brings a far row into view with the focus, and opens it', async (t) => {
    const page = await open(t);
    await link(page, 'Item 290').focus();
    await expect(link(page, 'Item 290')).toBeInViewport();
    await page.keyboard.press('Enter');
    await expect(control(page, 'Name')).toHaveValue('Item 290');
  });

  it('does so among rows of uneven height', async (t) => {
    const page = await open(t, { data: { uneven: true } });
    await link(page, 'Item 290').focus();
    await expect(link(page, 'Item 290')).toBeInViewport();
  });

  it('shows the top of the next page', async (t) => {
    const page = await open(t);
    await rows(page).last().scrollIntoViewIfNeeded();
    await button(page, 'Next page').click();
    await expect(link(page, 'Item 301')).toBeInViewport();
  });

  it('shows whole cards on a phone', async (t) => {
    const page = await open(t, { viewport: { width: 390, height: 800 } });
    const { width, height } = await rows(page).first().boundingBox();
    await link(page, 'Item 299').focus();
    await expect(link(page, 'Item 299')).toBeInViewport();
    await expect.poll(() => rows(page).nth(298).boundingBox()).toMatchObject({ width, height });
  });

  it('has rows that can be dragged into order', async (t) => {
    const page = await open(t, { data: { orderedBy: 'place' } });
    await expectAligned(page);
    const handle = rows(page).nth(199).locator('.lead button');
    await handle.evaluate((one) => one.scrollIntoView({ block: 'center' }));
    await handle.hover();
    const { x, y, width, height } = await rows(page).nth(201).locator('.lead').boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height * 0.8, { steps: 5 });
    await page.mouse.up();
    await expect
      .poll(async () => (await column(page, 'Name').allTextContents()).slice(198, 203))
      .toEqual([199, 201, 202, 200, 203].map((id) => `Item ${id}`));
  });
});
