import { normalizeCollection } from '../../../model/collection.js';
import type { CollectionConfig, DataFunctions } from '../../../model/config.js';
import type { FieldConfig } from '../../../model/field-config.js';
import { isObject, own, toArray, toText } from '../../../model/plain.js';
import { postgrest } from '../../adapters/postgrest/index.js';
import type { HttpOptions } from '../../http/options.js';
import { keyTypes } from '../choose.js';
import type { Discovered, DiscoverOptions, Skipped } from '../discovered.js';
import { withLeanList, type Fields, type Report } from '../fields/shape.js';
import { pluralLabel, squash } from '../names.js';
import { anonymous, confined, hasCredentials, webUrl } from '../origin.js';
import { fieldFor, valueField } from './fields.js';
import { childrenOf, linksOf, targetOf, type Tables } from './relations.js';
import { tablesIn, type Table } from './tables.js';

const WRITES = {
  post: ['create', 'createMany'],
  patch: ['update', 'updateMany'],
  delete: ['delete', 'deleteMany'],
} as const;

interface Api {
  root: URL;
  options: HttpOptions;
}

/**
 * The tables are beside the description. Its `host` is only where PostgREST listens, often behind a proxy,
 * so that is used just for a description that was saved to a file.
 */
function apiFor(document: unknown, url: URL | undefined, given: DiscoverOptions, skipped: Skipped[]): Api {
  const { headers, credentials, beforeRequest, afterResponse, fetch, sandbox, baseUrl } = given;
  const options = { headers, credentials, beforeRequest, afterResponse, fetch, sandbox };
  if (baseUrl) return { root: webUrl(baseUrl, url), options: confined(options) };
  if (url?.host && !/\.(json|ya?ml)$/i.test(url.pathname)) return { root: url, options: confined(options) };
  const { schemes, host, basePath } = isObject(document) ? document : {};
  const root = webUrl(`${toText(toArray(schemes)[0] ?? 'http')}://${toText(host)}${toText(basePath)}`);
  if (root.origin === url?.origin) return { root, options: confined(options) };
  if (hasCredentials(options)) {
    const reason =
      'Only the description names this origin, so it gets no credentials. To send them, give `baseUrl`.';
    skipped.push({ name: root.origin, reason });
  }
  return { root, options: anonymous(options) };
}

function functionsFor({ name, methods, key }: Table, { root, options }: Api): DataFunctions {
  const url = new URL(`${root.origin}${root.pathname.replace(/\/?$/, '/')}${encodeURIComponent(name)}`);
  // Supabase takes its key there too. Any other parameter would be read as a filter.
  const apikey = root.searchParams.get('apikey');
  if (apikey) url.searchParams.set('apikey', apikey);
  const refused = Object.entries(WRITES).flatMap(([method, names]): readonly string[] =>
    key.length && methods.includes(method) ? [] : names,
  );
  const offered = Object.entries(postgrest(url, options)).filter(([call]) => !refused.includes(call));
  return Object.fromEntries(offered) as unknown as DataFunctions;
}

/** A person's two names; else a field that is called a name or a title; else the first text that every record has. */
function naming(fields: Fields): Pick<CollectionConfig, 'recordLabel'> {
  const texts = Object.entries(fields).filter(
    ([, { type, searchable, input }]) => type === 'string' && searchable !== false && input !== 'password',
  );
  const parts = ['firstname', 'lastname'].flatMap(
    (part) => texts.find(([name]) => squash(name) === part)?.[0] ?? [],
  );
  if (parts.length > 1)
    return {
      recordLabel: (record) =>
        parts
          .map((name) => toText(own(record, name)))
          .join(' ')
          .trim(),
    };
  const [first] = texts.find(([, field]) => field.required) ?? [];
  return first && !normalizeCollection({ fields }).recordLabel ? { recordLabel: first } : {};
}

function collectionOf(table: Table, tables: Tables, api: Api, report: Report): CollectionConfig {
  const { name, columns, key } = table;
  const stored = columns.flatMap((column): [string, FieldConfig][] => {
    const field = fieldFor(table, column, targetOf(column, tables, report), report);
    return field ? [[column.name, field]] : [];
  });
  const fields = {
    ...withLeanList(Object.fromEntries(stored)),
    ...Object.fromEntries(linksOf(table, tables)),
  };
  const children = childrenOf(table, tables);
  if (!key.length)
    report('', 'It has no primary key, so it is read-only. Name one as `primaryKey` in `overrides`.');
  const collection = {
    name,
    label: pluralLabel(name),
    ...(key.length && { primaryKey: key.length === 1 ? key[0] : key }),
    fields,
    ...naming(fields),
    ...(children.length && { children }),
    ...functionsFor(table, api),
  };
  const keyColumn = columns.find((column) => column.name === key[0]);
  keyTypes.set(collection, keyColumn && valueField(keyColumn)?.type);
  return collection;
}

/** A collection for each table and view in PostgREST's description of itself. */
export function fromPostgrest(
  document: unknown,
  url: URL | undefined,
  options: DiscoverOptions,
): Promise<Discovered> {
  const skipped: Skipped[] = [];
  const api = apiFor(document, url, options, skipped);
  const tables = new Map(tablesIn(document, skipped).map((table) => [table.name, table]));
  for (const table of tables.values()) {
    const named = own(options.overrides, table.name)?.primaryKey;
    if (named) table.key = [...toArray(named)];
  }
  const collections = [...tables.values()].map((table) =>
    collectionOf(table, tables, api, (field, reason) =>
      skipped.push({ name: field ? `${table.name}.${field}` : table.name, reason }),
    ),
  );
  // The first line of the schema's comment, unless that is still the one that it came with.
  const title = isObject(document) && isObject(document.info) ? toText(document.info.title) : '';
  const heading = title.replace(/^(standard public schema|PostgREST API)$/, '');
  return Promise.resolve({ collections, skipped, ...(heading && { heading }) });
}
