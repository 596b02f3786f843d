import { discoverText } from '../../i18n/discover-messages.js';
import { saidError } from '../../i18n/said-error.js';
import type { Row } from '../../model/config.js';
import { valueAt } from '../../model/path.js';
import { isNil, isObject, toText } from '../../model/plain.js';
import { choose } from './choose.js';
import type { Discovered, DiscoverOptions } from './discovered.js';
import { load, type DiscoverSource, type Loaded } from './load.js';
import { confined } from './origin.js';

/** Its title can be changed by a comment on the schema, but not the headers that it describes. */
const isPostgrest = (document: Row): boolean =>
  /postgrest\.(org|com)/.test(toText(valueAt(document, 'externalDocs.url'))) ||
  ['preferReturn', 'rangeUnit'].every((name) => valueAt(document.parameters, name));

async function interpret(loaded: Loaded, options: DiscoverOptions): Promise<Discovered> {
  const { document, url } = loaded;
  if (isObject(document) && document.acp === 1) {
    if (!url) throw saidError(discoverText.discoverNeedsUrl);
    return (await import('./served/index.js')).fromServer(document, url, confined(options));
  }
  const version = isObject(document) ? (document.openapi ?? document.swagger) : undefined;
  if (!isObject(document) || isNil(version) || typeof version === 'object')
    return (await import('./plain/index.js')).fromData(loaded);
  if (isPostgrest(document))
    return (await import('./postgrest/index.js')).fromPostgrest(document, url, options);
  return (await import('./openapi/index.js')).fromOpenApi(loaded, options);
}

/** All that an admin needs, from a description of an API or from plain data. */
export async function discoverAdmin(
  source: DiscoverSource,
  options: DiscoverOptions = {},
): Promise<Discovered> {
  const found = await interpret(await load(source, options), options);
  options.signal?.throwIfAborted();
  return choose(found, options);
}
