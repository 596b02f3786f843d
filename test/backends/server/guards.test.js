import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import express from 'express';
import { dist } from '../../tools/paths.js';
import { loopback } from '../../tools/serve.js';
import {
  acp,
  asUser,
  built,
  clientOf,
  memory,
  serve,
  sessionInHeader,
  started,
  withFile,
} from './harness.js';

const { routerFor } = await built('server/http/router.js');
const { Site } = await built('server/site.js');
const routes = routerFor(new Site({})).routes.map(({ method, path }) => `${method} ${path}`);

const MINUTE = 60_000;
const ada = { id: 'session-1', userId: 1, name: 'Ada', role: 'admin' };
const note = (data) => ({ collection: 'Notes', ...data });

/** A request that succeeds, for each route. */
const requests = {
  'GET /': {},
  'GET /assets/acp.js': { open: true },
  'GET /assets/chunks/:file': { open: true, path: `assets/chunks/${readdirSync(join(dist, 'chunks'))[0]}` },
  'GET /assets/client.js': {},
  'GET /api': {},
  'GET /api/session': {},
  'POST /api/session': { body: { username: 'ada', password: 'right' }, whileIdle: true },
  'POST /api/session/end': { body: {}, whileIdle: true },
  'POST /api/widget': { body: { page: 'Home', widget: '0.0' } },
  'POST /api/data/read': { body: note({ query: {} }) },
  'POST /api/data/count': { body: note({ query: {} }) },
  'POST /api/data/readOne': { body: note({ key: 1 }) },
  'POST /api/data/readMany': { body: note({ keys: [1] }) },
  'POST /api/data/create': { body: note({ values: { title: 'New' } }) },
  'POST /api/data/createMany': { body: note({ records: [{ title: 'New' }] }) },
  'POST /api/data/update': { body: note({ key: 1, changes: { title: 'New' }, previous: { title: 'One' } }) },
  'POST /api/data/updateMany': { body: note({ keys: [1], changes: { title: 'New' } }) },
  'POST /api/data/delete': { body: note({ key: 1 }) },
  'POST /api/data/deleteMany': { body: note({ keys: [1] }) },
  'POST /api/data/reorder': { body: note({ key: 1, before: 2 }) },
  'POST /api/data/action': { body: note({ action: '0:Ping', place: 'record', keys: [1] }) },
  'POST /api/data/options': { body: note({ field: 'fields/kind' }) },
  'POST /api/data/upload': {
    body: withFile((file) => note({ field: 'fields/scan', file }), new File(['x'], 'x.txt')),
  },
};

/** An admin with all four guards. `calls` names each function of the config that has run. */
function guarded(options) {
  const calls = [];
  const noted = (functions) =>
    Object.fromEntries(
      Object.entries(functions).map(([name, work]) => [name, (...args) => (calls.push(name), work(...args))]),
    );
  const admin = acp({
    secret: 'a secret for tests',
    session: sessionInHeader,
    require: { role: 'admin' },
    idleMinutes: 15,
    sessionKey: true,
    client: new URL('shop-client.js', import.meta.url),
    ...noted({ reauth: ({ password }) => password === 'right', signOut() {} }),
    ...options,
  });
  const table = memory([1, 2].map((id) => ({ id, title: id === 1 ? 'One' : 'Two', place: id })));
  admin.define('Notes', {
    fields: {
      id: { type: 'auto' },
      title: {},
      place: { type: 'integer' },
      kind: noted({ options: () => ['a'] }),
      scan: noted({ upload: () => '/x.txt' }),
    },
    orderedBy: 'place',
    actions: [{ label: 'Ping', ...noted({ run() {} }) }],
    ...noted({ ...table, count: () => 2, createMany() {}, updateMany() {}, deleteMany() {} }),
  });
  admin.page('Home', { widgets: [[{ template: 'stat', ...noted({ read: () => 1 }) }]] });
  return { admin, calls };
}

const keyOf = async (client) => (await client.request('')).headers.get('location').split('key=')[1];

it('has a request for every route of the router', () => {
  assert.deepEqual(routes.toSorted(), Object.keys(requests).toSorted());
});

