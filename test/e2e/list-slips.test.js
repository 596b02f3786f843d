import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, column, control, expect, link, openWith, said } from '../support/list-page.js';

function desk({ element, memory }) {
  const records = [1, 2, 3, 4, 5].map((id) => ({
    id,
    name: `T${id}`,
    hours: id,
    due: '2026-12-01',
    note: `n${id}`,
    rank: id,
  }));
  const tickets = (window.tickets = memory(records));
  const fields = { name: {}, hours: { type: 'integer' }, due: { type: 'date' }, note: {} };
  let writes = 0;
  const update = (...args) =>
    ++writes === 2 ? Promise.reject(new Error('Locked.')) : tickets.update(...args);
  element.define('Tickets', {
    fields,
    inlineEdit: true,
    presets: [{ label: 'Short', filter: { hours: { lt: 50 } } }],
    ...tickets,
  });
  element.define('Ranks', { fields, orderedBy: 'rank', ...tickets, update });
  element.define('Audit', { fields, view: 'log', read: tickets.read });
}

const stored = (page, name) =>
  page.evaluate(async (field) => (await window.tickets.read()).records.map((record) => record[field]), name);

async function openGrid(t, route) {
  const page = await openWith(t, desk, { path: `/#${route}` });
  await expect(page.getByRole('grid')).toBeVisible();
  return { page, cells: (label) => page.locator(`td[data-label="${label}"]`) };
}

it('keeps the cursor on its record while saved rows move or leave', async (t) => {
  for (const route of ['/tickets?sort=hours', '/tickets?f.hours.lt=50']) {
    const { page, cells } = await openGrid(t, route);
    await cells('Hours').first().click();
    for (const id of [1, 2, 3]) {
      await page.keyboard.type(`5${id}\n`);
      await expect(cells('Name').first()).toHaveText(`T${id + 1}`);
    }
    assert.deepEqual(await stored(page, 'hours'), [51, 52, 53, 4, 5]);
  }
});

it('takes a typed date as typed or not at all, and undoes a cleared block', async (t) => {
  const { page, cells } = await openGrid(t, '/tickets');
  await cells('Due').first().click();
  await page.keyboard.type('2027-01-05\n1/5/27\n');
  await expect(control(page, 'Due')).toHaveAccessibleDescription(/complete, real date.*Year first/);
  await page.keyboard.press('Escape');
  await expect
    .poll(async () => (await stored(page, 'due')).slice(0, 2))
    .toEqual(['2027-01-05', '2026-12-01']);

  await cells('Note').first().click();
  await page.keyboard.press('ControlOrMeta+Shift+ArrowDown');
  await page.keyboard.press('Backspace');
  await expect(said(page, 'status', 'Saved 5 rows')).toBeVisible();
  assert.deepEqual(await stored(page, 'note'), ['', '', '', '', '']);
  await button(page, 'Undo').click();
  await expect(said(page, 'status', 'changes to 5 records were undone')).toBeVisible();
  assert.deepEqual(await stored(page, 'note'), ['n1', 'n2', 'n3', 'n4', 'n5']);
});

it('puts back the numbers of a move that fails part-way', async (t) => {
  const page = await openWith(t, desk, { path: '/#/ranks' });
  await button(page, 'Reorder T2').press('Space');
  for (const key of ['ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await expect(said(page, 'alert', /T2 could not be moved.*Locked/)).toBeVisible();
  assert.deepEqual(await stored(page, 'rank'), [1, 2, 3, 4, 5]);
});

it('says that it is offline when code is missing, and recovers', async (t) => {
  const page = await openWith(t, desk);
  // The tabs and the form come with the chunks that are fetched when idle.
  await expect(button(page, 'Short')).toBeVisible();
  await page.waitForLoadState('networkidle');
  await link(page, 'T1').click();
  await button(page, 'Cancel').click();
  await page.context().setOffline(true);
  await link(page, 'Audit').click();
  await expect(said(page, 'alert', 'could not be reached').first()).toBeVisible();
  await page.keyboard.press('ControlOrMeta+k');
  await expect(button(page, 'Dismiss')).toBeVisible();
  await page.context().setOffline(false);
  await expect(column(page, 'Name')).toHaveCount(5);
  await expect(control(page, 'Follow')).toBeVisible();
});
