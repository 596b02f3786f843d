import type { CollectionConfig } from '../../model/config.js';
import type { DiscoverOptions, Skipped } from './discovered.js';
import type { Fields } from './fields/shape.js';
import type { DiscoverSource } from './load.js';

export type { DiscoverOptions } from './discovered.js';

/**
 * Collections from a description of an API (OpenAPI, PostgREST, `acp-elements/server`) or from plain data.
 * The array's `skipped` lists what could not be mapped, with the reasons.
 */
export const discover = async (
  source: DiscoverSource,
  options?: DiscoverOptions,
): Promise<CollectionConfig[] & { skipped: Skipped[] }> =>
  (await import('./api.js')).discover(source, options);

/** Fields from a zod schema, a JSON Schema, or sample records. */
export const fieldsFrom = async (source: object): Promise<Fields> =>
  (await import('./api.js')).fieldsFrom(source);
