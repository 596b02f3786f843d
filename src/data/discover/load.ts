import { discoverText } from '../../i18n/discover-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { isObject } from '../../model/plain.js';
import { parseExact } from '../http/exact-json.js';
import { send } from '../http/send.js';
import type { DiscoverOptions } from './discovered.js';
import { boundsFor, checkBrackets, checkDepth, tooLarge, type Bounds } from './limits.js';
import { confined, webUrl } from './origin.js';

/** A URL, the text of a document, a file, or the parsed document. */
export type DiscoverSource = string | URL | Blob | object;

export interface Loaded {
  document: unknown;
  bounds: Bounds;
  /** The URL that the user named, and the one that answered. */
  url?: URL;
  finalUrl?: string;
  /** The file's name, or the last step of the URL, with no extension. */
  title?: string;
}

async function parse(whole: string, bounds: Bounds): Promise<unknown> {
  const { source } = bounds;
  const text = whole.replace(/^\uFEFF/, '');
  if (!text.trim()) throw saidError(discoverText.discoverEmpty, { source });
  if (/^\s*</.test(text)) throw saidError(discoverText.discoverHtml, { source });
  if (!/^\s*[[{]/.test(text)) return (await import('./yaml.js')).parseYaml(text, bounds);
  checkBrackets(text, bounds);
  try {
    return parseExact(text);
  } catch (error) {
    throw saidError(discoverText.discoverBrokenJson, { source, reason: (error as Error).message });
  }
}

const titleOf = (path: string): string | undefined =>
  /([\p{L}\d][\p{L}\d_ -]*)(\.\w+)?\/?$/u.exec(path.slice(-200).replaceAll('%20', ' '))?.[1];

async function download(url: URL, options: DiscoverOptions): Promise<Loaded> {
  // The query may hold a secret.
  const bounds = boundsFor(url.host ? url.host + url.pathname : 'The document', options.limits);
  const { signal, user } = options;
  const headers = { accept: 'application/json, application/openapi+json, application/yaml;q=0.9, */*;q=0.8' };
  try {
    const reply = await send(confined(options), {
      url,
      headers,
      signal,
      user,
      as: 'text',
      maxBytes: bounds.bytes,
    });
    const title = url.host ? titleOf(url.pathname) : undefined;
    return { document: await parse(reply.text, bounds), bounds, url, finalUrl: reply.url, title };
  } catch (error) {
    if (isObject(error) && error.tooLarge) throw tooLarge(bounds);
    // Our own server describes how to sign in, to those who have not.
    if (isObject(error) && error.status === 401 && isObject(error.body) && error.body.acp)
      return { document: error.body, bounds, url };
    throw error;
  }
}

export async function load(source: DiscoverSource, options: DiscoverOptions): Promise<Loaded> {
  const isText = typeof source === 'string' && /^\s*([[{]|$)|\n/.test(source.trim());
  if (source instanceof URL || (typeof source === 'string' && !isText))
    return download(webUrl(source), options);
  const name = source instanceof Blob && 'name' in source ? String(source.name) : undefined;
  const bounds = boundsFor(name ?? 'The document', options.limits);
  if (typeof source === 'string' || source instanceof Blob) {
    const blob = new Blob([source]);
    if (blob.size > bounds.bytes) throw tooLarge(bounds);
    return { document: await parse(await blob.text(), bounds), bounds, title: name && titleOf(name) };
  }
  checkDepth(source, bounds);
  return { document: source, bounds };
}
