import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromCallbacks } from '../../../src/data/adapters/from-callbacks.ts';
import { normalizeCollection } from '../../../src/model/collection.ts';
import { checkEdit, commitEdit, deleteRecord } from '../../../src/data/save.ts';
import { checkCollection } from '../../../src/model/check-config.ts';
import { Filter } from '../../../src/model/filters.ts';
import { Validate } from '../../../src/model/validators.ts';
import { ids, queryOf, signal, sourceOf } from '../fixtures.js';

function users() {
  const rows = ['anna', 'bert', 'cara'].map((name, at) => ({
    id: at + 1,
    name,
    slug: name,
    email: `${name}@a.example`,
  }));
  const later = (done, result) => setImmediate(done, null, result);
  const config = fromCallbacks({
    primaryKey: 'id',
    mount: 'auto',
    orderedBy: false,
    read: (_, done) => later(done, rows),
    count: (_, done) => later(done, rows.length),
    readOne: (id, done) =>
      later(
        done,
        rows.find((row) => row.id === id),
      ),
    create: (user, done) => later(done, rows[rows.push({ id: rows.length + 1, ...user }) - 1]),
    update: (user, done) =>
      later(
        done,
        Object.assign(
          rows.find((row) => row.id === user.id),
          user,
        ),
      ),
    delete: (id, done) =>
      later(
        done,
        id !== 1 &&
          rows.splice(
            rows.findIndex((row) => row.id === id),
            1,
          ).length > 0,
      ),
    fields: {
      id: { type: 'auto', primary: true },
      slug: { type: 'string', filter: [Filter.urlSafe], validate: Validate.unique },
      name: { type: 'string', validate: (name) => /^\w{4,10}$/.test(name) },
      email: {
        type: 'string',
        input: 'EMAIL',
        validate: [
          Validate.email,
          (email, next) => setImmediate(() => next(!rows.some((row) => row.email === email))),
        ],
      },
    },
  });
  return { rows, config, ...sourceOf(config) };
}

async function save({ source, emit }, values, base) {
  const edit = { values, base, signal };
  return commitEdit(source, edit, await checkEdit(source, edit), { emit });
}

describe('a config in callback style', () => {
  it('passes the config check once it has a name', () => {
    assert.deepEqual(
      checkCollection({ name: 'Users', ...users().config }, { catalogue: new Map(), needsRead: true }),
      [],
    );
  });

  it('is searched, filtered, sorted and paged', async () => {
    const query = queryOf({
      search: 'R',
      filter: { id: { in: [1, 2, 3] } },
      sort: [{ field: 'name', direction: 'desc' }],
      start: 1,
      limit: 1,
    });
    const { records, total } = await users().source.pages.read(query, signal);
    assert.deepEqual([ids(records), total], [[2], 2]);
  });

  it('creates, updates and deletes', async () => {
    const admin = users();
    const { record } = await save(admin, { name: 'dora', slug: 'd d', email: 'd@a.example' });
    await save(admin, { name: 'doris' }, record);
    await deleteRecord(admin.source, admin.rows[1], admin.emit);
    await assert.rejects(deleteRecord(admin.source, admin.rows[0], admin.emit));
    assert.deepEqual(ids(admin.rows), [1, 3, 4]);
    assert.deepEqual(admin.rows[2], { id: 4, name: 'doris', slug: 'd%20d', email: 'd@a.example' });
  });

  it('runs each kind of validator', async () => {
    const invalid = 'This value is not valid.';
    await assert.rejects(save(users(), { name: 'x', slug: 'bert', email: 'anna@a.example' }), {
      fields: { name: invalid, slug: 'This value is already in use.', email: invalid },
    });
    await assert.rejects(save(users(), { email: 'nope' }), ({ fields }) =>
      /Enter an email/.test(fields.email),
    );
  });
});

describe('a callback function', () => {
  const readWith = (read) => fromCallbacks({ read }).read(queryOf());

  it('gets filters as an array', async () => {
    const { read } = fromCallbacks({ read: (filters, done) => done(null, filters) });
    assert.deepEqual(await read(queryOf({ filter: { a: { ne: 0 }, b: { gt: 1, lt: 5 } } })), [
      { a: { ne: 0 } },
      { b: { gt: 1, lt: 5 } },
    ]);
  });

  it('is heard only the first time', async () => {
    assert.deepEqual(
      await readWith((_, done) => [done(null, [1]), done(new Error('late')), done(null, [2])]),
      [1],
    );
  });

  it('fails by callback, by throwing or by rejecting', async () => {
    const fail = () => {
      throw new Error('down');
    };
    for (const read of [(_, done) => done('down'), fail, async () => fail()])
      await assert.rejects(readWith(read), { message: 'down' });
  });
});

describe('a validator with two parameters', () => {
  const verdict = (validate) =>
    fromCallbacks({ fields: { a: { validate } } }).fields.a.validate[0]('x', { record: { b: 'x' } });

  it('may call `next` with a verdict, or with an error first', async () => {
    assert.equal(await verdict((_, next) => setTimeout(next, 0, 'Taken')), 'Taken');
    assert.equal(await verdict(async (_, next) => void setTimeout(next, 0, false)), false);
    assert.equal(await verdict((_, next) => next(null, false)), false);
    assert.equal(await verdict((_, next) => next()), undefined);
  });

  it('may use the context instead', async () => {
    assert.equal(await verdict((value, { record }) => value !== record.b), false);
    assert.equal(
      await verdict(async (value, { record }) => (value === record.b ? undefined : 'Differs')),
      undefined,
    );
  });
});

describe('options in callback style', () => {
  it('turn input flags into inputs', () => {
    const flags = {
      TEXT: 'text',
      'ACP.PASSWORD': 'password',
      DROPDOWN: 'select',
      DROPDOWN_MULI: 'multiselect',
      DATE_PICKER: 'date',
      DATETIME_PICKER: 'datetime-local',
      RADIO: 'radio',
      'my-input': 'my-input',
    };
    const { fields } = fromCallbacks({
      fields: Object.keys(flags).map((input) => ({ name: input, type: 'string', input })),
    });
    assert.deepEqual(
      Object.values(fields).map(({ input }) => input),
      Object.values(flags),
    );
    assert.equal(fields.DROPDOWN_MULI.type, 'list');
  });

  it('make an ordered list of `orderedBy`, unless it is false', () => {
    const { orderedBy, sort } = normalizeCollection(fromCallbacks({ orderedBy: 'rank' }));
    assert.deepEqual([orderedBy, sort], ['rank', [{ field: 'rank', direction: 'asc' }]]);
    assert.equal(fromCallbacks({ orderedBy: false }).orderedBy, undefined);
  });
});
