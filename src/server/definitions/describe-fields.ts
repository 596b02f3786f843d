import type { ServedField } from '../../data/wire/protocol.js';
import type { Row, User } from '../../model/config.js';
import type { FieldConfig } from '../../model/field-config.js';
import { isPassword, normalizeField, subFieldsOf } from '../../model/field.js';
import { passes } from '../../model/permissions.js';
import { toArray } from '../../model/plain.js';

/** The options that are data. Functions stay on the server. */
export const plainOptions = (config: object, ...left: string[]): Row =>
  Object.fromEntries(
    Object.entries(config).filter(([name, option]) => typeof option !== 'function' && !left.includes(name)),
  );

/** False if a rule refuses this user without a look at the record, and so refuses every record. */
export function mayPass(rule: unknown, user: User | null): boolean {
  let looked = false;
  const look = (): boolean => !(looked = true);
  const record = new Proxy({}, { get: () => void look(), has: look, ownKeys: () => (look(), []) });
  return passes(rule, { record, user }) || looked;
}

export function describeField(config: FieldConfig, id: string, user: User | null): ServedField {
  const { options, upload, value, editable, pattern, of } = config;
  const { type } = normalizeField('', config);
  const subFields = subFieldsOf(config);
  // The browser has no filters, so it cannot judge what they will make of a value.
  const rewritten = toArray(config.filter).length > 0;
  const left = [
    ...['filter', 'validate', 'of'],
    ...(rewritten || pattern instanceof RegExp ? ['pattern'] : []),
    ...(rewritten && type !== 'file' ? ['min', 'max'] : []),
    // The server fills it in if it is left empty.
    ...(typeof config.default === 'function' || isPassword(config) ? ['default'] : []),
    ...(typeof config.default === 'function' ? ['required'] : []),
  ];
  return {
    ...plainOptions(config, ...left),
    ...(upload && { type }),
    of: subFields
      ? { fields: describeFields(subFields, id, user) }
      : of && describeField(of as FieldConfig, `${id}/of`, user),
    served: {
      id,
      options: typeof options === 'function' || undefined,
      upload: upload && true,
      value: value && true,
      editable: typeof editable === 'function' ? mayPass(editable, user) : undefined,
      pattern: pattern instanceof RegExp && !rewritten ? [pattern.source, pattern.flags] : undefined,
    },
  };
}

export const describeFields = (
  fields: Record<string, FieldConfig>,
  path: string,
  user: User | null,
): Record<string, ServedField> =>
  Object.fromEntries(
    Object.entries(fields).flatMap(([name, field]) =>
      field ? [[name, describeField(field, `${path}/${name}`, user)]] : [],
    ),
  );
