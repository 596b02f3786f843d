import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expectAccessible } from '../support/list-axe.js';
import { button, column, control, deleteRow, eventsOf, expect } from '../support/list-page.js';
import { link, openWith, readsOf, rows, said } from '../support/list-page.js';

const NOW = '2025-06-01T12:00:00Z';

/** Eighty entries, one every ten minutes up to now. `window.append()` adds one. */
function log({ element, backend }, { now, pushed }) {
  const entry = (id) => ({
    id,
    at: new Date(Date.parse(now) - (80 - id) * 600_000).toISOString(),
    message: `Entry ${id}`,
    details: { attempt: id },
  });
  const functions = backend(Array.from({ length: 80 }, (_, at) => entry(at + 1)));
  let last = 80;
  window.append = async () => (await functions.create(entry(++last)), window.notify?.());
  window.purge = async (id) => (await functions.delete(id), window.notify?.());
  element.define('Events', {
    view: 'log',
    recordLabel: 'message',
    fields: { id: { type: 'auto' }, at: { type: 'datetime' }, message: {}, details: { type: 'json' } },
    ...functions,
    read: (...args) => (window.failing ? Promise.reject(new Error('Down')) : functions.read(...args)),
    subscribe: pushed ? (listener) => void (window.notify = listener) : undefined,
  });
}

const openLog = (t, pushed) =>
  openWith(t, log, {
    data: { now: NOW, pushed },
    viewport: { width: 1100, height: 600 },
    beforeLoad: (page) => page.clock.install({ time: NOW }),
  });
const newest = (page) => column(page, 'Message').first();
const append = (page) => page.evaluate(() => window.append());

describe('a log', () => {
  it('is read-only and newest first, expands its rows, and filters by time', async (t) => {
    const page = await openLog(t, false);
    await button(page, 'Details of Entry 79').click();
    await expect(newest(page)).toHaveText('Entry 80');
    await expect(page.getByRole('definition').last()).toHaveText('{ "attempt": 79 }');
    await expect(page.locator('button, a').filter({ hasText: /^\s*New/ })).toHaveCount(0);
    await expect(page.getByRole('button', { name: /^(Delete|Edit)/ })).toHaveCount(0);
    await expectAccessible(page);
    await column(page, 'Message').nth(1).click();
    await expect(button(page, 'Details of Entry 79')).toHaveAttribute('aria-expanded', 'false');
    await button(page, 'Load more').click();
    await expect(rows(page)).toHaveCount(50);

    await page.clock.setFixedTime(NOW);
    const time = page.getByRole('combobox', { name: 'Time' });
    await time.selectOption('Last hour');
    await expect(rows(page)).toHaveCount(7);
    assert.deepEqual((await readsOf(page)).at(-1).filter, { at: { gte: '2025-06-01T11:00:00.000Z' } });
    await expect(time).toHaveValue('Last hour');
    await time.selectOption('Any time');
    await expect(rows(page)).toHaveCount(25);
  });

  it('follows by polling, and never moves what is being read', async (t) => {
    const page = await openLog(t, false);
    const poll = async () => (await append(page), page.clock.fastForward(5000));
    await control(page, 'Follow').check();
    await poll();
    await expect(newest(page)).toHaveText('Entry 81');

    await column(page, 'Message').nth(3).hover();
    await page.mouse.wheel(0, 200);
    await expect.poll(() => page.locator('acp-table').evaluate((table) => table.scrollTop)).toBe(200);
    await page.mouse.move(0, 0);
    const before = await page.getByText('Entry 70', { exact: true }).boundingBox();
    await page.evaluate(() => (window.failing = true));
    await page.clock.fastForward(5000);
    await expect(said(page, 'alert', 'Down')).toBeInViewport();
    await page.evaluate(() => (window.failing = false));
    await poll();
    await expect(button(page, 'Show one new entry')).toBeInViewport();
    assert.deepEqual(await page.getByText('Entry 70', { exact: true }).boundingBox(), before);
    await button(page, 'Show one new entry').click();
    await expect(newest(page)).toHaveText('Entry 82');
    await expect(newest(page)).toBeInViewport();

    await control(page, 'Follow').uncheck();
    await expect(page.getByRole('table')).toHaveAttribute('aria-busy', 'false');
    const { length } = await readsOf(page);
    await page.clock.runFor(20_000);
    assert.equal((await readsOf(page)).length, length);
  });

  it('follows by `subscribe`, waiting while an entry is open', async (t) => {
    const page = await openLog(t, true);
    await expect(control(page, 'Follow')).toBeVisible();
    await expect.poll(() => page.evaluate(() => 'notify' in window)).toBe(true);
    await page.evaluate(() => window.purge(80));
    await expect(newest(page)).toHaveText('Entry 79');
    await append(page);
    await expect(button(page, 'Show one new entry')).toBeVisible();
    await control(page, 'Follow').check();
    await expect(newest(page)).toHaveText('Entry 81');
    await button(page, 'Details of Entry 81').click();
    await append(page);
    await expect(button(page, 'Show one new entry')).toBeVisible();
    await expect(newest(page)).toHaveText('Entry 81');
    await button(page, 'Details of Entry 81').click();
    await page.getByRole('searchbox').click();
    await expect(newest(page)).toHaveText('Entry 82');
  });
});

