import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Validate } from '../../../src/model/validators.ts';
import { ids, numbered } from '../fixtures.js';
import { backend, planOf, times } from './plan-support.js';

const fields = { id: { type: 'auto' }, name: { required: true } };
const named = (length) => times(length, (n) => ({ name: `Row ${n}` }));
const lost = () => new TypeError('fetch failed');

describe('writing an import', () => {
  it('keeps the file’s order, fires events, and has views read again once', async () => {
    let turn = 0;
    const { functions, all } = backend([], (data) => ({
      async create(record) {
        if (turn++ % 2 === 0) await new Promise(setImmediate);
        return data.create(record);
      },
    }));
    const { source, write, events } = await planOf({ fields, ...functions }, named(9));
    const { version } = source;
    const progress = [];
    await write({ progress: (...step) => progress.push(step) });
    assert.deepEqual(await all(), numbered(9));
    assert.deepEqual(
      events.map(({ type, key }) => [type, key]),
      times(9, (key) => ['acp-create', key]),
    );
    assert.deepEqual([source.version, progress.at(-1)], [version + 1, [9, 9]]);
  });

  it('writes rows with keys before the backend can give those keys away', async () => {
    const { functions, all } = backend();
    await (await planOf({ fields, ...functions }, [{ name: 'b' }, { id: 1, name: 'a' }])).write();
    assert.deepEqual(ids(await all()), [1, 2]);
  });

  it('sends batches under 1 MB, and on a retry only what failed', async () => {
    const batches = [];
    const createMany = (records) =>
      batches.push(records) === 2 ? { errors: [{ index: 1, message: 'No' }] } : undefined;
    const rows = times(600, (n) => ({ name: `${n}${'€'.repeat(1000)}` }));
    const { plan, outcome, write } = await planOf({ fields, ...backend().functions, createMany }, rows);
    await write();
    assert.deepEqual(batches.flat(), rows);
    assert.ok(batches.every((batch) => Buffer.byteLength(JSON.stringify(batch)) < 1e6) && batches.length < 7);
    const at = batches[0].length + 1;
    assert.deepEqual([outcome()[at], plan.counts.created], [{ '': 'No' }, 599]);
    await Promise.all([write({ retry: true }), write({ retry: true })]);
    assert.deepEqual(batches.flat().slice(600), [rows[at]]);
  });

  it('merges with what others did since the preview, and fails a row that conflicts', async () => {
    const { functions, data, all } = backend(numbered(2));
    const { outcome, write } = await planOf(
      { fields: { ...fields, name: { validate: Validate.unique } }, ...functions },
      times(4, (id) => ({ id, name: `Mine ${id}` })),
    );
    await data.update(1, { id: 1, name: 'Row 1', other: true });
    await data.update(2, { id: 2, name: 'Theirs' });
    await data.create({ id: 3, name: 'Mine 4' });
    await write();
    assert.deepEqual(outcome(), [
      'updated',
      { '': 'Someone else has changed this record.' },
      { id: 'Another record has this key.' },
      { name: 'This value is already in use.' },
    ]);
    assert.deepEqual((await all()).slice(0, 2), [
      { id: 1, name: 'Mine 1', other: true },
      { id: 2, name: 'Theirs' },
    ]);
  });

  it('counts the room under a maximum once', async () => {
    const { functions, data, calls } = backend();
    const { plan, write } = await planOf({ fields, can: { create: { max: 20 } }, ...functions }, named(20));
    await data.create({ name: 'Theirs' });
    await write();
    assert.deepEqual([plan.counts.created, plan.counts.failed], [19, 1]);
    assert.equal(calls.filter((name) => name === 'read').length, 2);
  });

  it('stops on Cancel, and goes on from there', async () => {
    const stop = new AbortController();
    const { functions, all } = backend();
    const { plan, write } = await planOf({ fields, ...functions }, named(10));
    await write({ signal: stop.signal, progress: (done) => done === 3 && stop.abort() });
    assert.deepEqual([plan.counts.created, plan.counts.create, (await all()).length], [3, 7, 3]);
    await write();
    assert.deepEqual(await all(), numbered(10));
  });

  it('says that an unanswered call may have gone through, and finds out by key', async () => {
    const { functions, calls } = backend([], (data) => ({
      create: (record) => data.create(record).then(() => Promise.reject(lost())),
    }));
    const { outcome, write } = await planOf({ fields, ...functions }, numbered(1));
    await write();
    assert.match(outcome()[0][''], /may have made the change/);
    await write({ retry: true });
    assert.deepEqual([outcome(), calls.filter((name) => name === 'create').length], [['created'], 1]);
  });

  for (const [error, most] of [
    [lost(), 5],
    [new Error('Broken'), 50],
  ]) {
    it(`gives up on a backend that only says "${error.message}"`, async () => {
      let down = true;
      const { functions, calls, all } = backend([], (data) => ({
        create: (record) => (down ? Promise.reject(error) : data.create(record)),
      }));
      const { plan, outcome, write } = await planOf({ fields, ...functions }, named(300));
      await write();
      assert.deepEqual([calls.length, plan.counts.failed], [most, 300]);
      assert.match(outcome()[299][''], /^Not sent/);
      down = false;
      await write({ retry: true });
      assert.deepEqual(await all(), numbered(300));
    });
  }
});
