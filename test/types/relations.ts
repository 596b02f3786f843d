import { defineCollection, type Row } from '../../src/data/index.js';
import { typeOf } from './expect.js';

declare const read: () => Promise<Row[]>;

export const orders = defineCollection({
  name: 'Orders',
  fields: {
    id: { type: 'integer', primary: true },
    customer: { to: 'Customers', required: true },
    tags: { to: 'Tags', multiple: true, required: true },
    seller: { to: 'People', embedded: true },
    shops: { to: 'Shops', through: { collection: 'Sales', from: 'order', to: 'shop' } },
    sizes: { of: { type: 'integer' }, required: true },
    lines: { of: { fields: { sku: { required: true }, qty: { type: 'integer' } } }, required: true },
    scan: { accept: '.pdf', upload: (file, { signal }) => typeOf(file).is<File>(true) && signal.aborted },
    cents: {
      type: 'integer',
      required: true,
      format: (value) => value.toFixed(),
      parse: (text) => text.length,
    },
    double: { value: (record) => typeOf(record.cents).is<number>(true) },
  },
  read,
  update(_, record) {
    typeOf(record.seller).is<Row | null | undefined>(true);
    typeOf(record.tags).is<(typeof record.customer)[]>(true);
    typeOf(record.sizes).is<number[]>(true);
    typeOf(record.lines).is<{ sku: string; qty?: number | null }[]>(true);
  },
});

const base = { name: 'Wrong', read };
defineCollection({
  ...base,
  // @ts-expect-error A junction needs both of its sides.
  fields: { shops: { to: 'Shops', through: { collection: 'Sales', from: 'a' } } },
});
// @ts-expect-error `to` is a collection's name.
defineCollection({ ...base, fields: { shop: { to: 1 } } });
// @ts-expect-error There is no such type.
defineCollection({ ...base, fields: { sizes: { of: { type: 'int' } } } });
// @ts-expect-error `upload` is a function.
defineCollection({ ...base, fields: { scan: { upload: '/files' } } });
