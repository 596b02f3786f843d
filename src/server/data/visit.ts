import { Source } from '../../data/source.js';
import { Store, type Emit } from '../../data/store.js';
import { normalizeCollection, type Collection } from '../../model/collection.js';
import type { CallContext, User } from '../../model/config.js';
import { statusError } from '../../model/errors.js';
import type { FieldConfig } from '../../model/field-config.js';
import type { Definition } from '../definitions/definition.js';
import type { Exchange } from '../http/exchange.js';
import type { Session } from '../options.js';
import type { Site } from '../site.js';

/** Carries the source to our own filter, which the pipeline calls as it does a user's. */
export const SOURCE = Symbol('source');

/** A collection for the length of one request. Its config was normalised once, when it was defined. */
export class VisitSource extends Source {
  constructor(
    readonly visit: Visit,
    readonly definition: Definition,
    collection: Collection = definition.collection,
  ) {
    super(visit.store);
    this.collection = collection;
    this.config = collection === definition.collection ? definition.config : { fields: {} };
  }

  override get context(): CallContext {
    return Object.assign(super.context, { [SOURCE]: this });
  }

  /** A source for fields that are not a collection's own: a sub-record's, or an action's. */
  forFields(fields: Record<string, FieldConfig>): VisitSource {
    return new VisitSource(this.visit, this.definition, formOf(fields, this.collection));
  }
}

const forms = new WeakMap<object, Collection>();

function formOf(fields: Record<string, FieldConfig>, { name, messages }: Collection): Collection {
  const form = forms.get(fields) ?? normalizeCollection({ name, messages, fields, primaryKey: [] });
  forms.set(fields, form);
  return form;
}

/** Makes each source when it is first asked for, as a request needs few of them. */
class Sources extends Map<string, VisitSource> {
  constructor(readonly visit: Visit) {
    super();
  }

  override get(name: string): VisitSource | undefined {
    const definition = this.visit.site.catalogue.collections.get(name);
    if (definition && !this.has(name)) this.set(name, new VisitSource(this.visit, definition));
    return super.get(name);
  }
}

/** A request that has passed the guards. It has a store of its own, so no user sees what was read for another. */
export class Visit {
  readonly sources = new Sources(this);
  readonly user: User | null;
  readonly store: Store;

  readonly emit: Emit = (type, detail) => {
    if (type !== 'acp-error') this.site.emit(type.replace('acp-', ''), { ...detail, user: this.session });
    return true;
  };

  constructor(
    readonly site: Site,
    readonly exchange: Exchange,
    readonly session: Session | null,
  ) {
    const { locale, timeZone } = site.wording;
    this.user = session as User | null;
    this.store = Object.assign(new Store({ emit: this.emit }), {
      sources: this.sources,
      settings: { locale, timeZone, translation: site.translation, user: this.user },
      limits: site.limits,
    });
  }

  /** Aborted if the client leaves. It stops reads and checks, never a write. */
  get signal(): AbortSignal {
    return this.exchange.signal();
  }

  /** The named collection, if the user may see it. Nothing at all can be done to one that they may not. */
  viewable(name: unknown): VisitSource {
    const source = typeof name === 'string' ? this.sources.get(name) : undefined;
    if (!source) throw statusError(404, 'There is no such collection.');
    if (!source.can('view')) throw statusError(403);
    return source;
  }
}