for (const route of routes) {
  const { body, open, whileIdle, path = route.split(' /')[1] } = requests[route] ?? {};

  it(`${route} ${open ? 'is open to its own origin only' : 'refuses all but an active session of the role'}`, async (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: Date.now() });
    const { admin, calls } = guarded();
    const root = await started(t, admin.listen(0, loopback));
    const client = asUser(root, ada);
    const key = await keyOf(client);
    await client.request(`api?key=${key}`);
    const attempt = (headers, given = `?key=${key}`) => client.request(path + given, { body, headers });
    async function refused(why, status, ...args) {
      const reply = await attempt(...args);
      assert.equal(reply.status, status, why);
      assert.deepEqual(calls, [], why);
      assert.doesNotMatch(reply.text, /Notes|Home/, why);
    }

    await refused('a foreign origin', 403, { origin: 'https://other.example' });
    await refused('an opaque origin', 403, { origin: 'null' });
    await refused('another port', 403, { origin: `http://${loopback}:1` });
    if (route !== 'GET /') {
      await refused('a foreign referrer', 403, { origin: undefined, referer: 'https://other.example/' });
      await refused('another site', 403, { 'sec-fetch-site': 'same-site' });
    }
    if (body) await refused('no origin', 403, { origin: undefined });
    if (open) return assert.equal((await attempt({ session: undefined }, '')).status, 200);

    await refused('no session', 401, { session: undefined });
    await refused('an empty session', 401, { session: '{}' });
    await refused('the wrong role', 403, { session: JSON.stringify({ ...ada, role: 'viewer' }) });
    await refused('a wrong key', 401, {}, `?key=${'A'.repeat(key.length)}`);
    await refused("another session's key", 401, { session: JSON.stringify({ ...ada, id: 'session-2' }) });
    await refused('another user', 401, { 'acp-user': 'someone else' });
    if (route !== 'GET /') await refused('no key', 401, {}, '');

    t.mock.timers.tick(16 * MINUTE);
    if (!whileIdle) {
      await refused('an idle session', 401);
      const credentials = { username: 'ada', password: 'right' };
      await client.request(`api/session?key=${key}`, { body: credentials });
    }
    assert.equal((await attempt()).status, 200);
  });
}

describe('idling', () => {
  function idling(t, options, session = ada) {
    t.mock.timers.enable({ apis: ['Date'], now: Date.now() });
    const { admin, calls } = guarded({ sessionKey: false, ...options });
    const client = asUser('http://localhost', session, { send: admin.fetch });
    const after = async (minutes, headers) => {
      t.mock.timers.tick(minutes * MINUTE);
      return (await client.request('api/data/read', { body: note({ query: {} }), headers })).status;
    };
    return { client, after, calls };
  }

  it('is put off by use', async (t) => {
    const { after } = idling(t);
    assert.deepEqual(
      [await after(0), await after(10), await after(10), await after(16)],
      [200, 200, 200, 401],
    );
  });

  it('is not put off by polling', async (t) => {
    const { after } = idling(t);
    const statuses = [await after(0)];
    for (const minutes of [7, 14, 21]) statuses.push(await after(7, { 'acp-idle': `${minutes * MINUTE}` }));
    assert.deepEqual(statuses, [200, 200, 200, 401]);
  });

  it('is lifted by the right password only', async (t) => {
    const { client, after } = idling(t);
    await after(0);
    await after(16);
    const signIn = (password) => client.request('api/session', { body: { username: 'ada', password } });
    assert.deepEqual([(await signIn('wrong')).status, await after(0)], [403, 401]);
    assert.deepEqual([(await signIn({ $ne: '' })).status, await after(0)], [400, 401]);
    assert.deepEqual([(await signIn('right')).status, await after(0)], [200, 200]);
  });

  const kept = { ...ada };
  for (const [kind, options, session] of [
    ['a stored session', { session: () => kept }],
    ['a token with `iat`', {}, { ...ada, iat: Math.floor(Date.now() / 1000) }],
    ['a session with `signedInAt`', {}, { ...ada, signedInAt: new Date() }],
  ]) {
    it(`is not lifted by removing or changing the cookie of ${kind}`, async (t) => {
      const { client, after } = idling(t, options, session);
      assert.deepEqual([await after(0), await after(5), await after(16)], [200, 200, 401]);
      const [cookie] = client.cookies.values();
      assert.equal(await after(0, { cookie: cookie.replace(/=\d+/, `=${Date.now()}`) }), 401);
      assert.equal(await after(0, { cookie: '' }), 401);
    });
  }

  it('ends the session where there is no `reauth`, but not for a poll', async (t) => {
    const { after, calls } = idling(t, { reauth: undefined });
    await after(0);
    assert.equal(await after(16, { 'acp-idle': `${16 * MINUTE}` }), 401);
    assert.deepEqual(calls, ['read']);
    assert.equal(await after(0), 401);
    assert.deepEqual(calls, ['read', 'signOut']);
  });
});

