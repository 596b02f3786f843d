import type { FieldConfig, View } from '../../../model/field-config.js';
import { own } from '../../../model/plain.js';
import { schemaFields, type Reading } from '../fields/schema-fields.js';
import type { Schema } from '../fields/schema.js';
import type { Fields } from '../fields/shape.js';
import { squash, stemOf } from '../names.js';
import type { Resource } from './resources.js';

const VIEWS: View[] = ['list', 'create', 'edit', 'show'];

/** A field as each of a resource's schemas has it. */
interface Sides {
  listed?: FieldConfig;
  stored?: FieldConfig;
  created?: FieldConfig;
  updated?: FieldConfig;
}

function joined({ listed, stored, created, updated }: Sides, resource: Resource): FieldConfig {
  const written = created ?? updated;
  const read = stored ?? listed;
  // An API that gives a related record may take only its key. The dialect sends it so.
  const base =
    read?.embedded && !written?.embedded
      ? read
      : { hint: read?.hint, nullable: read?.nullable, ...(written ?? read) };
  const field = Object.fromEntries(
    Object.entries(base).filter(
      ([option, value]) => value !== undefined && !/^(required|default|editable|showIn)$/.test(option),
    ),
  );
  const isRead = (side: FieldConfig | undefined): boolean =>
    Boolean(side && [side.showIn ?? 'show'].flat().includes('show'));
  const shown = { list: isRead(listed), create: created, edit: stored ?? updated, show: isRead(stored) };
  const views = VIEWS.filter((view) => shown[view]);
  const isFree =
    Boolean(created) === Boolean(resource.create) && Boolean(updated) === Boolean(resource.update);
  const editable = created ? 'create' : updated ? 'update' : false;
  const hidden = VIEWS.some((view) => !shown[view] && (view !== 'create' || resource.create));
  return {
    ...field,
    // What a reply always has is not thereby asked of the user.
    ...(written?.required && { required: true }),
    ...(created && 'default' in created && { default: created.default }),
    ...(!isFree && { editable }),
    ...(hidden && { showIn: views }),
  };
}

/** One set of fields from the schemas of a resource's replies and requests, which may all differ. */
export function recordFields(reading: Reading, resource: Resource, key: readonly string[]): Fields {
  const { record, list, create, update, name } = resource;
  const fieldsOf = (schema: Schema | undefined): Fields => (schema ? schemaFields(reading, schema) : {});
  const stored = fieldsOf(record);
  const listed = list ? fieldsOf(list.shape.schema) : stored;
  const [created = {}, updated = {}] = [create, update].map((write) => fieldsOf(write?.sent?.schema));
  const objects = new Set(
    Object.keys(stored)
      .filter((field) => !record.properties.has(field))
      .map((field) => field.split('.')[0]),
  );
  const entries = Object.keys({ ...stored, ...listed, ...created, ...updated }).map(
    (field): [string, FieldConfig] => {
      const writable = (fields: Fields): FieldConfig | undefined =>
        own(fields, field)?.editable === false ? undefined : own(fields, field);
      // It is read as an object but written as a plain value, so an input could not show what is stored.
      const isReshaped = objects.has(field);
      const sides = {
        listed: own(listed, field),
        stored: own(stored, field),
        created: writable(created),
        updated: isReshaped ? undefined : writable(updated),
      };
      const config = joined(sides, resource);
      if (!key.includes(field)) return [field, config];
      const isSerial = ['id', 'uuid', `${stemOf(name)}id`].includes(squash(field)) && !config.required;
      const { label, hint } = config;
      if (key.length === 1 && (!sides.created || isSerial))
        return [field, { type: 'auto', ...(label && { label }), ...(hint && { hint }) }];
      return [
        field,
        sides.created ? { ...config, required: true, editable: 'create' } : { ...config, editable: false },
      ];
    },
  );
  return Object.fromEntries(entries);
}
