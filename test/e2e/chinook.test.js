import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { chinookRecords, chinookServer, chinookTables } from '../support/chinook.js';
import {
  addFilter,
  button,
  column,
  control,
  deleteRow,
  expect,
  link,
  openWith,
  pagination,
  rows,
  said,
  search,
  visit,
} from '../support/list-page.js';
import { needsShared } from '../support/shared.js';

function defineTables({ element }, tables) {
  async function request(path, { body, ...options } = {}) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(`/api/${path}`, { ...options, headers, body: JSON.stringify(body) });
    if (!response.ok) throw Object.assign(new Error(response.statusText), { status: response.status });
    return response;
  }
  const json = async (path, options) => (await request(path, options)).json();

  for (const table of tables) {
    element.define(table, {
      primaryKey: `${table}Id`,
      async read({ start, limit, sort, search, filter }, { signal }) {
        const params = new URLSearchParams({ _start: start, _limit: limit });
        if (search) params.set('q', search);
        if (sort.length) params.set('_sort', sort.map(({ field }) => field).join());
        if (sort.length) params.set('_order', sort.map(({ direction }) => direction).join());
        for (const [field, condition] of Object.entries(filter))
          for (const [operator, value] of Object.entries(condition))
            params.append(operator === 'eq' ? field : `${field}_${operator}`, value);
        const response = await request(`${table}?${params}`, { signal });
        return { records: await response.json(), total: response.headers.get('x-total-count') };
      },
      readOne: (id, { signal }) => json(`${table}/${id}`, { signal }),
      create: (body) => json(table, { method: 'POST', body }),
      // PUT replaces the record, so the server shows any value that was lost or rewritten.
      update: (id, body) => json(`${table}/${id}`, { method: 'PUT', body }),
      delete: (id) => json(`${table}/${id}`, { method: 'DELETE' }),
    });
  }
}

async function openChinook(t, route, options) {
  const server = chinookServer();
  const page = await openWith(t, defineTables, {
    data: chinookTables,
    api: server.api,
    path: `/#${route}`,
    ...options,
  });
  return { page, server };
}

describe('Chinook on json-server', needsShared, () => {
  it('searches, filters, sorts and pages the tracks', async (t) => {
    const { page, server } = await openChinook(t, '/track');
    async function expectTracks(tracks, start = 0) {
      await expect(column(page, 'Name')).toHaveText(tracks.slice(start, start + 25).map(({ Name }) => Name));
      await expect(pagination(page)).toContainText(`of ${tracks.length.toLocaleString('en')}`);
    }
    let tracks = server.rows('Track');
    assert.equal(tracks.length, 3503);
    await expectTracks(tracks);
    await button(page, 'Last page').click();
    await expectTracks(tracks, 3500);

    await search(page, 'love');
    tracks = tracks.filter((track) => /love/i.test(Object.values(track).join()));
    await expectTracks(tracks);
    await addFilter(page, 'Milliseconds', 'is at least', { Value: '250000' });
    tracks = tracks.filter((track) => track.Milliseconds >= 250_000);
    await expectTracks(tracks);
    await button(page, 'Bytes').click();
    await button(page, 'Bytes').click();
    tracks.sort((a, b) => b.Bytes - a.Bytes);
    await expectTracks(tracks);
    await button(page, 'Next page').click();
    await expectTracks(tracks, 25);
    await page.reload();
    await expectTracks(tracks, 25);
  });

  it('creates, edits and deletes a customer', async (t) => {
    const { page, server } = await openChinook(t, '/customer');
    const before = server.rows('Customer');
    await button(page, 'New customer').click();
    await control(page, 'First name').fill('Zoë');
    await control(page, 'Last name').fill('O’Neil');
    await page.getByLabel('Support rep').fill('3');
    await button(page, 'Save').click();
    await expect(said(page, 'status', 'Created')).toBeVisible();
    const created = { CustomerId: 60, FirstName: 'Zoë', LastName: 'O’Neil', SupportRepId: 3 };
    assert.deepEqual(server.rows('Customer'), [...before, created]);

    await search(page, 'Zoë');
    await button(page, 'Edit Zoë').click();
    await control(page, 'City').fill('Cork');
    await button(page, 'Save').click();
    await expect(column(page, 'City')).toHaveText(['Cork']);
    assert.deepEqual(server.rows('Customer'), [...before, { ...created, City: 'Cork' }]);

    await deleteRow(page, 'Zoë');
    await expect(page.getByText('No matching')).toBeVisible();
    assert.deepEqual(server.rows('Customer'), before);
  });

  it('changes only the edited field of a record of each table', async (t) => {
    const { page, server } = await openChinook(t, '/', { timezoneId: 'Pacific/Auckland' });
    const edits = {
      Album: 'Title',
      Customer: 'City',
      Employee: 'City',
      Invoice: 'Total',
      InvoiceLine: 'Quantity',
    };
    for (const table of chinookTables) {
      const field = edits[table] ?? 'Name';
      const [first, ...others] = server.rows(table);
      const value = typeof first[field] === 'number' ? 7 : `Changed ${table}`;
      await visit(page, `/${table.replace(/\B[A-Z]/, '-$&').toLowerCase()}/1/edit`);
      await expect(control(page, field)).toHaveValue(String(first[field]));
      await control(page, field).fill(String(value));
      await button(page, 'Save').click();
      await expect(column(page, field).first()).toHaveText(String(value));
      assert.deepEqual(server.rows(table), [{ ...first, [field]: value }, ...others]);
    }
  });

  it('lists, opens, creates and deletes rows with a composite key, through memory', async (t) => {
    const page = await openWith(
      t,
      ({ element, memory }, records) => {
        const fields = {
          PlaylistId: { type: 'integer', primary: true, label: 'Playlist' },
          TrackId: { type: 'integer', primary: true, label: 'Track' },
        };
        element.define('Entries', { fields, ...memory(records) });
      },
      { data: chinookRecords('PlaylistTrack') },
    );
    await expect(pagination(page)).toContainText('of 8,715');
    await addFilter(page, 'Track', 'is', { Value: '3402' });
    await expect(column(page, 'Playlist')).toHaveText(['1', '8', '9']);
    await link(rows(page), '8').click();
    await expect(page).toHaveURL(/entries\/8,3402\/edit/);
    await page.reload();
    await expect(control(page, 'Playlist')).toHaveValue('8');
    await deleteRow(page, '8, 3402');
    await expect(column(page, 'Playlist')).toHaveText(['1', '9']);
    await button(page, 'New entry').click();
    await control(page, 'Playlist').fill('2');
    await control(page, 'Track').fill('3402');
    await button(page, 'Save').click();
    await expect(column(page, 'Playlist')).toHaveText(['1', '9', '2']);
  });
});
