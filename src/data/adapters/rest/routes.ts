import { httpText } from '../../../i18n/http-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { Collection } from '../../../model/collection.js';
import type { Key } from '../../../model/config.js';
import { encodeText } from '../../../model/url-text.js';
import { keyTexts } from '../require-key.js';
import type { Api, Route } from './dialect.js';

const METHODS: Record<Route, string> = { readOne: 'GET', create: 'POST', update: 'PUT', delete: 'DELETE' };

/** Where an operation goes. It throws for a key that would lead anywhere else. */
export function routeTo(
  api: Api,
  route: Route,
  collection: Collection,
  key?: Key,
): { method: string; url: URL } {
  const [, method = METHODS[route], template] =
    /^(?:([A-Z]+)(?: +|$))?(.*)$/s.exec(api.dialect.routes?.[route] || '') ?? [];
  const texts = route === 'create' ? [] : keyTexts(collection, key);
  // Django decodes a path before it routes it.
  const slashed = api.name === 'drf' && texts.find((text) => text.includes('/'));
  if (slashed) throw saidError(httpText.adapterUnsafeKey, { key: slashed });
  const parts = texts.map(encodeText);
  if (template) {
    const path = template.replace(/\{([^}]*)\}/g, (_, name: string) => {
      const part = parts[parts.length > 1 ? collection.primaryKey.indexOf(name) : 0];
      if (part === undefined)
        throw new Error(`\`routes.${route}\` names {${name}}, which is not a part of the key.`);
      return part;
    });
    return { method, url: new URL(path, api.url) };
  }
  const url = new URL(api.url);
  if (parts.length) url.pathname = url.pathname.replace(/\/?$/, (slash) => `/${parts.join('/')}${slash}`);
  return { method, url };
}
