import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { send } from '../../../src/data/http/send.js';
import { rest } from '../../../src/data/index.js';
import { change, contextFor, failure, queryOf } from './calling.js';
import { answer, breakOff, drop, scripted } from './scripted.js';
import { lacksFastApi, startFastApi } from './servers.js';

const read = (url, options, more) => rest(url, options).read(queryOf(), contextFor({}, more));
const list = answer(200, [{ id: 1 }]);

describe('retries', { concurrency: true }, () => {
  for (const [name, fault] of Object.entries({ 429: answer(429), 503: answer(503), drop, breakOff })) {
    it(`tries a read again after ${name}, but never a write`, async (t) => {
      const reading = await scripted(t, fault, fault, list);
      assert.deepEqual((await read(reading.url)).records, [{ id: 1 }]);
      const writing = await scripted(t, fault);
      const things = rest(`${writing.url}/things`);
      await assert.rejects(things.create({}, contextFor()));
      await assert.rejects(things.update(1, {}, contextFor()));
      await assert.rejects(things.delete(1, contextFor()));
      assert.deepEqual(writing.sent(), ['POST /things', 'PUT /things/1', 'DELETE /things/1']);
    });
  }

  it('gives up after three tries, and does not try again after a 500', async (t) => {
    for (const [status, tries] of [
      [503, 3],
      [500, 1],
    ]) {
      const { url, requests } = await scripted(t, answer(status));
      assert.equal((await failure(read(url))).status, status);
      assert.equal(requests.length, tries);
    }
  });

  it('waits as long as Retry-After says, or tells the user if that is long', async (t) => {
    const brief = await scripted(t, answer(429, '', { 'retry-after': '1' }), list);
    await read(brief.url);
    assert.ok(brief.requests[1].at - brief.requests[0].at > 950);
    const dates = { date: 'Wed, 01 May 2024 10:00:00 GMT', 'retry-after': 'Wed, 01 May 2024 10:02:00 GMT' };
    const long = await scripted(t, answer(503, '', dates));
    await assert.rejects(read(long.url), /busy \(status 503\). Try again in 120 seconds/);
    assert.equal(long.requests.length, 1);
  });

  it('stops when the read is aborted', async (t) => {
    const controller = new AbortController();
    const { url, requests } = await scripted(t, answer(503, '', { 'retry-after': '5' }));
    const afterResponse = () => void setTimeout(() => controller.abort());
    await assert.rejects(read(url, { afterResponse }, { signal: controller.signal }), { name: 'AbortError' });
    assert.equal(requests.length, 1);
  });
});

describe('headers and hooks', () => {
  it('asks for headers before each request, with the user', async (t) => {
    const { url, requests } = await scripted(t, answer(503, '', { 'retry-after': '0' }), list);
    let count = 0;
    await read(
      url,
      { headers: async ({ user }) => ({ 'X-Key': `${user.id} ${++count}` }) },
      { user: { id: 'ada' } },
    );
    assert.deepEqual(
      requests.map(({ headers }) => headers['x-key']),
      ['ada 1', 'ada 2'],
    );
  });

  it('lets beforeRequest sign, move or answer a request', async (t) => {
    const { url, requests, sent } = await scripted(t, answer(201, { id: 1 }));
    const create = (beforeRequest) => rest(`${url}/a`, { beforeRequest }).create({ n: 1 }, contextFor());
    await create(async (request) => request.headers.set('x-signed', await request.text()));
    await create((request) => new Request(`${url}/b`, request));
    assert.deepEqual(await create(() => Response.json({ id: 7 })), { id: 7 });
    assert.deepEqual(sent(), ['POST /a', 'POST /b']);
    assert.deepEqual(
      [requests[0].headers['x-signed'], ...requests.map(({ body }) => body)],
      Array(3).fill('{"n":1}'),
    );
  });

  it('lets afterResponse read or replace a response', async (t) => {
    const { url } = await scripted(t, list);
    assert.deepEqual((await read(url, { afterResponse: (response) => response.json() })).records, [
      { id: 1 },
    ]);
    assert.deepEqual((await read(url, { afterResponse: () => Response.json([{ id: 2 }]) })).records, [
      { id: 2 },
    ]);
  });

  it("does not take a hook's own error for a network fault", async (t) => {
    const { url, requests } = await scripted(t, list);
    await assert.rejects(read(url, { afterResponse: () => null.oops }), /oops/);
    assert.equal(requests.length, 1);
  });

  it('uses the given fetch and credentials', async () => {
    const fetch = async (url, { credentials }) => Response.json([{ url, credentials }]);
    const { records } = await read('http://localhost/x?v=2', { fetch, credentials: 'include' });
    assert.deepEqual(records, [{ url: 'http://localhost/x?v=2', credentials: 'include' }]);
  });

  it('stops reading past maxBytes', async (t) => {
    const { url } = await scripted(t, answer(200, 'é'.repeat(50)));
    assert.equal((await send({}, { url, as: 'text', maxBytes: 100 })).body, 'é'.repeat(50));
    await assert.rejects(send({}, { url, as: 'text', maxBytes: 99 }), /limit of 99 bytes/);
  });
});

