// What a hand-made request can and cannot do.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { adminWith, Filter, memory, Validate, ValidationError, withFile } from './harness.js';

const id = { type: 'auto' };
const all = async (table) => (await table.read()).records;

function tickets(config, options) {
  const table = memory([
    { id: 1, title: 'Mine', team: 'red', closed: false, place: 1, cost: 7 },
    { id: 2, title: 'Closed', team: 'red', closed: true, place: 2, cost: 8 },
    { id: 3, title: 'Theirs', team: 'blue', closed: false, place: 3, cost: 9 },
  ]);
  const many = [];
  const bulk = (name) => (first) => void many.push([name, first]);
  const context = adminWith(
    {
      Tickets: {
        fields: { id, title: {}, team: {}, closed: { type: 'bool' }, place: { type: 'integer' } },
        orderedBy: 'place',
        actions: [{ label: 'Ping', on: ['row', 'selection'], run: ({ keys }) => bulk('run')(keys) }],
        ...table,
        ...Object.fromEntries(['createMany', 'updateMany', 'deleteMany'].map((name) => [name, bulk(name)])),
        ...(typeof config === 'function' ? config(table) : config),
      },
    },
    options,
  );
  const { call, request } = context.as({ team: 'red' });
  return { ...context, table, many, request, call: (operation, data) => call(operation, 'Tickets', data) };
}

const retitle = (key, title) => ({ key, changes: { title: 'New' }, previous: { title } });
const failedKeys = ({ body }) => (body.result ?? body).errors.map(({ key }) => key);

describe('`scope`', () => {
  const scope = ({ user }) => ({ team: { eq: user.team } });
  const withoutTeam = ({ team: _, ...record }) => record;

  for (const [backend, config] of Object.entries({
    'a backend that filters': { scope },
    'a backend with only `read`': { scope, readOne: undefined, readMany: undefined },
    "reads by key that leave out the scope's column": (table) => ({
      scope,
      readOne: async (key) => withoutTeam(await table.readOne(key)),
      readMany: async (keys) => (await table.readMany(keys)).map(withoutTeam),
    }),
    'a `read` that overlooks the filter': (table) => ({
      scope,
      read: ({ start, limit }) => table.read({ start, limit }),
    }),
  })) {
    it(`hides other records from every route, over ${backend}`, async () => {
      const { call, table, many } = tickets(config);
      const before = await all(table);
      for (const filter of [
        {},
        { team: { eq: 'blue' } },
        { team: { in: ['blue', 'red'] } },
        { id: { eq: 3 } },
      ])
        assert.doesNotMatch((await call('read', { query: { filter } })).text, /Theirs/);
      assert.deepEqual(
        (await call('readMany', { keys: [1, 3] })).body.map((one) => one.id),
        [1],
      );
      for (const [operation, data] of [
        ['readOne', { key: 3 }],
        ['update', retitle(3, 'Theirs')],
        ['update', { key: 3, changes: { team: 'red' }, previous: { team: 'red' } }],
        ['delete', { key: 3 }],
        ['reorder', { key: 3, before: 1 }],
        ['reorder', { key: 1, before: 3 }],
        ['action', { action: '0:Ping', place: 'record', keys: [3] }],
      ])
        assert.equal((await call(operation, data)).status, 404, operation);
      const keys = [1, 3];
      assert.deepEqual(failedKeys(await call('updateMany', { keys, changes: { title: 'New' } })), [3]);
      await call('deleteMany', { keys });
      assert.deepEqual(failedKeys(await call('action', { action: '0:Ping', place: 'selection', keys })), [3]);
      assert.deepEqual(many, [
        ['updateMany', [1]],
        ['deleteMany', [1]],
        ['run', [1]],
      ]);
      assert.deepEqual(await all(table), before);
    });
  }

  it('keeps a write from leaving it, and starts a new record within it', async () => {
    const { call, table, many } = tickets({ scope });
    const before = await all(table);
    for (const team of ['blue', null, '']) {
      const moved = await call('update', { key: 1, changes: { team }, previous: { team: 'red' } });
      assert.deepEqual([moved.status, Object.keys(moved.body.fields)], [404, ['team']]);
      assert.equal((await call('create', { values: { team } })).status, 404);
      assert.deepEqual(failedKeys(await call('updateMany', { keys: [1], changes: { team } })), [1]);
      assert.equal((await call('createMany', { records: [{ team }] })).body.errors.length, 1);
    }
    assert.deepEqual([await all(table), many], [before, []]);
    assert.equal((await call('create', { values: { title: 'New' } })).body.team, 'red');
  });

  it('does not show what the backend has moved out of it', async () => {
    const { call } = tickets({ scope, update: (_, record) => ({ ...record, team: 'blue' }) });
    assert.equal((await call('update', retitle(1, 'Mine'))).text, 'null');
  });

  it('shows and counts nothing to a user who lacks what it needs', async () => {
    const { as } = tickets({ scope, count: () => 3 });
    assert.deepEqual((await as().call('read', 'Tickets', { query: {} })).body.records, []);
    assert.equal((await as().call('count', 'Tickets', { query: {} })).body, 0);
    assert.equal((await as().call('readOne', 'Tickets', { key: 1 })).status, 404);
  });
});

