import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { memory } from '../../../src/data/adapters/memory.ts';
import { collectionOf, ids, numbered, queryOf } from '../fixtures.js';

const contextOf = (config) => ({ collection: collectionOf(config) });

describe('memory', () => {
  it('is nothing but data functions', () => {
    assert.deepEqual(Object.keys(memory([])), ['read', 'readOne', 'readMany', 'create', 'update', 'delete']);
  });

  it('refuses what is not records', () => {
    for (const records of [{}, null, [1], Promise.resolve([])])
      assert.throws(() => memory(records), /array of records/);
  });

  it('searches, filters, sorts and pages with no context', async () => {
    const data = memory(numbered(30));
    const { records, total } = await data.read({
      search: 'row 1',
      filter: { id: { gt: 10 } },
      sort: [{ field: 'id', direction: 'desc' }],
      start: 1,
      limit: 2,
    });
    assert.deepEqual([ids(records), total], [[18, 17], 9]);
    assert.equal((await data.read()).records.length, 30);
  });

  it('lists the whole last day of a range', async () => {
    const data = memory([
      { id: 1, at: '2024-05-31T17:00:00' },
      { id: 2, at: '2024-06-01T00:00:00' },
    ]);
    const query = queryOf({ filter: { at: { gte: '2024-05-01', lte: '2024-05-31' } } });
    assert.deepEqual(
      ids((await data.read(query, contextOf({ fields: { at: { type: 'datetime' } } }))).records),
      [1],
    );
  });

  it('shares no object with its caller', async () => {
    const seed = [{ id: 1, tags: ['a'] }];
    const data = memory(seed);
    seed[0].tags.push('seed');
    const added = { tags: ['b'] };
    const creating = data.create(added);
    added.tags.push('argument');
    for (const record of [await creating, await data.readOne(1), ...(await data.read()).records])
      record.tags.push('reply');
    assert.deepEqual((await data.read()).records, [
      { id: 1, tags: ['a'] },
      { id: 2, tags: ['b'] },
    ]);
    assert.deepEqual([seed.length, added.id], [1, undefined]);
  });

  it('finds falsy keys, and the exact type first', async () => {
    const data = memory([{ id: 0 }, { id: '' }, { id: false }, { id: '7' }, { id: 7 }, { id: 8 }]);
    assert.deepEqual(ids(await data.readMany([0, '', false, 7, '7', '8', 9, undefined])), [
      0,
      '',
      false,
      7,
      '7',
      8,
    ]);
    assert.equal(await data.readOne(9), null);
  });

  it('handles composite keys', async () => {
    const context = contextOf({ primaryKey: ['a', 'b'] });
    const data = memory([
      { a: 1, b: 0 },
      { a: 0, b: 1 },
    ]);
    await data.delete({ b: 0, a: 1 }, context);
    await assert.rejects(data.create({ a: 0, b: 1 }, context), { status: 409 });
    await assert.rejects(data.create({ a: 5 }, context), { fields: { b: 'This field is required.' } });
    assert.deepEqual((await data.read({}, context)).records, [{ a: 0, b: 1 }]);
  });

  it('never hands out a number twice', async () => {
    const data = memory(numbered(3));
    await data.delete(3);
    assert.deepEqual(
      ids(await Promise.all([data.create({}), data.create({ id: null }), data.create({ id: 0 })])),
      [4, 5, 0],
    );
  });

  it('makes keys in the form of the others', async () => {
    const next = async (records, config) => (await memory(records).create({}, contextOf(config))).id;
    assert.deepEqual([await next([]), await next([{ id: '9' }]), await next([{ id: 9n }])], [1, '10', 10n]);
    assert.equal(await next([{ id: '9007199254740992' }]), '9007199254740993');
    for (const id of [await next([{ id: 'a' }]), await next([], { fields: { id: {} } })]) {
      assert.match(id, /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
    }
  });

  it('refuses a key that is taken', async () => {
    const data = memory(numbered(2));
    const refusal = { name: 'ValidationError', status: 409, fields: { id: 'This value is already in use.' } };
    await assert.rejects(data.create({ id: 1 }), refusal);
    await assert.rejects(data.update(2, { id: 1 }), refusal);
    assert.deepEqual((await data.read()).records, numbered(2));
  });

  it('keeps a record in its place when its key changes', async () => {
    const data = memory(numbered(2));
    await data.update(1, { id: 9 });
    assert.deepEqual([ids((await data.read()).records), await data.readOne(1)], [[9, 2], null]);
  });

  it('says 404 for a write to a record that is gone', async () => {
    await assert.rejects(memory([]).update(1, {}), { status: 404 });
    await assert.rejects(memory([]).delete(1), { status: 404 });
  });

  it('keeps a write made since `previous` was read', async () => {
    const previous = { id: 1, a: { x: 1, y: 1 }, b: 1 };
    const data = memory([previous]);
    await data.update(1, { ...previous, a: { x: 2, y: 1 } }, { previous });
    assert.deepEqual(await data.update(1, { id: 1, a: { x: 1, y: 2 } }, { previous }), {
      id: 1,
      a: { x: 2, y: 2 },
    });
  });

  it('sorts once for all pages, and again after a write', async () => {
    let looks = 0;
    const name = new (class {
      toJSON = () => ++looks && 'z';
    })();
    const data = memory([...numbered(2), { id: 3, name }]);
    const sort = [{ field: 'name', direction: 'desc' }];
    await data.read({ sort, limit: 1 });
    const before = looks;
    await data.read({ sort, limit: 1, start: 1 });
    assert.ok(before > 0 && looks === before);
    await data.update(1, { name: 'Z' });
    assert.deepEqual(ids((await data.read({ sort })).records), [1, 2, 3]);
  });

  it('works without IndexedDB, and warns once', async (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const data = memory(numbered(1), { persist: 'things' });
    await data.create({});
    assert.deepEqual([(await data.read()).total, warn.mock.callCount()], [2, 1]);
  });
});
