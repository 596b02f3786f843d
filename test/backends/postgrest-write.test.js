import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { loopback } from '../tools/serve.js';
import { bind } from './postgres/bind.js';
import { needsPostgres, startBoth } from './postgres/servers.js';

const long = (letter) => `'${letter}' || repeat('é', 60000)`;

/** A column's type, then as SQL its value and someone else's, then this user's. */
const kinds = {
  nothing: ['text', 'null', "''", 'mine'],
  blank: ['text', "''", 'null', 'mine'],
  signs: ['text', `'a,"b" (c)\\ *'`, "'x'", null],
  long: ['text', long('a'), long('b'), 'mine'],
  single: ['real', '0.1', '0.10000001', 0.5],
  double: ['float8', '0.1::float8 + 0.2', '0.3', 0.5],
  exact: ['numeric', '1234567890123456.7800', '1234567890123456.7801', 1.5],
  moment: ['timestamptz', "'2024-03-10 09:30:00.123456Z'", "'2024-03-10 09:30:00.123457Z'", null],
  flag: ['bool', 'false', 'null', true],
  list: ['text[]', `'{a,"b,c",NULL}'`, "'{a}'", ['mine']],
  doc: ['jsonb', `'{"a": [1.10, 0.12345678901234567890]}'`, `'{"a": []}'`, { mine: 1 }],
  word: ['jsonb', `'"text"'`, `'"other"'`, 'mine'],
  void: ['jsonb', "'null'", "'0'", { mine: 1 }],
  raw: ['json', `'{"b": 1,  "a": 2}'`, `'{"b": 2}'`, { mine: 1 }],
  place: ['point', "'(1,2)'", "'(1,3)'", '(0,0)'],
};
const columns = Object.entries(kinds).map(([name, [type, first]]) => `"${name}" ${type} default ${first}`);

const prepare = (sql, { port, password }) =>
  sql(`
    create table kinds (id serial primary key, other int default 0, ${columns.join()});
    create view seen as select * from kinds;
    create view versioned as select xmin, * from kinds;
    create table owners (id int primary key);
    insert into owners values (1), (2);
    create table pets (
      id serial primary key, name varchar(10) not null unique, "Owner Id" int references owners, mail text,
      age int default 1 check (age >= 0), max_age int constraint sane check (max_age < 99), price numeric(4, 2),
      chip uuid, room int, bed int, twice int generated always as (age * 2) stored, unique (room, bed));
    create unique index on pets (lower(mail));
    insert into pets (name, "Owner Id", mail, room, bed) values ('Rex', 1, 'a@b', 1, 1);
    create table notes (id int primary key, mine bool, body text unique, doc jsonb default '{"a": 1, "b": 1}');
    insert into notes select id, id % 2 = 1, 'note ' || id from generate_series(1, 8) id;
    alter table notes enable row level security;
    create policy reading on notes for select using (true);
    create policy writing on notes for all using (mine);
    create table pairs (x int, y text, n int, primary key (x, y));
    insert into pairs select x, y from generate_series(1, 2) x, unnest(array['a,b', '']) y;
    create table counters (id int primary key, n int, doc json, log text);
    insert into counters values (1, 0, '{"n": 0}', repeat('x', 5000));
    create extension postgres_fdw;
    create server itself foreign data wrapper postgres_fdw options (host '${loopback}', port '${port}', dbname 'postgres');
    create user mapping for public server itself options (user 'owner', password '${password}');
    create table far (id int primary key, n int, doc jsonb, log text);
    insert into far select id, n, doc::jsonb, log from counters;
    create foreign table foreign_counters (id int, n int, doc jsonb, log text) server itself options (table_name 'far')`);

