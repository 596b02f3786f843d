import type { Auth } from '../../model/auth-config.js';
import type { CollectionConfig, User } from '../../model/config.js';
import type { FieldConfig } from '../../model/field-config.js';
import type { Limits } from '../../model/limits.js';
import type { PageConfig } from '../../model/page-config.js';
import type { Text } from '../../model/text.js';
import type { HttpOptions } from '../http/send.js';

/** A part of the source that is not in the admin, or not in full. */
export interface Skipped {
  name: string;
  reason: string;
}

export interface Discovered {
  collections: CollectionConfig[];
  skipped: Skipped[];
  pages?: PageConfig[];
  auth?: Auth;
  heading?: Text;
}

/** What is laid over a discovered collection. A field that is `false` is removed. */
export interface CollectionOverride extends Partial<Omit<CollectionConfig, 'fields'>> {
  fields?: Record<string, FieldConfig | false>;
}

export interface DiscoverOptions extends HttpOptions {
  /** Only these collections. */
  include?: readonly (string | RegExp)[];
  exclude?: readonly (string | RegExp)[];
  /** By collection name. */
  overrides?: Record<string, CollectionOverride>;
  /** Where the API is, instead of where its description says. */
  baseUrl?: string | URL;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
  /** Given to a `headers` function while the description is read. */
  user?: User | null;
}
