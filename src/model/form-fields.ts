import { fieldOf, fieldsOf, type Collection } from './collection.js';
import type { Row } from './config.js';
import type { FormMode } from './field-config.js';
import { isVirtual, normalizeField, type Field } from './field.js';
import { valueAt } from './path.js';
import { clone, isObject } from './plain.js';
import type { Query } from './query.js';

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

/** A collection's `defaults`. With none, a record made from a filtered list matches that list's `eq` filters. */
export function seedFor(collection: Collection, query: Query): Row {
  const { defaults } = collection;
  if (defaults) return typeof defaults === 'function' ? defaults({ query }) : defaults;
  const fits = (field: Field | undefined): unknown =>
    field && !field.primary && field.type !== 'auto' && !field.embedded && !isVirtual(field);
  const entries = Object.entries(query.filter).filter(
    ([name, condition]) => isObject(condition) && fits(fieldOf(collection, name)),
  );
  return Object.fromEntries(entries.map(([name, { eq }]) => [name, eq]));
}

/** A record without what the backend makes: `auto` fields, and a key that is not a field. */
export function withoutGenerated(collection: Collection, record: Row): Row {
  const generated = (name: string): boolean => {
    const field = fieldOf(collection, name);
    return field ? field.type === 'auto' : collection.primaryKey.includes(name);
  };
  return Object.fromEntries(Object.entries(record).filter(([name]) => !generated(name)));
}