describe('`require`', () => {
  it('may be an async function, for which throwing means no', async () => {
    const admin = acp({ session: sessionInHeader, require: async (session) => session.user.level > 2 });
    const statusFor = async (session) =>
      (await asUser('http://localhost', session, { send: admin.fetch }).request('api')).status;
    const sessions = [{ user: { level: 3 } }, { user: { level: 1 } }, { other: 1 }, { cookie: {} }, null];
    assert.deepEqual(await Promise.all(sessions.map(statusFor)), [200, 403, 403, 401, 401]);
  });

  it('throws for options that would leave the admin open', () => {
    const session = sessionInHeader;
    for (const [options, message] of [
      [{ session, require: {} }, /`require` is empty/],
      [{ session, require: { role: undefined } }, /`require.role` is undefined/],
      [{ session, require: { user: { role: undefined } } }, /`require.user` is undefined/],
      [{ session, require: true }, /`require` must be/],
      [{ require: { role: 'admin' } }, /needs `session`/],
      [{ session, require: { role: 'admin' }, public: true }, /contradict/],
      [{ session, require: { role: 'admin' }, idleMinutes: 5 }, /needs a `secret`/],
      [{ public: 'false' }, /`public` must be/],
      [{ public: true, idleMinute: 5 }, /idleMinutes/],
    ])
      assert.throws(() => acp(options), message);
  });

  it('tells the browser a name and an opaque id, and nothing else of the session', async () => {
    const { admin } = guarded({ sessionKey: false });
    const userFor = async (session) =>
      (await asUser('http://localhost', session, { send: admin.fetch }).request('api/session')).body;
    const user = await userFor({ ...ada, token: 'hush' });
    assert.deepEqual(Object.keys(user), ['id', 'name']);
    assert.equal(user.name, 'Ada');
    assert.equal((await userFor({ ...ada, id: 'session-2' })).id, user.id);
    assert.notEqual((await userFor({ ...ada, userId: 2 })).id, user.id);
  });
});

it('takes the origins that `origins` names, and links to its page from anywhere', async () => {
  const { admin } = guarded({ sessionKey: false, origins: ['https://admin.example'] });
  const { request } = asUser('http://localhost', ada, { send: admin.fetch });
  const body = note({ key: 1 });
  assert.equal(
    (await request('api/data/readOne', { body, headers: { origin: 'https://admin.example' } })).status,
    200,
  );
  const link = { referer: 'https://other.example/', 'sec-fetch-site': 'cross-site' };
  assert.equal((await request('', { headers: link })).status, 200);
});

describe('with neither `require` nor `public`', () => {
  const closed = () => acp().define('Notes', { fields: { id: {} }, ...memory([{ id: 1 }]) });

  it('listens on loopback, for direct requests only', async (t) => {
    const server = closed().listen(0);
    const root = await started(t, server);
    assert.equal(server.address().address, loopback);
    const statusWith = (headers) =>
      new Promise((resolve) =>
        get(`${root}/api`, { headers }, (reply) => resolve(reply.resume().statusCode)),
      );
    assert.equal(await statusWith({}), 200);
    assert.equal(await statusWith({ host: 'localhost:3000' }), 200);
    for (const host of ['other.example', 'localhost.other.example', '127.0.0.1.other.example'])
      assert.equal(await statusWith({ host }), 403, host);
    for (const name of ['forwarded', 'via', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip'])
      assert.equal(await statusWith({ [name]: 'proxy' }), 403, name);
  });

  it('does not listen elsewhere', () => {
    assert.throws(() => closed().listen(0, 'admin.invalid'), /cannot listen on "admin.invalid"/);
  });

  it('refuses every route when mounted, or through `fetch`', async (t) => {
    const mounted = clientOf(await serve(t, express().use(closed())));
    for (const { request } of [mounted, clientOf('http://localhost', { send: closed().fetch })]) {
      for (const [route, { body, path = route.split(' /')[1] }] of Object.entries(requests)) {
        const { status, text } = await request(path, { body });
        assert.deepEqual([status, /neither `require` nor `public: true`/.test(text)], [403, true], route);
      }
    }
  });
});
