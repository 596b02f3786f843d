import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { memory } from '../../src/data/adapters/memory.js';
import { Store } from '../../src/data/store.js';
import { readRecord, scanAll } from '../../src/data/records.js';
import { readByKeys } from '../../src/data/related.js';
import { deleteRecord, saveEdit } from '../../src/data/save.js';
import { fieldsOf, normalizeCollection } from '../../src/model/collection.js';
import { typeOf } from '../../src/model/values/types.js';

/** The table that a backend must hold. `name` and `note` are searched; `note` and `size` have nulls. */
export const fields = {
  id: { type: 'auto' },
  name: {},
  kind: { searchable: false },
  note: { nullable: true },
  size: { type: 'integer', nullable: true },
  price: { type: 'number' },
  active: { type: 'bool' },
  day: { type: 'date' },
};

/** Texts that are syntax somewhere. Each is in some names, and has a near miss in others. */
export const awkward = [
  '50%',
  'a,b',
  '(x)',
  "O'Neil",
  '*',
  '&x=1',
  '\\',
  'x_y',
  'say "hi"',
  'p.q',
  'c+d',
  '[z]',
  'two words',
];
const nearMisses = [
  '50 cents',
  'b and a',
  'x',
  'ONeil',
  'xzy',
  'say hi',
  'pxq',
  'ccd',
  'z',
  'words two',
  'Gonçalves',
];
const words = ['amber', 'birch', 'cedar', 'maple', 'olive', 'rowan', 'willow'];
const kinds = ['box', 'jar', 'mug'];
const pick = (list, at) => list[at % list.length];

export const records = Array.from({ length: 137 }, (_, at) => ({
  id: at + 1,
  name:
    at % 2 ? `${pick([...awkward, ...nearMisses], at >> 1)} ${pick(words, at)}` : `Old ${pick(words, at)}`,
  kind: pick(kinds, at * at + (at >> 2)),
  note: at % 5 ? pick(words, at * 3 + (at >> 3)) : null,
  size: at % 9 === 4 ? null : ((at * 7) % 13) - 2,
  price: ((at * 37) % 101) / 4,
  active: at % 3 > 0,
  day: `2024-0${1 + (at % 3)}-${10 + ((at * 5) % 19)}`,
}));

const { signal } = new AbortController();
const writer = { emit: () => true };

function allowed({ operators }, field) {
  const offered = Array.isArray(operators) ? operators : operators && (operators[field.name] ?? []);
  return typeOf(field).operators.filter((operator) => !offered || offered.includes(operator));
}

function conditions(field, operator, table) {
  const stored = fc.constantFrom(...table.map((row) => row[field.name]).filter((value) => value !== null));
  const part = fc.constantFrom(...awkward, 'OLD', 'ow', 'Ar', 'b');
  const operand = {
    in: fc.array(stored, { maxLength: 4 }),
    notIn: fc.array(stored, { minLength: 1, maxLength: 4 }),
    contains: part,
    startsWith: part,
    isNull: fc.boolean(),
  }[operator];
  return (operand ?? stored).map((value) => [field.name, operator, value]);
}

function queries(collection, table, { sortable, nullsLast, without }) {
  const { supports = {} } = collection;
  const all = fieldsOf(collection).flatMap((field) =>
    allowed(supports, field)
      .filter((operator) => !without.includes(operator))
      .map((operator) => conditions(field, operator, table)),
  );
  const names = sortable.filter((name) => nullsLast || table.every((row) => row[name] !== null));
  const sort = fc.record({ field: fc.constantFrom(...names), direction: fc.constantFrom('asc', 'desc') });
  const mostSorts = { false: 0, single: 1 }[supports.sort] ?? 2;
  return fc
    .record({
      page: fc.constantFrom(0, 0, 0, 1, 1, 2, 5),
      limit: fc.constantFrom(3, 10, 25, 100),
      sort: fc.uniqueArray(sort, {
        minLength: Math.min(1, mostSorts),
        maxLength: mostSorts,
        selector: (s) => s.field,
      }),
      search:
        supports.search === false
          ? fc.constant('')
          : fc.constantFrom('', '', '', '', '', 'OLIVE', 'low', 'a,b'),
      parts: all.length ? fc.array(fc.oneof(...all), { maxLength: 2 }) : fc.constant([]),
    })
    .map(({ page, parts, limit, sort, search }) => {
      const filter = {};
      for (const [name, operator, value] of parts) filter[name] = { ...filter[name], [operator]: value };
      return { start: page * limit, limit, sort: sort.map((entry) => ({ ...entry })), search, filter };
    });
}

/**
 * Holds an adapter to what `memory` does, through the store and the save pipeline that the elements use.
 *
 * @param {string} name
 * @param {(records: object[]) => Promise<object>} setUp Called once. It gives the adapter, over a table that holds
 *   `records` and makes the keys of new ones. A `stop` function beside the adapter's own is called at the end.
 * @param {object} [options]
 * @param {string | false} [options.skip] Why the backend cannot be had.
 * @param {boolean} [options.nullsLast] False where the backend does not sort nulls last in both directions.
 * @param {(record: object) => object} [options.stored] A record as the backend keeps it, where it changes values.
 * @param {object} [options.fields] Fields to use in place of some of the table's.
 * @param {string[]} [options.without] Operators that mean something else there, and have tests of their own.
 * @param {number} [options.runs] How many random queries.
 */
