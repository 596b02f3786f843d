import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { rest } from '../../../src/data/index.js';
import { conforms, fields, records } from '../conformance.js';
import { change, contextFor, failure, queryOf } from './calling.js';
import { lacksDjango, startDjango } from './servers.js';

describe('Django REST framework', { skip: lacksDjango() }, () => {
  let server;
  before(async () => (server = await startDjango(records)));
  after(() => server?.stop());
  const drf = (name) => rest(`${server.url}/${name}`, { dialect: 'drf' });

  // SQLite sorts nulls first.
  conforms('rest, with pages of a fixed size,', () => drf('paged'), { nullsLast: false, runs: 60 });
  conforms('rest, with a capped limit,', () => drf('offset'), { nullsLast: false, runs: 20 });
  conforms('rest, with no paging,', () => drf('whole'), { nullsLast: false, runs: 20 });

  it('follows cursors to the very rows that are asked for', async () => {
    const ids = [];
    let cursor;
    do {
      const page = await drf('cursor').read(queryOf({ start: ids.length, cursor }), contextFor());
      assert.equal(page.records.length, Math.min(25, 137 - ids.length));
      ids.push(...page.records.map(({ id }) => id));
      cursor = page.next;
    } while (cursor);
    assert.deepEqual(
      ids,
      records.map(({ id }) => id),
    );
    const linked = await drf('cursor').read(queryOf({ start: 100 }), contextFor());
    assert.deepEqual(linked.records, records.slice(100, 125));
  });

  it('shows only matching rows where the view ignores filters and searches', async () => {
    const context = contextFor({ fields });
    const jars = records.filter(({ kind }) => kind === 'jar');
    const page = await drf('unfiltered').read(
      queryOf({ start: 25, filter: { kind: { eq: 'jar' } } }),
      context,
    );
    assert.deepEqual(page, { records: jars.slice(25, 50), total: jars.length });
    const found = await drf('unfiltered').read(queryOf({ search: 'GONÇ' }), context);
    assert.deepEqual(
      found.records,
      records.filter(({ name }) => name.includes('Gonç')),
    );
    const many = await drf('unfiltered').readMany([99, 120, 999], context);
    assert.deepEqual(many.map(({ id }) => id).sort(), [120, 99]);
  });

  it('sorts where the view ignores the order', async () => {
    const query = queryOf({ start: 50, sort: [{ field: 'price', direction: 'desc' }] });
    const wanted = records.toSorted((a, b) => b.price - a.price).slice(50, 75);
    assert.deepEqual(await drf('unfiltered').read(query, contextFor({ fields })), {
      records: wanted,
      total: 137,
    });
  });

  it('puts its messages on their fields', async () => {
    const error = await failure(change(drf('paged'), 1, { kind: 'much too long', day: 'soon' }));
    assert.equal(error.status, 400);
    assert.deepEqual(Object.keys(error.fields), ['kind', 'day']);
    assert.equal(error.fields.kind, 'Ensure this field has no more than 10 characters.');
    const whole = await failure(change(drf('paged'), 1, { name: 'Nothing' }));
    assert.deepEqual([whole.message, whole.fields], ['A thing must be something.', undefined]);
  });

  it('keeps a big key and a big value exact', async () => {
    const made = await drf('paged').create({ ...records[0], size: 9007199254740993n }, contextFor());
    assert.equal((await change(drf('paged'), made.id, { note: 'x' })).size, 9007199254740993n);
    await drf('paged').delete(made.id, contextFor());
  });

  it('takes files as multipart, with the other values unchanged', async () => {
    const config = { fields: { extra: { type: 'json' } } };
    const bytes = Uint8Array.from({ length: 256 }, (_, at) => at);
    const values = { title: 'One\nTwo', pages: null, extra: { tags: ['a', 1] } };
    const made = await drf('papers').create(
      { ...values, scan: new File([bytes], 'é.bin') },
      contextFor(config),
    );
    assert.deepEqual(made, { ...values, id: 1, scan: `${server.url}/media/%C3%A9.bin` });
    assert.deepEqual(new Uint8Array(await (await fetch(made.scan)).arrayBuffer()), bytes);

    const changed = await change(drf('papers'), 1, { pages: 2, scan: new File(['new'], 'b.txt') }, config);
    assert.deepEqual(changed, { ...made, pages: 2, scan: `${server.url}/media/b.txt` });
    assert.equal(await (await fetch(changed.scan)).text(), 'new');
  });

  it('refuses a key with a slash, which Django would route elsewhere', async () => {
    await assert.rejects(drf('paged').delete('1/', contextFor()), /The key "1\/" cannot stand in a URL/);
    assert.deepEqual(await drf('paged').readOne(1, contextFor()), records[0]);
  });

  it('does not take a redirected create for a success', async () => {
    await assert.rejects(
      rest(`${server.url}/whole`).create(records[0], contextFor()),
      /redirected to \/whole\//,
    );
  });
});
