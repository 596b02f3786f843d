import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { memory } from '../../../src/data/adapters/memory.ts';
import { checkEdit, commitEdit, deleteRecord } from '../../../src/data/save.ts';
import { Filter } from '../../../src/model/filters.ts';
import { Validate } from '../../../src/model/validators.ts';
import { signal, sourceOf } from '../fixtures.js';

const anna = { id: 0, name: 'Anna', email: 'anna@a.example', born: '2024-03-10', note: null, unknown: [1] };

function setUp(config = {}, ...others) {
  const data = memory([anna, { id: 1, name: 'Bert', email: 'bert@a.example' }]);
  const { source, emit, events } = sourceOf({ ...data, ...config }, ...others);
  async function save(values, base) {
    const edit = { values, base, signal };
    return commitEdit(source, edit, await checkEdit(source, edit), { emit });
  }
  return { data, events, save, remove: (record) => deleteRecord(source, record, emit) };
}

describe('saving', () => {
  it('writes the changes onto the record as it is now', async (t) => {
    const update = t.mock.fn();
    const { data, save } = setUp({ update });
    const previous = await data.update(0, { ...anna, email: 'new@a.example' });
    await save({ name: 'Ann', born: anna.born }, anna);
    const [key, record, context] = update.mock.calls[0].arguments;
    assert.deepEqual(
      [key, record, context.changes, context.previous],
      [0, { ...previous, name: 'Ann' }, { name: 'Ann' }, previous],
    );
  });

  it('calls nothing if nothing changed, or only a password was left blank', async () => {
    const { save, events } = setUp({
      fields: { name: { filter: Filter.trim }, pin: { input: 'password' } },
      update: assert.fail,
    });
    await save({ name: ' Anna ', pin: '' }, anna);
    assert.deepEqual(events, []);
  });

  it('shows each of several errors that a validator throws', async () => {
    const validate = () => {
      throw [new Error('Too short.'), { message: 'No digits.' }];
    };
    await assert.rejects(setUp({ fields: { pin: { validate } } }).save({ pin: 'a' }), {
      fields: { pin: 'Too short. No digits.' },
    });
  });

  it('filters, then validates', async () => {
    const { save } = setUp({
      fields: { slug: { filter: Filter.slug, validate: async (slug) => slug === 'a-b' || 'No' } },
    });
    assert.equal((await save({ slug: 'A B' })).record.slug, 'a-b');
    await assert.rejects(save({ slug: 'C' }), { fields: { slug: 'No' } });
  });

  it('checks every field on create, and only the changed ones on update', async () => {
    const { save } = setUp({
      fields: { name: {}, note: { required: true }, site: { validate: () => false } },
    });
    await assert.rejects(save({ site: '' }), { fields: { note: 'This field is required.' } });
    assert.equal((await save({ name: 'Ann' }, anna)).record.note, null);
  });

  it('refuses a value that another record has', async () => {
    const { save } = setUp({ fields: { email: { validate: Validate.unique } } });
    await assert.rejects(save({ email: 'bert@a.example' }, anna), {
      fields: { email: 'This value is already in use.' },
    });
    assert.equal((await save({ email: anna.email }, { ...anna, email: 'stale@a.example' })).key, 0);
  });

  it('refuses a key that the other collection lacks', async () => {
    const { save } = setUp(
      { fields: { team: { validate: Validate.foreignKey('Teams') } } },
      { name: 'Teams', ...memory([{ id: 0 }]) },
    );
    await assert.rejects(save({ team: 5 }), { fields: { team: 'There is no team with this key.' } });
    assert.equal((await save({ team: 0 })).record.team, 0);
  });

  it('refuses a change to a field that is not editable', async () => {
    await assert.rejects(setUp({ fields: { id: {} } }).save({ id: 5 }, anna), ({ fields }) => 'id' in fields);
  });

  it('asks permission again of the record as it is now', async () => {
    const { data, save } = setUp({ can: { update: ({ record }) => !record.locked } });
    await data.update(0, { ...anna, locked: true });
    await assert.rejects(save({ name: 'Ann' }, anna), { status: 403 });
  });

  it('says that a record is gone', async () => {
    const { data, save } = setUp();
    await data.delete(0);
    await assert.rejects(save({ name: 'Ann' }, anna), { status: 404 });
  });

  it('shows what the backend returned, unless told not to', async () => {
    const create = () => ({ id: 9, name: 'Theirs' });
    assert.deepEqual((await setUp({ create }).save({ name: 'Mine' })).record, create());
    assert.deepEqual((await setUp({ create, refreshOnSave: false }).save({ name: 'Mine' })).record, {
      id: 9,
      name: 'Mine',
    });
  });

  it('fires an event after each write that succeeds', async () => {
    const { save, remove, events } = setUp();
    const { record } = await save({ name: 'Cara' });
    await save({ name: 'Cora' }, record);
    await remove(record);
    assert.deepEqual(
      events.map(({ type, key }) => [type, key]),
      [
        ['acp-create', 2],
        ['acp-update', 2],
        ['acp-delete', 2],
      ],
    );
  });

  it('does not take a refusal for success', async () => {
    const { save, remove, events } = setUp({
      create: () => new Response('', { status: 500 }),
      delete: () => false,
    });
    await assert.rejects(save({ name: 'Cara' }), { status: 500 });
    await assert.rejects(remove(anna));
    assert.deepEqual(events, []);
  });
});
