import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { postgrest } from '../../src/data/index.js';
import { runQuery } from '../../src/model/run-query.js';
import { bind, pagesOf } from './postgres/bind.js';
import { insertAll, needsPostgres, startBoth, startPostgrest } from './postgres/servers.js';

const texts = [
  ...['50%', '500', 'a,b', '(x)', "O'Neil", '*', 'a*b', 'aXb', 'a_b', '&x=1', '\\', 'a\\*', '"', 'say "hi"'],
  ...['', ' ', 'null', 'NULL', 'not.eq', '1+1', '{a}', '.*', '[', 'Émile', 'a\nb', '%2C', '#?', null],
];
const oddNames = [
  'Unit Price',
  'a.b',
  'q"x\\',
  'order',
  'select',
  'or',
  'not',
  'notes',
  'x->y',
  '(a,b)',
  'größe',
];

const grid = Array.from({ length: 120 }, (_, at) => ({
  id: ((at * 37) % 120) + 1,
  a: [1, 1, 1, 2, null][at % 5],
  b: ['x', null, 'a,"b', ''][at % 4],
  c: at % 7 ? (at % 11) / 10 : null,
  at: at % 9 ? `2024-03-10T09:30:00.00000${(at % 3) + 1}` : null,
}));

async function prepare(sql) {
  const odd = oddNames.map((name) => `"${name.replaceAll('"', '""')}" text`);
  await sql(`
    create table words (id int primary key, word text, tags text[], marks jsonb);
    create table odd (id int primary key, ${odd.join()});
    create table grid (id int primary key, a int, b text, c real, at timestamp);
    create type mood as enum ('happy', 'sad');
    create table typed (id int primary key, code uuid, mood mood, address jsonb);
    insert into typed values
      (1, 'aaaaaaaa-0000-0000-0000-00000000beef', 'sad', '{"city": "Oslo", "floor": 10}'),
      (2, null, 'happy', '{"city": "Bergen", "floor": 9}'), (3, null, null, '{"city": null}');
    create table exact (id bigint primary key, price numeric);
    insert into exact values (9007199254740992, 1234567890123456.7800), (9007199254740993, 1234567890123456.7801);
    create table pairs (x int, y text, primary key (x, y));
    insert into pairs select x, y from generate_series(1, 20) x, unnest(array['a,b', 'c)', '']) y;
    create table invoices as select id, id % 3 as tie, repeat('x', 900) || id % 2 as long from generate_series(1, 412) id;
    create view totals as select tie, count(*) from invoices group by tie;
    create table big with (autovacuum_enabled = off) as
      select id, nullif(id % 5, 0) as state, id / 3 as at from generate_series(1, 40000) id;
    alter table big add primary key (id);
    create index on big (state, id);
    create index on big (at);
    analyze big`);
  const words = texts.map((word, id) => ({
    id,
    word,
    tags: word === null ? null : ['Tag', word],
    marks: [word],
  }));
  await insertAll(sql, 'words', words);
  await insertAll(sql, 'grid', grid);
  const oddRow = (id) => ({ id, ...Object.fromEntries(oddNames.map((name) => [name, `${name}${id}`])) });
  await insertAll(sql, 'odd', [1, 2, 3].map(oddRow));
}

const idsOf = (records) => records.map(({ id }) => id);
const by = (field, direction = 'asc') => ({ field, direction });

