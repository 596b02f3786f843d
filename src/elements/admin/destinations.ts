import type { Source } from '../../data/source.js';
import type { Destination, User } from '../../model/config.js';
import type { PageConfig } from '../../model/page-config.js';
import { passes } from '../../model/permissions.js';
import { isObject } from '../../model/plain.js';
import { matchCollection, matchPage } from '../../model/route.js';
import { humanize, mountOf, type Text } from '../../model/text.js';

/** A collection or a page, as the navigation and the router see it. */
export interface Place extends Destination {
  label: Text;
  mount: string;
  allowed: boolean;
  source?: Source;
  page?: PageConfig;
}

/** In the order of the navigation: the start page, the collections, the other pages. */
export function placesOf(
  sources: readonly Source[],
  pages: readonly PageConfig[],
  user: User | null,
): Place[] {
  const collections = sources
    .filter((source) => !source.collection.disableCrud)
    .map((source): Place => {
      const { name, label, icon, group, mount } = source.collection;
      return { name, label, icon, group, mount, allowed: source.can('view'), source };
    });
  const others = pages.map((page): Place => {
    const { label, icon, group, mount, can } = page;
    const name = String(page.name);
    const allowed = passes(isObject(can) ? can.view : can, { user });
    return {
      name,
      label: label ?? humanize(name),
      icon,
      group,
      mount: mountOf({ name, mount }),
      allowed,
      page,
    };
  });
  const taken = new Set<string>();
  // Of two on one route the first keeps it; the config check names the other.
  const all = [...collections, ...others].filter(({ mount }) => taken.size < taken.add(mount).size);
  return all.sort((a, b) => Number(b.mount === '/') - Number(a.mount === '/'));
}

export const isListed = (place: Place): boolean => place.allowed && !place.mount.includes('/:');

/** The place that a path leads to. The longest fixed route wins, so `/orders/report` is not an order's key. */
export function placeAt(places: readonly Place[], path: string): Place | undefined {
  const rank = ({ mount }: Place): number => mount.replace(/:[^/]*/g, '').length;
  return places
    .filter(({ source, mount }) =>
      source ? matchCollection(source.collection, path) : matchPage(mount, path),
    )
    .sort((a, b) => rank(b) - rank(a))[0];
}
