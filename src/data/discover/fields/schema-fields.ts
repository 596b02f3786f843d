import { definedPart } from '../../../model/entries.js';
import type { FieldConfig } from '../../../model/field-config.js';
import { isNil } from '../../../model/plain.js';
import { isUnusable, squash } from '../names.js';
import { lengths, scalarField } from './scalar.js';
import type { Schema } from './schema.js';
import type { Schemas } from './schemas.js';
import { fitsFlat, type Fields, type Report } from './shape.js';

export interface Reading {
  schemas: Schemas;
  report: Report;
  /** The collection whose records have this schema. */
  collectionOf?: (schema: Schema) => string | undefined;
}

/** Where a schema stands. */
interface Place {
  /** The field's name, and that with the names of the lists around it. */
  name: string;
  path: string;
  /** The objects around it. */
  within: readonly Schema[];
  inList?: boolean;
}

const isAround = ({ within }: Place, { origin }: Schema): boolean =>
  within.some((outer) => outer.origin && outer.origin === origin);

function listField(reading: Reading, schema: Schema, place: Place): FieldConfig {
  const { items, minItems, maxItems, prefixItems } = schema.keywords;
  const item = reading.schemas.read(prefixItems ? undefined : items);
  const counts = lengths(minItems, maxItems);
  const to = reading.collectionOf?.(item);
  if (to) return { type: 'relation', to, embedded: true, multiple: true, ...counts };
  if (item.type === 'object' && item.properties.size && !place.inList && !isAround(place, item)) {
    const inner = { ...place, name: '', inList: true };
    return { type: 'list', of: { fields: objectFields(reading, item, inner, true) }, ...counts };
  }
  const { options, ...of } = scalarField('', item, (why) => reading.report(place.path, why)) ?? {
    type: 'json',
  };
  if (of.type === 'json') return { type: 'json' };
  if (of.type === 'file') return { type: 'file', multiple: true };
  return { type: 'list', of: definedPart(of), ...(options && { input: 'multiselect', options }), ...counts };
}

function valueField(reading: Reading, schema: Schema, place: Place): FieldConfig {
  const to = reading.collectionOf?.(schema);
  if (to) return { type: 'relation', to, embedded: true };
  if (schema.type === 'array') return listField(reading, schema, place);
  const name = place.name.split('.').at(-1) ?? '';
  return scalarField(name, schema, (why) => reading.report(place.path, why)) ?? { type: 'json' };
}

/** The field of one property. `node` is that as it is written: a title behind a `$ref` names the type, not the property. */
function propertyField(reading: Reading, node: unknown, place: Place, demanded: boolean): FieldConfig {
  const schema = reading.schemas.read(node);
  const { description, readOnly, writeOnly, default: initial } = schema.keywords;
  const { title } = Object(node) as { title?: unknown };
  const field = valueField(reading, schema, place);
  const isNews = (text: unknown): text is string =>
    typeof text === 'string' && !['', squash(place.name.split('.').at(-1) ?? '')].includes(squash(text));
  const { nullable } = schema;
  return definedPart({
    ...field,
    label: isNews(title) ? title : undefined,
    // The second is what Python says of every enum that has no description.
    hint: isNews(description) && description !== 'An enumeration.' ? description.trim() : undefined,
    required: (demanded && !nullable && !readOnly) || undefined,
    nullable: nullable || undefined,
    // A property that must be there, but may be null, is sent as that.
    default: readOnly ? undefined : isNil(initial) ? (demanded && nullable ? null : undefined) : initial,
    ...(readOnly === true && { editable: false, showIn: ['list', 'edit', 'show'] }),
    ...(writeOnly === true && field.input !== 'password' && { showIn: ['create', 'edit'] }),
  });
}

function objectFields(reading: Reading, object: Schema, outer: Place, demanded: boolean): Fields {
  const entries = [...object.properties].flatMap(([property, node]): [string, FieldConfig][] => {
    const inside = (name: string): string => (name ? `${name}.${property}` : property);
    const place = {
      ...outer,
      name: inside(outer.name),
      path: inside(outer.path),
      within: [...outer.within, object],
    };
    if (isUnusable(property)) reading.report(place.path, 'A field cannot have this name.');
    if (isUnusable(property) || node === false) return [];
    const schema = reading.schemas.read(node);
    const needed = demanded && object.required.has(property);
    const isFlat =
      schema.type === 'object' &&
      !isAround(place, schema) &&
      !reading.collectionOf?.(schema) &&
      fitsFlat(property, [...schema.properties.keys()], outer.within.length, (flat) =>
        object.properties.has(flat),
      );
    if (!isFlat) return [[place.name, propertyField(reading, node, place, needed)]];
    const { readOnly, default: initial } = schema.keywords;
    const parts = Object.entries(
      objectFields(reading, schema, place, needed && !schema.nullable && !readOnly && isNil(initial)),
    );
    // A default inside an object that may be absent would make a half-filled one.
    return parts.map(([name, field]) => [
      name,
      definedPart({
        ...field,
        ...((!needed || schema.nullable) && { default: undefined }),
        ...(readOnly === true && { editable: false, showIn: ['list', 'edit', 'show'], default: undefined }),
      }),
    ]);
  });
  return Object.fromEntries(entries);
}

/** The fields of the records that an object's schema describes. */
export const schemaFields = (reading: Reading, object: Schema): Fields =>
  objectFields(reading, object, { name: '', path: '', within: [] }, true);
