import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { memory } from '../../../src/data/adapters/memory.ts';
import {
  checkCollection,
  checkField,
  checkPage,
  checkRoutes,
  checkWidget,
} from '../../../src/model/check-config.ts';
import { Filter } from '../../../src/model/filters.ts';
import { Validate } from '../../../src/model/validators.ts';
import { forAll } from '../fixtures.js';

const read = () => [];
const check = (config) =>
  checkCollection(
    { name: 'Tracks', read, ...config },
    { catalogue: new Map([['Tracks'], ['Albums']]), needsRead: true },
  );

function assertOne(messages, pattern) {
  assert.equal(messages.length, 1, messages.join('\n'));
  assert.match(messages[0], pattern);
}

describe('checking a collection', () => {
  it('passes a right one', () => {
    const fields = {
      id: { type: 'auto' },
      constructor: {},
      'a.b': {
        label: { en: 'A', de: 'B' },
        hint: undefined,
        input: 'my-picker',
        attrs: { rows: 3, 'data-x': null },
      },
      gone: undefined,
      slug: {
        filter: Filter.slug,
        validate: [Validate.unique, Validate.foreignKey('Albums')],
        pattern: '\\p{L}+',
        min: 2,
        max: 10,
      },
      price: { type: 'decimal', min: '9.5', max: 10, format: { style: 'currency', currency: 'EUR' } },
      at: {
        type: 'datetime',
        min: '2024-05-31T10:00',
        max: '2024-05-31',
        stored: 'Date',
        format: { dateStyle: 'long' },
      },
      active: { type: 'bool', input: 'radio', showIn: 'list', editable: 'empty' },
      kind: { input: 'select', options: [null, 0, { value: 'a', color: 'red' }] },
    };
    assert.deepEqual(
      check({ fields, ...memory([]), mount: '/music/tracks', can: { delete: false }, later: undefined }),
      [],
    );
  });

  it('names the collection, the field, the fault and the fix', () => {
    assert.deepEqual(check({ fields: { Name: { requierd: true } } }), [
      'Collection "Tracks", field "Name": `requierd` is not an option. Did you mean `required`?',
    ]);
  });

  const faults = [
    [{ feilds: {} }, /Did you mean `fields`/],
    [{ perPage: 5 }, /Did you mean `pageSize`/],
    [{ read: undefined }, /`read` is missing/],
    [{ read: undefined, getList: read }, /Did you mean `read`/],
    [{ read: Promise.resolve([]) }, /`read` must be a function, but is a promise/],
    [{ name: ' ' }, /`name` must be/],
    [{ can: { edit: true } }, /`can.edit` is not an option. Did you mean `update`/],
    [{ sort: 'name' }, /`sort` must be an array/],
    [
      { sort: [{ field: 'a', direction: 'DESC' }] },
      /`sort\[0\].direction` cannot be "DESC". Did you mean "desc"/,
    ],
    [{ pageSize: 0 }, /whole number above 0, but is 0/],
    [{ mount: 'tracks' }, /Did you mean "\/tracks"/],
    [{ mount: '/tracks/:id' }, /only a page/],
    [{ fields: ['name'] }, /`fields` must be an object/],
    [{ fields: { __proto__: {} } }, /"__proto__"/],
    [{ fields: JSON.parse('{"__proto__":{}}') }, /field "__proto__"/],
    [{ fields: { ID: {} }, primaryKey: 'id' }, /`primaryKey` names "id".*Did you mean "ID"/],
    [{ fields: { name: {} }, recordLabel: 'nmae' }, /Did you mean "name"/],
    [
      { fields: { createdAt: {} }, sort: [{ field: 'created_at', direction: 'asc' }] },
      /Did you mean "createdAt"/,
    ],
    [
      { fields: { a: { validate: Validate.foreignKey('Album') } } },
      /names "Album", which is not defined. Did you mean "Albums"/,
    ],
  ];
  for (const [config, pattern] of faults) it(`says ${pattern}`, () => assertOne(check(config), pattern));

  it('lets options name what the records hold but `fields` does not show', () => {
    const fields = { ip: {}, id: {}, createdBy: {}, line1: {} };
    const sort = ['createdAt', 'line2'].map((field) => ({ field, direction: 'asc' }));
    assert.deepEqual(check({ fields, primaryKey: '_id', sort }), []);
  });

  it('needs neither name nor `read` for a lone element', () => {
    assert.deepEqual(checkCollection({}, { catalogue: new Map(), needsRead: false }), []);
  });
});

