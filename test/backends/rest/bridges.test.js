import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import simpleRest from '@refinedev/simple-rest';
import raJsonServer from 'ra-data-json-server';
import { fromReactAdmin, fromRefine } from '../../../src/data/index.js';
import { change, contextFor, failure, queryOf } from './calling.js';
import { answer, drop, scripted } from './scripted.js';
import { startJsonServer } from './servers.js';

const defaultOf = (module) => module.default ?? module;
const bridges = {
  fromReactAdmin: (url) => fromReactAdmin(defaultOf(raJsonServer)(url), 'things'),
  fromRefine: (url) => fromRefine(defaultOf(simpleRest)(url), 'things'),
};

for (const [name, open] of Object.entries(bridges)) {
  describe(name, () => {
    it('puts errors on their fields, with the status', async (t) => {
      const errors = {
        name: 'Taken.',
        address: { city: { message: 'Unknown.' } },
        root: { serverError: 'Not saved.' },
      };
      const { url } = await scripted(t, answer(422, { errors }), answer(401, { message: 'Who?' }));
      const create = () => failure(open(url).create({}, contextFor()));
      const { message, status, fields } = await create();
      assert.deepEqual(
        [message, status, fields],
        ['Not saved.', 422, { name: 'Taken.', 'address.city': 'Unknown.' }],
      );
      const refused = await create();
      assert.deepEqual([refused.message, refused.status], ['Who?', 401]);
    });

    it('reaches the very record of a key that is URL syntax', async (t) => {
      const data = { things: [1, '1#x', '1?x', '1/x'].map((id) => ({ id, name: 'Old' })) };
      const { url, stop } = await startJsonServer(data);
      t.after(stop);
      for (const id of ['1#x', '1?x', '1/x']) {
        assert.deepEqual(await change(open(url), id, { name: 'New' }), { id, name: 'New' });
        await open(url).delete(id, contextFor());
        await assert.rejects(open(url).delete(id, contextFor()), { status: 404 });
      }
      await assert.rejects(open(url).delete('..', contextFor()), /cannot stand in a URL/);
      assert.deepEqual(data.things, [{ id: 1, name: 'Old' }]);
    });
  });
}

it("reads Refine's own error shape, and words an Axios error that has no message", async (t) => {
  const errors = { name: ['Short.', 'Dull.'], kind: { key: 'x', message: 'Odd.' }, size: true };
  const provider = {
    getList() {},
    create: () => Promise.reject({ message: 'No.', statusCode: 400, errors }),
  };
  const { message, status, fields } = await failure(fromRefine(provider, 'things').create({}, contextFor()));
  assert.deepEqual([message, status, Object.keys(fields)], ['No.', 400, ['name', 'kind', 'size']]);
  assert.deepEqual([fields.name, fields.kind], ['Short. Dull.', 'Odd.']);
  const { url } = await scripted(t, drop);
  await assert.rejects(bridges.fromRefine(url).read(queryOf(), contextFor()), /reach/);
});

it('offers only the writes that a provider has', () => {
  const reads = ['supports', 'read', 'readOne', 'readMany'];
  assert.deepEqual(Object.keys(fromReactAdmin({ getList() {} }, 'things')), reads);
  assert.deepEqual(Object.keys(fromRefine({ getList() {}, deleteOne() {} }, 'things')), [...reads, 'delete']);
});

it('gives each row once from a provider that orders ties anew for each page', async () => {
  const rows = Array.from({ length: 60 }, (_, id) => ({ id, kind: id % 7 ? id % 2 : 2 }));
  let calls = 0;
  async function getList(_, { pagination: { page, perPage }, sort: { field, order }, filter }) {
    const shuffle = (row) => (row.id * 37 + calls * 11) % 61;
    calls++;
    const matches = rows.filter(({ kind }) => kind === (filter.kind ?? kind));
    matches.sort((a, b) => (a[field] - b[field]) * (order === 'ASC' ? 1 : -1) || shuffle(a) - shuffle(b));
    const data = matches.slice((page - 1) * perPage, page * perPage);
    return { data, pageInfo: { hasNextPage: page * perPage < matches.length } };
  }
  const things = fromReactAdmin({ getList }, 'things');
  const listed = [];
  for (let start = 0; start < 60; start += 8) {
    const query = queryOf({ start, limit: 8, sort: [{ field: 'kind', direction: 'desc' }] });
    listed.push(...(await things.read(query, contextFor())).records);
  }
  assert.deepEqual(
    listed,
    rows.toSorted((a, b) => b.kind - a.kind),
  );
});
