import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { rest } from '../../../src/data/index.js';
import { change, contextFor, failure, queryOf } from './calling.js';
import { answer, capped, scripted } from './scripted.js';
import { startJsonServer } from './servers.js';

const paged = { query: ({ page, limit }) => ({ page, per: limit }) };

describe('paging', () => {
  it('gives exactly the rows that are asked for, whatever the cap', async (t) => {
    let handler;
    const { url } = await scripted(t, (...args) => handler(...args));
    let run = 0;
    const size = (max) => fc.integer({ min: 1, max });
    const property = fc.asyncProperty(
      fc.nat(90),
      size(40),
      fc.boolean(),
      size(40),
      fc.array(fc.nat(100), { minLength: 2, maxLength: 3 }),
      async (total, cap, counted, limit, starts) => {
        handler = capped(total, cap, counted);
        const things = rest(`${url}/${run++}`, { dialect: paged });
        for (const start of starts) {
          const { records } = await things.read(queryOf({ start, limit }), contextFor());
          const wanted = Array.from({ length: total }, (_, at) => at + 1).slice(start, start + limit);
          assert.deepEqual(
            records.map(({ id }) => id),
            wanted,
          );
        }
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 60 });
  });

  it('takes one request for a page once it knows their size', async (t) => {
    const { url, sent } = await scripted(t, capped(412, 100));
    for (const start of [0, 300]) await rest(url, { dialect: paged }).read(queryOf({ start }), contextFor());
    assert.deepEqual(sent(), ['GET /?page=1&per=25', 'GET /?page=13&per=25']);
  });

  it('does not show a part of a list as all of it', async (t) => {
    const { url } = await scripted(
      t,
      answer(200, { count: 412, results: [{ id: 1 }] }),
      answer(200, { ok: true }),
    );
    await assert.rejects(
      rest(url).read(queryOf(), contextFor()),
      /a page at a time, so it needs a `dialect`/,
    );
    await assert.rejects(rest(url).read(queryOf(), contextFor()), /answered with \{"ok":true\}, but a list/);
  });

  it('names what it cannot send, and sends nothing', async (t) => {
    const { url, requests } = await scripted(t, answer(200, []));
    const read = (dialect, query) => rest(url, { dialect }).read(queryOf(query), contextFor());
    const limited = { ...paged, supports: { search: false, sort: false } };
    await assert.rejects(read('json-server', { filter: { a: { ne: 1 } } }), /cannot filter "a" with `ne`/);
    await assert.rejects(read(limited, { search: 'x' }), /cannot search/);
    await assert.rejects(read(limited, { sort: [{ field: 'a', direction: 'asc' }] }), /cannot sort/);
    await assert.rejects(read('django', {}), /one of: plain, json-server, drf, pocketbase/);
    assert.equal(requests.length, 0);
  });

  it('says so when a list that ignores a filter is too long to look through', async () => {
    const fetch = async (url) => {
      const page = Number(new URL(url).searchParams.get('page'));
      return Response.json({
        total: 1e6,
        items: Array.from({ length: 200 }, (_, at) => ({ id: page * 200 + at })),
      });
    };
    const things = rest('http://localhost/long', { dialect: paged, fetch });
    await assert.rejects(
      things.read(queryOf({ filter: { id: { eq: -1 } } }), contextFor()),
      /more than 20,000 records/,
    );
    const sorted = rest('http://localhost/long', { dialect: { ...paged, supports: { sort: true } }, fetch });
    await assert.rejects(
      sorted.read(queryOf({ sort: [{ field: 'id', direction: 'desc' }] }), contextFor()),
      /does not sort by "id"/,
    );
  });
});

