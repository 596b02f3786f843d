import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { correctPaging } from '../../../src/data/paging.ts';
import { readRecord, scan } from '../../../src/data/records.ts';
import { deferred, ids, numbered, queryOf, signal, sourceOf } from '../fixtures.js';

const rows = numbered(23);
const slice = ({ start, limit }) => rows.slice(start, start + limit);
const backends = {
  'gives a total': (query) => ({ records: slice(query), total: rows.length }),
  'gives no total': slice,
  'returns everything': () => rows,
  'returns everything although it looks at the query': ({ search }) => (search ? [] : rows),
  'pages by cursor': ({ cursor = '0', limit }) => ({
    records: slice({ start: +cursor, limit }),
    next: +cursor + limit < rows.length ? `${+cursor + limit}` : null,
  }),
};
const capped = ({ start, limit }) => ({
  records: slice({ start: (start / limit) * 4, limit: 4 }),
  total: rows.length,
});
const pagesOf = (read, rest) => sourceOf({ read, ...rest }).source.pages;

async function scanned(read, filter = {}) {
  const found = [];
  for await (const record of scan(sourceOf({ read }).source, filter, signal)) found.push(record);
  return found;
}

for (const [name, read] of Object.entries(backends)) {
  describe(`a backend that ${name}`, () => {
    it('opens on any page', async () => {
      assert.deepEqual(
        ids((await pagesOf(read).read(queryOf({ start: 20, limit: 5 }), signal)).records),
        [21, 22, 23],
      );
    });

    it('leads from past the end to the last page', async () => {
      const pages = pagesOf(read);
      const page = await pages.read(queryOf({ start: 4990, limit: 5 }), signal);
      const { query, total } = await correctPaging(pages, page, page.total, signal);
      assert.deepEqual([query.start, total], [20, 23]);
    });

    it('gives each record once to a scan', async () => assert.deepEqual(await scanned(read), rows));
  });
}

describe('a backend that caps the page', () => {
  it('sets the page size', async () => {
    const pages = pagesOf(capped);
    const page = await pages.read(queryOf({ limit: 10 }), signal);
    assert.equal((await correctPaging(pages, page, page.total, signal)).query.limit, 4);
  });

  it('gives each record once to a scan', async () => assert.deepEqual(await scanned(capped), rows));
});

describe('pages', () => {
  it('read a local collection once, until a write', async (t) => {
    const read = t.mock.fn(() => rows);
    const { source } = sourceOf({ read, local: true });
    await source.pages.read(queryOf(), signal);
    assert.equal((await source.pages.read(queryOf({ search: 'row 2' }), signal)).total, 5);
    assert.equal(read.mock.callCount(), 1);
    source.invalidate();
    await source.pages.read(queryOf(), signal);
    assert.equal(read.mock.callCount(), 2);
  });

  it('try again after a local read fails', async () => {
    const replies = [() => Promise.reject(new Error('down')), () => rows];
    const pages = pagesOf(() => replies.shift()(), { local: true });
    await assert.rejects(pages.read(queryOf(), signal), /down/);
    assert.equal((await pages.read(queryOf(), signal)).total, 23);
  });

  it('do not cache what was asked for before a write', async () => {
    const reply = deferred();
    const { source } = sourceOf({ read: ({ limit }) => limit && reply.promise });
    const reading = source.pages.read(queryOf(), signal);
    source.invalidate();
    reply.resolve(rows);
    await reading;
    assert.equal(source.pages.cached(queryOf()), undefined);
  });

  it('take a total that came as text', async () => {
    assert.equal(await pagesOf(slice, { count: () => '23' }).count(queryOf(), signal), 23);
  });

  const wrongReplies = [
    [undefined, /returned undefined, but an array/],
    [{ data: [] }, /an object with the properties "data"/],
    [new Response('[]'), /a Response/],
    [[{ id: 1 }, null], /null as row 2/],
    [[{ id: 1 }, { id: 1 }], /two rows with the key 1/],
    [[{ id: 1 }, {}], /row 2 with no "id"/],
    [{ records: [], total: -1 }, /-1 as the total/],
  ];
  for (const [reply, pattern] of wrongReplies) {
    it(`say ${pattern}`, () => assert.rejects(pagesOf(() => reply).read(queryOf(), signal), pattern));
  }
});

describe('one record', () => {
  const read = (config, key) => readRecord(sourceOf(config).source, key, signal);

  it('is found through a `read` that ignores the filter', async () => {
    assert.deepEqual([await read({ read: capped }, 22), await read({ read: capped }, 99)], [rows[21], null]);
  });

  it('is null after a 404', async () => {
    assert.equal(await read({ readOne: () => Promise.reject({ status: 404 }) }, 1), null);
  });

  it('is refused if it has another key', () =>
    assert.rejects(read({ readOne: () => rows[0] }, 2), /the key 2/));
});
