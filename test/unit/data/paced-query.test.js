import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { memory } from '../../../src/data/adapters/memory.ts';
import { runPaced } from '../../../src/data/paced-query.ts';
import { collectionOf, ids, queryOf } from '../fixtures.js';

const collection = collectionOf({ fields: { id: { type: 'integer' }, rank: { type: 'integer' }, name: {} } });
const scattered = (length) =>
  Array.from({ length }, (_, at) => ({
    id: (at * 7919) % length,
    rank: at % 11 ? (at * 31) % 97 : null,
    name: at % 3 ? 'kept' : 'other',
  }));
const byRank = (direction) => ({ sort: [{ field: 'rank', direction }] });

/** Each look at the clock finds a slice used up, however fast the machine is. */
function hurry(t) {
  let now = performance.now();
  t.mock.method(performance, 'now', () => (now += 20));
}

describe('a query that runs in slices', () => {
  // Around the lengths at which sorted runs are merged.
  for (const length of [0, 1, 2047, 2048, 2049, 4096, 4097, 10_000]) {
    it(`sorts ${length} records with nulls last and ties by key`, async () => {
      const records = scattered(length);
      const expected = records
        .filter(({ name }) => name === 'kept')
        .sort((a, b) => (b.rank ?? -1) - (a.rank ?? -1) || a.id - b.id);
      const searched = await runPaced(records, { ...byRank('desc'), search: 'KEPT' }, collection);
      assert.deepEqual(ids(searched), ids(expected));
      const all = records.toSorted((a, b) => (a.rank ?? 99) - (b.rank ?? 99) || a.id - b.id);
      assert.deepEqual(ids(await runPaced(records, byRank('asc'), collection)), ids(all));
    });
  }

  it('lets other tasks run, and ends when one of them stops it', async (t) => {
    hurry(t);
    const stop = new AbortController();
    setImmediate(() => stop.abort());
    await assert.rejects(runPaced(scattered(10_000), byRank('asc'), collection, stop.signal), {
      name: 'AbortError',
    });
  });

  it('answers from the records as they were, and the next query sees a write made meanwhile', async (t) => {
    const data = memory(scattered(10_000).map((record) => ({ ...record, rank: record.id })));
    const query = queryOf({ ...byRank('asc'), limit: 2 });
    await data.read(queryOf(byRank('desc')));
    hurry(t);
    const reading = data.read(query);
    await new Promise(setImmediate);
    await data.update(5, { id: 5, rank: -1, name: 'moved' });
    assert.deepEqual(ids((await reading).records), [0, 1]);
    assert.deepEqual(ids((await data.read(query)).records), [5, 0]);
  });
});
