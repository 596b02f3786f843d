import { expect, openWith } from '../../support/list-page.js';

/** Runs in the page: a small admin with one of everything. `window.server` breaks it or holds it up. */
function defineShop({ element, memory }) {
  const writes = (window.writes = []);
  const server = (window.server = { failing: false, gate: undefined, refused: [], queries: {} });
  function backend(records) {
    const stored = memory(records);
    const { read, readOne } = stored;
    const write =
      (name, note) =>
      async (...given) => {
        await server.gate?.(...given);
        if (server.refused.includes(given[0]?.name ?? given[0])) throw new Error('Refused');
        writes.push([name, ...note(...given)]);
        return stored[name](...given);
      };
    const unlessFailing =
      (call) =>
      (...given) =>
        server.failing ? Promise.reject(new Error('Down')) : call(...given);
    return {
      stored,
      functions: {
        read: unlessFailing((query, context) => {
          server.queries[context.collection.name] = { ...query };
          return read(query, context);
        }),
        readOne: unlessFailing(readOne),
        create: write('create', (record) => [record]),
        update: write('update', (key, _record, { changes }) => [key, changes]),
        delete: write('delete', (key) => [key]),
      },
    };
  }
  const define = (name, records, options) => {
    const { stored, functions } = backend(records.map((record, at) => ({ id: at + 1, ...record })));
    element.define(name, { ...functions, ...options, fields: { id: { type: 'auto' }, ...options.fields } });
    return stored;
  };
  const named = (...names) => names.map((name) => ({ name }));
  const three = named('Cut', 'Glue', 'Paint');
  const options = ['red', 'green'];

  window.products = define(
    'Products',
    [
      { name: 'Lamp', price: 30, status: 'sold', maker: 1 },
      { name: 'Desk', price: 200, status: 'new', maker: 1 },
      { name: 'Chair', price: 80, status: 'new', maker: 2 },
    ],
    {
      fields: {
        name: { required: true, tooltip: 'As on the label' },
        price: { type: 'integer' },
        status: {
          options: [
            { value: 'new', color: 'green' },
            { value: 'sold', color: 'red' },
          ],
        },
        maker: { type: 'relation', to: 'Makers', input: 'combobox' },
      },
      presets: [{ label: 'Cheap', filter: { price: { lt: 50 } } }],
      actions: [
        { label: 'Archive', on: ['row', 'selection'], menu: true, confirm: true, run() {} },
        { label: 'Send', on: 'list', fields: { to: { input: 'email', required: true } }, run() {} },
      ],
    },
  );
  define('Makers', named('Acme', 'Bolt', 'Corvid'), { fields: { name: {} }, pageSize: 2, group: 'More' });
  window.steps = define(
    'Steps',
    three.map((step, at) => ({ ...step, rank: at + 1 })),
    { fields: { name: {}, rank: { type: 'integer' } }, orderedBy: 'rank' },
  );
  define('Cells', three, { fields: { name: {}, size: { type: 'integer' } }, inlineEdit: true });
  define('Feed', three, { fields: { name: {} }, paging: 'more', pageSize: 2 });
  define('Long', three, { fields: { name: {} }, paging: 'scroll' });
  define('Events', [{ at: '2024-03-10T10:00:00Z', name: 'Started' }], {
    fields: { at: { type: 'datetime' }, name: {} },
    view: 'log',
  });
  define('Notes', [], { fields: { name: {} }, editIn: 'page' });
  define('Secrets', [], { fields: { name: {} }, can: { view: false } });
  define('Parts', [{ name: 'Screw', sample: 1 }], {
    fields: { name: {}, sample: { type: 'relation', to: 'Samples' } },
    disableCrud: true,
  });
  const inputs = {
    name: { required: true, hint: 'Short', tooltip: 'Any name' },
    text: { type: 'text' },
    email: { input: 'email' },
    password: { input: 'password' },
    colour: { input: 'color' },
    level: { type: 'integer', input: 'range' },
    amount: { type: 'decimal' },
    active: { type: 'bool' },
    public: { type: 'bool', input: 'switch' },
    checked: { type: 'bool', nullable: true },
    day: { type: 'date' },
    moment: { type: 'datetime' },
    data: { type: 'json' },
    select: { options },
    radio: { options, input: 'radio', required: true },
    buttons: { options, input: 'buttons' },
    boxes: { type: 'list', options },
    several: { type: 'list', options, input: 'multiselect' },
    tags: { type: 'list' },
    maker: { type: 'relation', to: 'Makers' },
    makers: { type: 'relation', to: 'Makers', multiple: true, input: 'combobox' },
    file: { type: 'file' },
    lines: { type: 'list', of: { fields: { item: { required: true } } } },
  };
  const sample = {
    name: 'One',
    radio: 'red',
    day: '2024-03-10',
    data: { a: 1 },
    tags: ['a', 'b'],
    maker: 1,
    makers: [1, 2],
    file: '/a.pdf',
    lines: [{ item: 'x' }, { item: 'y' }],
  };
  define('Samples', [sample], {
    fields: { ...inputs, extra: {} },
    layout: [
      { tab: 'Main', fields: [{ section: 'All', columns: 2, fields: Object.keys(inputs) }] },
      { tab: 'Second', fields: ['extra'] },
      { tab: 'Third', fields: ['id'] },
    ],
    children: [{ collection: 'Parts', field: 'sample' }],
  });

  const sales = [
    { month: 'May', sold: 3 },
    { month: 'June', sold: 5 },
  ];
  const widget = (template, data, more) => ({
    title: `A ${template}`,
    template,
    read: () => data,
    x: 'month',
    y: 'sold',
    ...more,
  });
  element.page('Overview', {
    widgets: [
      [
        widget('stat', { value: 5, previous: 3, series: [1, 3, 5] }, { href: '#/products', refresh: 60 }),
        widget('list', [{ label: 'Lamp', value: 3, href: '#/products' }]),
        widget('text', 'All is well.'),
        widget('text', '', {
          title: 'Broken',
          read: () => (server.mended ? 'Mended' : Promise.reject(new Error('Down'))),
        }),
      ],
      ['line', 'bar', 'donut', 'table'].map((template) => widget(template, sales)),
    ],
  });
}

export const PHONE = { width: 390, height: 844 };

export const openShop = (t, route, options) => openWith(t, defineShop, { path: `/#${route}`, ...options });

export const setServer = (page, settings) =>
  page.evaluate((given) => void Object.assign(window.server, given), settings);

/** Expects these writes, and no others, since the last call. */
export async function expectWrites(page, writes) {
  await expect.poll(() => page.evaluate(() => window.writes)).toEqual(writes);
  await page.evaluate(() => void window.writes.splice(0));
}

export const csvFile = (text) => ({ name: 'rows.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
