import type { Supports } from '../../../model/list-config.js';
import { own } from '../../../model/plain.js';
import { absolute } from '../../http/send.js';
import { lazily } from '../lazy.js';
import type { Api, DialectName, RestFunctions, RestOptions } from './dialect.js';
import { dialects } from './dialects.js';
import { readList } from './list.js';

export function open(list: string | URL, options: RestOptions, supports: Supports = {}): RestFunctions {
  const { dialect: given = 'plain' } = options;
  const name = typeof given === 'string' ? given : undefined;
  const dialect = typeof given === 'string' ? own(dialects, given) : given;
  if (!dialect || !list) {
    throw new Error(
      `\`rest\` takes a URL, and as \`dialect\` an object or one of: ${Object.keys(dialects).join(', ')}.`,
    );
  }
  const url = absolute(list);
  // Django answers a POST with no trailing slash by a redirect, which loses the body.
  if (name === 'drf') url.pathname = url.pathname.replace(/\/?$/, '/');
  const api: Api = { url, options, dialect, supports, name: name as DialectName };
  return {
    read: (query, context) => readList(api, query, context),
    ...lazily(url, ['readOne', 'readMany'], async () => (await import('./items.js')).itemReads(api)),
    ...lazily(url, ['create', 'update', 'delete'], async () => (await import('./writes.js')).writes(api)),
  };
}