describe('writing through PostgREST', needsPostgres, () => {
  let server;
  before(async () => (server = await startBoth(prepare)));
  after(() => server?.stop());
  const table = (name, config, options) => bind(`${server.url}/${name}`, config, options);
  const values = async (query) => (await server.sql(query)).map((row) => Object.values(row)[0]);

  for (const relation of ['kinds', 'versioned', 'seen']) {
    it(`updates "${relation}" only while the changed column is as it was, whatever its type`, async () => {
      const rows = table(relation);
      for (const [name, [, , theirs, mine]] of Object.entries(kinds)) {
        const [id] = await values('insert into kinds default values returning id');
        const previous = await rows.readOne(id);
        if (relation === 'seen' && ['long', 'raw', 'place'].includes(name)) {
          await assert.rejects(
            rows.update(id, previous, { [name]: mine }),
            /Add the column xmin to the view/,
            name,
          );
          assert.deepEqual(await rows.readOne(id), previous);
          continue;
        }
        await server.sql(`update kinds set "${name}" = ${theirs} where id = ${id}`);
        const between = await rows.readOne(id);
        await assert.rejects(rows.update(id, previous, { [name]: mine }), { status: 412 }, name);
        assert.deepEqual(await rows.readOne(id), between, name);

        await server.sql(`update kinds set "${name}" = default, other = 7 where id = ${id}`);
        const stored = await rows.update(id, previous, { [name]: mine });
        assert.deepEqual({ ...stored, xmin: 0 }, { ...previous, xmin: 0, other: 7, [name]: mine }, name);
      }
      assert.deepEqual(
        rows.requests.filter((request) => request.length > 2000),
        [],
      );
    });
  }

  it('notices a write that comes just before its PATCH, and passes over one to another column', async () => {
    for (const [assignment, expected] of [
      [`raw = '{"theirs": 1}'`, { theirs: 1 }],
      ['other = 1', { mine: 1 }],
    ]) {
      const [id] = await values('insert into kinds default values returning id');
      let rival = `update kinds set ${assignment} where id = ${id}`;
      const racing = async (url, init) => {
        if (init.method === 'PATCH') await server.sql(rival).then(() => (rival = 'select'));
        return fetch(url, init);
      };
      const rows = table('kinds', {}, { fetch: racing });
      const saving = rows.update(id, await rows.readOne(id), { raw: { mine: 1 } });
      await (expected.mine ? saving : assert.rejects(saving, { status: 412 }));
      assert.deepEqual(await values(`select raw from kinds where id = ${id}`), [expected]);
    }
  });

  it('writes with no condition where `conflicts` is "overwrite"', async () => {
    const [id] = await values('insert into kinds default values returning id');
    const stored = await table('seen', { conflicts: 'overwrite' }).update(id, { raw: 'stale' }, { raw: [1] });
    assert.deepEqual(stored.raw, [1]);
  });

  for (const relation of ['counters', 'foreign_counters'])
    it(`loses no update among concurrent writers of "${relation}"`, async () => {
      const steps = {
        n: (n) => n + 1,
        doc: (doc) => ({ n: doc.n + 1 }),
        log: (log) => `${log}y`,
      };
      let conflicts = 0;
      async function writer(name) {
        const counters = table(relation);
        for (let done = 0; done < 5;) {
          const previous = await counters.readOne(1);
          try {
            await counters.update(1, previous, { [name]: steps[name](previous[name]) });
            done++;
          } catch (error) {
            assert.equal(error.status, 412, error.message);
            conflicts++;
          }
        }
      }
      await Promise.all(Object.keys(steps).flatMap((name) => [name, name, name].map(writer)));
      const [{ n, doc, log }] = await server.sql(`select * from ${relation}`);
      assert.deepEqual([n, doc.n, log.length], [15, 15, 5015]);
      assert.ok(conflicts > 0, 'The writers never met.');
    });

  it('refuses a missing key before any request', async () => {
    const pets = table('pets');
    const pairs = table('pairs', { primaryKey: ['x', 'y'] });
    for (const [rows, key] of [
      [pets, undefined],
      [pets, null],
      [pets, NaN],
      [pets, {}],
      [pairs, { x: 1 }],
      [pairs, 1],
    ]) {
      const good = rows === pets ? 1 : { x: 1, y: '' };
      const calls = [
        () => rows.readOne(key),
        () => rows.update(key, {}, { name: 'x' }),
        () => rows.delete(key),
        () => rows.updateMany([good, key], { name: 'x' }),
        () => rows.deleteMany([good, key]),
      ];
      for (const call of calls) await assert.rejects(call, /has no value, so nothing was sent/);
    }
    assert.deepEqual(await pets.deleteMany([]), { errors: [] });
    assert.deepEqual(await pets.updateMany([], { name: 'x' }), { errors: [] });
    const file = new Blob(['x']);
    for (const name of [file, [file], { photo: file }, [{ photo: file }]])
      await assert.rejects(pets.create({ name }), /takes no files/);
    assert.deepEqual([...pets.requests, ...pairs.requests], []);
  });

  it('takes back a write whose key is not unique', async () => {
    const pairs = table('pairs', { primaryKey: 'x' });
    await assert.rejects(pairs.update(1, { n: null }, { n: 1 }), /2 records have this key/);
    await assert.rejects(pairs.delete(1), /2 records have this key/);
    assert.deepEqual(await values('select n from pairs'), [null, null, null, null]);
  });

  it('puts the database’s refusals on their fields', async () => {
    const pets = table('pets');
    const together = 'Another record already has this combination of values.';
    const cases = [
      [{ name: 'Rex' }, { name: 'This value is already in use.' }],
      [{ mail: 'A@B' }, { mail: 'This value is already in use.' }],
      [
        { room: 1, bed: 1 },
        { room: together, bed: together },
      ],
      [{ name: null }, { name: 'This field is required.' }],
      [{ 'Owner Id': 9 }, { 'Owner Id': 'The record that this refers to does not exist.' }],
      [{ age: -1, max_age: 5 }, { age: 'The database does not allow this: see its rule "pets_age_check".' }],
      [{ name: 'Far too long a name' }, { name: 'Use at most 10 characters.' }],
      [{ chip: 'nope' }, { chip: 'This value is not valid.' }],
      [{ price: 100 }, { price: 'This number is outside the range that can be stored.' }],
      [{ age: 1e10 }, { age: 'This number is outside the range that can be stored.' }],
      [{ twice: 1 }, { twice: 'The database sets this value itself. Leave it as it is.' }],
    ];
    const tom = await pets.create({ name: 'Tom' });
    for (const [given, expected] of cases) {
      for (const call of [
        () => pets.create({ name: 'New', ...given }),
        () => pets.update(tom.id, tom, given),
      ]) {
        const { fields = {}, message } = await call().then(assert.fail, (error) => error);
        const said = Object.entries(fields).map(([name, error]) => [name, error.message]);
        assert.deepEqual(Object.fromEntries(said), expected, message);
      }
    }
    await assert.rejects(pets.create({ name: 'Old', max_age: 100 }), /see its rule "sane"/);
    await assert.rejects(table('owners').delete(1), {
      status: 409,
      message: /Records in "Pets" still refer/,
    });
    await assert.rejects(table('owners').update(1, { id: 1 }, { id: 5 }), /Records in "Pets" still refer/);
    await pets.delete(tom.id);
    await assert.rejects(pets.delete(tom.id), { status: 404 });
    await assert.rejects(pets.update(tom.id, tom, { age: 2 }), { status: 404 });
  });

  it('never reports as done what row-level security passed over', async () => {
    const notes = table('notes');
    const theirs = await notes.readOne(2);
    const refused = { status: 403, message: /left the record as it was/ };
    await assert.rejects(notes.update(2, theirs, { body: 'x' }), refused);
    await assert.rejects(notes.update(2, theirs, { doc: {} }), refused);
    await assert.rejects(notes.delete(2), refused);
    await assert.rejects(notes.create({ id: 20, mine: false }), /does not give you permission/);
    const clash = await notes.create({ id: 20, mine: true, body: 'note 2' }).catch((error) => error);
    assert.deepEqual(Object.keys(clash.fields), ['body']);

    const failed = ({ errors }) =>
      errors.map(({ key, message }) => [key, /permission|no longer/.exec(message)?.[0]]);
    const expected = [
      [2, 'permission'],
      [99, 'no longer'],
    ];
    assert.deepEqual(failed(await notes.updateMany([1, 2, 99], { body: null })), expected);
    assert.deepEqual(failed(await notes.updateMany([2, 5, 99], { 'doc.a': 2 })), expected);
    assert.deepEqual(failed(await notes.deleteMany([2, 3, 99])), [[2, 'permission']]);
    assert.deepEqual(await notes.readMany([1, 2, 3, 5]), [
      { ...theirs, id: 1, mine: true, body: null },
      theirs,
      { id: 5, mine: true, body: 'note 5', doc: { a: 2, b: 1 } },
    ]);
  });

  it('writes a batch in one request, and all but its bad rows otherwise', async () => {
    const pets = table('pets');
    const made = await pets.createMany([{ name: 'a' }, { name: 'b', age: 5 }]);
    assert.deepEqual([made.map(({ age }) => age), pets.requests.length], [[1, 5], 1]);
    const { errors } = await pets.createMany(['c', 'Rex', 'd', 'e', null, 'f'].map((name) => ({ name })));
    assert.deepEqual(errors, [
      { index: 1, message: 'name: This value is already in use.' },
      { index: 4, message: 'name: This field is required.' },
    ]);
    assert.deepEqual(await values('select name from pets order by id'), ['Rex', ...'abcdef']);
    assert.deepEqual(
      (await table('owners').deleteMany([1, 2])).errors.map(({ key }) => key),
      [1],
    );
    assert.deepEqual(await values('select id from owners'), [1]);

    const pairs = table('pairs', { primaryKey: ['x', 'y'] });
    const diagonal = [
      { x: 1, y: 'a,b' },
      { x: 2, y: '' },
    ];
    assert.deepEqual(await pairs.updateMany(diagonal, { n: 1 }), { errors: [] });
    assert.deepEqual(await values('select n from pairs order by x, y'), [null, 1, 1, null]);
    assert.deepEqual(await pairs.deleteMany(diagonal), { errors: [] });
    assert.deepEqual(await values('select n from pairs'), [null, null]);
  });

  it('tells which rows were written when a batch is cut short', async () => {
    let posts = 0;
    const expiring = (url, init) =>
      ++posts > 2 ? new Response('Expired', { status: 401 }) : fetch(url, init);
    const { errors } = await table('owners', {}, { fetch: expiring }).createMany(
      [10, 11, 1, 12].map((id) => ({ id })),
    );
    assert.deepEqual(
      errors.map(({ index }) => index),
      [2, 3],
    );
    assert.deepEqual(await values('select id from owners where id > 9 order by id'), [10, 11]);
  });
});
