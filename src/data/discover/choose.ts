import { normalizeCollection } from '../../model/collection.js';
import type { CollectionConfig } from '../../model/config.js';
import type { FieldConfig } from '../../model/field-config.js';
import { subFieldsOf } from '../../model/field.js';
import { own, toArray } from '../../model/plain.js';
import { mountOf } from '../../model/text.js';
import type { Discovered, DiscoverOptions } from './discovered.js';
import { mergeCollection } from './merge.js';
import { freeName, stemOf } from './names.js';

type Fields = Record<string, FieldConfig>;

/** What a relation holds, for when its target is left out. */
function plainValue(
  { to: _to, multiple, embedded, ...field }: FieldConfig,
  target: CollectionConfig,
): FieldConfig {
  if (embedded) return { ...field, type: 'json' };
  const { fields, primaryKey } = normalizeCollection(target);
  const key = own(fields, primaryKey[0] ?? '')?.type as FieldConfig['type'];
  const type = keyTypes.get(target) ?? (key === 'auto' || key === 'relation' ? undefined : key) ?? 'string';
  return multiple ? { ...field, type: 'list', of: { type } } : { ...field, type };
}

/** The type of each collection's key, which `type: 'auto'` hides. */
export const keyTypes = new WeakMap<CollectionConfig, FieldConfig['type']>();

function unlinked(fields: Fields, gone: ReadonlyMap<string, CollectionConfig>): Fields {
  const entries = Object.entries(fields).flatMap(([name, field]): [string, FieldConfig][] => {
    const target = gone.get(field.to ?? '');
    if (field.through) return target || gone.has(field.through.collection) ? [] : [[name, field]];
    const inner = subFieldsOf(field);
    if (inner) return [[name, { ...field, of: { fields: unlinked(inner, gone) } }]];
    return [[name, target ? plainValue(field, target) : field]];
  });
  return Object.fromEntries(entries);
}

/** Names that differ may have one slug, as `a_b` and `aB` do. */
function withOwnRoutes(collections: CollectionConfig[]): CollectionConfig[] {
  const taken = new Set<string>();
  return collections.map((collection) => {
    const wanted = mountOf(collection);
    const mount = freeName(wanted, (route) => taken.has(route));
    taken.add(mount);
    return mount === wanted ? collection : { ...collection, mount };
  });
}

/** Applies `include`, `exclude` and `overrides`. */
export function choose(found: Discovered, { include, exclude, overrides = {} }: DiscoverOptions): Discovered {
  const skipped = [...found.skipped];
  const namedBy = (pattern: string | RegExp, option: string): CollectionConfig[] => {
    const where = (test: (name: string) => boolean): CollectionConfig[] =>
      found.collections.filter(({ name }) => test(name));
    if (pattern instanceof RegExp) return where((name) => name.search(pattern) >= 0);
    const exact = where((name) => name === pattern);
    const matches = exact.length ? exact : where((name) => stemOf(name) === stemOf(pattern));
    if (!matches.length)
      skipped.push({ name: pattern, reason: `\`${option}\` names it, but no such collection was found.` });
    return matches;
  };
  const included = include ? toArray(include).flatMap((one) => namedBy(one, 'include')) : found.collections;
  const excluded = toArray(exclude).flatMap((one) => namedBy(one, 'exclude'));
  const changes = new Map(
    Object.entries(overrides).flatMap(([name, override]) =>
      namedBy(name, 'overrides').map((collection) => [collection, override] as const),
    ),
  );
  const isKept = (one: CollectionConfig): boolean => included.includes(one) && !excluded.includes(one);
  const gone = new Map(found.collections.filter((one) => !isKept(one)).map((one) => [one.name, one]));
  const collections = found.collections.filter(isKept).map((collection) => {
    const { fields, children } = collection;
    const kept = {
      ...collection,
      ...(fields && { fields: unlinked(fields, gone) }),
      ...(children && { children: children.filter((child) => !gone.has(child.collection)) }),
    };
    const override = changes.get(collection);
    return override ? mergeCollection(kept, override) : kept;
  });
  return { ...found, collections: withOwnRoutes(collections), skipped };
}