describe('`can`', () => {
  const whileOpen = ({ record }) => !record.closed;

  it('judges the stored record, whatever the request says it was', async () => {
    const { call, table, many } = tickets({ can: { create: false, update: whileOpen, delete: whileOpen } });
    const before = await all(table);
    for (const [operation, data] of [
      ['update', { key: 2, changes: { closed: false }, previous: { closed: false } }],
      ['update', retitle(2, 'Closed')],
      ['delete', { key: 2, record: { id: 2, closed: false } }],
      ['reorder', { key: 2, before: 3 }],
      ['create', { values: { title: 'New' } }],
      ['createMany', { records: [{ title: 'New' }] }],
    ])
      assert.equal((await call(operation, data)).status, 403, operation);
    assert.deepEqual(failedKeys(await call('updateMany', { keys: [1, 2], changes: { title: 'New' } })), [2]);
    assert.deepEqual(failedKeys(await call('deleteMany', { keys: [1, 2] })), [2]);
    assert.deepEqual(many, [
      ['updateMany', [1]],
      ['deleteMany', [1]],
    ]);
    assert.deepEqual(await all(table), before);
  });

  it('closes every operation, and the description, to one who may not view', async () => {
    const { call, request } = tickets({ can: { view: ({ user }) => user.boss } });
    for (const operation of [
      'read',
      'readOne',
      'readMany',
      'create',
      'update',
      'delete',
      'action',
      'options',
    ])
      assert.equal(
        (await call(operation, { ...retitle(1, 'Mine'), query: {}, keys: [1], values: {} })).status,
        403,
      );
    assert.deepEqual((await request('api')).body.collections, []);
  });

  it('refuses writes to a log, and those that have no function', async () => {
    for (const config of [
      { view: 'log', orderedBy: undefined },
      { create: undefined, update: undefined, delete: undefined },
    ]) {
      const { call } = tickets(config);
      for (const operation of ['create', 'update', 'delete', 'reorder'])
        assert.equal((await call(operation, { ...retitle(1, 'Mine'), values: {}, before: 2 })).status, 403);
    }
  });

  it('holds `max` against creates that come at once', async () => {
    const { call, table } = tickets({ can: { create: { max: 5 } } });
    const replies = await Promise.all([1, 2, 3, 4].map(() => call('create', { values: { title: 'New' } })));
    assert.equal((await all(table)).length, 5);
    assert.equal(
      replies.filter(({ body }) => body.message === 'There can be no more than 5 tickets.').length,
      2,
    );
  });

  it("holds an action's `visible` and `disabled`, in a selection too", async () => {
    const ran = [];
    const run = ({ keys }) => void ran.push(...keys);
    const { call } = tickets({
      actions: [
        { label: 'Close', on: ['row', 'selection'], disabled: ({ record }) => record?.closed, run },
        { label: 'Purge', on: 'list', visible: ({ user }) => user.boss, run },
      ],
    });
    assert.equal((await call('action', { action: '0:Close', place: 'record', keys: [2] })).status, 403);
    assert.equal((await call('action', { action: '0:Close', place: 'list' })).status, 400);
    assert.equal((await call('action', { action: '1:Purge', place: 'list' })).status, 403);
    assert.deepEqual(
      failedKeys(await call('action', { action: '0:Close', place: 'selection', keys: [1, 2] })),
      [2],
    );
    assert.deepEqual(ran, [1]);
  });

  it("closes a page's widgets", async () => {
    const { admin, as } = adminWith({});
    const read = ({ params }) => params.year;
    admin.page('Pay', { mount: '/pay/:year', can: ({ user }) => user.boss, template: 'text', read });
    const ask = (session, year) =>
      as(session).request('api/widget', { body: { page: 'Pay', widget: '', params: { year } } });
    assert.equal((await ask({}, '2024')).status, 403);
    assert.equal((await ask({ boss: true }, '2024')).body, '2024');
    assert.equal((await ask({ boss: true }, { $gt: '' })).status, 400);
    assert.deepEqual((await as().request('api')).body.pages, []);
  });
});

