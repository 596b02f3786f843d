import { httpText } from '../../../i18n/http-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { CallContext, Key, ReadContext, Row } from '../../../model/config.js';
import { statusError, statusOf } from '../../../model/errors.js';
import { keyOf, looseId } from '../../../model/key.js';
import { isNil, isObject } from '../../../model/plain.js';
import type { Query } from '../../../model/query.js';
import { allows, conditionsOf } from '../../../model/supports.js';
import { encodeText } from '../../../model/url-text.js';
import { fewAtATime } from '../../batches.js';
import type { Reply } from '../../reply.js';
import { collectionOf, readChecked, requireSupported } from '../checked.js';
import { keyTest, keyTexts } from '../require-key.js';
import { completed, pastTheEnd, type Backend } from '../window.js';
import { reactAdmin, refine, type Bridge, type Calls } from './calls.js';
import { fromProviderError } from './provider-error.js';
import type { BridgeFunctions } from './providers.js';
import { readUntied } from './ties.js';

/** Tells providers apart, for what is remembered about their pages. */
const numbers = new WeakMap<object, number>();
let count = 0;

/** A provider for PostgREST reports a missing record as 406. */
const isMissing = (error: unknown): boolean => [404, 406].includes(statusOf(error) ?? 0);

/** Providers have no common way to say "equals null", and most take `eq` and `in` as one parameter. Those are left to the check. */
function sendable<Asked extends Query>(query: Asked): Asked {
  const filter = Object.entries(query.filter).map(([name, condition]) => {
    const kept = Object.entries(condition).filter(
      ([operator, operand]) =>
        ![operand].flat().includes(null) && !(operator === 'in' && !isNil(condition.eq)),
    );
    return [name, Object.fromEntries(kept)] as const;
  });
  return { ...query, filter: Object.fromEntries(filter) };
}

class Connection {
  constructor(
    readonly bridge: Bridge,
    readonly calls: Calls,
  ) {
    if (!numbers.has(bridge.provider)) numbers.set(bridge.provider, count++);
  }

  async call(method: string, params: Row, signal?: AbortSignal): Promise<Row> {
    const provider = this.bridge.provider as unknown as Record<string, (...args: unknown[]) => unknown>;
    try {
      return { ...((await provider[method]?.(...this.calls.argumentsOf(params, signal))) as Row) };
    } catch (error) {
      throw fromProviderError(error);
    }
  }

