import { httpText } from '../../i18n/http-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { stringifyExact } from './exact-json.js';
import type { Sandbox } from './options.js';
import { absolute } from './send.js';

interface Entry {
  method?: string;
  answer: unknown;
  matches(url: URL): boolean;
  /** Whether the URL is this entry's, or lies beneath it. */
  covers(url: URL): boolean;
}

function toEntry([pattern, answer]: readonly [string | RegExp, unknown]): Entry {
  if (pattern instanceof RegExp) {
    const matches = (url: URL): boolean => [url.pathname, url.href].some((text) => text.search(pattern) >= 0);
    return { answer, matches, covers: matches };
  }
  const [, method, path = ''] = /^(?:([A-Z]+) +)?(.*?)\/?$/s.exec(pattern) ?? [];
  const source = path
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replaceAll('*', '.*')
    .replace(/\/:\w+/g, '/[^/]+');
  const test = (end: string, url: URL): boolean =>
    new RegExp(
      `${/^\w+:/.test(path) ? '^' : path.startsWith('/') ? '^[^/]*//[^/]*' : '/'}${source}${end}`,
    ).test(url.origin + url.pathname);
  return { method, answer, matches: (url) => test('/?$', url), covers: (url) => test('(/|$)', url) };
}

/** The sandbox's answer, or nothing if the request is none of its business and goes to the network. */
export async function answer(sandbox: Sandbox, request: Request): Promise<Response | undefined> {
  const pairs =
    Symbol.iterator in sandbox ? [...(sandbox as Iterable<[string, unknown]>)] : Object.entries(sandbox);
  const entries = pairs.map(toEntry);
  const url = new URL(request.url);
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  // Canned data would answer a write with success, and store nothing.
  const takes = ({ method, answer }: Entry): boolean =>
    method ? method === request.method : isRead || typeof answer === 'function';
  const entry = entries.find((entry) => takes(entry) && entry.matches(url));
  if (!entry) {
    if (!entries.some((entry) => !entry.method && entry.covers(url))) return undefined;
    const params = { method: request.method, path: url.pathname };
    throw saidError(httpText.httpNotSandboxed, params, { status: isRead ? 404 : 405 });
  }
  if (typeof entry.answer === 'string') return fetch(absolute(entry.answer), { signal: request.signal });
  const data: unknown = typeof entry.answer === 'function' ? await entry.answer(request) : entry.answer;
  if (data instanceof Response) return data.clone();
  return data === undefined ? new Response(null, { status: 204 }) : new Response(stringifyExact(data));
}
