import { discoverAdmin } from '../../../data/discover/discover-admin.js';
import type { Discovered } from '../../../data/discover/discovered.js';
import { mergeCollection } from '../../../data/discover/merge.js';
import type { CollectionConfig } from '../../../model/config.js';
import type { AcpAdmin } from '../admin.js';

export interface Found extends Discovered {
  /** The discovered collections, each with its hand-written namesake merged over it, and then the others. */
  with(byHand: readonly CollectionConfig[]): CollectionConfig[];
}

export async function discoverFor({ src = '', store }: AcpAdmin, signal: AbortSignal): Promise<Found> {
  const options = { signal, limits: store.settings.limits, user: store.user };
  const found = await store.track(() => discoverAdmin(src, options), signal);
  const names = new Set(found.collections.map(({ name }) => name));
  return {
    ...found,
    with: (byHand) => [
      ...found.collections.map((collection) => {
        const namesake = byHand.find((other) => other?.name === collection.name);
        return namesake ? mergeCollection(collection, namesake) : collection;
      }),
      ...byHand.filter((collection) => !names.has(collection?.name)),
    ],
  };
}