describe('live data', () => {
  it('refreshes widgets, lists and an open record, keeps an edit, and unsubscribes', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      const functions = backend(items(3));
      const listeners = (window.listeners = new Set());
      const subscribe = (notify) => (listeners.add(notify), () => listeners.delete(notify));
      window.change = async (id, changes) => {
        await functions.update(id, { ...(await functions.readOne(id)), ...changes });
        for (const notify of listeners) notify({ type: 'update', key: id });
      };
      const read = async () => (await functions.readOne(1)).name;
      element.page('Board', { mount: '/', widgets: [[{ template: 'text', read }]] });
      element.define('Items', { fields, ...functions, subscribe });
    });
    const change = (id, changes) => page.evaluate((args) => window.change(...args), [id, changes]);
    const expectListeners = (count) =>
      expect.poll(() => page.evaluate(() => window.listeners.size)).toBe(count);
    await expect(page.getByText('Item 1')).toBeVisible();
    await expectListeners(1);
    await change(1, { name: 'First' });
    await expect(page.getByText('First')).toBeVisible();

    await link(page, 'Items').click();
    await link(page, 'Item 2').click();
    await expect(control(page, 'Name')).toHaveValue('Item 2');
    await change(2, { name: 'Second' });
    await expect(control(page, 'Name')).toHaveValue('Second');
    await control(page, 'Name').fill('Mine');
    await change(2, { size: 77 });
    await expect(column(page, 'Size').nth(1)).toHaveText('77');
    await page.keyboard.type('!');
    await expect(control(page, 'Name')).toHaveValue('Mine!');
    await button(page, 'Save').click();
    await expect(rows(page).nth(1)).toContainText(/Mine!\s*77/);

    await page.evaluate(() => window.element.remove());
    await expectListeners(0);
    await page.evaluate(() => document.body.append(window.element));
    await expectListeners(1);
  });

  it('shows a write in one lone element in another on the same collection', async (t) => {
    const page = await openWith(
      t,
      ({ backend, items, fields }) => {
        const config = { name: 'Items', fields, ...backend(items(3)) };
        for (const one of document.body.children) Object.assign(one, { config });
        document.querySelector('acp-form').recordKey = 1;
      },
      { html: '<acp-table></acp-table><acp-form mode="edit"></acp-form>' },
    );
    await expect(rows(page)).toHaveCount(3);
    await control(page, 'Name').fill('Changed');
    await button(page, 'Save').click();
    await expect(column(page, 'Name').first()).toHaveText('Changed');
    await deleteRow(page, 'Item 3');
    await expect(rows(page)).toHaveCount(2);
  });

  it('says when it is offline, and reads again once it is back', async (t) => {
    const page = await openWith(t, ({ element, backend, items, fields }) => {
      element.define('Items', {
        fields,
        ...(window.functions = backend(items(3))),
        subscribe: () => void (window.subscribed = true),
      });
    });
    await expect(rows(page)).toHaveCount(3);
    await expect.poll(() => page.evaluate(() => window.subscribed)).toBe(true);
    await page.evaluate(() => window.functions.delete(3));
    await page.context().setOffline(true);
    await expect(said(page, 'status', 'You are offline')).toBeVisible();
    assert.deepEqual((await eventsOf(page, 'state')).at(-1), { state: 'offline' });
    await page.context().setOffline(false);
    await expect(rows(page)).toHaveCount(2);
    await expect(said(page, 'status', 'You are offline')).toHaveCount(0);
    assert.deepEqual((await eventsOf(page, 'state')).at(-1), { state: 'ready' });
  });
});
