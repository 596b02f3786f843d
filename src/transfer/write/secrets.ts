import { targetOf } from '../../data/related.js';
import type { Source } from '../../data/source.js';
import { fieldsOf } from '../../model/collection.js';
import { isPassword, itemFieldOf, normalizeField, subFieldsOf, type Field } from '../../model/field.js';
import { isObject } from '../../model/plain.js';

/** A password, or a list of them. */
export const isSecret = (field: Field): boolean =>
  isPassword(field) || (field.of !== undefined && isPassword(itemFieldOf(field)));

/** The fields that describe parts of a value: `auth.pin` does so for `auth`. */
const partsOf = (name: string, fields: readonly Field[]): Field[] =>
  fields.flatMap((one) =>
    one.name.startsWith(`${name}.`) ? { ...one, name: one.name.slice(name.length + 1) } : [],
  );

function fieldsWithin(source: Source, field: Field): Field[] {
  const target = field.embedded ? targetOf(source, field) : undefined;
  if (target) return fieldsOf(target.collection);
  const subFields = subFieldsOf(field);
  if (subFields) return Object.entries(subFields).map(([name, config]) => normalizeField(name, config));
  return field.of ? fieldsWithin(source, itemFieldOf(field)) : [];
}

function without(source: Source, fields: readonly Field[], value: unknown): unknown {
  if (!fields.length) return value;
  if (Array.isArray(value)) return value.map((item) => without(source, fields, item));
  if (!isObject(value) || value instanceof Date) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, part]) => {
      const field = fields.find((one) => one.name === name);
      if (field && isSecret(field)) return [];
      const inner = [...(field ? fieldsWithin(source, field) : []), ...partsOf(name, fields)];
      return [[name, without(source, inner, part)]];
    }),
  );
}

/** The function that takes the passwords out of a field's values, however deep they lie. */
export function secretRemover(source: Source, field: Field): (value: unknown) => unknown {
  const inner = [...fieldsWithin(source, field), ...partsOf(field.name, fieldsOf(source.collection))];
  return (value) => without(source, inner, value);
}