describe('fields', () => {
  function people(more) {
    const table = memory([
      {
        id: 1,
        name: 'Ada',
        password: 'hash-1',
        token: 'hush-1',
        level: 1,
        home: { city: 'Ely', lock: 'hush-2' },
      },
    ]);
    const fields = {
      id,
      name: { required: true, filter: Filter.trim, validate: Validate.unique },
      password: { input: 'password', filter: (text) => `hash-of-${text}` },
      level: { type: 'integer', default: 1, editable: ({ user }) => user.boss },
      'home.city': {},
      role: { options: (_, { user }) => (user.boss ? ['clerk', 'boss'] : ['clerk']) },
      initial: { value: ({ token }) => token?.[0] },
      ...more,
    };
    const context = adminWith({ People: { fields, ...table } });
    return { ...context, table, call: (operation, data) => context.call(operation, 'People', data) };
  }

  it('sends no password and nothing undeclared, and keeps both through a save', async () => {
    const { call, request, table } = people();
    const replies = [
      await request('api'),
      await call('read', { query: {} }),
      await call('readOne', { key: 1 }),
      await call('readMany', { keys: [1] }),
      await call('update', {
        key: 1,
        changes: { 'home.city': 'Bath', password: '' },
        previous: { 'home.city': 'Ely' },
      }),
      await call('create', { values: { name: 'Alan', password: 'x' } }),
    ];
    for (const { status, text } of replies)
      assert.deepEqual([status, /hash|hush/.test(text)], [200, false], text);
    assert.equal(replies[2].body.initial, 'h');
    assert.deepEqual(await all(table), [
      {
        id: 1,
        name: 'Ada',
        password: 'hash-1',
        token: 'hush-1',
        level: 1,
        home: { city: 'Bath', lock: 'hush-2' },
      },
      { id: 2, name: 'Alan', password: 'hash-of-x', level: 1 },
    ]);
  });

  it('lets no query or conflict tell of them', async () => {
    const { call } = people();
    for (const field of ['password', 'token', 'home', 'home.lock', 'password.length', 'constructor']) {
      assert.equal((await call('read', { query: { filter: { [field]: { startsWith: 'h' } } } })).status, 400);
      assert.equal((await call('read', { query: { sort: [{ field, direction: 'asc' }] } })).status, 400);
    }
    for (const search of ['hash', 'hush'])
      assert.equal((await call('read', { query: { search } })).body.total, 0);
    const guess = await call('update', {
      key: 1,
      changes: { password: 'x' },
      previous: { password: 'wrong' },
    });
    assert.equal(guess.status, 200);
  });

  it('accepts only what the form could have sent, with the message on its field', async () => {
    const { call, as, table } = people({ born: { type: 'date' }, age: { type: 'integer' } });
    const before = await all(table);
    for (const name of ['token', 'home', 'home.lock', 'constructor', '$acp']) {
      assert.equal((await call('update', { key: 1, changes: { [name]: 'x' }, previous: {} })).status, 400);
      assert.equal((await call('create', { values: { name: 'Alan', [name]: 'x' } })).status, 400);
    }
    for (const [name, value, message] of [
      ['id', 9, 'This field cannot be changed.'],
      ['level', 9, 'This field cannot be changed.'],
      ['initial', 'x', 'This field cannot be changed.'],
      ['role', 'boss', 'Choose one of the options.'],
      ['name', { $ne: null }, 'This value is not valid.'],
      ['name', '', 'This field is required.'],
      ['age', 1.5, 'Enter a whole number.'],
      ['born', '2024-02-30', 'Enter a complete, real date.'],
    ]) {
      const update = { key: 1, changes: { [name]: value }, previous: before[0] };
      for (const reply of [
        await call('update', update),
        await call('create', { values: { name: 'Alan', [name]: value } }),
      ])
        assert.deepEqual([reply.status, reply.body.fields], [422, { [name]: message }]);
    }
    assert.deepEqual((await call('create', { values: { name: ' Ada ' } })).body.fields, {
      name: 'This value is already in use.',
    });
    assert.deepEqual(await all(table), before);
    const values = { name: 'Alan', level: 9, role: 'boss' };
    assert.equal((await as({ boss: true }).call('create', 'People', { values })).status, 200);
  });

  it('takes back a default for a field that the draft locks, and no other value', async () => {
    const { call } = people({
      limit: { type: 'integer', default: 5, editable: ({ record }) => record.role === 'boss' },
    });
    assert.equal((await call('create', { values: { name: 'Alan', limit: 6 } })).status, 422);
    assert.equal((await call('create', { values: { name: 'Alan', limit: 5 } })).body.limit, 5);
  });

  it('cuts down embedded records and sub-records, and keeps what it has cut', async () => {
    const ada = { id: 1, name: 'Ada', password: 'hash-1' };
    const orders = memory([
      {
        id: 1,
        by: ada,
        lines: [
          { sku: 'a', n: 1, cost: 'hush-a' },
          { sku: 'b', n: 2, cost: 'hush-b' },
        ],
      },
    ]);
    const lines = { of: { fields: { sku: { required: true }, n: { type: 'integer', min: 1 } } } };
    const { call } = adminWith({
      People: {
        fields: { id, name: {}, password: { input: 'password' } },
        ...memory([ada, { ...ada, id: 2, name: 'Alan' }]),
      },
      Orders: { fields: { id, by: { to: 'People', embedded: true }, lines }, ...orders },
    });
    const { body: previous, text } = await call('readOne', 'Orders', { key: 1 });
    assert.doesNotMatch(text, /hash|hush/);
    const [a, b] = previous.lines;
    const update = (changes) => call('update', 'Orders', { key: 1, changes, previous });
    assert.deepEqual((await update({ lines: [a, { ...b, n: 0 }] })).body.fields, {
      lines: 'Row 2: N: Enter 1 or more.',
    });
    assert.equal((await update({ lines: [a, { ...b, cost: 'free' }] })).status, 422);
    assert.equal(
      (await call('read', 'Orders', { query: { filter: { by: { contains: 'hash' } } } })).status,
      400,
    );
    await update({ by: { id: 2, name: 'Forged' }, lines: [{ ...b, n: 5 }, a, { sku: 'c' }] });
    assert.deepEqual(await all(orders), [
      {
        id: 1,
        by: { id: 2, name: 'Alan' },
        lines: [{ sku: 'b', n: 5, cost: 'hush-b' }, { sku: 'a', n: 1, cost: 'hush-a' }, { sku: 'c' }],
      },
    ]);
  });

  it('cuts down an embedded record that has no key, and keeps it whole through a save', async () => {
    const stored = { id: 1, note: 'a', by: { name: 'Ada', password: 'hash', pay: 'hush' } };
    const orders = memory([stored]);
    const { call } = adminWith({
      People: { fields: { id, name: {}, password: { input: 'password' } }, ...memory([]) },
      Orders: { fields: { id, note: {}, by: { to: 'People', embedded: true } }, ...orders },
    });
    const { body: previous } = await call('readOne', 'Orders', { key: 1 });
    assert.deepEqual(previous.by, { name: 'Ada' });
    await call('update', 'Orders', { key: 1, changes: { note: 'b', by: previous.by }, previous });
    assert.deepEqual(await all(orders), [{ ...stored, note: 'b' }]);
  });

  it("marks a sub-record so that only the holder of the admin's secret could check a guess", async () => {
    async function markUnder(options) {
      const fields = { id, lines: { of: { fields: { sku: {} } } } };
      const orders = memory([{ id: 1, lines: [{ sku: 'a', pin: '1234' }] }]);
      const { call } = adminWith({ Orders: { fields, ...orders } }, options);
      return (await call('readOne', 'Orders', { key: 1 })).body.lines[0].$acp;
    }
    assert.notEqual(await markUnder(), await markUnder());
    assert.equal(await markUnder({ secret: 'shared' }), await markUnder({ secret: 'shared' }));
  });

  it("checks a file's type and size, and who may upload", async () => {
    const uploaded = [];
    const upload = ({ name }) => `/files/${uploaded.push(name)}`;
    const { request } = people({
      photo: { upload, accept: 'image/*', max: 4 },
      seal: { upload, editable: ({ user }) => user.boss },
      scan: { type: 'file', accept: '.pdf' },
    });
    const send = (operation, data, file) =>
      request(`api/data/${operation}`, {
        body: withFile((one) => ({ collection: 'People', ...data(one) }), file),
      });
    const into = (name) => (file) => ({ field: `fields/${name}`, file });
    const png = (text) => new File([text], 'a.png', { type: 'image/png' });
    assert.match(
      (await send('upload', into('photo'), new File(['x'], 'a.exe'))).text,
      /not of an accepted type/,
    );
    assert.match((await send('upload', into('photo'), png('12345'))).text, /the limit is 4 B/);
    assert.equal((await send('upload', into('seal'), png('1'))).status, 403);
    for (const name of ['scan', 'home.city']) {
      const { body } = await send('create', (file) => ({ values: { name: 'Alan', [name]: file } }), png('1'));
      assert.deepEqual(Object.keys(body.fields), [name]);
    }
    assert.deepEqual(
      [(await send('upload', into('photo'), png('1234'))).body, uploaded],
      ['/files/1', ['a.png']],
    );
  });
});

