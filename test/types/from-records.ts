import {
  defineCollection,
  fromCallbacks,
  memory,
  Validate,
  type CollectionConfig,
  type Query,
} from '../../src/data/index.js';
import type { ViewConfig } from '../../src/model/config.js';
import { typeOf } from './expect.js';

interface Person {
  id: number;
  name: string;
  email: string | null;
  address: { city: string };
  boss?: Person;
}

declare const people: Person[];
declare function list(query: Query): Promise<{ records: Person[]; total: number }>;
declare function save(id: number, person: Person): Promise<Person>;

const explicit = defineCollection<Person>({
  name: 'People',
  fields: {
    email: { type: 'string', validate: [Validate.email, (value) => typeOf(value).is<string>(true)] },
    'address.city': { render: (value, record) => typeOf(value).is<string>(true) && record.name },
  },
  primaryKey: 'id',
  sort: [{ field: 'boss.name', direction: 'desc' }],
  read: (query) => list(query),
  update: (id, person) => save(id, person),
});

const byName = defineCollection<Person, 'name'>({
  name: 'People',
  primaryKey: 'name',
  read: list,
  delete: (key) => typeOf(key).is<string>(true),
});

const fromRead = defineCollection({
  name: 'People',
  fields: { name: { required: true }, password: { input: 'password' } },
  read: (query) => list(query),
  update: (id, person) => typeOf(person.password).is<string | undefined>(true) && save(id, person),
  recordLabel: 'email',
});

const spread = defineCollection({
  name: 'People',
  fields: { email: { render: (value) => typeOf(value).is<string | null>(true) } },
  can: { update: ({ record }) => typeOf(record.address.city).is<string>(true) },
  ...memory(people),
});

const explicitSpread = defineCollection<Person>({ name: 'People', ...memory(people) });

const callbacks = fromCallbacks({
  name: 'People',
  orderedBy: false,
  fields: { email: { input: 'EMAIL', validate: [Validate.email, (value, next) => next(value !== '')] } },
  read: (_, done) => done(null, []),
});

export const all: CollectionConfig[] = [
  explicit,
  byName,
  fromRead,
  spread,
  explicitSpread,
  callbacks,
  fromCallbacks<Person>({ name: 'People', read: (_, done) => done(null, people) }),
  { name: 'People', ...memory(people) },
  { name: 'People', read: list },
];
export const views: ViewConfig[] = [explicit, byName, fromRead, spread];

// @ts-expect-error There is no such field.
defineCollection<Person>({ name: 'People', read: list, fields: { nmae: {} } });
// @ts-expect-error A misspelt option of a field.
defineCollection<Person>({ name: 'People', read: list, fields: { name: { requierd: true } } });
// @ts-expect-error There is no such field.
defineCollection<Person>({ name: 'People', read: list, primaryKey: 'key' });
// @ts-expect-error These are not people.
defineCollection<Person>({ name: 'People', read: () => [{ id: 'a' }] });
// @ts-expect-error There is no such field.
defineCollection({ name: 'People', ...memory(people), sort: [{ field: 'address.town', direction: 'asc' }] });
// @ts-expect-error A misspelt option.
defineCollection({ name: 'People', ...memory(people), lable: 'Staff' });
