import type { FieldConfig } from '../../../model/field-config.js';
import type { Report } from '../fields/shape.js';
import { isSecret, wordsOf } from '../names.js';
import type { Column, Table } from './tables.js';

const TEXT = /^(text|character( varying)?|citext|name)$/;

/** Written as text, and ordered by the database, but not searched: a cast would pass every index by. */
const ORDERED =
  /^(uuid|time with(out)? time zone|interval|money|inet|cidr|macaddr8?|bit( varying)?|ltree|oid|\w+range)$/;

/** These serve the database, and mean nothing to a person. */
const INTERNAL = /^(tsvector|xid|vector|halfvec|sparsevec)$/;

const byType: [RegExp, FieldConfig][] = [
  [/^(smallint|integer|bigint|int32|int64)$/, { type: 'integer' }],
  [/^numeric$/, { type: 'decimal' }],
  [/^(real|double precision)$/, { type: 'number' }],
  [/^boolean$/, { type: 'bool' }],
  [/^date$/, { type: 'date' }],
  [/^timestamp with time zone$/, { type: 'datetime', stored: 'utc' }],
  [/^timestamp without time zone$/, { type: 'datetime', stored: 'local' }],
  [/^(jsonb?|geometry|hstore)$/, { type: 'json' }],
  [ORDERED, { type: 'string', searchable: false }],
];

function textField({ name, maxLength }: Column): FieldConfig {
  const word = wordsOf(name).at(-1) ?? '';
  const isProse = /^(description|body|content|notes?|bio|comments?|summary|message|text)$/.test(word);
  const input = isSecret(name) ? 'password' : word === 'email' ? 'email' : undefined;
  return {
    type: isProse && (maxLength ?? Infinity) > 255 ? 'text' : 'string',
    ...(input && { input }),
    ...(maxLength && { max: maxLength }),
  };
}

/** What one value of the column is, if its type is a known one. */
export function valueField(column: Column): FieldConfig | undefined {
  const { type, choices } = column;
  if (choices) return { type: 'string', options: choices, searchable: false };
  return TEXT.test(type) ? textField(column) : byType.find(([pattern]) => pattern.test(type))?.[1];
}

function shapeOf(column: Column, report: Report): FieldConfig {
  const { name, type, isArray } = column;
  const value = valueField(column);
  if (isArray) {
    const { searchable: _searchable, ...item } = value?.type === 'text' ? {} : (value ?? {});
    return item.type === 'json' ? { type: 'json' } : { type: 'list', of: item };
  }
  if (value) return value;
  const opaque = { searchable: false, sortable: false, filterable: false };
  if (type === 'bytea') {
    report(name, 'It holds bytes, so it is shown as hexadecimal text, and not in the list.');
    return { type: 'text', ...opaque, showIn: ['create', 'edit', 'show'] };
  }
  report(name, `Its type, ${type || 'unnamed'}, is edited as text, and is not searched, sorted or filtered.`);
  return { type: 'string', ...opaque };
}

/** Only a default that cannot be an expression, such as `now()`, is put in the form. */
function startingValue({ default: given, choices, isArray }: Column, { type }: FieldConfig): unknown {
  const isPlain =
    typeof given === 'boolean' || typeof given === 'number' || choices?.includes(given as string);
  return isPlain && !isArray && type !== 'json' ? given : undefined;
}

/** A column's field, or nothing if it has no place in an admin. `to` is the collection that it points at. */
export function fieldFor(
  table: Table,
  column: Column,
  to: string | undefined,
  report: Report,
): FieldConfig | undefined {
  const { name, notNull, comment } = column;
  if (INTERNAL.test(column.type)) {
    report(name, `Its type, ${column.type}, is for the database's own use.`);
    return undefined;
  }
  const shape: FieldConfig = to ? { type: 'relation', to } : shapeOf(column, report);
  const hint = comment && { hint: comment };
  const isOwnKey = table.key.length === 1 && table.key[0] === name && !column.references;
  if (isOwnKey && /\(.*\)/.test(String(column.default))) return { type: 'auto', ...hint };
  // A serial or identity key is described just as one that must be typed in. So it may be, and need not be.
  if (isOwnKey && shape.type === 'integer') return { ...shape, placeholder: 'Automatic', ...hint };

  const start = startingValue(column, shape);
  // An empty list is not null, and the defaults of lists and JSON are often missing from the description.
  const mayBeEmpty = column.default !== undefined || shape.type === 'list' || shape.type === 'json';
  const required = (notNull || table.key.includes(name)) && !mayBeEmpty;
  return {
    ...shape,
    ...(required && { required }),
    ...(!notNull && !required && { nullable: true }),
    ...(start !== undefined && { default: start }),
    ...hint,
  };
}
