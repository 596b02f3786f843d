import type { Row } from '../../../model/config.js';
import { isObject, own, toArray, toText } from '../../../model/plain.js';
import type { Skipped } from '../discovered.js';
import { isUnusable } from '../names.js';

export interface Column {
  name: string;
  /** PostgreSQL's name for the type, with no schema and no `[]`. */
  type: string;
  isArray: boolean;
  notNull: boolean;
  primary: boolean;
  /** A value, or for text perhaps an expression. A sequence is not mentioned at all. */
  default: unknown;
  choices: string[] | undefined;
  maxLength: number | undefined;
  comment: string;
  references: { table: string; column: string } | undefined;
}

export interface Table {
  name: string;
  columns: Column[];
  key: string[];
  methods: string[];
}

/** PostgREST tells of keys only in a note after the column's own comment. */
const NOTE = /(^|\n\n)Note:\n(?=This is a (Primary|Foreign) Key)/;

function columnOf(name: string, property: Row, required: readonly unknown[]): Column {
  const description = toText(property.description);
  const at = description.search(NOTE);
  const note = at < 0 ? '' : description.slice(at);
  const [, table, column] = /<fk table='(.*)' column='(.*)'\/>/.exec(note) ?? [];
  const format = toText(property.format);
  return {
    name,
    type: format.replace(/^.*\.|\(.*\)|(\[\])+$/g, ''),
    isArray: format.endsWith('[]'),
    notNull: required.includes(name),
    primary: note.includes('<pk/>'),
    default: property.default ?? undefined,
    choices: Array.isArray(property.enum) ? property.enum.map(toText) : undefined,
    maxLength: typeof property.maxLength === 'number' ? property.maxLength : undefined,
    comment: (at < 0 ? description : description.slice(0, at)).trim(),
    references: table && column ? { table, column } : undefined,
  };
}

const objectAt = (holder: unknown, name: string): Row => {
  const value = isObject(holder) && own(holder, name);
  return isObject(value) ? value : {};
};

/** The tables and views in PostgREST's description of itself, by name. */
export function tablesIn(document: unknown, skipped: Skipped[]): Table[] {
  const paths = objectAt(document, 'paths');
  const definitions = objectAt(document, 'definitions');
  const tables = Object.keys(paths).flatMap((path): Table[] => {
    const name = path.slice(1);
    const skip = (what: string, reason: string): [] => (skipped.push({ name: what, reason }), []);
    if (!name) return [];
    if (name.startsWith('rpc/')) return skip(name, 'It is a function. Call it from an action or a widget.');
    if (isUnusable(name.trim()) || /^\.\.?$/.test(name))
      return skip(name, 'A collection cannot have this name.');
    const definition = objectAt(definitions, name);
    const properties = objectAt(definition, 'properties');
    const columns = Object.keys(properties).flatMap((column) =>
      isUnusable(column)
        ? skip(`${name}.${column}`, 'A field cannot have this name.')
        : columnOf(column, objectAt(properties, column), toArray(definition.required)),
    );
    if (!columns.length) return skip(name, 'The description gives it no columns.');
    const key = columns.filter((column) => column.primary).map((column) => column.name);
    return [{ name, columns, key, methods: Object.keys(objectAt(paths, path)) }];
  });
  return tables.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
