import { fieldOf, fieldsOf, type Collection } from './collection.js';
import type { Row, User } from './config.js';
import type { FormMode } from './field-config.js';
import { isVirtual, normalizeField, type Field } from './field.js';
import { scopeOf } from './full-filter.js';
import { valueAt } from './path.js';
import { clone } from './plain.js';
import type { Query, QueryFilter } from './query.js';

interface Scope {
  collection: Collection;
  store: { sources: Map<string, { collection: Collection }> };
}

/** The fields of a form. Each set of children is one too, named after its collection; a row has none. */
export function formFieldsOf({ collection, store }: Scope, mode: FormMode, isRow: boolean): Field[] {
  const childFields = (isRow ? [] : (collection.children ?? [])).map((children, at, all): Field => {
    const repeated = all.findIndex((other) => other.collection === children.collection) < at;
    const name = repeated ? `${children.collection}.${children.field}` : children.collection;
    const label = children.label ?? store.sources.get(children.collection)?.collection.label;
    return { ...normalizeField(name, { label }), children };
  });
  return [...fieldsOf(collection).filter((field) => field.showIn.includes(mode)), ...childFields];
}

export function defaultOf(field: Field): unknown {
  const value: unknown =
    typeof field.default === 'function' ? (field.default as () => unknown)() : clone(field.default);
  // An unticked box that must be answered has been: with no.
  return value === undefined && field.type === 'bool' && field.required && !field.nullable ? false : value;
}

/** What a new record holds before anything is typed: the seed, and the defaults of the fields that it lacks. */
export function startingValues(collection: Collection, seed: Row = {}, omit: string[] = []): Row {
  const defaults = fieldsOf(collection)
    .filter((field) => field.type !== 'auto' && !isVirtual(field) && !omit.includes(field.name))
    .filter((field) => valueAt(seed, field.name) === undefined)
    .map((field): [string, unknown] => [field.name, defaultOf(field)]);
  return Object.fromEntries(
    [...Object.entries(clone(seed)), ...defaults].filter(([, value]) => value !== undefined),
  );
}

/**
 * A new record's seed. It lies within the scope, and has the collection's `defaults`; with none,
 * it matches the `eq` filters of the list that it is made from.
 */
export function seedFor(collection: Collection, query: Query, user: User | null): Row {
  const { defaults } = collection;
  const fits = (name: string): unknown => {
    const field = fieldOf(collection, name);
    return field && !field.primary && field.type !== 'auto' && !field.embedded && !isVirtual(field);
  };
  const equalTo = (filter: QueryFilter): [string, unknown][] =>
    Object.entries(filter).flatMap(([name, { eq }]) =>
      eq === undefined ? [] : [[name, eq] as [string, unknown]],
    );
  const given = typeof defaults === 'function' ? defaults({ query }) : defaults;
  return {
    ...(given ?? Object.fromEntries(equalTo(query.filter).filter(([name]) => fits(name)))),
    ...Object.fromEntries(equalTo(scopeOf(collection, user))),
  };
}

/** A record without what the backend makes: `auto` fields, and a key that is not a field. */
export function withoutGenerated(collection: Collection, record: Row): Row {
  const generated = (name: string): boolean => {
    const field = fieldOf(collection, name);
    return field ? field.type === 'auto' : collection.primaryKey.includes(name);
  };
  return Object.fromEntries(Object.entries(record).filter(([name]) => !generated(name)));
}