it('stores the records of `createMany` that pass, and names the others by their place', async () => {
  const sent = [];
  const { call } = adminWith({
    Notes: {
      fields: { id, title: { required: true } },
      read: () => [],
      createMany: (records) => (sent.push(...records), { errors: [{ index: 1, message: 'Full.' }] }),
    },
  });
  const { body } = await call('createMany', 'Notes', { records: [{}, { title: 'A' }, { title: 'B' }] });
  assert.deepEqual(sent, [{ title: 'A' }, { title: 'B' }]);
  assert.deepEqual(body.errors, [
    { index: 0, message: 'Title: This field is required.' },
    { index: 2, message: 'Full.' },
  ]);
});

it('gives no record of `createMany` the key of another, when the backend leaves one out', async () => {
  const createMany = ([first, , last]) => [
    { ...first, id: 1 },
    { ...last, id: 2 },
  ];
  const { call } = adminWith({ Notes: { fields: { id, title: {} }, read: () => [], createMany } });
  const records = [{ title: 'A' }, { title: 'B' }, { title: 'C' }];
  assert.deepEqual((await call('createMany', 'Notes', { records })).body, records);
});

it('gives the keys of `createMany` under `can.create.max`, and stores no more than fit', async () => {
  const notes = memory([{ id: 1, title: 'Old' }]);
  const createMany = (records) => Promise.all(records.map((record) => notes.create(record)));
  const { call } = adminWith({
    Notes: { fields: { id, title: {} }, can: { create: { max: 4 } }, ...notes, createMany },
  });
  const send = async (...titles) =>
    (await call('createMany', 'Notes', { records: titles.map((title) => ({ title })) })).body;
  assert.deepEqual(await send('A'), [{ id: 2, title: 'A' }]);
  const replies = await Promise.all([send('B', 'C', 'D'), send('E', 'F', 'G')]);
  assert.equal(replies.flatMap(({ errors }) => errors).length, 4);
  assert.equal((await all(notes)).length, 4);
});

