import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runQuery } from '../../../src/model/run-query.ts';
import { withWholeDays } from '../../../src/model/whole-days.ts';
import { collectionOf, ids } from '../fixtures.js';

/** The values that match a condition on a field. */
const matching = (field, values, condition) =>
  runQuery(
    values.map((v, id) => ({ id, v })),
    { filter: { v: condition } },
    collectionOf({ fields: { v: field } }),
  ).map(({ v }) => v);

const sorted = (field, values, direction = 'asc') =>
  runQuery(
    values.map((v, id) => ({ id, v })),
    { sort: [{ field: 'v', direction }] },
    collectionOf({ fields: { v: field } }),
  ).map(({ v }) => v);

describe('filter operators', () => {
  const cases = [
    [{ eq: 0 }, [0]],
    [{ eq: null }, [null]],
    [{ ne: 0 }, [2, 10, null]],
    [{ gt: 2 }, [10]],
    [{ gte: 2 }, [2, 10]],
    [{ lt: 2 }, [0]],
    [{ lte: 2 }, [0, 2]],
    [{ in: [0, 10] }, [0, 10]],
    [{ in: [] }, []],
    [{ notIn: [0, 10] }, [2, null]],
    [{ notIn: [] }, [0, 2, 10, null]],
    [{ isNull: true }, [null]],
    [{ isNull: false }, [0, 2, 10]],
    [{ gt: 0, lt: 10 }, [2]],
    [{ eq: undefined }, [0, 2, 10, null]],
  ];
  for (const [condition, expected] of cases) {
    it(`${JSON.stringify(condition)} finds ${JSON.stringify(expected)}`, () => {
      assert.deepEqual(matching({ type: 'number' }, [0, 2, 10, null], condition), expected);
    });
  }

  it('matches text literally and in any case, but `eq` exactly', () => {
    const values = ['50% (Off)', '500 off', 'Off', '', null];
    assert.deepEqual(matching({}, values, { contains: '% (o' }), ['50% (Off)']);
    assert.deepEqual(matching({}, values, { contains: '.*' }), []);
    assert.deepEqual(matching({}, values, { startsWith: 'OFF' }), ['Off']);
    assert.deepEqual(matching({}, values, { eq: 'off' }), []);
    assert.deepEqual(matching({}, values, { eq: '' }), ['']);
  });

  it('finds `false` in each form that databases give it', () => {
    assert.deepEqual(matching({ type: 'bool' }, [false, 0, 'false', true, null], { eq: false }), [
      false,
      0,
      'false',
    ]);
  });

  it('tells apart numbers that a float would not', () => {
    const values = ['9007199254740992', '9007199254740993'];
    assert.deepEqual(matching({ type: 'integer' }, values, { gt: values[0] }), [values[1]]);
  });

  it('does not take NaN for equal to a number', () => {
    assert.deepEqual(matching({ type: 'number' }, [NaN, 5], { eq: 5 }), [5]);
  });

  it('finds whole items in a list', () => {
    assert.deepEqual(matching({ type: 'list' }, [['Art'], ['party']], { contains: 'art' }), [['Art']]);
  });

  it('refuses an operator that it does not know', () => {
    assert.throws(() => matching({}, ['a'], { like: 'a' }), /Unknown filter operator "like"/);
  });
});

describe('search', () => {
  it('looks in searchable fields only', () => {
    const fields = { 'a.city': {}, secret: { input: 'password' }, note: { searchable: false } };
    const records = [
      { id: 1, a: { city: 'OSLO' } },
      { id: 2, secret: 'oslo', note: 'oslo', other: 'oslo' },
    ];
    assert.deepEqual(ids(runQuery(records, { search: 'sl' }, collectionOf({ fields }))), [1]);
  });
});

describe('sort', () => {
  it('puts nulls last in both directions', () => {
    assert.deepEqual(sorted({}, [null, 'b', 'Á', 'C']), ['Á', 'b', 'C', null]);
    assert.deepEqual(sorted({}, [null, 'b', 'Á', 'C'], 'desc'), ['C', 'b', 'Á', null]);
  });

  it('orders digits held as text by their value', () => {
    assert.deepEqual(sorted({ type: 'decimal' }, ['10.0', '9.50', '-1']), ['-1', '9.50', '10.0']);
    assert.deepEqual(sorted({ type: 'auto' }, ['10', '9', '100']), ['9', '10', '100']);
    assert.deepEqual(matching({ type: 'auto' }, ['007', '7'], { eq: '7' }), ['7']);
  });

  it('orders times by instant, whatever their form', () => {
    const times = ['2024-01-01T12:00+09:00', new Date('2024-01-01T04:00Z'), '2024-01-01T05:00:00Z'];
    assert.deepEqual(sorted({ type: 'datetime' }, times.toReversed()), times);
  });

  it('goes on to the next column, then to the key', () => {
    const records = [
      { id: 3, a: 1, b: 1 },
      { id: 2, a: 1, b: 1 },
      { id: 4, a: 1, b: 2 },
      { id: 1, a: 2, b: 9 },
    ];
    const sort = [
      { field: 'a', direction: 'asc' },
      { field: 'b', direction: 'desc' },
    ];
    assert.deepEqual(ids(runQuery(records, { sort }, collectionOf())), [4, 2, 3, 1]);
  });
});

describe('days in a filter on a datetime', () => {
  const collection = collectionOf({ fields: { at: { type: 'datetime' }, day: { type: 'date' } } });
  const widen = (at) => withWholeDays(collection, { at }).at;

  it('take in the whole day', () => {
    assert.deepEqual(widen({ gte: '2024-05-01', lte: '2024-05-31' }), {
      gte: '2024-05-01',
      lt: '2024-06-01',
    });
    assert.deepEqual(widen({ eq: '2024-02-29' }), { gte: '2024-02-29', lt: '2024-03-01' });
    assert.deepEqual(widen({ gt: '2024-12-31' }), { gte: '2025-01-01' });
  });

  it('keep the narrower bound when two fall on one operator', () => {
    assert.deepEqual(widen({ lt: '2024-05-10', lte: '2024-05-31' }), { lt: '2024-05-10' });
    assert.deepEqual(widen({ eq: '2024-05-10', gte: '2024-01-01' }), { gte: '2024-05-10', lt: '2024-05-11' });
  });

  it('leave times and dates alone', () => {
    const filter = { at: { lte: '2024-05-31T10:00Z' }, day: { lte: '2024-05-31' } };
    assert.deepEqual(withWholeDays(collection, filter), filter);
  });
});
