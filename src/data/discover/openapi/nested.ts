import { discoverText } from '../../../i18n/discover-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { CallContext, Key, Row } from '../../../model/config.js';
import { statusOf } from '../../../model/errors.js';
import { valueAt } from '../../../model/path.js';
import { isNil, isObject, own, toText } from '../../../model/plain.js';
import { runQuery } from '../../../model/run-query.js';
import { collectionOf } from '../../adapters/checked.js';
import { keyTexts } from '../../adapters/require-key.js';
import { functionsOf, type Functions, type Plan } from './functions.js';

/** The new key of each record whose key an update has changed, by its old one. */
export type Moves = Map<string, unknown>;

/** A new title may give an article a new slug, while its form still has comments to write under the old one. */
export function notingMoves(functions: Functions, key: string, moves: Moves): Functions {
  const { update } = functions;
  if (!update) return functions;
  return {
    ...functions,
    async update(old, record, context) {
      const stored = await update(old, record, context);
      const now = valueAt(stored, key);
      if (!isNil(now) && toText(now) !== toText(old)) moves.set(toText(old), now);
      return stored;
    },
  };
}

/**
 * Functions for records that live under another's path, as in `/articles/{slug}/comments`. The parent's key is
 * the field `link` of each, and the first part of its key.
 */
export function nestedFunctions(plan: Plan, link: string, moves: Moves): Functions {
  const { resource, key } = plan;
  const [name = ''] = key;
  const isStored = resource.record.properties.has(link);

  async function under<Context extends CallContext, Result>(
    parent: unknown,
    context: Context,
    work: (functions: Functions, inner: Context) => Result,
  ): Promise<Awaited<Result>> {
    if (isNil(parent))
      throw saidError(discoverText.discoverNeedsParent, { name: resource.name, parent: link });
    const collection = { ...collectionOf(context), primaryKey: [name] };
    const at = (parentKey: unknown): Result =>
      work(functionsOf(plan, keyTexts(collection, parentKey as Key)[0]), { ...context, collection });
    const moved = moves.get(toText(parent));
    try {
      const result = await at(parent);
      return result === null && !isNil(moved) ? await at(moved) : result;
    } catch (error) {
      if (isNil(moved) || statusOf(error) !== 404) throw error;
      return await at(moved);
    }
  }

  const linked = <T>(parent: unknown, record: T): T =>
    isObject(record) ? { [link]: parent, ...record } : record;
  const unlinked = (record: Row = {}): Row =>
    Object.fromEntries(Object.entries(record).filter(([field]) => isStored || field !== link));
  const partsOf = (whole: Key): [parent: unknown, own: Key] => [
    valueAt(whole, link),
    valueAt(whole, name) as Key,
  ];

  const all: Required<Omit<Functions, 'readMany'>> = {
    async read(query, context) {
      const { [link]: { eq: parent } = {}, ...filter } = query.filter;
      const reply = await under(
        parent,
        context,
        ({ read }, inner) => read?.({ ...query, filter }, inner) ?? [],
      );
      const page = 'records' in reply ? reply : { records: reply };
      const records = page.records.map((record) => linked(parent, record as Row));
      if (plan.listing?.dialect.query) return { ...page, records };
      const matches = runQuery(records, query, collectionOf(context));
      return { records: matches.slice(query.start, query.start + query.limit), total: matches.length };
    },
    async readOne(whole, context) {
      const [parent, id] = partsOf(whole);
      return linked(parent, await under(parent, context, ({ readOne }, inner) => readOne?.(id, inner)));
    },
    async create(record, context) {
      const parent = own(record, link);
      return linked(
        parent,
        await under(parent, context, ({ create }, inner) => create?.(unlinked(record), inner)),
      );
    },
    async update(whole, record, context) {
      const [parent, id] = partsOf(whole);
      const bare = { ...context, previous: unlinked(context.previous) };
      return linked(
        parent,
        await under(parent, bare, ({ update }, inner) => update?.(id, unlinked(record), inner)),
      );
    },
    delete(whole, context) {
      const [parent, id] = partsOf(whole);
      const bare = { ...context, record: unlinked(context.record) };
      return under(parent, bare, (functions, inner) => functions.delete?.(id, inner));
    },
  };
  const offered = functionsOf(plan, '-');
  return Object.fromEntries(Object.entries(all).filter(([operation]) => operation in offered));
}