it('pages by cursor, also to a page whose cursor the browser does not have', async () => {
  const read = ({ cursor = '0' }) => ({
    records: [{ id: +cursor + 1 }],
    next: cursor < 4 ? `${+cursor + 1}` : null,
  });
  const { call } = adminWith({ Notes: { fields: { id }, read } });
  for (const query of [
    { start: 3, limit: 1 },
    { start: 3, limit: 1, cursor: '3' },
  ])
    assert.deepEqual((await call('read', 'Notes', { query })).body, { records: [{ id: 4 }], next: '4' });
});

describe('a save', () => {
  it('is refused if someone else changed the same field, and kept if they changed another', async () => {
    const { call, table } = tickets();
    assert.equal((await call('update', retitle(1, 'Stale'))).status, 409);
    const replies = await Promise.all([
      call('update', retitle(1, 'Mine')),
      call('update', { key: 1, changes: { title: 'Other' }, previous: { title: 'Mine' } }),
      call('update', { key: 1, changes: { closed: true }, previous: { closed: false } }),
    ]);
    assert.deepEqual(
      replies.map(({ status }) => status),
      [200, 409, 200],
    );
    assert.deepEqual(await table.readOne(1), {
      id: 1,
      title: 'New',
      team: 'red',
      closed: true,
      place: 1,
      cost: 7,
    });
  });

  it('emits an event for each record written, even if a listener throws', async () => {
    const { admin, call, logged } = tickets();
    const heard = [];
    admin.once('create', () => Promise.reject(new Error('In a listener')));
    for (const type of ['create', 'update', 'delete'])
      admin.on(type, ({ collection, key, record, user }) =>
        heard.push([type, collection, key, record.title, user.team]),
      );
    assert.equal((await call('create', { values: { title: 'Made' } })).status, 200);
    await call('update', retitle(1, 'Stale'));
    await call('update', retitle(1, 'Mine'));
    await call('delete', { key: 2 });
    await call('deleteMany', { keys: [3] });
    assert.deepEqual(heard, [
      ['create', 'Tickets', 4, 'Made', 'red'],
      ['update', 'Tickets', 1, 'New', 'red'],
      ['delete', 'Tickets', 2, 'Closed', 'red'],
      ['delete', 'Tickets', 3, 'Theirs', 'red'],
    ]);
    assert.deepEqual(
      logged.map(({ error }) => error.message),
      ['In a listener'],
    );
  });
});

