import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { checkEdit } from '../../../src/data/save.ts';
import { Validate } from '../../../src/model/validators.ts';
import { planImport } from '../../../src/transfer/import/plan.ts';
import { numbered, signal, sourceOf } from '../fixtures.js';
import { backend, planOf, rowsOf, times } from './plan-support.js';

const id = { type: 'auto' };
const taken = 'This value is already in use.';

describe('planning an import', () => {
  it('updates only what differs in meaning, and writes nothing yet', async () => {
    const stored = { price: '12.50', at: '2024-03-10T09:30:00.123456Z', note: '', code: '007', other: 1 };
    const { functions, calls, all } = backend(times(4, (id) => ({ id, ...stored })));
    const fields = { id, price: { type: 'decimal' }, at: { type: 'datetime' }, note: {}, code: {} };
    const { plan, outcome, write } = await planOf({ fields, ...functions }, [
      { id: '1', price: 12.5, at: '2024-03-10 10:30:00.1234560+01', note: null, code: '007' },
      { id: 2, price: '12.5000000000000000001', code: '7' },
      { id: 3, at: '2024-03-10T09:30:00.123457Z', price: null },
      { id: 9, note: 'new' },
    ]);
    assert.deepEqual(outcome(), ['unchanged', 'update', 'update', 'create']);
    assert.deepEqual(plan.rows[1].changes, { price: '12.5000000000000000001', code: '7' });
    assert.deepEqual(calls, ['readMany']);
    await write();
    const after = await all();
    assert.deepEqual(after[2], { id: 3, ...stored, at: '2024-03-10T09:30:00.123457Z', price: null });
    assert.deepEqual(after[4], { id: 9, note: 'new' });
    assert.deepEqual([plan.counts.created, plan.counts.updated, plan.counts.update], [1, 2, 0]);
  });

  it('matches composite keys, and names the other row that has a key', async () => {
    const { functions } = backend([{ a: 1, b: 'x', n: 1 }]);
    const config = { primaryKey: ['a', 'b'], fields: { a: {}, b: {}, n: { type: 'integer' } }, ...functions };
    const { outcome, fix } = await planOf(config, [
      { a: '1', b: 'x', n: 2 },
      { a: 2, b: 'x' },
      { a: '2', b: 'x' },
    ]);
    assert.deepEqual(outcome(), ['update', 'create', { a: 'Row 3 has the same key.' }]);
    await fix(1, { b: 'y' });
    assert.deepEqual(outcome(), ['update', 'create', 'create']);
  });

  it('gives new records their defaults and the scope, and keeps a null that is meant', async () => {
    const fields = {
      id,
      plain: {},
      rank: { type: 'integer', default: 5 },
      kind: { default: () => 'a', required: true },
      open: { nullable: true },
      team: {},
      constructor: {},
    };
    const { plan, outcome } = await planOf(
      { fields, scope: { team: { eq: 'red' } }, ...backend().functions },
      [
        { id: null, plain: null, rank: null, kind: null, open: null, team: null },
        { plain: '' },
        { team: 'blue' },
      ],
    );
    assert.deepEqual(plan.rows[0].changes, { rank: null, kind: 'a', open: null, team: 'red' });
    assert.deepEqual(plan.rows[1].changes, { plain: '', rank: 5, kind: 'a', team: 'red' });
    assert.match(outcome()[2].team, /would not be in this list/);
  });

  for (const lacking of [{}, { readMany: undefined }]) {
    it(`leaves a record outside the scope alone (without ${Object.keys(lacking)[0] ?? 'nothing'})`, async () => {
      const { functions } = backend([{ id: 1, team: 'blue', name: 'Theirs' }], () => lacking);
      const config = { fields: { id, name: {}, team: {} }, scope: { team: { eq: 'red' } }, ...functions };
      const { plan, outcome } = await planOf(config, numbered(2));
      assert.deepEqual(outcome(), [{ id: 'A record outside this list has this key.' }, 'create']);
      assert.equal(plan.rows[0].stored, undefined);
    });
  }

  it('passes over read-only, computed and junction columns, and says so', async () => {
    const { functions, all } = backend([{ id: 1, n: 2, made: 'then' }]);
    const fields = {
      id,
      n: { type: 'integer' },
      made: { editable: false },
      twice: { value: ({ n }) => n * 2 },
      tags: { to: 'Things', through: { collection: 'Links', from: 'a', to: 'b' } },
    };
    const { plan, write } = await planOf({ fields, ...functions }, [
      { id: 1, n: 2, made: 'now', twice: '4', tags: [1] },
      { n: 3, made: 'now', twice: 6, tags: [1] },
      { n: 4, tags: [1] },
    ]);
    assert.deepEqual(plan.notes, [
      '“Made” is read-only. In row 2 it differs from what is stored, which stays as it is.',
      '“Twice” is read-only, so its column is passed over.',
      '“Tags” is passed over: its links are records of Links. Import them there.',
    ]);
    await write();
    assert.deepEqual(await all(), [
      { id: 1, n: 2, made: 'then' },
      { id: 2, n: 3 },
      { id: 3, n: 4 },
    ]);
  });

  it('follows the permissions', async () => {
    const config = { fields: { id, name: {} }, ...backend(numbered(2)).functions };
    const rows = [{ id: 1, name: 'a' }, { id: 2, name: 'b' }, { name: 'c' }, { name: 'd' }];
    const can = { create: { max: 3 }, update: ({ record }) => record.id === 2 };
    assert.deepEqual((await planOf({ ...config, can }, rows)).outcome(), [
      { '': 'You may not change this record.' },
      'update',
      'create',
      { '': 'There can be no more than 3 things.' },
    ]);
    assert.match(
      (await planOf({ ...config, can: { create: false } }, rows)).outcome()[2][''],
      /may not create/,
    );
  });

  it('runs filters once, then validators and the rules of the record', async () => {
    const { functions, all } = backend([{ id: 1, name: 'a!' }]);
    const name = {
      filter: (value) => `${value}!`,
      validate: async (value, context) => (await Validate.unique(value, context)) === true || 'Mine.',
    };
    const validate = (record) => (record.name === 'bad!' ? 'No.' : undefined);
    const { outcome, write } = await planOf({ fields: { id, name }, validate, ...functions }, [
      { id: 1, name: 'a' },
      ...['a', 'b', 'b', 'bad'].map((name) => ({ name })),
    ]);
    const repeated = { name: 'Row 4 has the same value, which may be used only once.' };
    assert.deepEqual(outcome(), ['unchanged', { name: 'Mine.' }, 'create', repeated, { '': 'No.' }]);
    await write();
    assert.deepEqual((await all())[1], { id: 2, name: 'b!' });
  });

  it('refuses a key that a filter turns into a stored one', async () => {
    const fields = { id: { filter: (value) => value.toLowerCase() } };
    const { outcome } = await planOf({ fields, ...backend([{ id: 'a' }]).functions }, [{ id: 'A' }]);
    assert.deepEqual(outcome(), [{ id: 'Another record has this key.' }]);
  });

  const capped = (data) => async (query, context) =>
    (await data.read({ ...query, limit: Math.min(query.limit, 100) }, context)).records;
  for (const [what, change, supports] of [
    ['a full backend', () => ({})],
    ['one that caps its pages and has no total', (data) => ({ read: capped(data), readMany: undefined })],
    ['one that cannot filter or sort', () => ({ readMany: undefined }), { operators: [], sort: false }],
  ]) {
    it(`checks unique values and foreign keys in few calls, on ${what}`, async () => {
      const { functions, calls } = backend(numbered(450), change);
      const owners = backend(numbered(450), change);
      const fields = {
        id,
        name: { validate: Validate.unique },
        owner: { type: 'integer', validate: Validate.foreignKey('Owners') },
      };
      const { plan, outcome, write } = await planOf(
        { fields, supports, ...functions },
        times(400, (n) => ({ name: `Row ${n + 449}`, owner: n + 51 })),
        { name: 'Owners', fields: { id, name: {} }, supports, ...owners.functions },
      );
      assert.deepEqual(outcome()[0], { name: taken });
      assert.deepEqual(outcome()[399], { owner: 'There is no owner with this key.' });
      await write();
      assert.equal(plan.counts.created, 398);
      const reads = [...calls, ...owners.calls].filter((name) => name !== 'create');
      assert.ok(reads.length <= 30, `${reads.length} reads`);
    });
  }

  it('does not read a large collection for a small file', async () => {
    let sent = 0;
    const { functions } = backend(numbered(4000), (data) => ({
      read: (...args) => data.read(...args).then((page) => ((sent += page.records.length), page)),
    }));
    const fields = { id, name: { validate: Validate.unique } };
    const { plan } = await planOf(
      { fields, ...functions },
      times(70, (n) => ({ name: `Row ${3990 + n}` })),
    );
    assert.deepEqual([plan.counts.invalid, sent], [10, 1010]);
  });

  it('matches choices that a function gives, asking once for rows that look alike to it', async () => {
    const asked = [];
    const options = async ({ country }) => {
      asked.push(country);
      return country === 'US' ? { ny: 'New York' } : [{ value: 'x', disabled: true }];
    };
    const { plan, outcome } = await planOf(
      { fields: { id, country: {}, state: { options } }, ...backend().functions },
      [{ state: 'x' }, { country: 'US', state: 'NEW YORK' }, { country: 'US', state: 'ny' }],
    );
    assert.deepEqual(outcome(), [{ state: '“x” is not one of the choices.' }, 'create', 'create']);
    assert.equal(plan.rows[1].changes.state, 'ny');
    assert.deepEqual(asked, [undefined, 'US']);
  });

  it('rejects when the stored records cannot be read, or when it is stopped', async () => {
    const { functions } = backend([], () => ({ readMany: () => Promise.reject(new Error('Down')) }));
    const { source } = sourceOf({ fields: { id, name: {} }, ...functions });
    await assert.rejects(planImport(source, rowsOf(numbered(2)), {}), /Down/);
    await assert.rejects(planImport(source, rowsOf([{}]), { signal: AbortSignal.abort() }), /abort/);
  });

  it('refuses just what the save pipeline refuses, in its words', async () => {
    const some = (...values) => fc.constantFrom(...values);
    const kind = (types, options, ...values) =>
      fc.tuple(
        fc.record({ type: some(...types), required: fc.boolean(), ...options }, { requiredKeys: ['type'] }),
        fc.array(some(null, ...values), { minLength: 6, maxLength: 6 }),
      );
    const bounds = (...values) => ({ min: some(...values), max: some(...values) });
    const textual = {
      ...bounds(0, 1, 2, 6, '3'),
      pattern: some('[a-z]+', /^a/g, /b/y),
      input: some('email', 'url', 'text'),
      validate: some(Validate.email, Validate.url),
    };
    const column = fc.oneof(
      kind(['string', 'text'], textual, '', ' ', 'a', 'ab', 'b', '😀', '😀😀', 'a@b.co', 'https://a.b', 12),
      kind(['number', 'decimal'], bounds(0, 5, '2.5'), 0, -1, 5, 6, '5.00000000000000000001', '2.50', '3'),
      kind(
        ['date', 'datetime'],
        bounds('2024-01-01', '2024-06-01'),
        '0024-01-01',
        '2024-06-01',
        '2024-06-01T10:00:00Z',
        '2025-01-01',
      ),
      kind(['list'], bounds(1, 2), [], ['a'], ['a', 'b', 'c']),
      kind(['bool'], {}, true, false),
    );
    const verdicts = new Set();
    const agree = async ([field, values]) => {
      const stored = times(6, (id) => ({ id, value: 'old' }));
      const rows = values.flatMap((value, at) => [{ value }, { id: at + 1, value }]);
      const config = { fields: { id, value: { ...field } }, ...backend(stored).functions };
      const { plan, source } = await planOf(config, rows);
      for (const { stored: base, changes, problems } of plan.rows) {
        const { errors } = await checkEdit(source, { base, values: changes, signal });
        assert.deepEqual(problems ?? new Map(), errors);
        verdicts.add(errors.get('value'));
      }
    };
    await fc.assert(fc.asyncProperty(column, agree), { seed: 20240310, numRuns: 400 });
    assert.ok(verdicts.size > 15);
  });
});
