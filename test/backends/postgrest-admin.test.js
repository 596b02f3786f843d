import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { chinookRecords } from '../support/chinook.js';
import {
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
import { openPage } from '../support/page.js';
import { combobox, group, pick, save } from '../support/relation-page.js';
import { needsShared } from '../support/shared.js';
import { loadChinook } from './postgres/chinook.js';
import { proxyTo } from './postgres/proxy.js';
import { needsPostgres, startBoth, startPostgrest } from './postgres/servers.js';

describe('Chinook on PostgREST', { skip: needsPostgres.skip || needsShared.skip }, () => {
  let server;
  before(async () => (server = await startBoth(loadChinook)));
  after(() => server?.stop());
  const stored = async (table, where) =>
    (await server.sql(`select to_json(t) as row from "${table}" t where ${where}`)).map(({ row }) => row);

  const openAdmin = (t, route) =>
    openPage(t, {
      html: '<acp-admin src="/api/"></acp-admin><script type="module" src="/dist/acp.js"></script>',
      api: proxyTo(server.url),
      path: `/#${route}`,
    });

  it('gives all 11 tables from `src` alone, with their relations named, and edits each', async (t) => {
    const page = await openAdmin(t, '/');
    /** A table's label, its total, a name that its first row links to, and a field to edit. */
    const tables = {
      Album: ['Albums', '347', 'AC/DC', 'Title'],
      Artist: ['Artists', '275', 'AC/DC', 'Name'],
      Customer: ['Customers', '59', 'Jane Peacock', 'City'],
      Employee: ['Employees', '8', undefined, 'City'],
      Genre: ['Genres', '25', 'Rock', 'Name'],
      Invoice: ['Invoices', '412', 'Leonie Köhler', 'Total'],
      InvoiceLine: ['Invoice lines', '2,240', 'Balls to the Wall', 'Quantity'],
      MediaType: ['Media types', '5', 'MPEG audio file', 'Name'],
      Playlist: ['Playlists', '18', 'Music', 'Name'],
      PlaylistTrack: ['Playlist tracks', '8,715', 'Music'],
      Track: ['Tracks', '3,503', 'Rock', 'Composer'],
    };
    const navigation = page.getByRole('navigation').first();
    await expect(navigation.getByRole('link')).toHaveText(Object.values(tables).map(([label]) => label));
    for (const [table, [label, total, related, field]] of Object.entries(tables)) {
      await link(navigation, label).click();
      await expect(page.getByText(new RegExp(` of ${total}$`)).first()).toBeVisible();
      if (related) await expect(link(rows(page).first(), related)).toBeVisible();
      if (!field) continue;
      const record = chinookRecords(table)[3];
      await visit(page, `${new URL(page.url()).hash.slice(1)}/4/edit`);
      await page.locator(`input[name="${field}"]`).first().fill('42');
      await save(page);
      const value = typeof record[field] === 'number' ? 42 : '42';
      assert.deepEqual(await stored(table, `"${table}Id" = 4`), [{ ...record, [field]: value }]);
    }
  });

  it('changes relations, links and children, and creates and deletes', async (t) => {
    const page = await openAdmin(t, '/track/2/edit');
    await pick(page, 'Album', 'Big Ones');
    await page.getByRole('checkbox', { name: 'Grunge' }).check();
    await save(page);
    await expect(column(page, 'Album').nth(1)).toHaveText('Big Ones');
    assert.deepEqual(await stored('Track', '"TrackId" = 2'), [{ ...chinookRecords('Track')[1], AlbumId: 5 }]);
    assert.equal((await stored('PlaylistTrack', '"TrackId" = 2 and "PlaylistId" = 16')).length, 1);

    await visit(page, '/playlist-track/16,2/edit');
    await button(page, 'Delete').click();
    await button(page.getByRole('alertdialog'), 'Delete').click();
    await expect(said(page, 'status', 'Deleted')).toBeVisible();
    assert.deepEqual(await stored('PlaylistTrack', '"TrackId" = 2 and "PlaylistId" = 16'), []);

    await visit(page, '/invoice/1/edit');
    await button(page, 'Add invoice line').click();
    const line = group(page, 'Invoice line 3');
    await pick(line, 'Track', 'Fast As a Shark');
    await line.locator('input[name="UnitPrice"]').fill('1.25');
    await line.locator('input[name="Quantity"]').fill('2');
    await save(page);
    assert.deepEqual(await stored('InvoiceLine', '"InvoiceLineId" > 2240'), [
      { InvoiceLineId: 2241, InvoiceId: 1, TrackId: 3, UnitPrice: 1.25, Quantity: 2 },
    ]);

    await visit(page, '/artist/new');
    await control(page, 'Name').fill('50% (a,b) *');
    await control(page, 'Artist id').fill('1');
    await button(page, 'Save').click();
    await expect(control(page, 'Artist id')).toHaveAccessibleDescription('This value is already in use.');
    await control(page, 'Artist id').fill('');
    await save(page);
    await search(page, '% (A,b) *');
    await expect(column(page, 'Artist id')).toHaveText(['276']);
    await search(page, 'Aerosmith');
    await deleteRow(page, 'Aerosmith');
    await expect(said(page, 'alert', 'Records in "Album" still refer to this one')).toBeVisible();
  });

  it('asks whose value stays when someone writes between the last read and the save', async (t) => {
    const page = await openAdmin(t, '/employee/3/edit');
    await expect(combobox(page, 'Reports to').first()).toBeVisible();
    await page.route(
      (url) => url.searchParams.get('City') === 'eq.Calgary',
      async (route) => {
        await server.sql(`update "Employee" set "City" = 'Theirs', "Fax" = 'New' where "EmployeeId" = 3`);
        await route.continue();
      },
    );
    await control(page, 'City').fill('Mine');
    await button(page, 'Save').click();
    await expect(page.getByRole('alertdialog')).toContainText('Theirs');
    await button(page, 'Keep mine').click();
    await expect(said(page, 'status', 'Saved')).toBeVisible();
    const expected = { ...chinookRecords('Employee')[2], City: 'Mine', Fax: 'New' };
    assert.deepEqual(await stored('Employee', '"EmployeeId" = 3'), [expected]);
  });

  it('lists every row once by keyset under a cap, and opens a deep link with no walk', async (t) => {
    const capped = await startPostgrest(server, { 'db-max-rows': 30 });
    t.after(capped.stop);
    const define = ({ element, postgrest }) =>
      element.define('Invoices', {
        primaryKey: 'InvoiceId',
        fields: { InvoiceId: { type: 'auto', label: 'Id' }, BillingCountry: {} },
        ...postgrest('/api/Invoice', { paging: 'keyset' }),
      });
    const reads = [];
    const page = await openWith(t, define, {
      api: proxyTo(capped.url),
      path: '/#/invoices?size=100&sort=-BillingCountry',
      beforeLoad: (page) => page.on('request', (request) => reads.push(request.url())),
    });
    const order = await server.sql(
      'select "InvoiceId"::text as id from "Invoice" order by "BillingCountry" desc, "InvoiceId"',
    );
    const ids = order.map(({ id }) => id);
    for (let start = 0; start < 412; start += 100) {
      if (start) await button(pagination(page), 'Next page').click();
      await expect(column(page, 'Id')).toHaveText(ids.slice(start, start + 100));
    }
    await expect(button(pagination(page), 'Next page')).toBeDisabled();

    reads.length = 0;
    await visit(page, '/invoices?size=10&page=40&sort=-BillingCountry');
    await expect(column(page, 'Id')).toHaveText(ids.slice(390, 400));
    assert.equal(reads.filter((url) => url.includes('order=')).length, 1);
  });
});
