// The body of index.ts. It is one chunk, as the name of each costs the first list some bytes.
import type { CollectionConfig } from '../../model/config.js';
import { discoverAdmin } from './discover-admin.js';
import type { DiscoverOptions, Skipped } from './discovered.js';
import type { Fields } from './fields/shape.js';
import type { DiscoverSource } from './load.js';

export async function discover(
  source: DiscoverSource,
  options?: DiscoverOptions,
): Promise<CollectionConfig[] & { skipped: Skipped[] }> {
  const { collections, skipped } = await discoverAdmin(source, options);
  return Object.assign(collections, { skipped });
}

export const fieldsFrom = async (source: object): Promise<Fields> =>
  (await import('./fields/index.js')).fieldsFrom(source);
