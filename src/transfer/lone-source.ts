import type { Source } from '../data/source.js';
import { Store } from '../data/store.js';
import type { User, ViewConfig } from '../model/config.js';
import type { Limits } from '../model/limits.js';
import { isObject, toArray } from '../model/plain.js';

export interface LoneOptions {
  /** Of labels and messages, and of numbers and dates as people type them. The default is `en`. */
  locale?: string;
  timeZone?: string;
  limits?: Partial<Limits>;
  /** The other collections that its relations name. */
  related?: readonly ViewConfig[];
  user?: User | null;
}

/** A collection with no element around it. */
export function loneSource(config: ViewConfig, options: LoneOptions): Source {
  if (!isObject(config as unknown))
    throw new TypeError('A collection’s config is needed, such as { fields }.');
  const { locale = 'en', timeZone, limits, related, user } = options;
  const store = new Store({ emit: () => true });
  store.adopt({ locale, timeZone, limits, user });
  const others = toArray(related).filter(({ name }) => name !== config.name);
  return store.define([config, ...others])[0] as Source;
}
