import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { fromPostgrest } from '../../src/data/discover/postgrest/index.js';
import { discover } from '../../src/data/index.js';
import { labelOf, normalizeCollection } from '../../src/model/collection.js';
import { needsPostgres, startBoth } from './postgres/servers.js';

const prepare = (sql) =>
  sql(`
    comment on schema public is 'Corner shop';
    create type state as enum ('open', 'paid');
    create table customers (
      id uuid primary key default gen_random_uuid(), first_name text not null, last_name text not null, title text,
      email varchar(80) unique, password text, notes text, vip bool not null default false);
    create table orders (
      id serial primary key, customer_id uuid not null references customers, state state not null default 'open',
      placed timestamptz not null default now(), due date, local timestamp, total numeric not null, weight real,
      labels text[] not null default '{}', sizes int[], extra jsonb, contact varchar(80) references customers (email),
      words tsvector, scan bytea, spot point, wait interval, "__proto__" text);
    comment on column orders.customer_id is 'Who pays.';
    create table order_items (id bigint generated always as identity primary key,
      order_id int not null references orders, sku text not null);
    create table tags (code text primary key);
    create table order_tags (order_id int references orders, tag_id text references tags,
      added timestamptz default now(), primary key (order_id, tag_id));
    create table follows (follower_id uuid references customers, idol_id uuid references customers,
      primary key (follower_id, idol_id));
    create table "odd/name?" (id int primary key);
    create table audit (id int, line text);
    create view open_orders as select id, customer_id from orders where state = 'open';
    create materialized view frozen as select id, total from orders;
    create function add_up(a int) returns int language sql as 'select a';
    insert into "odd/name?" values (7)`);

describe('discovery from PostgREST', needsPostgres, () => {
  let server, found;
  const named = (wanted, all = found) => all.find(({ name }) => name === wanted);
  before(async () => {
    server = await startBoth(prepare);
    found = await discover(server.url);
  });
  after(() => server?.stop());

  it('gives each column its type, and requires only what the database cannot fill in', () => {
    const plain = { type: 'string', searchable: false, nullable: true };
    const opaque = { ...plain, sortable: false, filterable: false };
    const inForms = ['create', 'edit', 'show'];
    const { Tags: _links, ...fields } = named('orders').fields;
    assert.deepEqual(fields, {
      id: { type: 'integer', placeholder: 'Automatic' },
      customer_id: { type: 'relation', to: 'customers', required: true, hint: 'Who pays.' },
      state: { type: 'string', options: ['open', 'paid'], searchable: false, default: 'open' },
      placed: { type: 'datetime', stored: 'utc' },
      due: { type: 'date', nullable: true },
      local: { type: 'datetime', stored: 'local', nullable: true },
      total: { type: 'decimal', required: true },
      weight: { type: 'number', nullable: true },
      labels: { type: 'list', of: { type: 'string' } },
      sizes: { type: 'list', of: { type: 'integer' }, nullable: true },
      extra: { type: 'json', nullable: true, showIn: inForms },
      contact: { type: 'string', max: 80, nullable: true },
      scan: { ...opaque, type: 'text', showIn: inForms },
      spot: opaque,
      wait: plain,
    });
    const { id, email, password, notes, vip } = named('customers').fields;
    assert.deepEqual(
      [id.type, email.input, password.input, notes.type],
      ['auto', 'email', 'password', 'text'],
    );
    assert.deepEqual(vip, { type: 'bool', default: false });
    assert.deepEqual(named('tags').fields.code, { type: 'string', required: true });
  });

  it('finds keys, names, junctions and children', () => {
    assert.deepEqual(named('order_tags').primaryKey, ['order_id', 'tag_id']);
    const label = (name, record) => labelOf(normalizeCollection(named(name)), record);
    assert.equal(label('customers', { first_name: 'Ada', last_name: 'King', title: 'Countess' }), 'Ada King');
    assert.equal(label('order_items', { id: 1, sku: 'A-1' }), 'A-1');
    const links = found.flatMap(({ name, fields }) =>
      Object.entries(fields).flatMap(([field, { to, through }]) =>
        through ? `${name}.${field}: ${to} by ${Object.values(through).join(' ')}` : [],
      ),
    );
    assert.deepEqual(links, [
      'customers.Idols: customers by follows follower_id idol_id',
      'customers.Followers: customers by follows idol_id follower_id',
      'orders.Tags: tags by order_tags order_id tag_id',
      'tags.Orders: orders by order_tags tag_id order_id',
    ]);
    assert.deepEqual(
      found.flatMap(({ children = [] }) => children),
      [{ collection: 'order_items', field: 'order_id' }],
    );
  });

  it('offers only the writes that a table or view takes', async () => {
    const writes = (collection) =>
      Object.keys(collection).filter((name) => /^(create|update|delete)/.test(name)).length;
    const names = ['orders', 'open_orders', 'frozen', 'audit'];
    assert.deepEqual(
      names.map((name) => writes(named(name))),
      [6, 6, 0, 0],
    );
    assert.equal(named('open_orders').fields.customer_id.to, 'customers');
    assert.equal(
      writes(named('audit', await discover(server.url, { overrides: { audit: { primaryKey: 'id' } } }))),
      6,
    );
    assert.deepEqual((await named('odd/name?').read()).records, [{ id: 7 }]);
  });

  it('lists what it could not map, with the reason', () => {
    const reasons = {
      audit: /no primary key, so it is read-only/,
      'orders.__proto__': /cannot have this name/,
      'orders.contact': /customers.email, which is not that table's key/,
      'orders.scan': /holds bytes/,
      'orders.spot': /point, is edited as text/,
      'orders.words': /tsvector/,
      'rpc/add_up': /is a function/,
    };
    assert.deepEqual(found.skipped.map(({ name }) => name).sort(), Object.keys(reasons));
    for (const { name, reason } of found.skipped) assert.match(reason, reasons[name]);
  });

  it('sends credentials only to the origin that the user named', async () => {
    const document = await (await fetch(server.url)).json();
    async function sent(url, options) {
      let seen;
      const noting = (address, init) => (
        (seen = [address.split('?')[0], init.headers.apikey]),
        Response.json([])
      );
      const { collections, heading } = await fromPostgrest(document, url && new URL(url), {
        headers: { apikey: 'secret' },
        fetch: noting,
        ...options,
      });
      assert.equal(heading, 'Corner shop');
      await named('tags', collections).read();
      return seen;
    }
    const proxy = server.url.replace('127.0.0.1', 'localhost');
    assert.deepEqual(await sent(`${proxy}/rest/v1`), [`${proxy}/rest/v1/tags`, 'secret']);
    assert.deepEqual(await sent(`${proxy}/saved.json`), [`${server.url}/tags`, undefined]);
    assert.deepEqual(await sent(undefined), [`${server.url}/tags`, undefined]);
    assert.deepEqual(await sent(undefined, { baseUrl: proxy }), [`${proxy}/tags`, 'secret']);
  });
});
