// One of several processes that share only a folder, for their sessions and their one record.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import session from 'express-session';
import { loopback } from '../../tools/serve.js';
import { acp } from './harness.js';

const pathOf = (name) => join(process.argv[2], `${name}.json`);
const load = (name) => (existsSync(pathOf(name)) ? JSON.parse(readFileSync(pathOf(name), 'utf8')) : null);
const keep = (name, value) => writeFileSync(pathOf(name), JSON.stringify(value));

const store = Object.assign(new session.Store(), {
  get: (id, done) => done(null, load(id)),
  set: (id, value, done) => done(keep(id, value)),
  destroy: (id, done) => done(rmSync(pathOf(id))),
});

const secret = 'a secret for tests';
const admin = acp({
  secret,
  session: (request) => request.session,
  require: { role: 'admin' },
  idleMinutes: 15,
  reauth: ({ password }) => password === 'right',
  sessionKey: true,
}).define('Counters', {
  fields: { id: { type: 'auto' }, count: { type: 'integer' } },
  read: () => [load('counter')],
  update: (_, record) => keep('counter', record),
});

const server = express()
  .use(session({ secret, store, resave: false, saveUninitialized: false }))
  .get('/sign-in', (request, response) => {
    Object.assign(request.session, { userId: 1, role: 'admin' });
    response.end();
  })
  .use('/admin', admin)
  .listen(0, loopback, () => process.send(server.address().port));

// The test puts the clock forward by some minutes.
process.on('message', (minutes) => {
  const { now } = Date;
  Date.now = () => now() + minutes * 60_000;
  process.send('done');
});
