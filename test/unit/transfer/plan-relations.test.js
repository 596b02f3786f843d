import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Validate } from '../../../src/model/validators.ts';
import { numbered } from '../fixtures.js';
import { backend, planOf, times } from './plan-support.js';

const id = { type: 'auto' };
const albums = ['Rock', '3', 'Jazz', 'Twin', 'Twin', 'Ça'].map((name, at) => ({ id: at + 1, name }));

async function relate(cells, { field, stored, records = albums, recordLabel } = {}) {
  const target = backend(records);
  const planned = await planOf(
    { fields: { id, album: { to: 'Albums', ...field } }, ...backend(stored).functions },
    cells.map((album, at) => ({ id: at + 1, album })),
    { name: 'Albums', fields: { id, name: {} }, recordLabel, ...target.functions },
  );
  const values = () =>
    planned.plan.rows.map(
      ({ problems, changes, state }) => problems?.get('album') ?? changes?.album ?? state,
    );
  return { ...planned, values, calls: target.calls };
}

/** Staff, on a backend that refuses a boss whom it does not have. */
function staff(boss = { to: 'Things' }, rekey = (record) => record) {
  const { functions, all } = backend([], (data) => ({
    async create(record) {
      if (record.boss && record.boss !== record.id && !(await data.readOne(record.boss)))
        throw new Error('No such boss');
      if (record.name === 'Refused') throw new Error('Not this one');
      return data.create(rekey(record));
    },
  }));
  return { config: { fields: { id, name: {}, boss }, ...functions }, all };
}

describe('relations in an import', () => {
  it('match by key or by name, whatever the case', async () => {
    const { values } = await relate(['1', 'JAZZ', ' c\u0327a', 'Twin', 'Nope']);
    assert.deepEqual(values(), [
      ...[1, 3, 6],
      '2 records are named “Twin”. Give the key instead.',
      'No album has the key or name “Nope”.',
    ]);
    const labelled = await relate(['jazz!'], { recordLabel: ({ name }) => `${name}!` });
    assert.deepEqual(labelled.values(), [3]);
  });

  it('let the column settle a text that is both a key and a name', async () => {
    assert.deepEqual((await relate(['3', '1'])).values(), [3, 1]);
    assert.deepEqual((await relate(['3', 'Rock'])).values(), [2, 1]);
    const { values, fix } = await relate(['3', null]);
    assert.equal(values()[0], '“3” is the key of “Jazz” and the name of the record with the key 2.');
    await fix(1, { album: 'Rock' });
    assert.deepEqual(values(), [2, 1]);
  });

  it('keep what a record holds, though it shares its name or is gone', async () => {
    const stored = [5, 99].map((album, at) => ({ id: at + 1, album }));
    assert.deepEqual((await relate(['Twin', '99'], { stored })).values(), ['unchanged', 'unchanged']);
  });

  it('that are read-only are compared by the record that they name', async () => {
    const { plan } = await relate(['Rock'], { field: { editable: false }, stored: [{ id: 1, album: 1 }] });
    assert.deepEqual(plan.notes, ['“Album” is read-only, so its column is passed over.']);
  });

  it('may be several, or embedded', async () => {
    assert.deepEqual((await relate([['Rock', 6]], { field: { multiple: true } })).values(), [[1, 6]]);
    const stored = [{ id: 1, album: { id: 1 } }];
    const { values } = await relate(['Rock', 'Jazz', { id: 6 }], { field: { embedded: true }, stored });
    assert.deepEqual(values(), ['unchanged', albums[2], albums[5]]);
  });

  it('take a few calls for many rows', async () => {
    const { plan, calls } = await relate(
      times(900, (n) => `row ${n}`),
      { records: numbered(1500) },
    );
    assert.equal(plan.rows[899].changes.album, 900);
    assert.ok(calls.length <= 4, calls.join());
  });

  for (const boss of [{ to: 'Things' }, { type: 'integer', validate: Validate.foreignKey('Things') }]) {
    it(`to a later row are written after it (${boss.to ? 'a relation' : 'a foreign key'})`, async () => {
      const { config, all } = staff(boss);
      const records = times(30, (id) => ({ id, name: `P${id}`, boss: Math.min(id + 1, 30) }));
      await (await planOf(config, records)).write();
      assert.deepEqual((await all()).reverse(), records);
    });
  }

  it('to a row with no key take the key that it is given', async () => {
    const { config, all } = staff({ to: 'Things', validate: Validate.foreignKey('Things') });
    await (await planOf(config, [{ name: 'A', boss: 'b' }, { name: 'B' }, { name: 'C', boss: 'A' }])).write();
    assert.deepEqual(await all(), [
      { id: 1, name: 'B' },
      { id: 2, name: 'A', boss: 1 },
      { id: 3, name: 'C', boss: 2 },
    ]);
  });

  it('follow a key that the backend replaces', async () => {
    const { config, all } = staff(undefined, (record) => ({ ...record, id: undefined }));
    const { plan, write } = await planOf(config, [{ id: 7, boss: 8 }, { id: 8 }]);
    await write();
    assert.deepEqual(await all(), [{ id: 1 }, { id: 2, boss: 1 }]);
    assert.match(plan.notes[0], /keys of its own/);
  });

  it('wait for a row that is invalid or fails, and name a circle', async () => {
    const { config } = staff();
    const { outcome, fix, write } = await planOf(config, [
      { name: 'A', boss: 'B' },
      { name: 'B', boss: 'Nobody' },
      { name: 'C', boss: 'Refused' },
      { name: 'Refused' },
      { name: 'X', boss: 'X' },
    ]);
    assert.deepEqual(outcome()[0], { boss: 'It refers to row 3, which must be saved first.' });
    assert.match(outcome()[4].boss, /row 6, which leads back here/);
    await fix(1, { boss: null });
    await write();
    assert.deepEqual(outcome().slice(0, 4), [
      'created',
      'created',
      { boss: 'It refers to row 5, which must be saved first.' },
      { '': 'Not this one' },
    ]);
  });
});
