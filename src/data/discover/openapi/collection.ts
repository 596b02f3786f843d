import { normalizeCollection } from '../../../model/collection.js';
import type { CallContext, CollectionConfig } from '../../../model/config.js';
import { mapValues } from '../../../model/entries.js';
import type { FieldConfig } from '../../../model/field-config.js';
import { own } from '../../../model/plain.js';
import { singularize } from '../../../model/text.js';
import { keyTypes } from '../choose.js';
import type { Schema } from '../fields/schema.js';
import type { Schemas } from '../fields/schemas.js';
import { withLeanList, type Fields, type Report } from '../fields/shape.js';
import { freeName, namedBy, pluralLabel, pointedAt, squash, stemOf } from '../names.js';
import { functionsOf, type Functions } from './functions.js';
import { listingOf } from './list-dialect.js';
import { lookUp } from './look-up.js';
import { nestedFunctions, notingMoves } from './nested.js';
import { nameOf } from './operations.js';
import { recordFields } from './record-fields.js';
import type { Chosen } from './select.js';
import type { Api } from './server.js';

/** What the collections of one document share. */
export interface Setting {
  api: Api;
  schemas: Schemas;
  report: Report;
  /** The collections that a relation can point at, by the stem of their name and by their record's schema. */
  byStem: ReadonlyMap<string, Chosen>;
  byOrigin: ReadonlyMap<unknown, Chosen>;
}

const keySchema = (schemas: Schemas, { resource, key }: Chosen): Schema =>
  schemas.read(resource.record.properties.get(key[0] ?? ''));

/** `petId` points at `pet` if that has an id of the same type. So does a whole number that is named `pet`. */
function related(
  { schemas, byStem, report }: Setting,
  from: Chosen,
  name: string,
  field: FieldConfig,
): FieldConfig {
  const { type, of, min: _min, max: _max, pattern: _pattern, ...kept } = field;
  const held = type === 'list' && of && !('fields' in of) ? of.type : type;
  if (
    name.includes('.') ||
    field.options ||
    (held !== 'integer' && held !== 'string') ||
    (from.key.length === 1 && from.key[0] === name)
  )
    return field;
  const pointer = pointedAt(name);
  const target = pointer
    ? (namedBy(pointer, byStem) ?? (pointer.join() === 'parent' && !from.parent ? from : undefined))
    : held === 'integer' && byStem.get(stemOf(name));
  if (
    target &&
    squash(target.key[0] ?? '').endsWith('id') &&
    keySchema(schemas, target).type === held &&
    (pointer ?? target !== from)
  )
    return { ...kept, type: 'relation', to: target.name, ...(type === 'list' && { multiple: true }) };
  if (pointer)
    report(
      `${from.name}.${name}`,
      'It is a plain value, not a relation: no collection fits both its name and its type.',
    );
  return field;
}

/** A function that is called by hand gets no `collection`, which `rest` needs for the key. */
function withCollection(functions: Functions, config: Omit<CollectionConfig, 'read'>): Functions {
  const collection = normalizeCollection(config);
  const entries = Object.entries(functions as Record<string, (...args: unknown[]) => unknown>).map(
    ([name, call]) => {
      const at = name === 'update' ? 2 : 1;
      return [
        name,
        (...args: unknown[]) =>
          call(...args.slice(0, at), { collection, ...(args[at] as Partial<CallContext>) }),
      ];
    },
  );
  return Object.fromEntries(entries) as Functions;
}

/** The field of a nested record that holds its parent's key. Where the record has none, one is added. */
export function linkOf({ resource, parent }: Chosen): string {
  const { name = '', key = [] } = parent ?? {};
  const names = [...resource.record.properties.keys()];
  const stored = names.find((one) => squash(one) === stemOf(name) + squash(key[0] ?? ''));
  return stored ?? freeName(singularize(name).replaceAll('.', '_'), (one) => names.includes(one));
}

export function collectionOf(setting: Setting, chosen: Chosen): CollectionConfig {
  const { api, schemas, byOrigin } = setting;
  const { name, resource, parent } = chosen;
  const { list, record } = resource;
  const report: Report = (field, reason) => setting.report(`${name}.${field}`, reason);
  const isTexts = !record.properties.size;
  const key = isTexts ? [singularize(name).replaceAll('.', '_')] : chosen.key;
  const [first = ''] = key;
  const reading = { schemas, report, collectionOf: ({ origin }: Schema) => byOrigin.get(origin)?.name };
  let fields: Fields = isTexts
    ? { [first]: { type: 'string' } }
    : withLeanList(
        mapValues(recordFields(reading, resource, key), (config, field) =>
          related(setting, chosen, field, config),
        ),
      );
  const listing =
    list && listingOf(list, fields, key, (reason) => setting.report(nameOf(list.operation), reason));
  const { sortable, filters, dialect } = listing ?? {};
  if (sortable)
    fields = mapValues(fields, (config, field) =>
      sortable.includes(field) ? config : { ...config, sortable: false },
    );
  const plan = { api, schemas, resource, key, listing };
  const common = {
    name,
    label: pluralLabel(name),
    ...(filters?.length && { filters }),
    ...(dialect?.supports && { supports: dialect.supports }),
  };
  let config: Omit<CollectionConfig, 'read'> = {
    ...common,
    fields,
    ...(key.length && { primaryKey: key.length > 1 ? key : first }),
  };
  let functions = parent
    ? nestedFunctions(plan, linkOf(chosen), parent.moves)
    : notingMoves(functionsOf(plan), first, chosen.moves);
  if (parent) {
    const link = linkOf(chosen);
    const operators = { ...dialect?.supports?.operators, [link]: ['eq' as const] };
    config = {
      ...common,
      disableCrud: true,
      primaryKey: [link, first],
      fields: { ...fields, [link]: { type: 'relation', to: parent.name } },
      ...(dialect?.supports && { supports: { ...dialect.supports, operators } }),
    };
  } else if (!list) {
    setting.report(
      name,
      `No operation lists these records, so each is found by a search for its "${first}".`,
    );
    const { supports, messages, ...found } = lookUp(functions, first);
    config = {
      ...config,
      supports,
      messages,
      fields: { ...fields, [first]: { ...own(fields, first), searchable: true } },
    };
    functions = found;
  } else if (!dialect?.query) config.local = true;
  const collection = { ...config, ...withCollection(functions, config) } as CollectionConfig;
  keyTypes.set(collection, keySchema(schemas, chosen).type === 'integer' ? 'integer' : 'string');
  return collection;
}