describe('checking a field', () => {
  const faults = [
    [{ type: 'boolean' }, /^Field "a": `type` cannot be "boolean". Did you mean "bool"\?$/],
    [{ type: 'email' }, /Did you mean `input: 'email'`/],
    [{ type: 'geometry' }, /Use one of: auto, string/],
    ['number', /Did you mean `{ type: 'number' }`/],
    [null, /must be an object, but is null/],
    [{ input: 'dropdown' }, /Did you mean "select"/],
    [{ input: 'date-picker ' }, /`input` cannot be/],
    [{ input: 'submit' }, /`input` cannot be/],
    [{ input: 'select' }, /Add `options`/],
    [{ required: 'yes' }, /must be true or false, but is "yes"/],
    [{ maxLength: 5 }, /Did you mean `max`/],
    [{ type: 'number', min: 10, max: 9 }, /`min` \(10\) is above `max` \(9\)/],
    [{ type: 'date', min: '2024-02-01', max: '2024-01-01' }, /is above/],
    [{ type: 'date', min: 'today' }, /must be a date/],
    [{ min: -1 }, /must be a length/],
    [{ pattern: '(' }, /`pattern` is broken/],
    [{ attrs: { onClick: read } }, /`attrs.onClick` is an event handler/],
    [{ attrs: { 'a b': 1 } }, /not an attribute's name/],
    [{ options: [{ value: 1, lable: 'A' }] }, /`options\[0\].lable`.*Did you mean `label`/],
    [{ options: Promise.resolve([]) }, /`options` must be an array/],
    [{ validate: [Validate.email, undefined] }, /`validate\[1\]` must be a function/],
    [{ filter: true }, /Did you mean `filterable`/],
    [{ showIn: ['table'] }, /Did you mean "list"/],
    [{ type: 'number', format: { style: 'currency' } }, /refused by Intl/],
    [{ type: 'number', format: { curency: 'EUR' } }, /Did you mean `currency`/],
    [{ format: { dateStyle: 'long' } }, /Set `type`/],
  ];
  for (const [config, pattern] of faults)
    it(`says ${pattern}`, () => assertOne(checkField('a', config), pattern));

  it('refuses __proto__ anywhere in a name', () =>
    assertOne(checkField('a.__proto__.b', {}), /cannot be part of a name/));
});

describe('checking pages and widgets', () => {
  it('leaves the widgets of a page to be checked one by one', () => {
    assert.deepEqual(
      checkPage({ name: 'Home', mount: '/r/:id', can: { view: true }, widgets: [[{ nonsense: 1 }]] }),
      [],
    );
  });

  it('says what is wrong', () => {
    assertOne(checkPage({ name: 'Home', widgets: [{}] }), /^Page "Home": `widgets\[0\]` must be a row/);
    assertOne(checkPage({ name: 'Home', path: '/' }), /Did you mean `mount`/);
    assertOne(
      checkWidget({ title: 'Sales', template: 'stats', read }),
      /^Widget "Sales": .*Did you mean "stat"/,
    );
    assertOne(checkWidget({ template: 'stat', read, size: 13 }), /from 1 to 12/);
    assertOne(checkWidget({ read }), /`template` is missing/);
  });
});

describe('checking routes', () => {
  it('blames the later of two that clash', () => {
    const entries = [
      ['Collection', 'A', '/a'],
      ['Collection', 'A', '/b'],
      ['Page', 'B', '/a'],
      ['Page', 'A', '/r/:id'],
      ['Page', 'C', '/r/:key'],
      ['Page', 'D', '/b'],
    ];
    const messages = checkRoutes(entries.map(([kind, name, mount]) => ({ kind, name, mount })));
    assert.deepEqual(messages.map(Boolean), [false, true, true, false, true, false]);
    assert.match(messages[2], /^Page "B": the route "\/a" is taken by the collection "A"/);
  });
});

describe('any value at all', () => {
  it('gives messages, not an exception', () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withNullPrototype: true,
      withMap: true,
      maxDepth: 2,
    });
    const key = fc.constantFrom(
      ...'name type input min max format options attrs sort can primaryKey mount title widgets validate'.split(
        ' ',
      ),
    );
    forAll(
      fc.oneof(anything, fc.dictionary(key, anything, { maxKeys: 3 })),
      (value) => {
        const lone = checkCollection(value, { catalogue: new Map(), needsRead: false });
        for (const message of [
          ...lone,
          ...check({ fields: { a: value } }),
          ...checkPage(value),
          ...checkWidget(value),
        ]) {
          assert.match(message, /^(Collection|Page|Widget)/);
        }
      },
      500,
    );
  });
});