describe('sandbox', () => {
  const rows = [
    { id: 1, name: 'A' },
    { id: 2, name: 'B' },
  ];

  it('answers from data, a file or a function, and passes other paths on', async (t) => {
    const { url, sent } = await scripted(t, list);
    const sandbox = new Map([
      ['/canned', rows],
      ['/shops/:shop/*', `${url}/file.json`],
      [/pattern$/, (request) => [{ id: request.method }]],
    ]);
    const ids = async (path) => (await read(url + path, { sandbox })).records.map(({ id }) => id);
    assert.deepEqual(await ids('/canned'), [1, 2]);
    assert.deepEqual(await ids('/shops/7/things'), [1]);
    assert.deepEqual(await ids('/a/pattern'), ['GET']);
    assert.deepEqual(await ids('/cannedNot'), [1]);
    assert.deepEqual(sent(), ['GET /file.json', 'GET /cannedNot']);
  });

  it('pages, filters and opens canned records in any dialect', async (t) => {
    const { url, requests } = await scripted(t, list);
    const things = rest(`${url}/things`, { dialect: 'json-server', sandbox: { '/things': rows } });
    assert.deepEqual(await things.read(queryOf({ start: 1 }), contextFor()), {
      records: [rows[1]],
      total: 2,
    });
    assert.deepEqual((await things.read(queryOf({ search: 'b' }), contextFor())).records, [rows[1]]);
    assert.deepEqual(await things.readOne(2, contextFor()), rows[1]);
    assert.equal(await things.readOne(3, contextFor()), null);
    assert.equal(requests.length, 0);
  });

  it('neither sends nor fakes a write that it has no answer for', async (t) => {
    const { url, requests } = await scripted(t, list);
    const things = rest(`${url}/things`, { sandbox: { '/things': rows, 'POST /things': { id: 3 } } });
    assert.deepEqual(await things.create({}, contextFor()), { id: 3 });
    await assert.rejects(change(things, 1, { name: 'C' }), /no answer for PUT \/things\/1/);
    assert.equal(requests.length, 0);
  });
});

it("puts FastAPI's messages on their fields", { skip: lacksFastApi() }, async (t) => {
  const { url, stop } = await startFastApi();
  t.after(stop);
  const create = (order) => failure(rest(`${url}/orders`).create(order, contextFor()));
  const error = await create({
    name: 'Too long',
    address: { city: '' },
    lines: [{ quantity: 1 }, { quantity: 0 }],
  });
  assert.equal(error.status, 422);
  assert.deepEqual(Object.keys(error.fields), ['name', 'address.city', 'lines.1.quantity']);
  assert.match(error.fields.name, /at most 5 characters/);
  assert.equal((await create({ name: 'Fine', address: { city: 'Oslo' } })).message, 'The shop is closed.');
});