describe('keys', () => {
  it('refuses one that would lead to another URL, before any request', async (t) => {
    const { url, requests } = await scripted(t, answer(200, {}));
    for (const dialect of [
      'plain',
      'json-server',
      'drf',
      'pocketbase',
      { routes: { update: 'PUT /things' } },
    ]) {
      const things = rest(`${url}/things`, { dialect });
      for (const key of [undefined, null, '', NaN, {}, '.', '..', '../users', 'a/..', '..\\x']) {
        await assert.rejects(things.readOne(key, contextFor()), /key/);
        await assert.rejects(things.update(key, {}, contextFor()), /key/);
        await assert.rejects(things.delete(key, contextFor()), /key/);
      }
    }
    assert.equal(requests.length, 0);
  });

  it('reaches the very record of an odd one', async (t) => {
    const keys = ['ABC/2', 'a b#c?', '50%', '%2e%2e', '007', 0];
    const data = { things: ['ABC', 'a b', 7, ...keys].map((id) => ({ id, name: 'Old' })) };
    const { url, stop } = await startJsonServer(data);
    t.after(stop);
    const things = rest(`${url}/things`, { dialect: 'json-server' });
    assert.equal((await things.readMany(keys, contextFor())).length, keys.length);
    for (const id of keys) {
      assert.deepEqual(await change(things, id, { name: 'New' }), { id, name: 'New' });
      await things.delete(id, contextFor());
    }
    assert.deepEqual(
      data.things,
      ['ABC', 'a b', 7].map((id) => ({ id, name: 'Old' })),
    );
  });

  it('does not write where a server has taken an escaped slash for a real one', async (t) => {
    const { url, sent } = await scripted(t, answer(200, { id: 5, about: 'The owner of thing 1' }));
    await assert.rejects(rest(`${url}/things`).delete('1/owner', contextFor()), /"1\/owner" cannot stand/);
    assert.deepEqual(sent(), ['GET /things/1%2Fowner']);
  });

  it('finds a record of a static file in its list', async (t) => {
    const { url } = await scripted(t, answer(200, '<!doctype html>'), answer(200, [{ id: 1 }, { id: 2 }]));
    assert.deepEqual(await rest(`${url}/things.json`).readOne(2, contextFor()), { id: 2 });
  });

  it('learns a new one from Location', async (t) => {
    const { url, sent } = await scripted(
      t,
      answer(201, '', { location: '/things/8' }),
      answer(200, { id: 8 }),
    );
    assert.deepEqual(await rest(`${url}/things`).create({}, contextFor()), { id: 8 });
    assert.deepEqual(sent(), ['POST /things', 'GET /things/8']);
  });
});

describe('writes', () => {
  it('writes untouched numbers back as they came', async (t) => {
    const body = (name) =>
      `{"id":9007199254740993,"name":"${name}","sum":1234567890123456.7800,"at":{"x":[1.0,1e400]},"code":"9007199254740993"}`;
    const { url, requests, sent } = await scripted(t, answer(200, body('A')), answer(204));
    assert.equal(await change(rest(`${url}/things`), 9007199254740993n, { name: 'B' }), undefined);
    assert.deepEqual(sent(), ['GET /things/9007199254740993', 'PUT /things/9007199254740993']);
    assert.equal(requests[1].body, body('B'));
  });

  it('patches only what changed, and a nested object whole', async (t) => {
    const { url, requests } = await scripted(t, answer(200, 'OK'));
    const record = { id: 1, name: 'A', 'a.b': 2, address: { city: 'Oslo', zip: '1' } };
    const changes = { 'a.b': 2, 'address.city': 'Oslo' };
    await rest(url, { dialect: 'drf' }).update(1, record, contextFor({}, { changes }));
    assert.deepEqual(
      [requests[0].method, requests[0].body],
      ['PATCH', '{"a.b":2,"address":{"city":"Oslo","zip":"1"}}'],
    );
  });

  it('sends the ETag of the version that was edited, across calls of rest()', async (t) => {
    const version = (name, etag) => answer(200, { id: 1, name }, { etag });
    const { url, requests } = await scripted(
      t,
      version('A', '"1"'),
      version('B', '"2"'),
      answer(412),
      version('C', '"3"'),
      answer(204),
    );
    const things = () => rest(`${url}/things`);
    const first = await things().readOne(1, contextFor());
    const second = await things().readOne(1, contextFor());
    const update = (previous) => things().update(1, { id: 1, name: 'C' }, contextFor({}, { previous }));
    assert.equal((await failure(update(first))).status, 412);
    await things().delete(1, contextFor({}, { record: await update(second) }));
    assert.deepEqual(
      requests.slice(2).map(({ headers }) => headers['if-match']),
      ['"1"', '"2"', '"3"'],
    );
  });

  it('does not send a weak ETag, which can never match', async (t) => {
    const { url, requests } = await scripted(t, answer(200, { id: 1 }, { etag: 'W/"1"' }));
    await change(rest(url), 1, { name: 'B' });
    assert.equal(requests[1].headers['if-match'], undefined);
  });

  it('refuses what a form cannot carry, rather than lose it', async (t) => {
    const { url, requests } = await scripted(t, answer(200, { id: 1 }));
    const scan = new File(['x'], 'x.txt');
    const things = rest(url, { dialect: 'drf' });
    await assert.rejects(things.create({ pages: [{ scan }] }, contextFor()), /A file within "pages"/);
    const error = await failure(things.update(1, { scan, tags: [] }, contextFor()));
    assert.match(error.fields.tags.message, /cannot be emptied while a file/);
    assert.equal(requests.length, 0);
  });
});
