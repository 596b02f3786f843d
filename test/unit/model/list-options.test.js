import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { andFilters } from '../../../src/model/and-filter.ts';
import { checkCollection } from '../../../src/model/check-config.ts';
import { fullFilter } from '../../../src/model/full-filter.ts';
import { runQuery } from '../../../src/model/run-query.ts';
import { collectionOf, forAll, ids } from '../fixtures.js';

describe('filters that are ANDed', () => {
  const some = (...values) => fc.constantFrom(...values);
  const comparing = (value) => ({
    ...Object.fromEntries(['eq', 'ne', 'gt', 'gte', 'lt', 'lte'].map((operator) => [operator, value])),
    in: fc.array(value, { maxLength: 4 }),
    notIn: fc.array(value, { maxLength: 2 }),
    isNull: fc.boolean(),
  });
  const numbers = [null, 0, 1, 2, 10];
  const words = [null, '', 'a', 'A', 'ab', 'b', '01', '1', 'null'];
  const parts = some('a', 'A', 'ab', 'b');
  const kinds = {
    numbers: [{ type: 'integer' }, numbers, comparing(some(...numbers))],
    text: [{}, words, { ...comparing(some(...words)), contains: parts, startsWith: parts }],
    lists: [
      { type: 'list' },
      [null, [], ['a'], ['ab'], ['a', 'ab']],
      { contains: parts, isNull: fc.boolean() },
    ],
  };
  for (const [kind, [field, values, operands]] of Object.entries(kinds)) {
    it(`match just what all of them match, for ${kind}`, () => {
      const collection = collectionOf({ fields: { id: {}, x: field } });
      const records = values.map((x, id) => ({ id, x }));
      const run = (from, filter) => runQuery(from, { filter }, collection);
      // Two operators for all the filters, so that they often meet.
      const filters = fc
        .shuffledSubarray(Object.entries(operands), { minLength: 1, maxLength: 2 })
        .map((entries) => fc.record(Object.fromEntries(entries), { requiredKeys: [] }))
        .chain((x) => fc.array(fc.record({ x }), { minLength: 2, maxLength: 3 }));
      const check = (all) => {
        let filter;
        try {
          filter = andFilters(collection, all);
        } catch (error) {
          return assert.match(error.message, /two "contains"/);
        }
        assert.deepEqual(ids(run(records, filter)), ids(all.reduce(run, records)));
      };
      forAll(filters, check, 4000);
    });
  }

  it('never take a scope or custom filter that is not a filter as none', () => {
    for (const wrong of [undefined, null, 'open', { status: 'open' }]) {
      assert.throws(
        () => fullFilter(collectionOf({ scope: () => wrong }), {}, null),
        /`scope` must give a filter/,
      );
      const custom = collectionOf({ filters: [{ name: 'late', toFilter: () => wrong }] });
      assert.throws(() => fullFilter(custom, { late: { eq: true } }, null), /`toFilter` of "late"/);
    }
  });

  it('never take a scope whose value is missing as none', () => {
    const mine = collectionOf({ scope: ({ user }) => ({ owner: { eq: user?.id } }) });
    assert.deepEqual(fullFilter(mine, {}, { id: 7 }), { owner: { eq: 7 } });
    assert.deepEqual(fullFilter(mine, {}, null), { owner: { in: [] } });
  });
});

describe('wrong list options', () => {
  const toFilter = () => ({});
  const cases = [
    [{ scope: { status: 'open' } }, /`scope.status` must be a condition.*eq: "open"/],
    [{ scope: { status: { equals: 1 } } }, /equals.*eq/],
    [{ scope: 'open' }, /`scope` must be a filter/],
    [{ presets: {} }, /`presets` must be an array/],
    [{ presets: [{ filter: {} }] }, /label/],
    [{ presets: [{ label: 'A', sort: [{ field: 'status', direction: 'descending' }] }] }, /"desc"/],
    [{ filters: [{ name: 'late' }] }, /toFilter/],
    [{ filters: [{ name: 'late', type: 'boool', toFilter }] }, /filters\[0\].*"bool"/],
    [{ filters: [{ name: 'status', toFilter }] }, /also a field/],
    [{ orderedBy: 'postion' }, /Did you mean "position"/],
    [{ inlineEdit: 'yes' }, /`inlineEdit` must be/],
    [{ deleteMany: true }, /`deleteMany` must be a function/],
    [{ reorder: '/move' }, /`reorder` must be a function/],
  ];
  for (const [config, pattern] of cases) {
    it(`names the fault in ${JSON.stringify(config)}`, () => {
      const whole = { name: 'Tasks', read: () => [], fields: { status: {}, position: {} }, ...config };
      const faults = checkCollection(whole, { catalogue: new Map(), needsRead: true });
      assert.equal(faults.length, 1, faults.join('\n'));
      assert.match(faults[0], pattern);
    });
  }
});