  #backend(signal: AbortSignal | undefined): Backend {
    const { provider, resource } = this.bridge;
    return pastTheEnd({
      id: `${numbers.get(provider)} ${resource}`,
      fetchPage: async (query) => {
        const { data, total, pageInfo } = await this.call(
          'getList',
          this.calls.list(sendable(query)),
          signal,
        );
        if (!Array.isArray(data)) throw saidError(httpText.providerWrongReply, { method: 'getList' });
        const isLast = isObject(pageInfo) && pageInfo.hasNextPage === false && data.length > 0;
        const counted = /^\d+$/.test(String(total)) ? Number(total) : undefined;
        return { records: data as Row[], total: counted ?? (isLast ? query.start + data.length : undefined) };
      },
    });
  }

  async read(given: Partial<Query>, context: ReadContext): Promise<Reply> {
    const { supports } = this.bridge;
    const collection = collectionOf(context);
    const query = completed(given, supports, collection);
    requireSupported(supports, query);
    const read = (asked: Query): Promise<Reply> =>
      readChecked(
        {
          ...this.#backend(context?.signal),
          wider: conditionsOf(sendable(asked)).length < conditionsOf(asked).length,
        },
        asked,
        collection,
      );
    const [first] = query.sort;
    const canUntie = first && supports.sort === 'single' && allows(supports, first.field, 'eq');
    return canUntie ? readUntied(read, query, collection) : read(query);
  }

  /** A record, and the `id` that reaches it. Many providers put an `id` in a URL as it is, so an odd one is tried escaped first. */
  async find(
    key: Key,
    context: CallContext & { signal?: AbortSignal },
  ): Promise<{ id: Key; record: Row } | undefined> {
    const escaped = this.#escaped(key, context);
    const isIt = keyTest(collectionOf(context), [key]);
    for (const id of escaped ? [escaped, key] : [key]) {
      const { data } = await this.call('getOne', { id }, context?.signal).catch((error: unknown): Row => {
        if (
          isMissing(error) ||
          (escaped && (statusOf(error) === 400 || (id === escaped && !statusOf(error))))
        )
          return {};
        throw error;
      });
      if (isIt(data)) return { id, record: data };
      if (!escaped && !isNil(data)) throw saidError(httpText.providerWrongReply, { method: 'getOne' });
    }
    return undefined;
  }

  /** The key as it would stand in a URL, if that differs. It throws for a key that is missing. */
  #escaped(key: Key, context: CallContext): string | undefined {
    const [text = '', more] = keyTexts(collectionOf(context), key);
    if (more)
      throw new Error('A data provider knows a record by one `id`, so `primaryKey` cannot be composite.');
    return /[/\\?#%&\s]/.test(text) ? encodeText(text) : undefined;
  }

  async idOf(key: Key, context: CallContext): Promise<Key> {
    if (!this.#escaped(key, context)) return key;
    const found = await this.find(key, context);
    if (!found) throw statusError(404);
    return found.id;
  }

  async readOne(key: Key, context: ReadContext): Promise<Row | null> {
    if (this.bridge.provider.getOne) return (await this.find(key, context))?.record ?? null;
    const collection = collectionOf(context);
    const { records } = await this.read(
      { filter: { [collection.primaryKey[0] ?? '']: { eq: key } } },
      context,
    );
    return records.find(keyTest(collection, [key])) ?? null;
  }

  async readMany(keys: Key[], context: ReadContext): Promise<Row[]> {
    const collection = collectionOf(context);
    const found: Row[] = [];
    // An empty list of ids often means all records.
    if (this.bridge.provider.getMany && keys.length) {
      const { data } = await this.call('getMany', { ids: keys }, context?.signal);
      if (!Array.isArray(data)) throw saidError(httpText.providerWrongReply, { method: 'getMany' });
      found.push(...data.filter(keyTest(collection, keys)));
    }
    // The backend may have capped that reply.
    const ids = new Set(found.map((record) => looseId(collection, keyOf(collection, record))));
    const left = keys.filter((key) => !ids.has(looseId(collection, key)));
    await fewAtATime(left, async (key) => {
      const record = await this.readOne(key, context).catch((error: unknown) => {
        // Not every provider gives a missing record a status.
        if (statusOf(error) || !this.bridge.provider.getMany) throw error;
      });
      if (record) found.push(record);
    });
    return found;
  }
}

export function open(kind: 'reactAdmin' | 'refine', bridge: Bridge): Omit<BridgeFunctions, 'supports'> {
  if (typeof bridge.provider?.getList !== 'function' || !bridge.resource) {
    throw new Error('A data provider, which has `getList`, and the name of a resource are needed.');
  }
  const calls = { reactAdmin, refine }[kind](bridge);
  const connection = new Connection(bridge, calls);
  return {
    read: (query, context) => connection.read(query, context),
    readOne: (key, context) => connection.readOne(key, context),
    readMany: (keys, context) => connection.readMany(keys, context),
    create: async (values) => (await connection.call('create', calls.create(values))).data,
    async update(key, record, context) {
      const id = await connection.idOf(key, context);
      return (
        await connection.call('update', { id, ...calls.update(record, context?.previous, context?.changes) })
      ).data;
    },
    async delete(key, context) {
      const [method, params] = calls.remove(context?.record);
      await connection.call(method, { id: await connection.idOf(key, context), ...params });
    },
  };
}
