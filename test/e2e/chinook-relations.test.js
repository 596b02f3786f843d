import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { chinookServer } from '../support/chinook.js';
import { button, column, control, expect, link, openWith, rows, visit } from '../support/list-page.js';
import { combobox, group, option, pick, save } from '../support/relation-page.js';
import { needsShared } from '../support/shared.js';

function defineChinook({ element }) {
  async function request(path, { body, ...options } = {}) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(`/api/${path}`, { ...options, headers, body: JSON.stringify(body) });
    if (!response.ok) throw Object.assign(new Error(response.statusText), { status: response.status });
    return response;
  }
  const json = async (path, options) => (await request(path, options)).json();

  function table(name, fields, options) {
    const id = `${name}Id`;
    element.define(name, {
      primaryKey: id,
      fields: { [id]: { type: 'auto' }, ...fields },
      async read({ start, limit, search, filter }, { signal }) {
        const params = new URLSearchParams({ _start: start, _limit: limit, ...(search && { q: search }) });
        for (const [field, condition] of Object.entries(filter))
          for (const value of condition.in ?? [condition.eq]) params.append(field, value);
        const response = await request(`${name}?${params}`, { signal });
        return { records: await response.json(), total: response.headers.get('x-total-count') };
      },
      readMany: (keys, { signal }) =>
        json(`${name}?${keys.map((key) => `${id}=${key}`).join('&')}`, { signal }),
      create: (body) => json(name, { method: 'POST', body }),
      update: (_, body) => json(`${name}/${body[id]}`, { method: 'PUT', body }),
      delete: (_, { record }) => json(`${name}/${record[id]}`, { method: 'DELETE' }),
      ...options,
    });
  }

  const person = { recordLabel: ({ FirstName, LastName }) => `${FirstName} ${LastName}` };
  const names = { FirstName: {}, LastName: {} };
  const through = { collection: 'PlaylistTrack', from: 'PlaylistId', to: 'TrackId' };
  for (const name of ['Artist', 'Genre', 'MediaType']) table(name, { Name: {} });
  table('Album', { Title: {}, ArtistId: { to: 'Artist' } });
  table('Track', {
    Name: {},
    AlbumId: { to: 'Album' },
    GenreId: { to: 'Genre' },
    MediaTypeId: { to: 'MediaType' },
  });
  table('Playlist', { Name: {}, Tracks: { to: 'Track', through } });
  table(
    'PlaylistTrack',
    { PlaylistId: { to: 'Playlist' }, TrackId: { to: 'Track' } },
    { primaryKey: ['PlaylistId', 'TrackId'] },
  );
  table('Employee', { ...names, ReportsTo: { to: 'Employee' } }, person);
  table('Customer', { ...names, SupportRepId: { to: 'Employee' } }, person);
  table(
    'Invoice',
    { CustomerId: { to: 'Customer' }, Total: { type: 'number' } },
    { children: [{ collection: 'InvoiceLine', field: 'InvoiceId', label: 'Lines' }] },
  );
  table(
    'InvoiceLine',
    { InvoiceId: { to: 'Invoice' }, TrackId: { to: 'Track' }, Quantity: { type: 'integer' } },
    { singular: 'Line' },
  );
}

async function openChinook(t, route) {
  const server = chinookServer();
  const requests = [];
  const page = await openWith(t, defineChinook, {
    api: server.api,
    path: `/#${route}`,
    beforeLoad: (page) => page.on('request', (request) => requests.push(request)),
  });
  return { page, server, requests };
}

