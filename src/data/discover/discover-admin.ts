import { choose } from './choose.js';
import type { Discovered, DiscoverOptions } from './discovered.js';
import { load, type DiscoverSource, type Loaded } from './load.js';

async function interpret(loaded: Loaded): Promise<Discovered> {
  return (await import('./plain/index.js')).fromData(loaded);
}

/** All that an admin needs, from a description of an API or from plain data. */
export async function discoverAdmin(
  source: DiscoverSource,
  options: DiscoverOptions = {},
): Promise<Discovered> {
  const found = await interpret(await load(source, options));
  options.signal?.throwIfAborted();
  return choose(found, options);
}