describe('a thrown error', () => {
  const leak = () => {
    throw new Error('SELECT hush FROM /srv/app');
  };
  const fails = async () => leak();

  it('is logged and not shown, wherever it is thrown', async () => {
    const title = (field) => ({ fields: { id, place: { type: 'integer' }, title: field } });
    const update = ['update', retitle(1, 'Mine')];
    for (const [config, request, options] of [
      [{ read: fails }, ['read', { query: {} }]],
      [{ read: () => 'hush' }, ['read', { query: {} }]],
      [{ readMany: leak }, ['readMany', { keys: [1] }]],
      [{ scope: leak }, ['read', { query: {} }]],
      [{ update: fails }, update],
      [{ update: () => Promise.reject(Object.assign(new Error('hush'), { status: 401 })) }, update],
      [{ create: fails }, ['create', { values: {} }]],
      [{ delete: fails }, ['delete', { key: 1 }]],
      [{ deleteMany: fails }, ['deleteMany', { keys: [1] }]],
      [{ validate: fails }, update],
      [{ schema: { '~standard': { validate: leak } } }, update],
      [title({ validate: fails }), update],
      [title({ filter: leak }), update],
      [title({ options: fails }), update],
      [title({ value: leak }), ['readOne', { key: 1 }]],
      [
        { actions: [{ label: 'Ping', run: fails }] },
        ['action', { action: '0:Ping', place: 'record', keys: [1] }],
      ],
      [{}, update, { session: leak }],
    ]) {
      const { call, logged } = tickets(config, options);
      const { text } = await call(...request);
      assert.doesNotMatch(text, /hush|\.js/);
      assert.equal(logged.length, 1, text);
      assert.ok(text.includes(`under ${logged[0].reference}.`), text);
    }
  });

  it('is shown if it was written for the user', async () => {
    for (const [error, status, said] of [
      [new ValidationError({ title: 'Too dull.' }), 422, { message: '', fields: { title: 'Too dull.' } }],
      [Object.assign(new Error('Locked for audit.'), { status: 423 }), 423, { message: 'Locked for audit.' }],
      [Object.assign(new Error('Try later.'), { status: 503, expose: true }), 503, { message: 'Try later.' }],
    ]) {
      const reply = await tickets({ update: () => Promise.reject(error) }).call('update', retitle(1, 'Mine'));
      assert.deepEqual([reply.status, reply.body], [status, { acp: 1, ...said }]);
    }
    assert.equal(
      (await tickets({ delete: () => false }).call('delete', { key: 1 })).body.message,
      'The server kept it.',
    );
  });
});

