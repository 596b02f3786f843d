import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { rest } from '../../../src/data/index.js';
import { conforms, records } from '../conformance.js';
import { change, contextFor, failure, queryOf } from './calling.js';
import { lacksPocketBase, startPocketBase } from './servers.js';

const columns = (types) =>
  Object.entries(types).map(([name, type]) => ({ name, ...(type.type ? type : { type }) }));
const files = (maxSelect) => ({ type: 'file', options: { maxSelect, maxSize: 1000 } });

/** Its keys are 15 characters, it has no nulls, and its days have a time. */
const stored = (record) => ({
  ...record,
  id: `${record.id}`.padStart(15, '0'),
  note: record.note ?? '',
  size: record.size ?? 0,
  day: `${record.day} 00:00:00.000Z`,
});

describe('PocketBase', { skip: lacksPocketBase() }, () => {
  let server;
  before(async () => {
    server = await startPocketBase({
      things: {
        schema: columns({
          name: 'text',
          kind: 'text',
          note: 'text',
          size: 'number',
          price: 'number',
          active: 'bool',
          day: 'date',
        }),
        records: records.map(stored),
      },
      papers: {
        schema: columns({
          title: { type: 'text', required: true },
          mail: 'email',
          extra: { type: 'json', options: { maxSize: 1000 } },
          scan: files(1),
          more: files(5),
        }),
      },
      events: {
        schema: columns({ at: 'date' }),
        records: ['2024-05-01 08:00:00.000Z', '2024-05-31 17:00:00.000Z', '2024-06-01 00:00:00.000Z', ''].map(
          (at) => ({ at }),
        ),
      },
    });
  });
  after(() => server?.stop());
  const pocketBase = (name) => rest(server.listOf(name), { dialect: 'pocketbase' });

  conforms('rest', () => pocketBase('things'), { stored, without: ['isNull'] });

  it('filters times and days, and takes an empty one for null', async () => {
    const found = async (type, at) => {
      const page = await pocketBase('events').read(
        queryOf({ filter: { at } }),
        contextFor({ fields: { at: { type } } }),
      );
      return page.records.map((record) => record.at.slice(5, 10));
    };
    assert.deepEqual(await found('datetime', { gt: '2024-05-31T18:00:00+02:00' }), ['05-31', '06-01']);
    assert.deepEqual(await found('datetime', { lte: '2024-05-31' }), ['05-01', '05-31']);
    assert.deepEqual(await found('date', { eq: '2024-05-31' }), ['05-31']);
    assert.deepEqual(await found('date', { isNull: true }), ['']);
    assert.deepEqual(await found('date', { isNull: false }), ['05-01', '05-31', '06-01']);
  });

  it('searches before the fields are known', async () => {
    const page = await pocketBase('things').read(queryOf({ search: 'Gonç' }), contextFor());
    assert.equal(page.total, records.filter(({ name }) => name.includes('Gonç')).length);
  });

  it('puts its messages on their fields', async () => {
    const error = await failure(pocketBase('papers').create({ mail: 'nobody' }, contextFor()));
    assert.equal(error.message, 'Failed to create record.');
    assert.deepEqual(error.fields, {
      title: 'Missing required value.',
      mail: 'Must be a valid email.',
    });
  });

  it('takes files as multipart, with the other values unchanged', async () => {
    const papers = pocketBase('papers');
    const file = (text) => new File([text], `${text}.txt`);
    const contents = ({ id }, names) =>
      Promise.all(
        names.map(async (name) => (await fetch(`${server.url}/api/files/papers/${id}/${name}`)).text()),
      );
    const values = {
      title: 'One\nTwo',
      extra: { list: [1, null] },
      scan: file('scan'),
      more: [file('one'), file('two')],
    };
    const made = await papers.create(values, contextFor());
    assert.deepEqual([made.title, made.extra], [values.title, values.extra]);
    assert.deepEqual(await contents(made, [made.scan, ...made.more]), ['scan', 'one', 'two']);

    const changed = await change(papers, made.id, { more: [made.more[1], file('three')] });
    assert.deepEqual(await contents(changed, [changed.scan, ...changed.more]), ['scan', 'two', 'three']);
  });
});
