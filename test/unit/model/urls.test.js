import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { defaultLimits } from '../../../src/model/limits.ts';
import { hrefOf, safeUrl } from '../../../src/model/link.ts';
import { decodeQuery } from '../../../src/model/decode-query.ts';
import { encodeQuery } from '../../../src/model/query-url.ts';
import { matchCollection, matchPage, pathOf } from '../../../src/model/route.ts';
import { collectionOf, forAll, queryOf } from '../fixtures.js';

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.constantFrom('new', '007', '1e3', '..', '~1', 'NaN', '-0'),
);
// Neither a URL nor JSON has a negative zero.
const number = fc
  .oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }))
  .map((value) => value + 0);

/** The path as a browser hands it back, from the address and from the hash. */
function throughBrowser(path) {
  const { pathname, search } = new URL(path, 'https://app.example');
  return [pathname + search, new URL(`https://app.example/#${path}`).hash.slice(1)];
}

describe('keys in URLs', () => {
  const single = collectionOf();
  const composite = collectionOf({ primaryKey: ['a', 'b'] });
  const part = fc.oneof(text, number, fc.bigInt(), fc.boolean(), fc.constant('\ud800'));
  const survives = (collection) => (key) => {
    for (const path of throughBrowser(pathOf(collection, { mode: 'show', key }))) {
      assert.deepEqual(matchCollection(collection, path), { mode: 'show', key });
    }
  };

  it('come back with their type', () => forAll(part, survives(single), 1000));
  it('come back when composite', () =>
    forAll(
      fc.tuple(part, part).map(([a, b]) => ({ a, b })),
      survives(composite),
    ));

  it('stand bare where they can', () => {
    const paths = [0, 'a-b', '007', 'ABC/2'].map((key) => pathOf(single, { mode: 'edit', key }));
    assert.deepEqual(paths, [
      '/things/0/edit',
      '/things/a-b/edit',
      '/things/~%22007%22/edit',
      '/things/~%22ABC%2F2%22/edit',
    ]);
    assert.deepEqual(matchCollection(single, '/things/new'), { mode: 'create' });
  });

  it('keep digits that a number would lose', () => {
    for (const segment of ['9007199254740993', '~9007199254740993']) {
      assert.equal(matchCollection(single, `/things/${segment}/edit`).key, '9007199254740993');
    }
  });

  it('match nothing when mangled', () => {
    for (const segment of ['%', '~%22a', '~null', '~%7B%7D', '~%5B1%5D', '1,2']) {
      assert.equal(matchCollection(single, `/things/${segment}/edit`), undefined, segment);
    }
  });
});

describe('queries in URLs', () => {
  const names = ['name', 'a.b', 'Unit Price', '-x', 'a,b&c=d+e', 'constructor', "l'été"];
  const collection = collectionOf({
    fields: {
      ...Object.fromEntries(names.map((name) => [name, {}])),
      at: { type: 'datetime', stored: 'Date' },
      secret: { input: 'password' },
    },
    sort: [{ field: 'name', direction: 'asc' }],
  });
  const decode = (search) => decodeQuery(collection, search, defaultLimits);
  const field = fc.constantFrom(...names);
  const value = fc.oneof(text, number, fc.boolean(), fc.constant(null));
  const operands = {
    ...Object.fromEntries(['eq', 'ne', 'gt', 'gte', 'lt', 'lte'].map((operator) => [operator, value])),
    in: fc.array(value),
    notIn: fc.array(value),
    contains: text,
    startsWith: text,
    isNull: fc.boolean(),
  };
  const condition = fc
    .record(operands, { requiredKeys: [] })
    .filter((given) => Object.keys(given).length > 0);
  const query = fc
    .record({
      page: fc.nat(5000),
      limit: fc.integer({ min: 1, max: 1000 }),
      sort: fc.uniqueArray(fc.record({ field, direction: fc.constantFrom('asc', 'desc') }), {
        selector: (entry) => entry.field,
      }),
      search: text,
      filter: fc.dictionary(field, condition, { maxKeys: 3 }),
    })
    .map(({ page, ...rest }) => structuredClone({ ...rest, start: page * rest.limit }));

  it('come back as they were', () => {
    forAll(query, (given) => {
      for (const path of throughBrowser(`/things${encodeQuery(collection, given)}`)) {
        assert.deepEqual(decode(path.replace(/^[^?]*\??/, '')), {
          query: given,
          ignored: [],
          tooLarge: false,
        });
      }
    });
  });

  it('read as the documented form', () => {
    const given = queryOf({
      start: 50,
      limit: 50,
      sort: [{ field: 'name', direction: 'desc' }],
      search: 'love',
      filter: { name: { gt: 1000 } },
    });
    assert.equal(encodeQuery(collection, given), '?page=2&size=50&sort=-name&q=love&f.name.gt=1000');
  });

  it('fall back to the defaults when mangled, and say what was left out', () => {
    const parameters = [
      'page=-1',
      'size=x',
      'sort=nope',
      'sort=secret',
      'q=%E0',
      'f.name.like=1',
      'f.name.eq={',
      'f.name.in=1',
      'f.name.eq={}',
      'f.name.gt=1e999',
      'f.__proto__.eq=1',
      'f.secret.eq=1',
      'f.at.gt="soon"',
    ];
    const { query, ignored } = decode(parameters.join('&'));
    assert.deepEqual(query, queryOf({ sort: collection.sort }));
    assert.deepEqual(ignored, parameters);
  });

  it('refuse a page size past the limit', () => {
    const { query, tooLarge } = decode('size=1001');
    assert.deepEqual([query.limit, tooLarge], [25, true]);
  });

  it('give a Date for a time, but keep a day a day, so that all of it matches', () => {
    const { filter } = decode('f.at.gte="2024-05-01T10:00:00.000Z"&f.at.lte="2024-05-31"').query;
    assert.deepEqual(filter.at, { gte: new Date('2024-05-01T10:00Z'), lte: '2024-05-31' });
  });

  it('keep digits that a number would lose', () => {
    const { filter } = decode(
      'f.name.eq=9007199254740993&f.name.in=[1,9007199254740993,"9007199254740993"]',
    ).query;
    assert.deepEqual(filter.name, {
      eq: '9007199254740993',
      in: [1, '9007199254740993', '9007199254740993'],
    });
  });
});

describe("a page's route", () => {
  it('gives its parameters', () => {
    assert.deepEqual(matchPage('/reports/:id', '/reports/a%20b/?x=1'), { id: 'a b' });
    for (const path of ['/reports', '/reports/1/2', '/reports/%'])
      assert.equal(matchPage('/reports/:id', path), undefined);
  });
});

describe('links', () => {
  it('allow only safe schemes', () => {
    for (const url of ['/a', 'https://a.example', 'mailto:a@b.example', 'tel:1'])
      assert.equal(safeUrl(url), url);
    for (const url of ['javascript:1', ' java\nscript:1', 'data:,x', ''])
      assert.equal(safeUrl(url), undefined);
  });

  it('fill placeholders as text', () => {
    assert.equal(hrefOf({ href: '/x/{id}' }, { id: 'a/b?' }), '/x/a%2Fb%3F');
    assert.equal(hrefOf({ href: '/x/{id}' }, { id: 0 }), '/x/0');
    assert.equal(hrefOf({ href: '/x/{id}' }, { id: 'a\ud800' }), '/x/a%EF%BF%BD');
    assert.equal(hrefOf({ href: '/x/{id}' }, {}), undefined);
    assert.equal(hrefOf({ href: '{site}' }, { site: 'javascript:1' }), undefined);
  });
});
