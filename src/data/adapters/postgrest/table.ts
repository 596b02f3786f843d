import type { Collection } from '../../../model/collection.js';
import type { Row, User } from '../../../model/config.js';
import { send, type HttpReply, type HttpRequest } from '../../http/send.js';
import type { PostgrestOptions } from './options.js';

export type Params = [name: string, value: string | number][];

/** One call of a data function. */
export interface Scope {
  table: Table;
  collection: Collection;
  user?: User | null;
  signal?: AbortSignal;
}

/** A table's address, and what its replies have shown of it. */
export class Table {
  /** The most rows that one reply has held. `db-max-rows`, which no reply mentions, is at least that. */
  mostRows = 1;
  /** It has no column `id`, which is only a collection's default key. */
  keyless = false;
  /** The path into JSON that each dotted name stands for. A column of that very name has none. */
  readonly paths = new Map<string, { text: string; json: string } | undefined>();
  estimate: { id: string; rows: Promise<number> } | undefined;

  constructor(
    readonly url: URL,
    readonly options: PostgrestOptions,
  ) {}
}

/** A name or a value that PostgREST takes as it is, whatever signs it holds. */
export const quote = (text: string): string =>
  /^(?!(not|and|or|null$))\w+$/i.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;

/** A path into JSON gives text, or with `asJson` a JSON value: only as that are numbers in their order. */
export const columnOf = ({ table }: Scope, name: string, asJson?: boolean): string =>
  table.paths.get(name)?.[asJson ? 'json' : 'text'] ?? quote(name);

/** The SQLSTATE, or PostgREST's own code. */
export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

export function urlFor({ table }: Scope, params: Params): URL {
  const url = new URL(table.url);
  const { searchParams } = url;
  for (const [name, value] of params) searchParams[name === 'select' ? 'set' : 'append'](name, `${value}`);
  // Lists of keys are long, and a comma needs no escape.
  url.search = url.search.replaceAll('%2C', ',');
  return url;
}

export async function request(scope: Scope, params: Params, init?: Partial<HttpRequest>): Promise<HttpReply> {
  const { table, user, signal } = scope;
  try {
    return await send(table.options, { url: urlFor(scope, params), user, signal, ...init });
  } catch (error) {
    const isRefusal = (error as { body?: Row } | undefined)?.body?.code;
    throw isRefusal ? (await import('./refusal.js')).inPlainWords(error, scope, init) : error;
  }
}

export async function rowsOf(scope: Scope, params: Params, init?: Partial<HttpRequest>): Promise<Row[]> {
  const { body } = await request(scope, params, init);
  if (!Array.isArray(body)) throw (await import('./refusal.js')).notRows(scope);
  return body as Row[];
}

/** Up to `wanted` rows. A short reply may be the server's cap, so more are asked for until that is ruled out. */
export async function fill(scope: Scope, params: Params, wanted: number, offset = 0): Promise<Row[]> {
  const { table } = scope;
  for (let rows: Row[] = []; ;) {
    const range = Object.entries({ offset: offset + rows.length, limit: wanted - rows.length });
    const more = await rowsOf(scope, [...params, ...range.filter(([, size]) => size && size < Infinity)]);
    rows = rows.concat(more);
    const ended = more.length < table.mostRows;
    table.mostRows = Math.max(table.mostRows, more.length);
    if (ended || rows.length >= wanted) return rows;
  }
}
