import type { Row } from '../../../model/config.js';
import { mapValues } from '../../../model/entries.js';
import type { FieldConfig, OptionList } from '../../../model/field-config.js';
import { valueAt } from '../../../model/path.js';
import { own } from '../../../model/plain.js';
import type { CallOptions } from './connection.js';
import { MARK, type Denials, type ServedField } from '../../wire/protocol.js';

/** Calls one of a collection's routes. */
export type Call = <Reply>(operation: string, data: object, options?: CallOptions) => Promise<Reply>;

export const denialsOf = (record: Row | undefined): Denials | undefined =>
  own(record, MARK) as Denials | undefined;

/** A form asks again whenever a value that was read changes, so only those that the server needs are read. */
function remoteOptions(call: Call, field: string): FieldConfig['options'] {
  const needed = new Set<string>();
  return async (record, { signal }) => {
    for (;;) {
      const given = [...needed];
      const values = Object.fromEntries(given.map((name) => [name, own(record, name)]));
      const { options, needs = [] } = await call<{ options?: OptionList; needs?: string[] }>(
        'options',
        { field, given, record: values },
        { signal },
      );
      for (const name of needs) needed.add(name);
      if (options || needed.size === given.length) return options ?? [];
    }
  };
}

export function fieldFrom({ served, of, ...plain }: ServedField, name: string, call: Call): FieldConfig {
  const field = plain as FieldConfig;
  if (of) field.of = of.fields ? { fields: fieldsFrom(of.fields, call) } : fieldFrom(of, name, call);
  if (!served) return field;
  const { id, editable, pattern } = served;
  if (pattern) field.pattern = new RegExp(...pattern);
  if (served.options) field.options = remoteOptions(call, id);
  if (served.value) field.value = (record) => valueAt(record, name);
  if (served.upload) field.upload = (file, { signal }) => call('upload', { field: id, file }, { signal });
  if (editable !== undefined) {
    field.editable = ({ record }) => {
      const locked = denialsOf(record)?.locked;
      return locked ? !locked.includes(name) : editable;
    };
  }
  return field;
}

export const fieldsFrom = (fields: Record<string, ServedField>, call: Call): Record<string, FieldConfig> =>
  mapValues(fields, (field, name) => fieldFrom(field, name, call));