describe('a config', () => {
  const draw = () => '';
  const defining = (config) => () => adminWith({ Notes: { fields: { id }, read: () => [], ...config } });

  it('is refused by name for a function that draws', () => {
    for (const [config, path] of [
      ...['render', 'when', 'format', 'parse', 'href'].map((name) => [
        { fields: { a: { [name]: draw } } },
        `fields.a.${name}`,
      ]),
      [{ fields: { a: { of: { fields: { b: { render: draw } } } } } }, 'fields.a.of.fields.b.render'],
      [{ layout: draw }, 'layout'],
      [{ layout: [{ tab: 'A', render: draw }] }, 'layout.0.render'],
      [{ recordLabel: draw }, 'recordLabel'],
      [{ actions: [{ label: 'A', run: draw, fields: { a: { when: draw } } }] }, 'actions.0.fields.a.when'],
    ])
      assert.throws(defining(config), ({ message }) => message.includes(`\`${path}\` runs in the browser`));
    assert.throws(
      () => adminWith({}).admin.page('Home', { widgets: [[{ template: draw }]] }),
      /`widgets.0.0.template` runs/,
    );
  });

  it('is refused for a slip, no `fields`, or a password within another field', () => {
    assert.throws(defining({ fields: undefined }), /`fields` is required/);
    assert.throws(defining({ fields: { a: { type: 'nmber' } } }), /Did you mean "number"/);
    assert.throws(
      defining({ fields: { a: {}, 'a.pin': { input: 'password' } } }),
      /would be sent as a part of/,
    );
    const { admin } = defining({ fields: { a: { to: 'Nowhere' } } })();
    assert.throws(() => admin.listen(0, '127.0.0.1'), /names "Nowhere", which is not defined/);
  });

  it('is refused for a field that is only named like a password, a missing `client`, or an unknown event', () => {
    assert.throws(defining({ fields: { passwordHash: {} } }), /"passwordHash" would be sent to the browser/);
    assert.throws(
      defining({ fields: { a: { of: { fields: { password: {} } } } } }),
      /"password" would be sent/,
    );
    const { admin } = defining({
      fields: { passwordHint: { input: 'text' }, passwordSetAt: { type: 'date' } },
    })();
    assert.throws(() => admin.on('updated', draw), /no event "updated"/);
    assert.throws(() => adminWith({}, { client: './nope.js' }), /"\.\/nope\.js", and there is no such file/);
  });

  it('loses only the collection whose `scope` is faulty', async () => {
    const { request, call } = tickets({ scope: async () => ({}) });
    assert.equal((await request('api')).status, 200);
    assert.equal((await call('read', { query: {} })).status, 500);
  });

  it('does not take a blank session for a user, whatever `require` says', async () => {
    const statusFor = async (session) => {
      const { request } = tickets({}, { session: () => session, require: ({ role }) => role !== 'guest' });
      return (await request('api')).status;
    };
    assert.equal(await statusFor({ cookie: { path: '/' } }), 401);
    assert.equal(await statusFor({ cookie: { path: '/' }, role: 'clerk' }), 200);
  });
});
