import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { memory } from '../../../src/data/adapters/memory.ts';
import { moveRecord } from '../../../src/data/reorder.ts';
import { ids, sourceOf } from '../fixtures.js';

const sort = [{ field: 'rank', direction: 'asc' }];
const upTo = (length, step = 1) => Array.from({ length }, (_, at) => (at + 1) * step);

function ordered(ranks, rank = { type: 'integer' }, config = {}) {
  const data = memory(ranks.map((value, at) => ({ id: at + 1, rank: value })));
  const writes = [];
  const update = (key, record, context) => (writes.push(record.rank), data.update(key, record, context));
  const { source, emit } = sourceOf({
    fields: { id: {}, rank },
    orderedBy: 'rank',
    ...data,
    update,
    ...config,
  });
  const stored = async () => (await data.read({ sort, limit: ranks.length }, source.context)).records;

  /** Moves a row as the list does, and checks that the backend then has the order shown. Gives the writes. */
  async function move(from, to) {
    const shown = await stored();
    const [record] = shown.splice(from, 1);
    const neighbours = { before: shown[to - 1]?.id ?? null, after: shown[to]?.id ?? null };
    await moveRecord(source, record, neighbours, emit);
    assert.deepEqual(ids(await stored()), ids(shown.toSpliced(to, 0, record)));
    return writes.splice(0);
  }
  return { move, stored, writes };
}

describe('moving a record', () => {
  const whole = fc.oneof(fc.integer({ min: -3, max: 6 }), fc.integer({ min: 0, max: 200 }));
  const kinds = {
    'whole numbers': [{ type: 'integer' }, whole],
    'numbers with a minimum': [{ type: 'integer', min: 1 }, fc.integer({ min: 1, max: 6 })],
    fractions: [{ type: 'number' }, whole.map((value) => value / 4)],
    'integer strings': [{ type: 'integer' }, whole.map(String)],
    'decimal strings': [{ type: 'decimal' }, whole.map((value) => (value / 4).toFixed(2))],
    'digits in a field with no type': [{}, fc.integer({ min: 0, max: 30 }).map(String)],
  };
  for (const [kind, [field, value]] of Object.entries(kinds)) {
    it(`leaves the stored order as shown, with gaps, ties and nulls among ${kind}`, () =>
      fc.assert(
        fc.asyncProperty(
          fc.array(fc.option(value, { freq: 5 }), { minLength: 2, maxLength: 12 }),
          fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 10 }),
          async (ranks, moves) => {
            const { move } = ordered(ranks, field);
            const example = ranks.find((rank) => rank !== null);
            for (const [from, to] of moves)
              for (const written of await move(from % ranks.length, to % ranks.length)) {
                assert.ok(written >= (field.min ?? -Infinity));
                if (example !== undefined) assert.equal(typeof written, typeof example);
                if (field.type === 'integer') assert.ok(Number.isInteger(Number(written)));
              }
          },
        ),
        { seed: 20240310, numRuns: 100 },
      ));
  }

  it('writes one record where there is a gap, and two for a swap in a dense list', async () => {
    for (let from = 0; from < 6; from++)
      for (let to = 0; to < 6; to++)
        assert.equal((await ordered(upTo(6, 10)).move(from, to)).length, from === to ? 0 : 1);
    const swap = (from, to) => ordered(upTo(8), { type: 'integer', min: 1 }).move(from, to);
    for (let at = 0; at < 6; at++) {
      assert.equal((await swap(at, at + 1)).length, 2);
      assert.equal((await swap(at + 1, at)).length, 2);
    }
  });

  it('goes on when a gap has been halved until none is left', async () => {
    const { move } = ordered(['1', '2', '3', '4'], { type: 'decimal' });
    for (let round = 0; round < 40; round++) await move(2, 1);
  });

  it('moves across the pages in which a long order is read', async () => {
    const { move } = ordered(upTo(1100));
    assert.equal((await move(499, 500)).length, 2);
    assert.equal((await move(1099, 0)).length, 1);
    assert.equal((await move(0, 1099)).length, 1);
  });

  it('writes nothing if a record that must make room is locked, or the order is not numbers', async () => {
    const locked = ordered(upTo(4), undefined, { can: { update: ({ record }) => record.id === 2 } });
    await assert.rejects(locked.move(1, 2), { status: 403 });
    const lettered = ordered(['a', 'b'], {});
    await assert.rejects(lettered.move(0, 1), /holds "b" and not a number/);
    assert.deepEqual([locked.writes, lettered.writes], [[], []]);
  });
});
