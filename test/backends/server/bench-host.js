// One side of test/bench/server.js: the admin, or bare Express routes, on the same session and functions.
import { setImmediate as nextTurn } from 'node:timers/promises';
import express from 'express';
import session from 'express-session';
import { loopback } from '../../tools/serve.js';
import { acp } from './harness.js';

const rows = Array.from({ length: 1000 }, (_, at) => ({
  id: at + 1,
  name: `Item ${at + 1}`,
  email: `item${at + 1}@example.com`,
  price: at / 4,
  active: at % 2 === 0,
  day: '2024-03-10',
  count: 0,
}));

// They cost next to nothing, so the figures are all overhead. Each yields, as a database call does, so writes can race.
const read = ({ start, limit }) =>
  nextTurn({ records: rows.slice(start, start + limit), total: rows.length });
const readOne = (id) => nextTurn(rows[id - 1]);
const update = async (id, record) => (rows[id - 1] = await nextTurn(record));

const secret = 'a secret for the benchmark';
const app = express().use(session({ secret, resave: false, saveUninitialized: false }));
app.get('/sign-in/:id', (request, response) => {
  Object.assign(request.session, { userId: request.params.id, role: 'admin' });
  response.end();
});

if (process.argv[2] === 'acp') {
  const guards = { require: { role: 'admin' }, idleMinutes: 15, sessionKey: true };
  const admin = acp({ secret, session: (request) => request.session, ...guards });
  const fields = {
    id: { type: 'auto' },
    name: { required: true },
    email: { input: 'email' },
    price: { type: 'number' },
    active: { type: 'bool' },
    day: { type: 'date' },
    count: { type: 'integer', min: 0 },
  };
  app.use('/admin', admin.define('Items', { fields, read, readOne, update }));
} else {
  const route = (name, work) =>
    app.post(`/admin/api/data/${name}`, express.json(), async ({ body }, response) =>
      response.json(await work(body)),
    );
  route('read', ({ query }) => read(query));
  route('update', async ({ key, changes }) => update(key, { ...(await readOne(key)), ...changes }));
}

const server = app.listen(0, loopback, () => process.send(server.address().port));
process.on('message', () => process.send(process.cpuUsage().user + process.cpuUsage().system));
process.on('disconnect', () => process.exit());
