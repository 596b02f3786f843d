import type { CollectionConfig } from '../../model/config.js';
import { definedPart, without } from '../../model/entries.js';
import type { FieldConfig } from '../../model/field-config.js';
import { isObject, own } from '../../model/plain.js';
import type { CollectionOverride } from './discovered.js';
import { pageOnly } from './page-only.js';

/** These mean something else, or nothing, for another type. */
const OF_THE_TYPE =
  /^(type|input|min|max|pattern|options|validate|default|format|stored|to|multiple|embedded|through|of|accept)$/;

function mergeField(found: FieldConfig | undefined, byHand: FieldConfig): FieldConfig {
  // What is not a field is left for the config check to name.
  if (!found || !isObject(byHand as unknown)) return byHand;
  const type = byHand.type ?? (byHand.to ? 'relation' : byHand.of ? 'list' : byHand.upload && 'file');
  const kindOf = (name?: string): string =>
    (name ?? 'string').replace(/^(integer|decimal)$/, 'number').replace('text', 'string');
  const retyped = type && kindOf(type) !== kindOf(found.type ?? (found.to && 'relation'));
  return { ...without(found, (name) => Boolean(retyped) && OF_THE_TYPE.test(name)), ...definedPart(byHand) };
}

/** Lays a collection that is defined by hand over a discovered one. Options replace; fields merge one by one. */
export function mergeCollection(found: CollectionConfig, byHand: CollectionOverride): CollectionConfig {
  const { fields, ...options } = definedPart(byHand);
  const writes = Boolean(byHand.create ?? byHand.update ?? byHand.delete);
  // With the user's own functions, it is no longer true that edits stay in the page.
  const base = without(found, (name, value) => writes && own<unknown>(pageOnly, name) === value);
  const merged = { ...base, ...options } as CollectionConfig;
  if (base.messages && isObject(options.messages))
    merged.messages = { ...base.messages, ...options.messages };
  if (!isObject(fields)) return fields ? { ...merged, fields } : merged;
  const rekeyed = Object.values(fields).some((field) => field && field.primary);
  if (rekeyed && !options.primaryKey) delete merged.primaryKey;
  const entries = Object.keys({ ...found.fields, ...fields }).flatMap((name): [string, FieldConfig][] => {
    const [below, above] = [own(found.fields, name), own(fields, name)];
    const kept = below && without(below, (option) => rekeyed && option === 'primary');
    const field = above === undefined ? kept : above !== false && mergeField(kept, above);
    return field === false || field === undefined ? [] : [[name, field]];
  });
  return { ...merged, fields: Object.fromEntries(entries) };
}
