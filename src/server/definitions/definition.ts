import { fieldsOf, normalizeCollection, type Collection } from '../../model/collection.js';
import type { CollectionConfig, ViewConfig } from '../../model/config.js';
import { mapValues } from '../../model/entries.js';
import type { FieldConfig } from '../../model/field-config.js';
import { subFieldsOf } from '../../model/field.js';
import type { Action } from '../../model/form-config.js';
import { toArray } from '../../model/plain.js';
import { localize } from '../../model/text.js';
import { acceptValue } from '../data/accept.js';
import { keepingScope } from '../data/scope.js';
import { shielded, type Log } from '../errors.js';

/** A field that the browser can ask for options or uploads. */
export interface Callable {
  config: FieldConfig;
  /** The fields of the form that it stands in. */
  siblings: Record<string, FieldConfig>;
  owner: 'record' | 'filter' | Action;
}

/** It has the label in it, so that a page from before a new release cannot run another action by mistake. */
export const actionId = ({ label }: Action, at: number): string => `${at}:${localize(label, 'en')}`;

/** A collection made ready for requests: its functions are shielded, and what is written is checked first. */
export class Definition {
  readonly collection: Collection;
  /** By the id that the description gives each. */
  readonly callables = new Map<string, Callable>();
  /** The fields by which records here are the `children` of others. */
  parents: string[] = [];
  readonly #log: Log;
  readonly fields: Record<string, FieldConfig>;

  constructor(
    readonly config: CollectionConfig,
    log: Log,
  ) {
    this.#log = log;
    const { fields = {}, filters, actions, schema } = config;
    this.fields = this.#guardAll(fields, 'fields', 'record');
    const check = schema && shielded((value: unknown) => schema['~standard'].validate(value), log);
    const guarded: ViewConfig = {
      ...this.#shield(config),
      fields: this.fields,
      schema: check && { '~standard': { validate: check } },
      filters: filters?.map((filter) => ({
        ...this.#shield(filter),
        ...this.#guard(filter, `filters/${filter.name}`, {}, 'filter'),
      })),
      actions: actions?.map((action, at) => ({
        ...this.#shield(action),
        fields: action.fields && this.#guardAll(action.fields, actionId(action, at), action),
      })),
    };
    this.collection = keepingScope(normalizeCollection(guarded));
  }

  /** Takes note of the other collections. */
  link(all: ReadonlyMap<string, Definition>): void {
    const { name } = this.collection;
    for (const field of fieldsOf(this.collection)) {
      if (field.embedded) field.targetKey = all.get(field.to ?? '')?.collection.primaryKey;
    }
    this.parents = [...all.values()].flatMap(({ collection }) =>
      toArray(collection.children).flatMap((children) =>
        children.collection === name ? children.field : [],
      ),
    );
  }

  #shield<Config extends object>(config: Config): Config {
    return mapValues(config as Record<string, unknown>, (option) => shielded(option, this.#log)) as Config;
  }

  #guardAll(
    fields: Record<string, FieldConfig>,
    path: string,
    owner: Callable['owner'],
  ): Record<string, FieldConfig> {
    const guarded: Record<string, FieldConfig> = {};
    for (const [name, field] of Object.entries(fields))
      if (field) guarded[name] = this.#guard(field, `${path}/${name}`, guarded, owner);
    return guarded;
  }

  #guard(
    field: FieldConfig,
    id: string,
    siblings: Callable['siblings'],
    owner: Callable['owner'],
  ): FieldConfig {
    const each = <Work>(works: Work | readonly Work[] | undefined): Work[] =>
      toArray(works).map((work) => shielded(work, this.#log));
    const config: FieldConfig = {
      ...this.#shield(field),
      // As a filter, it is in the way of every kind of write.
      filter: [shielded(acceptValue, this.#log), ...each(field.filter)],
      validate: each(field.validate),
    };
    const subFields = subFieldsOf(field);
    if (subFields) config.of = { fields: this.#guardAll(subFields, id, owner) };
    else if (field.of) config.of = this.#guard(field.of as FieldConfig, `${id}/of`, siblings, owner);
    this.callables.set(id, { config, siblings, owner });
    return config;
  }
}
