import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import express5 from 'express';
import express4 from 'express4';
import { loopback } from '../../tools/serve.js';
import { conforms, fields } from '../conformance.js';
import { acp, clientOf, discover, memory, serve, started } from './harness.js';

const { Request: NativeRequest, Response: NativeResponse } = globalThis;
const big = 9007199254740993n;
const moment = new Date('2024-11-03T08:30:15.250Z');

function notes(options) {
  const table = memory([{ id: big, title: 'One', at: moment, price: '1234567890123456.7800' }]);
  const config = {
    id: { type: 'auto' },
    title: {},
    at: { type: 'datetime' },
    price: { type: 'decimal' },
    scan: { type: 'file' },
  };
  return { table, admin: acp({ public: true, ...options }).define('Notes', { fields: config, ...table }) };
}

/** Uses the admin at `root` through the browser's own adapter. */
async function works(root, table, send = fetch) {
  const { request } = clientOf(root, { send });
  const page = await request('');
  assert.match(page.text, /<acp-admin src="api"/);
  assert.match(
    page.headers.get('content-security-policy'),
    /^default-src 'self';.*require-trusted-types-for 'script'/,
  );
  assert.doesNotMatch(page.headers.get('content-security-policy'), /unsafe|\*/);
  assert.deepEqual(
    ['x-frame-options', 'x-content-type-options', 'referrer-policy', 'cache-control'].map((name) =>
      page.headers.get(name),
    ),
    ['DENY', 'nosniff', 'same-origin', 'no-store'],
  );
  const script = await request('assets/acp.js', { headers: { 'accept-encoding': 'identity' } });
  assert.match(script.text, /acp-elements \(MIT\)/);
  assert.equal(
    (await request('assets/acp.js', { headers: { 'if-none-match': script.headers.get('etag') } })).status,
    304,
  );

  const [collection] = await discover(`${root}/api`, { fetch: (url, init) => send(new Request(url, init)) });
  const previous = await collection.readOne(big, {});
  assert.deepEqual(previous, { id: big, title: 'One', at: moment, price: '1234567890123456.7800' });
  // It is past the 100 kB at which express.json() stops.
  const changes = { title: 'é'.repeat(100_000), at: new Date(0), scan: new File(['%PDF'], 'Größe.pdf') };
  await collection.update(big, {}, { changes: { title: changes.title }, previous });
  await collection.update(big, {}, { changes: { at: changes.at, scan: changes.scan }, previous });
  const { scan, ...stored } = await table.readOne(big);
  assert.deepEqual(stored, { ...previous, title: changes.title, at: changes.at });
  assert.deepEqual([scan.name, await scan.text()], ['Größe.pdf', '%PDF']);

  const plain = { headers: { 'content-type': 'application/json' } };
  assert.equal(
    (await request('api/data/read', { ...plain, body: { collection: 'Notes', query: {} } })).body.total,
    1,
  );
  const hostile = '{"collection":"Notes","values":{"__proto__":{"title":"x"}}}';
  assert.equal((await request('api/data/create', { ...plain, body: hostile })).status, 400);
  assert.deepEqual([Request, Response], [NativeRequest, NativeResponse]);
}

it('works through `listen`', async (t) => {
  const { admin, table } = notes();
  await works(await started(t, admin.listen(0, loopback)), table);
});

it('works through `fetch`, under `base`', async () => {
  const { admin, table } = notes({ base: '/staff/admin/' });
  await works('https://shop.example/staff/admin', table, admin.fetch);
  assert.equal((await admin.fetch(new Request('https://shop.example/staff/administer/api'))).status, 404);
});

for (const [version, express] of Object.entries({ 4: express4, 5: express5 })) {
  for (const [before, parsers, path] of [
    ['no parser', [], '/admin'],
    ['no parser', [], ''],
    ['the usual parsers', [express.json(), express.urlencoded({ extended: true })], '/a/b.c/admin'],
    ['a JSON parser for every type', [express.json({ type: ['json', '+json'], limit: '2mb' })], '/admin'],
    ['a raw parser', [express.raw({ type: '*/*', limit: '2mb' })], '/admin'],
  ]) {
    it(`works in Express ${version} at "${path || '/'}", after ${before}`, async (t) => {
      const { admin, table } = notes();
      const app = express();
      for (const parser of parsers) app.use(parser);
      app
        .use(path || '/', admin)
        .post(`${path}/other`, express.text({ type: '*/*' }), (_, response) => response.send('The host'));
      const root = (await serve(t, app)) + path;
      await works(root, table);
      assert.equal((await clientOf(root).request('other', { body: {} })).text, 'The host');
      assert.equal((await fetch(root)).url, `${root}/`);
    });
  }
}

it('serves one signed-in user from two processes in turn', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'acp-server-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'counter.json'), '{ "id": 1, "count": 0 }');
  const workers = [0, 1].map(() => fork(new URL('worker.js', import.meta.url), [folder], { execArgv: [] }));
  t.after(() => workers.forEach((worker) => worker.kill()));
  const ports = (await Promise.all(workers.map((worker) => once(worker, 'message')))).map(([port]) => port);
  const clients = ports.map((port) => clientOf(`http://${loopback}:${port}`));
  let turn = 0;
  /** Each request goes to the other process, with the cookies of both. */
  async function request(path, body) {
    const [client, other] = turn++ % 2 ? clients : clients.toReversed();
    const reply = await client.request(path, { body });
    for (const cookie of client.cookies) other.cookies.set(...cookie);
    return reply;
  }
  const pass = (minutes) =>
    Promise.all(workers.map((worker) => (worker.send(minutes), once(worker, 'message'))));

  await request('sign-in');
  const key = (await request('admin/')).headers.get('location').split('/')[1];
  const increase = (count) =>
    request(`admin/api/data/update${key}`, {
      collection: 'Counters',
      key: 1,
      changes: { count: count + 1 },
      previous: { count },
    });
  for (let count = 0; count < 4; count++) {
    assert.equal((await increase(count)).body.count, count + 1);
    await pass(10);
  }
  await pass(10);
  assert.deepEqual([(await increase(4)).status, (await increase(4)).status], [401, 401]);
  await request(`admin/api/session${key}`, { username: 'ada', password: 'right' });
  assert.equal((await increase(4)).body.count, 5);
  await request(`admin/api/session/end${key}`, {});
  assert.equal((await increase(5)).status, 401);
});

conforms('acp-elements/server', async (records) => {
  const server = acp({ limits: { pageSize: 100 } })
    .define('Things', { fields, ...memory(records) })
    .listen(0);
  await once(server, 'listening');
  const [collection] = await discover(`http://${loopback}:${server.address().port}/api`);
  return { ...collection, stop: () => server.close().closeAllConnections() };
});
