import express from 'express';
import session from 'express-session';
import { openPage } from '../../support/page.js';
import { acp, Filter, memory, serve, Validate } from './harness.js';

const id = { type: 'auto' };
const staff = {
  ada: { userId: 1, name: 'Ada Lovelace', role: 'staff', region: 'north' },
  eve: { userId: 2, name: 'Eve', role: 'customer' },
};
const cities = { uk: ['Ely', 'Bath'], fr: ['Lyon', 'Nice'] };

function defineShop(admin) {
  const order = { region: 'north', customerId: 1, placed: new Date('2024-03-10T12:00:00Z'), margin: 0.3 };
  const tables = {
    Customers: memory([
      { id: 1, name: 'Grace', email: 'grace@example.com', password: 'hash', token: 'hush', country: 'uk' },
    ]),
    Orders: memory([
      { ...order, id: 1, reference: 'A-1', status: 'open', note: 'First' },
      { ...order, id: 2, reference: 'A-2', status: 'shipped', note: 'Second' },
      { ...order, id: 3, reference: 'B-1', status: 'open', region: 'south' },
    ]),
    Lines: memory([{ id: 1, orderId: 1, item: 'Cup' }]),
    Tags: memory(['Gift', 'Rush', 'Bulk'].map((name, at) => ({ id: at + 1, name, place: at + 1 }))),
    OrderTags: memory([{ orderId: 1, tagId: 1 }]),
  };
  const isOpen = ({ record }) => record.status === 'open';
  const configs = {
    Customers: {
      fields: {
        id,
        name: { required: true, filter: Filter.trim },
        email: { input: 'email', validate: Validate.unique },
        password: { input: 'password', filter: (text) => `hash of ${text}` },
        country: { options: { uk: 'Britain', fr: 'France' } },
        city: { options: async ({ country }) => cities[country] ?? [] },
        photo: { upload: async (file) => `/files/${file.name}?${await file.text()}`, showIn: 'edit' },
      },
    },
    Orders: {
      fields: {
        id,
        reference: {},
        customerId: { to: 'Customers' },
        status: { options: ['open', 'shipped'], default: 'open' },
        placed: { type: 'datetime', editable: false, default: () => new Date(0) },
        note: { editable: ({ record }) => record.status !== 'shipped' },
        tags: { to: 'Tags', through: { collection: 'OrderTags', from: 'orderId', to: 'tagId' } },
        rating: { value: ({ margin }) => (margin > 0.2 ? 'Good' : 'Thin') },
      },
      scope: ({ user }) => ({ region: { eq: user.region } }),
      can: { delete: isOpen },
      children: [{ collection: 'Lines', field: 'orderId' }],
      filters: [{ name: 'late', label: 'Late', type: 'bool', toFilter: () => ({ status: { eq: 'open' } }) }],
      presets: [{ label: 'Overdue', filter: { late: { eq: true } } }],
      actions: [
        {
          label: 'Ship',
          on: 'row',
          visible: isOpen,
          fields: {
            tracking: { required: true, validate: (code) => code.length === 4 || 'It has four digits.' },
          },
          async run({ record, values, user }) {
            await tables.Orders.update(record.id, { ...record, status: 'shipped', ...values });
            return `Shipped by ${user.name}.`;
          },
        },
      ],
    },
    Lines: { disableCrud: true, fields: { id, orderId: { to: 'Orders', editable: false }, item: {} } },
    Tags: {
      fields: { id, name: {}, place: { type: 'integer', editable: false } },
      orderedBy: 'place',
      deleteMany: (keys) => Promise.all(keys.map((key) => tables.Tags.delete(key))),
    },
    OrderTags: { disableCrud: true, fields: { orderId: { primary: true }, tagId: { primary: true } } },
  };
  for (const [name, config] of Object.entries(configs)) admin.define(name, { ...tables[name], ...config });
  admin.page('Dashboard', {
    mount: '/',
    widgets: [
      [
        { title: 'Orders', template: 'stat', read: async () => (await tables.Orders.read()).total * 1000 },
        { title: 'Greeting', read: ({ user }) => ({ name: user.name }) },
      ],
    ],
  });
  return tables;
}

/** A shop with its own sign-in, and the admin under it with all four guards. `at` is a route of the admin. */
export async function openShop(t, { at = '/', user = 'ada', options, ...pageOptions } = {}) {
  const secret = 'a secret for tests';
  const store = new session.MemoryStore();
  const admin = acp({
    secret,
    heading: 'Shop',
    session: (request) => request.session,
    require: { role: 'staff' },
    idleMinutes: 15,
    reauth: ({ username, password }, { userId }) =>
      staff[username]?.userId === userId && password === 'right',
    sessionKey: true,
    client: new URL('shop-client.js', import.meta.url),
    ...options,
  });
  const tables = defineShop(admin);
  const app = express()
    .use(express.json(), session({ secret, store, resave: false, saveUninitialized: false }))
    .get('/sign-in/:name', (request, response) =>
      request.session.regenerate(() => {
        Object.assign(request.session, staff[request.params.name]);
        response.end();
      }),
    )
    .use('/admin', admin);
  const origin = await serve(t, app);
  const signInToShop = (page, name = user) => page.request.get(`${origin}/sign-in/${name}`);
  const page = await openPage(t, { url: `${origin}/admin#${at}`, beforeLoad: signInToShop, ...pageOptions });
  page.setDefaultTimeout(15_000);
  return {
    page,
    tables,
    store,
    signInToShop,
    textbox: (name) => page.getByRole('textbox', { name, exact: true }),
    press: (name, within = page) => within.getByRole('button', { name, exact: true }).click(),
    said: (text) => page.getByRole('status').filter({ hasText: text }).waitFor(),
  };
}
