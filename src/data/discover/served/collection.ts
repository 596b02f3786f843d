import { fieldsOf, normalizeCollection, type Collection } from '../../../model/collection.js';
import type { CollectionConfig, DataFunctions, Row } from '../../../model/config.js';
import { isEditable } from '../../../model/editable.js';
import { mapValues } from '../../../model/entries.js';
import { isPassword, isVirtual } from '../../../model/field.js';
import type { Action } from '../../../model/form-config.js';
import type { CustomFilter } from '../../../model/list-config.js';
import { valueAt } from '../../../model/path.js';
import type { Query } from '../../../model/query.js';
import type { Connection } from './connection.js';
import { denialsOf, fieldFrom, fieldsFrom, type Call } from './fields.js';
import type { ServedAction, ServedCollection } from '../../wire/protocol.js';

/** What of a new record is the user's to give. The server fills in the rest itself. */
function valuesOf(collection: Collection, record: Row, parents: string[]): Row {
  const given = fieldsOf(collection).filter(
    (field) => parents.includes(field.name) || (!isVirtual(field) && isEditable(field, undefined, {}, null)),
  );
  return Object.fromEntries(given.map(({ name }) => [name, valueAt(record, name)]));
}

function dataFunctions(call: Call, described: Collection, parents: string[], most: number): DataFunctions {
  const capped = (query: Query): Query => ({ ...query, limit: Math.min(query.limit, most) });
  return {
    read: (query, context) => call('read', { query: capped(query) }, context),
    count: (query, context) => call('count', { query: capped(query) }, context),
    readOne: (key, context) => call('readOne', { key }, context),
    readMany: (keys, context) => call('readMany', { keys }, context),
    create: (record, context) => call('create', { values: valuesOf(described, record, parents) }, context),
    createMany: (records, context) =>
      call('createMany', { records: records.map((record) => valuesOf(described, record, parents)) }, context),
    update(key, _, { changes, previous, ...context }) {
      const before = mapValues(changes, (_, name) =>
        isPassword(described.fields[name]) ? undefined : valueAt(previous, name),
      );
      return call('update', { key, changes, previous: before }, context);
    },
    updateMany: (keys, changes, context) => call('updateMany', { keys, changes }, context),
    delete: (key, context) => call('delete', { key }, context),
    deleteMany: (keys, context) => call('deleteMany', { keys }, context),
    reorder: (key, { before, after, ...context }) => call('reorder', { key, before, after }, context),
  };
}

function actionFrom(
  { id, fields, visible, disabled, ...plain }: ServedAction,
  at: number,
  call: Call,
): Action {
  return {
    ...(plain as Pick<Action, 'label'>),
    ...(fields && { fields: fieldsFrom(fields, call) }),
    visible: ({ record }) => (record ? !denialsOf(record)?.hidden?.includes(at) : visible),
    disabled: ({ record }) => (record ? Boolean(denialsOf(record)?.disabled?.includes(at)) : disabled),
    async run(context) {
      const { record, keys, values, query } = context;
      const place = record ? 'record' : keys.length ? 'selection' : 'list';
      const data = { action: id, place, keys, values, query: { ...query, limit: undefined } };
      const { result, path } = await call<{ result?: unknown; path?: string }>('action', data, context);
      if (path !== undefined) await context.navigate(path);
      return result;
    },
  };
}

export function collectionFrom(
  { fields, filters, actions, can, calls, parents = [], ...plain }: ServedCollection,
  connection: Connection,
  pageSize: number,
): CollectionConfig {
  const call: Call = (operation, data, options) =>
    connection.call(`api/data/${operation}`, { collection: plain.name, ...data }, options);
  const config: Omit<CollectionConfig, 'read'> = {
    ...plain,
    ...(fields && { fields: fieldsFrom(fields, call) }),
    // The server spells a custom filter out, so it is passed on as it is.
    filters: filters?.map(({ name, ...filter }) => ({
      ...(fieldFrom(filter, name, call) as CustomFilter),
      name,
      toFilter: (value) => ({ [name]: { eq: value } }),
    })),
    actions: actions?.map((action, at) => actionFrom(action, at, call)),
    can: {
      view: can.view,
      create: can.create ?? false,
      update: Boolean(can.update) && (({ record }) => !denialsOf(record)?.update),
      delete: Boolean(can.delete) && (({ record }) => !denialsOf(record)?.delete),
    },
  };
  const all = dataFunctions(call, normalizeCollection(config), parents, pageSize);
  const offered = Object.entries(all).filter(([name]) => calls.includes(name));
  return { ...config, ...Object.fromEntries(offered), read: all.read };
}
