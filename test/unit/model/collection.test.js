import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { labelOf } from '../../../src/model/collection.ts';
import { defineCollection } from '../../../src/model/define-collection.ts';
import { isEditable } from '../../../src/model/editable.ts';
import { normalizeField } from '../../../src/model/field.ts';
import { inferFields } from '../../../src/model/infer.ts';
import { findChoice, toChoices } from '../../../src/model/options.ts';
import { withChanges } from '../../../src/model/changes.ts';
import { valueAt } from '../../../src/model/path.ts';
import { permits } from '../../../src/model/permissions.ts';
import { equivalent } from '../../../src/model/plain.ts';
import { toggleSort } from '../../../src/model/query.ts';
import { humanize, localize, singularize } from '../../../src/model/text.ts';
import { collectionOf } from '../fixtures.js';

describe('a collection', () => {
  it('gets its names and route from its name', () => {
    const { label, singular, mount, primaryKey, pageSize } = collectionOf({ name: 'orderCategories' });
    assert.deepEqual(
      [label, singular, mount, primaryKey, pageSize],
      ['Order categories', 'Order category', '/order-categories', ['id'], 25],
    );
  });

  it('takes `primaryKey` over fields marked `primary`', () => {
    const fields = { a: { primary: true }, b: {} };
    assert.deepEqual(collectionOf({ fields }).primaryKey, ['a']);
    assert.deepEqual(collectionOf({ fields, primaryKey: 'b' }).primaryKey, ['b']);
  });

  it('leaves out a field that is undefined', () => {
    assert.deepEqual(Object.keys(collectionOf({ fields: { a: {}, b: undefined } }).fields), ['a']);
  });

  it('names a record by a name-like field, else by its key', () => {
    const collection = collectionOf({ fields: { email: {}, title: {} } });
    assert.equal(labelOf(collection, { id: 0, title: 'Dune' }), 'Dune');
    assert.equal(labelOf(collection, { id: 0 }), '0');
    assert.equal(labelOf(collectionOf({ recordLabel: (record) => record.a.b }), { id: 7 }), '7');
  });

  it('takes a rule that throws or is async for a no', () => {
    const can = {
      create: () => assert.fail(),
      update: async () => true,
      delete: ({ record }) => record.id === 1,
    };
    const answers = ['view', 'create', 'update', 'delete'].map((action) =>
      permits(collectionOf({ can }), action, null, { id: 1 }),
    );
    assert.deepEqual(answers, [true, false, false, true]);
  });

  it('is equivalent to one with fresh functions', () => {
    const make = (pattern) => ({ read: () => [], fields: { a: { pattern } } });
    assert.deepEqual([equivalent(make(/a/), make(/a/)), equivalent(make(/a/), make(/b/))], [true, false]);
  });

  it('comes back from defineCollection as it is', () => {
    const config = { name: 'A', read: () => [] };
    assert.equal(defineCollection(config), config);
  });

  it('sorts up, down and not at all on each click', () => {
    const up = toggleSort([], 'a', false);
    const down = toggleSort(up, 'a', false);
    assert.deepEqual([up[0].direction, down[0].direction, toggleSort(down, 'a', false)], ['asc', 'desc', []]);
    assert.deepEqual(toggleSort(down, 'b', true), [...down, { field: 'b', direction: 'asc' }]);
  });
});

describe('a field', () => {
  it('never lists, sorts, filters or searches a password', () => {
    const field = normalizeField('pin', { input: 'password', showIn: ['list', 'edit'], sortable: true });
    assert.deepEqual(
      [field.showIn, field.sortable, field.filterable, field.searchable],
      [['edit'], false, false, false],
    );
  });

  it('is editable when its rule says so', () => {
    const when = (config, primary) =>
      [undefined, { a: null }, { a: 0 }].map((stored) =>
        isEditable(normalizeField('a', config, primary), stored, {}, null),
      );
    assert.deepEqual(when({}, true), [true, false, false]);
    assert.deepEqual(when({ editable: 'update' }), [false, true, true]);
    assert.deepEqual(when({ editable: 'empty' }), [true, true, false]);
    assert.deepEqual(when({ type: 'auto', editable: true }), [false, false, false]);
  });

  it("gives a map's options the type of the data", () => {
    const values = (config, example) =>
      toChoices({ 1: 'One' }, normalizeField('a', config), example).map(({ value }) => value);
    assert.deepEqual([values({}), values({}, 5), values({ type: 'integer' })], [['1'], [1], [1]]);
    assert.equal(findChoice(toChoices([null, 0], normalizeField('a', {})), '0').value, 0);
  });

  it('is inferred from records', () => {
    const record = {
      id: 1,
      on: false,
      n: 1,
      day: '2024-03-10',
      at: '2024-03-10 10:00',
      tags: [],
      note: 'a\nb',
      zip: '01234',
      password: 'x',
    };
    const fields = inferFields([record, { id: 2, n: null }], {});
    assert.deepEqual(
      Object.values(fields).map((field) => field.type ?? field.input),
      ['auto', 'bool', 'number', 'date', 'datetime', 'json', 'text', 'string', 'password'],
    );
    assert.equal(fields.n.nullable, true);
  });
});

describe('a field name', () => {
  it('reaches inside, unless the record has that very key', () => {
    assert.deepEqual([valueAt({ a: { b: 1 } }, 'a.b'), valueAt({ 'a.b': 2, a: { b: 1 } }, 'a.b')], [1, 2]);
    assert.deepEqual(withChanges({ a: { b: 1, c: 2 } }, { 'a.b': 3 }), { a: { b: 3, c: 2 } });
    assert.deepEqual(withChanges({}, { 'a.b': 3 }, { 'a.b': 1 }), { 'a.b': 3 });
  });

  it('never touches a prototype', () => {
    assert.equal(valueAt({}, 'constructor'), undefined);
    const record = withChanges({}, { '__proto__.polluted': 1, 'constructor.prototype.polluted': 1 });
    assert.deepEqual([{}.polluted, record.polluted], [undefined, undefined]);
  });
});

describe('words', () => {
  it('are made from names', () => {
    assert.deepEqual(['maxOrderValue', 'unit_price', 'APIKey', 'userID'].map(humanize), [
      'Max order value',
      'Unit price',
      'API key',
      'User ID',
    ]);
    assert.deepEqual(['Addresses', 'People', 'Statuses', 'Movies', 'News'].map(singularize), [
      'Address',
      'Person',
      'Status',
      'Movie',
      'News',
    ]);
  });

  it('fall back from the region to the language to English', () => {
    assert.deepEqual(
      ['de-CH', 'ja'].map((locale) => localize({ de: 'Haus', en: 'House' }, locale)),
      ['Haus', 'House'],
    );
  });
});
