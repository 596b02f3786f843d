import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { memory } from '../../../src/data/index.ts';
import { withoutJunctions } from '../../../src/data/junction.ts';
import { readByKeys, recordsOf } from '../../../src/data/related.ts';
import { ids, numbered, signal, sourceOf } from '../fixtures.js';

const fields = { id: {}, name: {} };
const read = () => [];

async function readAll(config, keys) {
  const found = new Map();
  await readByKeys(sourceOf({ fields, read, ...config }).source, keys, signal, (key, record) =>
    found.set(key, record),
  );
  return keys.map((key) => found.get(key));
}

describe('reading related records', () => {
  for (const [kind, keyAt] of [
    ['numbers', (at) => at],
    ['long strings', (at) => `${'x'.repeat(150)}${at}`],
    ['strings that grow when encoded', (at) => `${'東京 &'.repeat(10)}${at}`],
    ['strings that only a form encodes', (at) => `${"(~!')".repeat(20)}${at}`],
  ]) {
    it(`keeps each URL under 2,000 characters when the keys are ${kind}`, async () => {
      const keys = Array.from({ length: 500 }, (_, at) => keyAt(at));
      const urls = [];
      function readMany(batch) {
        urls.push(
          `https://shop.example/api/things?${new URLSearchParams(batch.map((key) => ['id[]', key]))}`,
        );
        return batch.map((id) => ({ id }));
      }
      assert.deepEqual(ids(await readAll({ readMany }, keys)), keys);
      assert.ok(Math.max(...urls.map((url) => url.length)) < 2000);
      assert.ok(urls.length <= 125);
    });
  }

  for (const by of ['read', 'readOne', 'readMany']) {
    it(`tells a record that is gone from one that is there, through ${by}`, async () => {
      const found = await readAll({ [by]: memory(numbered(3))[by] }, [3, 9]);
      assert.deepEqual(found, [{ id: 3, name: 'Row 3' }, null]);
    });
  }

  it('asks once for the keys of one render, and remembers them', async () => {
    const asked = [];
    const readMany = (keys) => (asked.push(keys), numbered(2));
    const cache = recordsOf(sourceOf({ fields, read, readMany }).source);
    await new Promise((resolve) => [1, 2, 1, '2'].forEach((key) => cache.lookup(key, resolve)));
    assert.equal(cache.lookup(2, assert.fail).value.name, 'Row 2');
    assert.deepEqual(asked, [[1, 2]]);
  });
});

describe('a filter on a junction', () => {
  const through = { collection: 'Links', from: 'thing', to: 'other' };
  const links = [1, 2, 3].map((id) => ({ id, thing: id, other: id < 3 ? 7 : 8 }));
  const { source } = sourceOf(
    { fields: { id: {}, others: { to: 'Things', through } }, read },
    { name: 'Links', ...memory(links) },
  );

  it('becomes a condition on the key, within the one that is there', async () => {
    const filter = { others: { contains: 7 }, id: { in: [2, 3] } };
    assert.deepEqual(await withoutJunctions(source, filter, signal), { id: { in: [2] } });
    assert.deepEqual(await withoutJunctions(source, { others: { contains: 9 } }, signal), { id: { in: [] } });
  });

  it('works with a junction that cannot sort', async () => {
    const unsorted = sourceOf(
      { fields: { id: {}, others: { to: 'Things', through } }, read },
      { name: 'Links', ...memory(links), supports: { sort: false } },
    );
    const filter = await withoutJunctions(unsorted.source, { others: { contains: 7 } }, signal);
    assert.deepEqual(filter, { id: { in: [1, 2] } });
  });

  it('is refused, not dropped, when its operator cannot be answered', () =>
    assert.rejects(withoutJunctions(source, { others: { isNull: true } }, signal), /"others".*"isNull"/));
});
