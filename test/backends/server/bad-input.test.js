import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request as post } from 'node:http';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { loopback } from '../../tools/serve.js';
import { acp, built, clientOf, memory, started, withFile } from './harness.js';

const { toWire, fromWire } = await built('data/wire/values.js');
const { operations } = await built('server/data/operations.js');

function notes(limits) {
  const table = memory([{ id: 1, title: 'One', place: 1 }]);
  const fields = {
    id: { type: 'auto' },
    title: {},
    place: { type: 'integer' },
    data: { type: 'json' },
    scan: { type: 'file' },
  };
  const logged = [];
  const admin = acp({ public: true, limits })
    .define('Notes', { fields, orderedBy: 'place', actions: [{ label: 'Ping', run() {} }], ...table })
    .on('error', ({ error }) => logged.push(error));
  return { admin, table, logged };
}

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const creating = (data) => `{"collection":"Notes","values":{"data":${data}}}`;
const reading = (query) => ['read', { collection: 'Notes', query }];

for (const [way, connect] of Object.entries({
  listen: async (t, admin) => clientOf(await started(t, admin.listen(0, loopback))),
  fetch: (_, admin) => clientOf('http://localhost', { send: admin.fetch }),
})) {
  describe(`through \`${way}\``, () => {
    it('names what is wrong with a request, and stays up', async (t) => {
      const { admin, table, logged } = notes();
      const { request, call } = await connect(t, admin);
      for (const [status, message, operation, body, headers] of [
        [400, /not valid JSON/, 'create', '{"collection":'],
        [400, /not valid JSON/, 'create', ''],
        [400, /must be a JSON object/, 'create', '[]'],
        [400, /not a date, a number or a file/, 'create', creating('{"$":"file","value":0}')],
        [400, /limits.depth/, 'create', creating(nested(120))],
        [400, /limits.depth/, 'create', creating(nested(400_000))],
        [413, /1,000,000 bytes \(limits.bodyBytes\)/, 'create', creating(`"${'x'.repeat(1_000_000)}"`)],
        [400, /"__proto__"/, 'create', creating('{"a":{"__proto__":{"polluted":1}}}')],
        [
          400,
          /"__proto__"/,
          'read',
          '{"collection":"Notes","query":{"filter":{"\\u005f_proto__":{"eq":1}}}}',
        ],
        [
          400,
          /no field "__proto__.polluted"/,
          'create',
          { collection: 'Notes', values: { '__proto__.polluted': 1 } },
        ],
        [415, /must be JSON/, 'create', creating(1), { 'content-type': 'text/plain' }],
        [400, /not a form/, 'create', 'junk', { 'content-type': 'multipart/form-data; boundary=x' }],
        [404, /no such collection/, 'read', { collection: 'constructor' }],
        [404, /Not found/, 'drop', {}],
        [400, /filtered by "colour"/, ...reading({ filter: { colour: { eq: 1 } } })],
        [400, /operator "like"/, ...reading({ filter: { title: { like: 'x' } } })],
        [400, /not of a kind/, ...reading({ filter: { title: { eq: { $ne: 1 } } } })],
        [400, /not of a kind/, ...reading({ filter: { title: { in: 'x' } } })],
        [400, /"asc" or "desc"/, ...reading({ sort: [{ field: 'title', direction: 'asc; DROP' }] })],
        [400, /limits.pageSize/, ...reading({ limit: 1001 })],
        [400, /whole numbers/, ...reading({ start: -1 })],
        [400, /has no "where"/, ...reading({ where: '1=1' })],
        [400, /not a key/, 'delete', { collection: 'Notes' }],
        [400, /not a key/, 'delete', { collection: 'Notes', key: { $gt: 0 } }],
      ]) {
        const reply = await request(`api/data/${operation}`, { body, headers });
        assert.match(reply.body.message, message);
        assert.equal(reply.status, status, reply.text);
      }
      assert.deepEqual([{}.polluted, logged, (await table.read()).total], [undefined, [], 1]);
      assert.equal((await request('api/data/create', { body: creating(nested(100)) })).status, 200);
      assert.equal((await call('read', 'Notes', { query: {} })).body.total, 2);
    });

    it('follows `limits`', async (t) => {
      const { request, call } = await connect(
        t,
        notes({ pageSize: 2000, bodyBytes: 300, uploadBytes: 1000 }).admin,
      );
      const send = (size, title) => {
        const data = (scan) => ({ collection: 'Notes', values: { scan, title } });
        return request('api/data/create', { body: withFile(data, new File(['x'.repeat(size)], 'a.txt')) });
      };
      assert.equal((await call('read', 'Notes', { query: { limit: 2000 } })).status, 200);
      assert.equal((await send(1000)).status, 200);
      for (const size of [1001, 100_000])
        assert.match((await send(size)).text, /1,000 bytes \(limits.uploadBytes\)/);
      assert.match((await send(1, 'x'.repeat(300))).text, /300 bytes \(limits.bodyBytes\)/);
    });

    it('serves no file but its own scripts', async (t) => {
      const { request } = await connect(t, notes().admin);
      for (const path of [
        'chunks/..%2Facp.iife.js',
        'chunks/..%5Cacp.js',
        'chunks/gone.js',
        'chunks/a%00.js',
        'bundler/index.js',
      ])
        assert.equal((await request(`assets/${path}`)).status, 404, path);
    });
  });
}

it('refuses a body of unknown length once it passes the limit, and outlives one that breaks off', async (t) => {
  const { admin, logged } = notes({ bodyBytes: 100 });
  const root = await started(t, admin.listen(0, loopback));
  const open = () =>
    post(`${root}/api/data/create`, {
      method: 'POST',
      headers: { origin: root, 'content-type': 'application/json' },
    }).on('error', () => {});
  const endless = open();
  endless.write('x'.repeat(101));
  assert.equal((await once(endless, 'response'))[0].statusCode, 413);
  endless.destroy();
  const broken = open();
  await new Promise((resolve) => broken.write('{"collection":', resolve));
  broken.destroy();
  assert.deepEqual([(await clientOf(root).request('api')).status, logged], [200, []]);
});

it('never fails on a body of any shape', async () => {
  const { admin, logged } = notes();
  const { request } = clientOf('http://localhost', { send: admin.fetch });
  const any = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(1, [1], '0:Ping', 'record'));
  const byField = fc.oneof(any, fc.dictionary(fc.constantFrom('id', 'title', 'place', 'data', 'scan'), any));
  const query = fc.record(
    { start: any, limit: any, sort: any, search: any, cursor: any, filter: byField },
    { requiredKeys: [] },
  );
  const parts = { key: any, keys: any, before: any, action: any, place: any, field: any, query };
  const body = fc.record({ ...parts, values: byField, changes: byField, previous: byField });
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(operations)),
    body,
    async (operation, data) => {
      const { status } = await request(`api/data/${operation}`, {
        body: JSON.stringify({ ...data, collection: 'Notes' }),
      });
      assert.deepEqual([status < 500, logged], [true, []]);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 500 });
});

it('carries any value over the wire as it is', () => {
  const key = fc.constantFrom('$', 'value', 'a', 'constructor');
  const values = [
    fc.string(),
    fc.constantFrom('date', null, true, NaN, -Infinity, 2 ** 60, 0.1),
    fc.bigInt(),
    fc.date({ noInvalidDate: true }),
  ];
  const property = fc.property(fc.anything({ key, values }), (value) => {
    assert.deepEqual(fromWire(JSON.parse(JSON.stringify(toWire(value)))), value);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});
