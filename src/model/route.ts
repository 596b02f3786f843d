import type { Collection } from './collection.js';
import type { Key } from './config.js';
import type { FormMode } from './field-config.js';
import { decodeKey, encodeKey } from './key.js';

/** The form that a path opens over its list, if any. */
export interface RecordRoute {
  mode?: FormMode;
  key?: Key;
}

export function splitPath(path: string): [pathname: string, search: string] {
  const [, pathname = '', search = ''] = /^([^?]*?)\/*(?:\?(.*))?$/s.exec(path) ?? [];
  return [pathname || '/', search];
}

const prefixOf = ({ mount }: Collection): string => (mount.endsWith('/') ? mount : `${mount}/`);

/** What `path` means within a collection, or nothing if it is not one of its routes. */
export function matchCollection(collection: Collection, path: string): RecordRoute | undefined {
  const [pathname] = splitPath(path);
  if (pathname === collection.mount) return {};
  const prefix = prefixOf(collection);
  const [, segment, mode] = /^([^/]+)(?:\/(edit|show))?$/.exec(pathname.slice(prefix.length)) ?? [];
  if (!pathname.startsWith(prefix) || !segment) return undefined;
  if (segment === 'new' && !mode) return { mode: 'create' };
  const key = decodeKey(collection, segment);
  return key === undefined ? undefined : { mode: (mode ?? 'edit') as FormMode, key };
}

export function pathOf(collection: Collection, { mode, key }: RecordRoute = {}): string {
  if (!mode) return collection.mount;
  const prefix = prefixOf(collection);
  return key === undefined
    ? `${prefix}new`
    : `${prefix}${encodeKey(collection, key).replaceAll("'", '%27')}/${mode}`;
}

/** The parameters of a page's `mount`, such as `/reports/:id`, or nothing if `path` is another's. */
export function matchPage(mount: string, path: string): Record<string, string> | undefined {
  const wanted = mount.split('/');
  const given = splitPath(path)[0].split('/');
  const params: Record<string, string> = {};
  try {
    const matches = wanted.every((part, at) =>
      part.startsWith(':')
        ? (params[part.slice(1)] = decodeURIComponent(given[at] ?? ''))
        : part === given[at],
    );
    return matches && wanted.length === given.length ? params : undefined;
  } catch {
    return undefined;
  }
}
