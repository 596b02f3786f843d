import assert from 'node:assert/strict';
import { createHmac, randomBytes } from 'node:crypto';
import { after, before, describe, it } from 'node:test';
import {
  button,
  column,
  control,
  expect,
  link,
  openWith,
  pagination,
  said,
  visit,
} from '../support/list-page.js';
import { proxyTo } from './postgres/proxy.js';
import { needsPostgres, startBoth } from './postgres/servers.js';

const secret = randomBytes(32).toString('hex');

function tokenFor(seconds) {
  const claims = { role: 'staff', exp: Math.floor(Date.now() / 1000) + seconds };
  const head = [{ alg: 'HS256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${head}.${createHmac('sha256', secret).update(head).digest('base64url')}`;
}

const prepare = (sql) =>
  sql(`
    create table accounts (id bigint primary key, name text, balance numeric);
    insert into accounts values (9007199254740992, 'Even', 1), (9007199254740993, 'Odd', 1);
    create table events with (autovacuum_enabled = off) as select generate_series(1, 12000) as id;
    alter table events add primary key (id);
    analyze events`);

function define({ element, postgrest }, token) {
  window.token = token;
  const headers = () => ({ authorization: `Bearer ${window.token}` });
  element.auth = { user: () => ({ id: 1, name: 'Ada' }), signIn: () => void (window.token = token) };
  element.define('Accounts', {
    fields: { id: { type: 'auto' }, name: {}, balance: { type: 'decimal' } },
    ...postgrest('/api/accounts', { headers }),
  });
  element.define('Events', postgrest('/api/events', { headers, count: 'estimated', paging: 'keyset' }));
}

describe('an admin on PostgREST', needsPostgres, () => {
  let server;
  before(async () => (server = await startBoth(prepare, { 'jwt-secret': secret })));
  after(() => server?.stop());
  const open = (t, route) =>
    openWith(t, define, { api: proxyTo(server.url), data: tokenFor(3600), path: `/#${route}` });

  it('saves every digit to the record with a big key, after signing in again when its token has expired', async (t) => {
    const page = await open(t, '/accounts');
    await link(page, 'Odd').click();
    await page.reload();
    await control(page, 'Balance').fill('1234567890123456.7801');
    await page.evaluate((expired) => void (window.token = expired), tokenFor(-3600));
    await button(page, 'Save').click();
    await page.locator('input[name="username"]').fill('Ada');
    await page.getByLabel('Password').fill('anything');
    await button(page, 'Sign in').click();
    await expect(said(page, 'status', 'Saved')).toBeVisible();
    assert.deepEqual(await server.sql('select name, balance from accounts order by id'), [
      { name: 'Even', balance: '1' },
      { name: 'Odd', balance: '1234567890123456.7801' },
    ]);
  });

  it('goes on past an estimate that is too low, and comes back from one that is too high', async (t) => {
    const believe = (rows) => server.sql(`update pg_class set reltuples = ${rows} where relname = 'events'`);
    await believe(11_000);
    const page = await open(t, '/events');
    await expect(page.getByText('of 11,000')).toBeVisible();
    await button(pagination(page), 'Last page').click();
    await expect(column(page, 'Id').last()).toHaveText('11000');
    await button(pagination(page), 'Next page').click();
    await expect(column(page, 'Id').last()).toHaveText('11025');

    await believe(50_000);
    await visit(page, '/events');
    await page.reload();
    await expect(page.getByText('of 50,000')).toBeVisible();
    await button(pagination(page), 'Last page').click();
    await expect(column(page, 'Id').last()).toHaveText('12000');
    await expect(button(pagination(page), 'Next page')).toBeDisabled();
  });
});