export function conforms(name, setUp, options = {}) {
  const { skip, nullsLast = true, stored = (record) => record, without = [], runs = 120 } = options;
  // `name` is left out, as each backend orders capitals and punctuation in its own way.
  const sortable = ['id', 'kind', 'note', 'size', 'price', 'active', 'day'];
  const table = records.map(stored);
  const config = { name: 'Things', fields: { ...fields, ...options.fields } };
  const oracle = memory(table);
  const expected = (query) => oracle.read(query, { collection: normalizeCollection(config) });
  const known = (row) => Object.fromEntries(Object.keys(fields).map((field) => [field, row[field]]));
  const plain = { start: 0, limit: 25, sort: [], search: '', filter: {} };

  describe(`${name} conforms`, { skip }, () => {
    let source;
    let stop;
    const supports = () => source.collection.supports ?? {};
    const sortBy = (field) => (supports().sort === false ? [] : [{ field, direction: 'asc' }]);

    before(async () => {
      const { stop: given, ...adapter } = await setUp(structuredClone(records));
      stop = given;
      [source] = new Store(writer).define([{ ...config, ...adapter }]);
    });
    after(() => stop?.());

    async function agrees(query) {
      const [got, wanted] = [await source.pages.read(query, signal), await expected(query)];
      assert.deepEqual(got.records.map(known), wanted.records);
      const total = got.total ?? (source.collection.count && (await source.pages.count(query, signal)));
      if (total !== undefined) assert.equal(total, wanted.total);
      return wanted.records.length;
    }

    it('answers random queries as memory does', async () => {
      let filled = 0;
      const property = fc.asyncProperty(
        queries(source.collection, table, { sortable, nullsLast, without }),
        async (query) => {
          filled += Math.sign(await agrees(query));
        },
      );
      await fc.assert(property, { seed: 5, numRuns: runs, endOnFailure: true });
      assert.ok(filled > runs / 3, `Only ${filled} of ${runs} queries had rows.`);
    });

    it('takes text literally', async (t) => {
      const textual = allowed(supports(), source.collection.fields.name);
      const narrowings = awkward.flatMap((text) => {
        const whole = table.find((row) => row.name.startsWith(text)).name;
        const operands = {
          contains: text,
          startsWith: text,
          eq: whole,
          ne: whole,
          in: [whole, text],
          notIn: [whole],
        };
        const filters = textual
          .filter((operator) => operator in operands)
          .map((operator) => ({
            filter: { name: { [operator]: operands[operator] } },
          }));
        return supports().search === false ? filters : [{ search: text }, ...filters];
      });
      if (!narrowings.length) return t.skip('it neither searches nor filters text');
      for (const narrowing of narrowings) {
        const rows = await agrees({ ...plain, sort: sortBy('id'), ...narrowing }).catch((cause) => {
          throw new Error(`Wrong for ${JSON.stringify(narrowing)}: ${cause.message}`, { cause });
        });
        assert.ok(rows > 0);
      }
    });

    it('gives each row once when the sort is full of ties', async () => {
      for (let start = 0; start < table.length; start += 10) {
        assert.ok(await agrees({ ...plain, start, limit: 10, sort: sortBy('kind') }));
      }
    });

    it('reaches every record in a scan, and none past the end', async () => {
      const all = await scanAll(source, {}, signal, { sort: sortBy('id') });
      assert.deepEqual(all.map(known), table);
      assert.equal(await agrees({ ...plain, start: 1000 }), 0);
    });

    it('reads records by key, and knows which are gone', async () => {
      const gone = stored({ ...records[0], id: 9999 }).id;
      assert.deepEqual(known(await readRecord(source, table[41].id, signal)), table[41]);
      assert.equal(await readRecord(source, gone, signal), null);
      const found = new Map();
      const keys = [gone, ...table.slice(20, 90).map(({ id }) => id)];
      await readByKeys(source, keys, signal, (key, row, error) =>
        found.set(key, error ?? (row && known(row))),
      );
      assert.deepEqual(
        keys.map((key) => found.get(key)),
        [null, ...table.slice(20, 90)],
      );
    });

    it('refuses a write with no key', async () => {
      const context = { ...source.context, record: table[0], previous: table[0], changes: { name: 'Lost' } };
      for (const key of [undefined, null]) {
        await assert.rejects(async () =>
          source.collection.update(key, { ...table[0], name: 'Lost' }, context),
        );
        const deleted = await (async () => source.collection.delete(key, context))().catch(() => false);
        assert.equal(deleted, false);
      }
      assert.deepEqual((await scanAll(source, {}, signal, { sort: sortBy('id') })).map(known), table);
    });

    it('creates, updates and deletes one record, and no other', async () => {
      const values = {
        name: `${awkward.join(' ')} é`,
        kind: 'jar',
        note: 'new',
        size: 0,
        price: 0.1,
        active: false,
        day: '2024-02-29',
      };
      const { key } = await saveEdit(source, { values, signal }, writer);
      const asStored = (more) => ({ ...stored({ ...values, ...more }), id: key });
      const base = await readRecord(source, key, signal);
      assert.deepEqual(known(base), asStored());

      // The second edit starts from the same record, and must keep the first.
      await saveEdit(source, { base, values: { note: null, active: true }, signal }, writer);
      await saveEdit(source, { base, values: { size: -7 }, signal }, writer);
      const changed = await readRecord(source, key, signal);
      assert.deepEqual(known(changed), asStored({ note: null, active: true, size: -7 }));

      await deleteRecord(source, changed, writer.emit);
      assert.equal(await readRecord(source, key, signal), null);
      assert.deepEqual((await scanAll(source, {}, signal, { sort: sortBy('id') })).map(known), table);
    });
  });
}
