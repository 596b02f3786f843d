import assert from 'node:assert/strict';
import { it } from 'node:test';
import express from 'express';
import { memory, rest } from '../../../src/data/index.js';
import { conforms, fields } from '../conformance.js';
import { change, contextFor, failure } from './calling.js';
import { answer, scripted } from './scripted.js';
import { serve } from './servers.js';

/** An API with envelopes, cursors, a cap, other URLs for items, and updates by PUT to the list. */
function oddApi(records) {
  const table = memory(records);
  const context = contextFor({ fields });
  const app = express().use(express.json());
  app.get(
    '/v1/things/find',
    async ({ query: { after = 'at0', take, order = [], text = '', ...equal } }, response) => {
      const start = Number(after.slice(2));
      const sort = [order]
        .flat()
        .map((part) => ({ field: part.split(':')[0], direction: part.split(':')[1] }));
      const filter = Object.fromEntries(Object.entries(equal).map(([name, eq]) => [name, { eq }]));
      const page = await table.read(
        { start, limit: Math.min(take, 17), sort, search: text, filter },
        context,
      );
      const end = start + page.records.length;
      response.json({ things: page.records, warnings: [], more: end < page.total ? `at${end}` : null });
    },
  );
  app.get('/v1/thing/:id', async ({ params }, response) => {
    const thing = await table.readOne(Number(params.id));
    response.status(thing ? 200 : 404).json({ thing });
  });
  app.post('/v1/thing', async ({ body }, response) =>
    response.json({ thing: await table.create(body.thing) }),
  );
  app.put('/v1/thing', async ({ body }, response) =>
    response.json({ thing: await table.update(body.thing.id, body.thing) }),
  );
  app.delete('/v1/thing/:id', async ({ params }, response) =>
    response.json(await table.delete(Number(params.id))),
  );
  return app;
}

const dialect = {
  supports: { operators: { kind: ['eq'], name: ['eq'] } },
  query: ({ cursor, limit, sort, search, filter }) => ({
    after: cursor,
    take: limit,
    order: sort.map(({ field, direction }) => `${field}:${direction}`),
    text: search || undefined,
    kind: filter.kind?.eq,
    name: filter.name?.eq,
  }),
  reply: (body) => ({ records: body.things, next: body.more }),
  record: (body) => body.thing,
  body: (thing) => ({ thing }),
  routes: {
    readOne: '../thing/{id}',
    create: '/v1/thing',
    update: 'PUT /v1/thing',
    delete: '/v1/thing/{id}',
  },
};

conforms(
  'rest with a custom dialect',
  async (records) => {
    const { url, stop } = await serve(oddApi(records));
    return { ...rest(`${url}/v1/things/find`, { dialect }), stop };
  },
  { runs: 60 },
);

it('leaves out the operations that an API lacks', () => {
  const functions = rest('/things', { dialect: { routes: { create: false, delete: false } } });
  assert.deepEqual(Object.keys(functions), ['local', 'read', 'readOne', 'update']);
});

it('fills a composite key into a route, and sends a form', async (t) => {
  const { url, requests, sent } = await scripted(t, answer(200, { list: 1, track: 'a b' }));
  const route = '/lists/{list}/tracks/{track}';
  const things = rest(url, {
    dialect: { encoding: 'form', routes: { readOne: route, update: `PATCH ${route}` } },
  });
  await change(
    things,
    { track: 'a b', list: 1 },
    { note: 'x&y=1', tags: [1, 2] },
    { primaryKey: ['list', 'track'] },
  );
  assert.deepEqual(sent(), ['GET /lists/1/tracks/a%20b', 'PATCH /lists/1/tracks/a%20b']);
  assert.equal(requests[1].body, 'note=x%26y%3D1&tags=1&tags=2');
});

it('reads errors its own way, and still names an error page', async (t) => {
  const { url } = await scripted(
    t,
    answer(400, { fault: { why: 'No.', at: 'name' } }),
    answer(502, '<html>'),
  );
  const errors = ({ fault }) => ({ message: fault.why, fields: { [fault.at]: fault.why } });
  const create = () => failure(rest(url, { dialect: { errors } }).create({}, contextFor()));
  const { message, status, fields } = await create();
  assert.deepEqual({ message, status, fields }, { message: 'No.', status: 400, fields: { name: 'No.' } });
  assert.match((await create()).message, /HTML error page \(status 502\)/);
});
