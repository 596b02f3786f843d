import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { memory } from '../../../src/data/adapters/memory.ts';
import { deleteAll, updateAll } from '../../../src/data/bulk.ts';
import { resolveSelection } from '../../../src/data/selection.ts';
import { explainAll } from '../../../src/data/field-errors.ts';
import { ids, numbered, queryOf, signal, sourceOf } from '../fixtures.js';

function setUp(length, configure = () => ({})) {
  const data = memory(numbered(length));
  const stop = new AbortController();
  const { source, emit, events } = sourceOf({
    fields: { id: {}, name: {} },
    ...data,
    ...configure(data, stop),
  });
  const done = [];
  const failed = {};
  const settled = ({ key }, failure) =>
    failure ? (failed[key] = explainAll(failure.error, source)) : done.push(key);
  const job = { emit, signal: stop.signal, settled };
  const find = (selection = { query: queryOf(), except: [] }) =>
    resolveSelection(source, selection, signal, () => {});
  const remove = async (selection) => deleteAll(source, await find(selection), job);
  const edit = async (values, selection) => updateAll(source, await find(selection), values, job);
  return { data, events, done, failed, find, remove, edit };
}

describe('bulk work', () => {
  it('finds every match behind a silent cap with no total', async () => {
    const { find } = setUp(95, (data) => ({
      read: async (query) => (await data.read({ ...query, limit: Math.min(query.limit, 10) })).records,
    }));
    const found = await find({ query: queryOf(), except: [1, 95] });
    assert.deepEqual(
      found.map(({ key }) => key),
      ids(numbered(94)).slice(1),
    );
  });

  for (const [sort, expected] of [
    [false, []],
    ['single', ['id']],
    [true, ['id', 'name']],
  ]) {
    it(`asks for no more order than a backend has, with \`supports.sort\` ${sort}`, async () => {
      const asked = [];
      const { find } = setUp(3, (data) => ({
        primaryKey: ['id', 'name'],
        supports: { sort },
        read: (query) => (asked.push(query.sort.map(({ field }) => field)), data.read(query)),
      }));
      assert.equal((await find()).length, 3);
      assert.deepEqual(asked, [expected]);
    });
  }

  it('reads part-failure by key and by index, the index being within that call', async () => {
    const calls = [];
    const deleteMany = (keys) => {
      calls.push(keys);
      return {
        errors: [
          { key: String(keys[0]), message: 'In use' },
          { index: 1, message: 'Locked' },
        ],
      };
    };
    const { remove, done, failed, events } = setUp(300, () => ({ deleteMany }));
    await remove();
    assert.ok(calls.length > 1);
    assert.deepEqual(calls.flat(), ids(numbered(300)));
    assert.deepEqual(
      failed,
      Object.fromEntries(
        calls.flatMap(([a, b]) => [
          [a, 'In use'],
          [b, 'Locked'],
        ]),
      ),
    );
    assert.deepEqual(
      done,
      calls.flatMap((keys) => keys.slice(2)),
    );
    assert.deepEqual(
      events.map(({ key }) => key),
      done,
    );
  });

  it('fails a whole call that throws, gives false, or reports an error of no record', async () => {
    const replies = [
      () => Promise.reject(new Error('Down')),
      () => false,
      () => ({ errors: [{ message: 'No' }] }),
      () => ({ errors: ['No'] }),
      () => ({ errors: [null] }),
    ];
    for (const deleteMany of replies) {
      const { remove, done, failed } = setUp(2, () => ({ deleteMany }));
      await remove();
      assert.deepEqual([done, Object.keys(failed)], [[], ['1', '2']]);
    }
  });

  it('sends updateMany only the records that are allowed, valid and different', async () => {
    const calls = [];
    const { edit, done, failed } = setUp(6, () => ({
      can: { update: ({ record }) => record.id !== 1 },
      validate: ({ id }) => (id === 2 ? 'Not this one' : undefined),
      updateMany: (keys, changes) => (
        calls.push([keys, changes]),
        {
          errors: [
            { index: 0, message: 'Busy' },
            { key: 5, message: 'Locked' },
          ],
        }
      ),
    }));
    await edit({ name: 'Row 3' });
    assert.deepEqual(calls, [[[4, 5, 6], { name: 'Row 3' }]]);
    assert.deepEqual(done, [3, 6]);
    assert.match(failed[1], /permission/);
    assert.deepEqual([failed[2], failed[4], failed[5]], ['Not this one', 'Busy', 'Locked']);
  });

  it('makes four calls at a time without them, and starts no more once cancelled', async () => {
    let running = 0;
    let most = 0;
    let started = 0;
    const { remove, done, failed, data } = setUp(50, (data, stop) => ({
      async delete(key) {
        most = Math.max(most, ++running);
        if (++started === 10) stop.abort();
        await data.delete(key);
        running--;
      },
    }));
    await remove();
    assert.deepEqual([most, done.length, failed, (await data.read()).total], [4, 10, {}, 40]);
  });

  it('takes a record that is gone as deleted, but not as edited', async () => {
    const { remove, edit, done, failed } = setUp(1);
    await edit({ name: 'X' }, { keys: [9] });
    await remove({ keys: [8] });
    assert.deepEqual([done, Object.keys(failed)], [[8], ['9']]);
  });

  it('leaves alone a selected record that has since left the scope', async () => {
    const { remove, data } = setUp(2, () => ({ scope: { name: { startsWith: 'Row' } } }));
    await data.update(1, { id: 1, name: 'Elsewhere' });
    await remove({ keys: [1, 2] });
    assert.deepEqual(ids((await data.read()).records), [1]);
  });
});