describe('Chinook’s relations on json-server', needsShared, () => {
  it('names 100 tracks’ relations with one request each, and changes an album and a manager', async (t) => {
    const { page, server, requests } = await openChinook(t, '/track?size=100');
    const [track, ...tracks] = server.rows('Track');
    const names = ['Out Of Exile', 'Out Of Exile', 'Alternative & Punk', 'MPEG audio file'];
    await expect(rows(page).last().getByRole('link')).toHaveText(names);
    const asked = requests.flatMap((request) => /\/api\/(\w+)/.exec(request.url())?.[1] ?? []);
    assert.deepEqual(asked.sort(), ['Album', 'Genre', 'MediaType', 'Track']);

    await link(rows(page), track.Name).click();
    await expect(combobox(page, 'Album')).toHaveValue('For Those About To Rock We Salute You');
    await pick(page, 'Album', 'Big Ones');
    await save(page);
    await expect(column(page, 'Album').first()).toHaveText('Big Ones');
    assert.deepEqual(server.rows('Track'), [{ ...track, AlbumId: 5 }, ...tracks]);

    await link(rows(page).first(), 'Big Ones').click();
    await expect(combobox(page, 'Artist')).toHaveValue('Aerosmith');

    const employees = server.rows('Employee');
    await visit(page, '/employee/3/edit');
    await page.locator('select').and(combobox(page, 'Reports to')).selectOption({ label: 'Andrew Adams' });
    await save(page);
    await expect(column(page, 'Reports to').nth(2)).toHaveText('Andrew Adams');
    assert.deepEqual(server.rows('Employee'), employees.with(2, { ...employees[2], ReportsTo: 1 }));
  });

  it('changes a playlist of 3,290 tracks with one write for each link', async (t) => {
    const { page, server, requests } = await openChinook(t, '/playlist/1/edit');
    const before = server.rows('PlaylistTrack');
    const { TrackId, Name } = server.rows('Track')[before[0].TrackId - 1];
    await expect(button(page, 'Show more (3,260 left)')).toBeVisible();
    await button(page, `Remove ${Name}`).click();
    await pick(page, 'Tracks', 'Occupation / Precipice');
    await expect(option(page, 'Occupation / Precipice')).toHaveAttribute('aria-selected', 'true');
    await page.keyboard.press('Escape');
    await save(page);
    assert.deepEqual(server.rows('PlaylistTrack'), [
      ...before.filter((row) => row.PlaylistId !== 1 || row.TrackId !== TrackId),
      { PlaylistTrackId: 8716, PlaylistId: 1, TrackId: 2820 },
    ]);
    assert.deepEqual(
      requests.map((request) => request.method()).filter((method) => method !== 'GET'),
      ['DELETE', 'POST'],
    );
    await expect(column(page, 'Tracks').first()).toContainText('+3,287 more');
    await expect(column(page, 'Tracks').first()).not.toContainText(Name);
    assert.deepEqual(
      requests.filter((request) => request.url().length > 2000),
      [],
    );
  });

  it('adds, edits and removes an invoice’s lines, and a new invoice’s', async (t) => {
    const { page, server } = await openChinook(t, '/invoice/1/edit');
    const [first, , ...others] = server.rows('InvoiceLine');
    async function addLine(number, quantity) {
      await button(page, 'Add line').click();
      await pick(group(page, `Line ${number}`), 'Track', 'Fast As a Shark');
      await control(group(page, `Line ${number}`), 'Quantity').fill(quantity);
    }
    await expect(combobox(group(page, 'Line 1'), 'Track')).toHaveValue('Balls to the Wall');
    await control(group(page, 'Line 1'), 'Quantity').fill('4');
    await button(page, 'Remove Line 2').click();
    await addLine(3, '2');
    await save(page);
    const lines = [
      { ...first, Quantity: 4 },
      ...others,
      { InvoiceLineId: 2241, InvoiceId: 1, TrackId: 3, Quantity: 2 },
    ];
    assert.deepEqual(server.rows('InvoiceLine'), lines);

    await button(page, 'New invoice').click();
    await pick(page, 'Customer', 'Hansen', 'Bjørn Hansen');
    await addLine(1, '9');
    await save(page);
    assert.deepEqual(server.rows('Invoice').at(-1), { InvoiceId: 413, CustomerId: 4 });
    assert.deepEqual(server.rows('InvoiceLine'), [
      ...lines,
      { InvoiceLineId: 2242, InvoiceId: 413, TrackId: 3, Quantity: 9 },
    ]);
  });
});
