import {
  defineCollection,
  Filter,
  memory,
  Validate,
  type CollectionConfig,
  type Row,
} from '../../src/data/index.js';
import type { ViewConfig } from '../../src/model/config.js';
import { typeOf } from './expect.js';

declare const read: () => Promise<Row[]>;

const products = defineCollection({
  name: 'Products',
  fields: {
    id: { type: 'integer', primary: true },
    name: {
      required: true,
      filter: [Filter.trim, (value) => typeOf(value).is<string>(true)],
      validate: [Validate.unique, (_, { record }) => typeOf(record.id).is<number>(true)],
    },
    note: { render: (value, record) => typeOf(value).is<string | undefined>(true) && record.name.length },
    stock: { type: 'integer', validate: (value) => typeOf(value).is<number>(true) },
    active: { type: 'bool', required: true, nullable: true },
    status: { options: ['draft', 'live'], required: true },
    size: { options: [{ value: 1, label: 'Small' }, 2], required: true },
    colour: { options: { r: 'Red', g: 'Green' } },
    shelf: { options: async (record) => [record.name ?? ''], required: true },
    labels: { input: 'multiselect', options: ['new', 'sale'], required: true },
    seen: { type: 'datetime', stored: 'Date', required: true },
    extra: { type: 'json' },
    'maker.city': { required: true, render: (value) => typeOf(value).is<string | undefined>(true) },
    maker_id: { validate: Validate.foreignKey('Makers') },
  },
  sort: [{ field: 'maker.city', direction: 'asc' }],
  recordLabel: (record) => record.name,
  can: { delete: ({ record }) => record.status === 'draft' },
  read,
  create: (record) => typeOf(record.name).is<string | undefined>(true),
  update(key, record, { previous }) {
    typeOf(key).is<number>(true);
    typeOf(previous.name).is<string>(true);
    typeOf(record.stock).is<number | null | undefined>(true);
    typeOf(record.active).is<boolean | null>(true);
    typeOf(record.status).is<'draft' | 'live'>(true);
    typeOf(record.size).is<1 | 2>(true);
    typeOf(record.colour).is<'r' | 'g' | null | undefined>(true);
    typeOf(record.shelf).is<string>(true);
    typeOf(record.labels).is<('new' | 'sale')[]>(true);
    typeOf(record.seen).is<Date>(true);
    typeOf(record.extra).is<unknown>(true);
    typeOf(record.maker?.city).is<string | undefined>(true);
    // @ts-expect-error There is no such field.
    return record.nmae;
  },
});

const links = defineCollection({
  name: 'Links',
  fields: { from: { type: 'integer' }, to: { required: true } },
  primaryKey: ['from', 'to'],
  ...memory([]),
  delete: (key) => typeOf(key).is<{ from: number; to: string }>(true),
});

const untyped = defineCollection({
  name: 'Anything',
  read,
  sort: [{ field: 'whatever', direction: 'asc' }],
  update: (_, record) => typeOf(record).is<Row>(true),
});

export const all: CollectionConfig[] = [
  products,
  links,
  untyped,
  defineCollection({
    name: 'Inline',
    fields: { a: { required: true } },
    read,
    recordLabel: (record) => record.a,
  }),
];
export const views: ViewConfig[] = [products, links, untyped];

const base = { name: 'Wrong', fields: { id: {}, name: {} }, read };
defineCollection({ ...base, recordLabel: 'name', primaryKey: 'id' });
// @ts-expect-error There is no such field.
defineCollection({ ...base, sort: [{ field: 'nmae', direction: 'asc' }] });
// @ts-expect-error There is no such field.
defineCollection({ ...base, primaryKey: 'key' });
// @ts-expect-error There is no such field.
defineCollection({ ...base, primaryKey: ['id', 'key'] });
// @ts-expect-error There is no such field.
defineCollection({ ...base, recordLabel: 'title' });
// @ts-expect-error A misspelt option.
defineCollection({ ...base, pagesize: 10 });
// @ts-expect-error A misspelt option of a field.
defineCollection({ ...base, fields: { name: { label: 'Name', requierd: true } } });
// @ts-expect-error A misspelt option beside a function.
defineCollection({ ...base, fields: { name: { render: (value) => value, requierd: true } } });
// @ts-expect-error There is no such type.
defineCollection({ ...base, fields: { active: { type: 'boolean' } } });
// @ts-expect-error `read` is needed.
defineCollection({ name: 'Wrong' });

const late = defineCollection({
  name: 'Late',
  fields: { name: { required: true, render: (value) => value.length } },
  // @ts-expect-error There is no such field.
  recordLabel: 'title',
  read: (_query) => read(),
});
export const lateView: ViewConfig = late;
