import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { mergeCollection } from '../../../src/data/discover/merge.ts';
import { discover, memory } from '../../../src/data/index.ts';
import { chinookRecords, chinookTables } from '../../support/chinook.js';
import { needsShared } from '../../support/shared.js';
import { discovered, recordingServer } from './support.js';

const relationsOf = (collections) =>
  collections.flatMap(({ name, fields }) =>
    Object.entries(fields).flatMap(([field, { to }]) => (to ? `${name}.${field}>${to}` : [])),
  );

const blog = () => ({
  users: [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Alan' },
  ],
  tags: [{ id: 'a', name: 'A' }],
  posts: [{ id: 1, title: 'One', userId: 2, tag_ids: ['a'], stripeId: 'x' }],
});

describe('discovery in plain data', () => {
  it('gives the tables and foreign keys of Chinook', needsShared, async () => {
    const tables = [...chinookTables, 'PlaylistTrack'];
    const { all, names, by } = await discovered(
      Object.fromEntries(tables.map((name) => [name, chinookRecords(name)])),
    );
    assert.deepEqual([names, all.skipped], [tables, []]);
    assert.deepEqual(
      all.map(({ primaryKey }) => primaryKey),
      [...chinookTables.map((name) => `${name}Id`), ['PlaylistId', 'TrackId']],
    );
    assert.deepEqual(relationsOf(all), [
      'Album.ArtistId>Artist',
      'Customer.SupportRepId>Employee',
      'Employee.ReportsTo>Employee',
      'Invoice.CustomerId>Customer',
      'InvoiceLine.InvoiceId>Invoice',
      'InvoiceLine.TrackId>Track',
      'Track.AlbumId>Album',
      'Track.MediaTypeId>MediaType',
      'Track.GenreId>Genre',
      'PlaylistTrack.PlaylistId>Playlist',
      'PlaylistTrack.TrackId>Track',
    ]);
    assert.equal(by.Track.fields.Name.type, 'string');
  });

  it('relates only where name and values agree, and lists what it left', async () => {
    const { all, by, reasonFor } = await discovered({
      ...blog(),
      logs: [{ id: 1, userId: 77 }],
      none: [],
      words: ['a'],
      version: 3,
    });
    assert.deepEqual(relationsOf(all), ['posts.userId>users', 'posts.tag_ids>tags']);
    assert.equal(by.posts.fields.tag_ids.multiple, true);
    assert.deepEqual(
      all.skipped.map(({ name }) => name),
      ['none', 'words', 'version', 'posts.stripeId', 'logs.userId'],
    );
    assert.match(reasonFor('words'), /Item 1 is not a record/);
  });

  it('numbers records that have no usable key, and leaves the source alone', async () => {
    const source = [
      { id: 1, n: 'a' },
      { id: 1, n: 'b' },
    ];
    const { by, reasonFor } = await discovered(source);
    assert.deepEqual(
      (await by.records.read()).records.map((record) => record[by.records.primaryKey]),
      [1, 2],
    );
    assert.match(reasonFor('records'), /numbered/);
    assert.deepEqual(source[0], { id: 1, n: 'a' });
  });

  it('reads a URL, a file and text, as JSON or YAML, with every digit', async (t) => {
    const json = '[{"id":9007199254740993,"sum":1234567890123456.78,"day":"2024-03-10","answer":"no"}]';
    const yaml = '- id: 9007199254740993\n  sum: 1234567890123456.78\n  day: 2024-03-10\n  answer: no\n';
    const { url } = await recordingServer(t, () => (response) => response.end(json));
    for (const [source, name] of [
      [`${url}/a/sums.json?v=1`, 'sums'],
      [new File([yaml], 'my sums.yaml'), 'my sums'],
      [`\uFEFF${json}`, 'records'],
    ]) {
      const { by } = await discovered(source);
      const { records } = await by[name].read();
      assert.deepEqual(records, [
        { id: 9007199254740993n, sum: '1234567890123456.78', day: '2024-03-10', answer: 'no' },
      ]);
    }
  });

  it('passes the config check whatever the records hold', async () => {
    const names = fc.constantFrom(
      'id',
      'aId',
      'a',
      'b',
      'a.b',
      '',
      '__proto__',
      'constructor',
      'parent',
      'code',
      'status',
    );
    const table = fc.array(fc.dictionary(names, fc.oneof(fc.nat(2), fc.jsonValue({ maxDepth: 2 }))), {
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(
        fc.dictionary(names, table, { minKeys: 1 }),
        async (data) => void (await discovered(data)),
      ),
      { seed: 5, numRuns: 150 },
    );
  });
});

describe('include, exclude and overrides', () => {
  it('turn a relation to what is left out into a plain value', async () => {
    const { names, by } = await discovered(blog(), { include: ['Post', /^u/], exclude: ['users'] });
    assert.deepEqual(names, ['posts']);
    assert.deepEqual(by.posts.fields.userId, { type: 'number' });
    assert.deepEqual(by.posts.fields.tag_ids, { type: 'list', of: { type: 'string' } });
  });

  it('merge fields one by one, and report a name that matches nothing', async () => {
    const fields = { title: { required: true }, stripeId: false, userId: { type: 'integer' }, extra: {} };
    const { by, reasonFor } = await discovered(blog(), {
      overrides: { posts: { label: 'News', fields }, psots: {} },
    });
    assert.equal(by.posts.label, 'News');
    assert.deepEqual(Object.keys(by.posts.fields), ['id', 'title', 'userId', 'tag_ids', 'extra']);
    assert.deepEqual(
      [by.posts.fields.title, by.posts.fields.userId],
      [{ type: 'string', required: true }, { type: 'integer' }],
    );
    assert.match(reasonFor('psots'), /`overrides` names it/);
  });

  it('stop saying that edits stay in the page once they do not', async () => {
    const [users] = await discover(blog());
    assert.match(mergeCollection(users, { label: 'People' }).messages.saved, /in this page only/);
    const { group, messages } = mergeCollection(users, memory());
    assert.deepEqual([group, messages], [undefined, undefined]);
  });

  it('give collections with one slug a route each', async () => {
    const all = await discover({ a_b: [{ id: 1 }], aB: [{ id: 1 }] });
    assert.deepEqual(
      all.map(({ mount }) => mount),
      [undefined, '/a-b2'],
    );
  });
});