describe('reading through PostgREST', needsPostgres, () => {
  let server, capped;
  before(async () => {
    server = await startBoth(prepare, { 'db-plan-enabled': true });
    capped = await startPostgrest(server, { 'db-max-rows': 30 });
  });
  after(() => Promise.all([capped?.stop(), server?.stop()]));
  const table = (name, config, options) => bind(`${server.url}/${name}`, config, options);
  const ids = async (from, query) => idsOf((await from.read(query)).records);

  it('takes search text and operands literally, as `memory` does', async () => {
    const words = table('words', { fields: { id: { type: 'auto' }, word: {}, tags: { type: 'list' } } });
    const { records } = await words.read();
    for (const text of texts) {
      const lists = [[text], [text, '*'], [text, null]];
      const conditions = [
        { eq: text },
        { ne: text },
        ...lists.flatMap((list) => [{ in: list }, { notIn: list }]),
      ];
      const queries = conditions.map((word) => ({ filter: { word } }));
      if (text) {
        const loud = text.toUpperCase();
        const partly = [
          { word: { contains: loud } },
          { word: { startsWith: loud } },
          { tags: { contains: loud } },
        ];
        queries.push({ search: loud }, ...partly.map((filter) => ({ filter })));
      }
      const agrees = async (query) =>
        assert.deepEqual(
          await ids(words, query),
          idsOf(runQuery(records, query, words.collection)),
          JSON.stringify(query),
        );
      await Promise.all(queries.map(agrees));
    }
    assert.deepEqual(await ids(words, { search: 'a*b' }), [texts.indexOf('a*b')]);
    assert.deepEqual(await ids(words, { filter: { word: { in: [] } } }), []);
    assert.deepEqual(await ids(words, { filter: { id: { gt: null } } }), []);
    assert.equal(await words.count({ filter: { word: { notIn: [] } } }), texts.length);
    await assert.rejects(words.readOne('1\0'), /NUL character/);
    await assert.rejects(words.read({ filter: { word: { like: 'x' } } }), /Unknown filter operator "like"/);
  });

  it('filters, sorts, pages and writes columns with odd names', async () => {
    for (const name of oddNames) {
      const odd = table('odd', { fields: { [name]: {} }, primaryKey: name }, { paging: 'keyset' });
      const query = {
        limit: 1,
        search: name,
        filter: { [name]: { ne: `${name}2` } },
        sort: [by(name, 'desc')],
      };
      assert.deepEqual(idsOf((await pagesOf(odd, query)).flat()), [3, 1], name);
      const [previous] = await odd.readMany([`${name}2`]);
      assert.equal((await odd.update(`${name}2`, previous, { [name]: 'new' })).id, 2, name);
      assert.deepEqual(await odd.updateMany(['new'], { id: 2 }), { errors: [] });
    }
  });

  it('searches columns that are not text, JSON paths and JSON lists', async () => {
    const typed = table('typed', { fields: { code: {}, mood: {}, 'address.city': {} } });
    assert.deepEqual(await ids(typed, { search: 'BEEF' }), [1]);
    assert.deepEqual(await ids(typed, { search: 'berg' }), [2]);
    assert.deepEqual(await ids(typed, { filter: { mood: { startsWith: 'HA' } } }), [2]);
    assert.deepEqual(await ids(typed, { filter: { 'address.floor': { gt: 9 } } }), [1]);
    assert.deepEqual(await ids(typed, { filter: { 'address.city': { isNull: true } } }), [3]);
    assert.deepEqual(await ids(typed, { sort: [by('address.city')] }), [2, 1, 3]);
    assert.deepEqual(await ids(table('typed'), { search: 'happ' }), [2]);
    const words = table('words', { fields: { marks: { type: 'list' } } });
    assert.deepEqual(await ids(words, { filter: { marks: { contains: "o'neil" } } }), [
      texts.indexOf("O'Neil"),
    ]);
    assert.deepEqual(await ids(words, { search: 'nothing is searchable' }), []);
  });

  it('sorts numbers inside JSON as numbers', async () => {
    const typed = table('typed', { fields: { 'address.floor': { type: 'integer' } } }, { paging: 'keyset' });
    assert.deepEqual(
      idsOf((await pagesOf(typed, { limit: 1, sort: [by('address.floor')] })).flat()),
      [2, 1, 3],
    );
    assert.deepEqual(await ids(typed, { sort: [by('address.floor', 'desc')] }), [1, 2, 3]);
  });

  it('keeps every digit of keys, values and cursors', async () => {
    const exact = table('exact', {}, { paging: 'keyset' });
    const odd = { id: 9007199254740993n, price: '1234567890123456.7801' };
    const even = { id: 9007199254740992n, price: '1234567890123456.7800' };
    assert.deepEqual(await pagesOf(exact, { limit: 1, sort: [by('price', 'desc')] }), [[odd], [even]]);
    await exact.update(odd.id, odd, { price: '1234567890123456.7802' });
    assert.deepEqual(await exact.readMany([odd.id, even.id]), [
      even,
      { ...odd, price: '1234567890123456.7802' },
    ]);
  });

  it('reads by composite keys, and takes a key of the wrong type for a missing record', async () => {
    const pairs = table('pairs', { primaryKey: ['x', 'y'] }, { paging: 'keyset' });
    const all = (await pagesOf(pairs, { limit: 7 })).flat();
    assert.equal(new Set(all.map(JSON.stringify)).size, 60);
    assert.deepEqual(await pairs.readOne({ x: 2, y: 'c)' }), { x: 2, y: 'c)' });
    assert.deepEqual(await pairs.readMany(all.slice(0, 3)), all.slice(0, 3));
    assert.equal(await pairs.readOne({ x: 'abc', y: '' }), null);
    assert.deepEqual(idsOf(await table('grid').readMany([1, 'abc', 1e12, 2])), [1, 2]);
  });

  it('pages by keyset as the database orders, through nulls, ties and mixed directions', async () => {
    const keyset = table('grid', {}, { paging: 'keyset' });
    const sorts = fc.uniqueArray(
      fc.record({
        field: fc.constantFrom('a', 'b', 'c', 'at', 'id'),
        direction: fc.constantFrom('asc', 'desc'),
      }),
      { selector: ({ field }) => field, maxLength: 4 },
    );
    const property = fc.asyncProperty(sorts, fc.integer({ min: 4, max: 40 }), async (sort, limit) => {
      const order = [...sort.map(({ field, direction }) => `${field} ${direction} nulls last`), 'id'];
      const expected = idsOf(await server.sql(`select id from grid order by ${order.join()}`));
      assert.deepEqual(idsOf((await pagesOf(keyset, { sort, limit })).flat()), expected);
    });
    await fc.assert(property, { seed: 5, numRuns: 25 });
    assert.deepEqual(
      keyset.requests.filter((request) => request.includes('offset=')),
      [],
    );
    await assert.rejects(keyset.read({ cursor: 'nonsense' }), /`cursor` must be/);
  });

  it('reads only a few pages’ worth from an index, however deep the page', async () => {
    const touched = (plan) =>
      (plan['Relation Name'] ? plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0) : 0) +
      (plan.Plans ?? []).reduce((sum, part) => sum + touched(part), 0);
    let rows;
    const explaining = async (url, init) => {
      const headers = { accept: 'application/vnd.pgrst.plan+json; options=analyze' };
      rows += touched((await (await fetch(url, { headers })).json())[0].Plan);
      return fetch(url, init);
    };
    for (const sort of [[], [by('id', 'desc')], [by('at')], [by('at', 'desc')], [by('state')]]) {
      // The second depth is where the states end, and the third is among their nulls.
      for (const depth of [23_000, 31_990, 39_000]) {
        const plain = table('big', {}, { paging: 'keyset' });
        const leap = await plain.read({ sort, limit: depth - 25 });
        const { next } = await plain.read({ sort, start: depth - 25, limit: 25, cursor: leap.next });
        rows = 0;
        const big = table('big', {}, { paging: 'keyset', fetch: explaining });
        const { records } = await big.read({ sort, start: depth, limit: 25, cursor: next });
        assert.equal(records.length, 25);
        // The planner may prefer the key's index, and pass over the four other states.
        assert.ok(rows >= 25 && rows < 250, `${rows} rows for ${big.requests.join('\n')}`);
      }
    }
  });

  for (const paging of ['offset', 'keyset']) {
    it(`reaches every row once under db-max-rows, by ${paging}`, async () => {
      const invoices = bind(`${capped.url}/invoices`, {}, { paging, count: false });
      assert.equal(invoices.count, undefined);
      for (const field of ['tie', 'long']) {
        const pages = await pagesOf(invoices, { limit: 100, sort: [by(field, 'desc')] });
        assert.deepEqual(
          pages.map(({ length }) => length),
          [100, 100, 100, 100, 12],
        );
        assert.equal(new Set(idsOf(pages.flat())).size, 412);
      }
      assert.equal((await invoices.readMany(Array.from({ length: 412 }, (_, at) => at + 1))).length, 412);
      assert.equal(await bind(`${capped.url}/invoices`).count(), 412);
    });

    it(`answers a page past the end with no rows, and a jump with no walk, by ${paging}`, async () => {
      const invoices = table('invoices', {}, { paging });
      assert.deepEqual(await invoices.read({ start: 5000, limit: 25 }), { records: [] });
      const { records, next } = await invoices.read({ start: 300, limit: 2 });
      assert.deepEqual([idsOf(records), next, invoices.requests.length], [[301, 302], undefined, 2]);
    });
  }

  it('estimates only large totals, and lets no estimate hide a row', async () => {
    const big = table('big', {}, { count: 'estimated' });
    const believe = (rows) => server.sql(`update pg_class set reltuples = ${rows} where relname = 'big'`);
    assert.equal(await big.count({ filter: { at: { lt: 100 } } }), 299);
    await believe(20_004);
    assert.equal(await big.count(), 20_000);
    assert.equal((await big.read({ start: 100, limit: 25 })).total, undefined);
    assert.equal((await big.read({ start: 19_975, limit: 25 })).total, 20_001);
    assert.equal((await big.read({ start: 39_990, limit: 25 })).total, 40_000);
    await believe(9e6);
    assert.equal(await big.count(), 9e6);
    assert.equal(await big.count({ filter: { at: { lt: 3000 } } }), 8999);
    assert.deepEqual(await big.read({ start: 8_999_975, limit: 25 }), { records: [], total: 40_000 });
  });

  it('pages a view with no key, and keeps the parameters of the URL', async () => {
    const totals = table('totals', { fields: { tie: { type: 'integer' } } }, { paging: 'keyset' });
    assert.deepEqual(
      (await pagesOf(totals, { limit: 2 })).flat().map(({ tie }) => tie),
      [0, 1, 2],
    );
    const narrowed = table('invoices?select=id,tie&tie=eq.1');
    assert.deepEqual((await narrowed.read({ limit: 1 })).records, [{ id: 1, tie: 1 }]);
    assert.equal(await narrowed.readOne(2), null);
  });

  it('says what is wrong with a URL or an option', async () => {
    await assert.rejects(table('nothing').readOne(1), {
      status: 400,
      message: /"public.nothing" does not exist/,
    });
    await assert.rejects(table('').read(), /did not answer with rows/);
    await assert.rejects(postgrest(server.url, { paging: 'pages' }).read(), /`paging: 'offset' \| 'keyset'`/);
  });
});
