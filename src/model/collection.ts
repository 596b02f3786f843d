import type { Row, ViewConfig } from './config.js';
import type { FieldConfig } from './field-config.js';
import { isPassword, normalizeField, type Field } from './field.js';
import { keyOf, keyText } from './key.js';
import { valueAt } from './path.js';
import { own, toArray, toText } from './plain.js';
import type { Sort } from './query.js';
import { humanize, mountOf, singularize, type Text } from './text.js';

/** A collection with its defaults filled in: what data functions get as `collection`. */
export interface Collection extends Omit<ViewConfig, 'fields'> {
  name: string;
  label: Text;
  singular: Text;
  mount: string;
  fields: Record<string, Field>;
  primaryKey: readonly string[];
  sort: readonly Sort[];
  pageSize: number;
}

export const fieldOf = (collection: Pick<Collection, 'fields'>, name: string): Field | undefined =>
  own(collection.fields, name);

export const fieldsOf = (collection: Collection): Field[] => Object.values(collection.fields);

function namingField(fields: Field[]): string | undefined {
  const texts = fields.filter((field) => field.type === 'string' && !isPassword(field));
  for (const pattern of [
    /^(name|title|label|subject)$/i,
    /(full|display).?name$/i,
    /name$|title$/i,
    /^(reference|e-?mail|slug|code)$/i,
  ]) {
    const found = texts.find((field) => pattern.test(field.name));
    if (found) return found.name;
  }
  return undefined;
}

/** An ordered list is in its order, and a log is newest first. */
function naturalSort(
  { orderedBy, view }: ViewConfig,
  fields: Field[],
  primaryKey: readonly string[],
): Sort[] {
  if (view !== 'log') return orderedBy ? [{ field: orderedBy, direction: 'asc' }] : [];
  const time = fields.find((field) => field.type === 'datetime');
  return [time, ...fields.filter(({ name }) => primaryKey.includes(name))].flatMap((field) =>
    field ? { field: field.name, direction: 'desc' } : [],
  );
}

export function normalizeCollection(
  config: ViewConfig,
  inferred: Record<string, FieldConfig> = {},
): Collection {
  const name = String(config.name ?? 'records');
  const entries = Object.entries(config.fields ?? inferred).filter(([, field]) => field !== undefined);
  const marked = entries.filter(([, field]) => field.primary).map(([fieldName]) => fieldName);
  const primaryKey = toArray(config.primaryKey ?? (marked.length ? marked : 'id'));
  const supports = config.local ? undefined : config.supports;
  const fields = entries.map(([fieldName, field]) =>
    normalizeField(fieldName, field, primaryKey.includes(fieldName), supports),
  );
  const natural = naturalSort(config, fields, primaryKey);
  const label = config.label ?? humanize(name);
  return {
    ...config,
    name,
    label,
    singular: config.singular ?? (typeof label === 'string' ? singularize(label) : label),
    mount: mountOf({ name, mount: config.mount }),
    fields: Object.fromEntries(fields.map((field) => [field.name, field])),
    primaryKey,
    supports,
    recordLabel: config.recordLabel ?? namingField(fields),
    sort: [...(config.sort ?? (supports?.sort === 'single' ? natural.slice(0, 1) : natural))],
    paging: config.view === 'log' ? 'more' : (config.paging ?? 'pages'),
    pageSize: config.pageSize ?? 25,
  };
}

/** A record's name in titles, questions and pickers. */
export function labelOf(collection: Collection, record: Row): string {
  const { recordLabel } = collection;
  let label: unknown;
  try {
    label =
      typeof recordLabel === 'function' ? recordLabel(record) : recordLabel && valueAt(record, recordLabel);
  } catch {
    // A record that its label function cannot name is still reachable under its key.
  }
  return toText(label) || keyText(collection, keyOf(collection, record));
}
