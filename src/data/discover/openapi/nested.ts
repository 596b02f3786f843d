import { discoverText } from '../../../i18n/discover-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { CallContext, Key, Row } from '../../../model/config.js';
import { valueAt } from '../../../model/path.js';
import { isNil, isObject, own } from '../../../model/plain.js';
import { runQuery } from '../../../model/run-query.js';
import { collectionOf } from '../../adapters/checked.js';
import { keyTexts } from '../../adapters/require-key.js';
import { functionsOf, type Functions, type Plan } from './functions.js';

/** The records of one parent, as a collection with a key of one field. */
interface Under<Context> {
  functions: Functions;
  inner: Context;
  linked: <T>(record: T) => T;
  unlinked: (record: Row) => Row;
}

/**
 * Functions for records that live under another's path, as in `/articles/{slug}/comments`. The parent's key is
 * the field `link` of each, and the first part of its key.
 */
export function nestedFunctions(plan: Plan, link: string): Functions {
  const { resource, key } = plan;
  const [name = ''] = key;
  const isStored = resource.record.properties.has(link);

  function under<Context extends CallContext>(parent: unknown, context: Context): Under<Context> {
    if (isNil(parent))
      throw saidError(discoverText.discoverNeedsParent, { name: resource.name, parent: link });
    const collection = { ...collectionOf(context), primaryKey: [name] };
    const [text] = keyTexts(collection, parent as Key);
    const unlinked = (record: Row): Row =>
      Object.fromEntries(Object.entries(record).filter(([field]) => isStored || field !== link));
    return {
      functions: functionsOf(plan, text),
      inner: { ...context, collection },
      linked: <T>(record: T): T => (isObject(record) ? { [link]: parent, ...record } : record),
      unlinked,
    };
  }

  const all: Required<Omit<Functions, 'readMany'>> = {
    async read(query, context) {
      const { [link]: condition, ...filter } = query.filter;
      const { functions, inner, linked } = under(condition?.eq, context);
      const reply =
        (await functions.read?.({ ...query, filter: plan.listing?.dialect.query ? filter : {} }, inner)) ??
        [];
      const { records, ...others } = 'records' in reply ? reply : { records: reply };

      if (plan.listing?.dialect.query) return { ...others, records: records.map(linked) };
      const matches = runQuery(records.map(linked) as Row[], query, collectionOf(context));
      return { records: matches.slice(query.start, query.start + query.limit), total: matches.length };
    },
    async readOne(whole, context) {
      const { functions, inner, linked } = under(valueAt(whole, link), context);
      return linked(await functions.readOne?.(valueAt(whole, name) as Key, inner));
    },
    async create(record, context) {
      const { functions, inner, linked, unlinked } = under(own(record, link), context);
      return linked(await functions.create?.(unlinked(record), inner));
    },
    async update(whole, record, context) {
      const { functions, inner, linked, unlinked } = under(valueAt(whole, link), context);
      return linked(
        await functions.update?.(valueAt(whole, name) as Key, unlinked(record), {
          ...inner,
          previous: unlinked(inner.previous ?? {}),
        }),
      );
    },
    async delete(whole, context) {
      const { functions, inner, unlinked } = under(valueAt(whole, link), context);
      return functions.delete?.(valueAt(whole, name) as Key, {
        ...inner,
        record: unlinked(inner.record ?? {}),
      });
    },
  };
  const offered = functionsOf(plan, '-');
  return Object.fromEntries(Object.entries(all).filter(([operation]) => operation in offered));
}
