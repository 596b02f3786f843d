import { discoverText } from '../../../i18n/discover-messages.js';
import { saidError } from '../../../i18n/said-error.js';
import type { CollectionConfig, Row } from '../../../model/config.js';
import type { FieldConfig } from '../../../model/field-config.js';
import { isObject, own, toText } from '../../../model/plain.js';
import { humanize } from '../../../model/text.js';
import { memory } from '../../adapters/memory.js';
import { keyTypes } from '../choose.js';
import type { Discovered, Skipped } from '../discovered.js';
import { sampleFields } from '../fields/samples.js';
import { withLeanList, type Fields, type Report } from '../fields/shape.js';
import type { Loaded } from '../load.js';
import { freeName, isUnusable, pluralLabel, squash } from '../names.js';
import { pageOnly } from '../page-only.js';
import { borrowedKey, ownKey } from './keys.js';
import { relate, type Table } from './relations.js';

const MOST_FIELDS = 1000;

function whyNoTable(name: string, value: unknown): string | undefined {
  if (isUnusable(name.trim())) return 'A collection cannot have this name.';
  if (!Array.isArray(value)) return 'It is not an array of records.';
  if (!value.length) return 'It is empty, so there are no records to learn its fields from.';
  const at = value.findIndex((item) => !isObject(item));
  if (at >= 0) return `Item ${at + 1} is not a record (an object).`;
  const names = new Set<string>();
  for (const record of value as Row[]) for (const field of Object.keys(record)) names.add(field);
  return names.size > MOST_FIELDS
    ? `Its records have more than ${MOST_FIELDS} different properties.`
    : undefined;
}

function tableOf(name: string, records: Row[], report: Report): Table {
  const fields = sampleFields(records, report);
  const names = Object.keys(fields);
  const single = ownKey(name, records, names);
  return { name, records, fields, key: single ? [single] : (borrowedKey(records, names) ?? []) };
}

/** The records are a copy, so one with no key can be given its place in the source. */
function numbered(table: Table, report: Report): Table {
  const key = freeName('_row', (name) => table.records.some((record) => Object.hasOwn(record, name)));
  report(
    '',
    `No field is a key that is filled in and unique, so the records are numbered in a hidden field, "${key}".`,
  );
  return {
    ...table,
    key: [key],
    fields: { [key]: { type: 'auto', showIn: [] }, ...table.fields },
    records: table.records.map((record, at) => ({ ...record, [key]: at + 1 })),
  };
}

function keyField(name: string, field: FieldConfig, alone: boolean): FieldConfig {
  const isMade =
    alone &&
    field.type !== 'relation' &&
    (field.type === 'auto' || /(^|[^a-z])(uu)?id$|^pk$/i.test(humanize(name)));
  return isMade
    ? { type: 'auto', ...(field.showIn && { showIn: field.showIn }) }
    : { ...field, required: true };
}

/** People are known by two fields, and "Title" would name them by their job. */
function personLabel(fields: Fields): Pick<CollectionConfig, 'recordLabel'> {
  const [first, last] = ['firstname', 'lastname'].map((word) =>
    Object.keys(fields).find((name) => squash(name) === word),
  );
  if (!first || !last) return {};
  return { recordLabel: (record) => `${toText(own(record, first))} ${toText(own(record, last))}`.trim() };
}

function collectionOf({ name, records, fields, key }: Table): CollectionConfig {
  const keyed = Object.entries(fields).map(([fieldName, field]): [string, FieldConfig] => [
    fieldName,
    key.includes(fieldName) ? keyField(fieldName, field, key.length === 1) : field,
  ]);
  const collection = {
    name,
    label: pluralLabel(name),
    primaryKey: key.length === 1 ? key[0] : key,
    fields: withLeanList(Object.fromEntries(keyed)),
    ...personLabel(fields),
    ...pageOnly,
    ...memory(records),
  };
  const keyType = own(fields, key[0] ?? '')?.type;
  if (keyType !== 'relation') keyTypes.set(collection, keyType);
  return collection;
}

/** Collections over a copy of plain data: an array of records, or an object of such arrays. */
export function fromData({ document, title, bounds }: Loaded): Discovered {
  const parts = Array.isArray(document)
    ? [[title ?? 'records', document] as const]
    : Object.entries(isObject(document) ? document : {});
  const skipped: Skipped[] = [];
  const reportFor =
    ({ name }: { name: string }): Report =>
    (field, reason) =>
      skipped.push({ name: field ? `${name}.${field}` : name, reason });
  const tables = parts.flatMap(([name, value]) => {
    const reason = whyNoTable(name, value);
    if (reason) skipped.push({ name, reason });
    return reason ? [] : tableOf(name, value as Row[], reportFor({ name }));
  });
  if (!parts.some(([, value]) => Array.isArray(value)))
    throw saidError(discoverText.discoverUnknown, { source: bounds.source });
  relate(tables, reportFor);
  const collections = tables.map((table) =>
    collectionOf(table.key.length ? table : numbered(table, reportFor(table))),
  );
  return { collections, skipped, ...(title && { heading: humanize(title) }) };
}
