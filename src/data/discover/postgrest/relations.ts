import type { FieldConfig } from '../../../model/field-config.js';
import type { Children } from '../../../model/form-config.js';
import { singularize } from '../../../model/text.js';
import type { Report } from '../fields/shape.js';
import { freeName, pluralLabel, pointedAt, wordsOf } from '../names.js';
import type { Column, Table } from './tables.js';

export type Tables = ReadonlyMap<string, Table>;

/** The table whose key a column holds. */
export function targetOf({ name, references }: Column, tables: Tables, report?: Report): string | undefined {
  if (!references) return undefined;
  const { table, column } = references;
  const key = tables.get(table)?.key;
  if (key?.length === 1 && key[0] === column) return table;
  const why = key ? `${table}.${column}, which is not that table's key` : `${table}, which is not served`;
  report?.(name, `It is a plain value, not a relation: it refers to ${why}.`);
  return undefined;
}

const isWritable = ({ methods, key }: Table): boolean => key.length > 0 && methods.includes('post');

/** The two sides of a table that only links others: all else in it is filled in by the database. */
function sidesOf(table: Table, tables: Tables): [Column, Column] | undefined {
  const [one, other, third] = table.columns.filter((column) => targetOf(column, tables));
  if (!one?.notNull || !other?.notNull || third || !isWritable(table)) return undefined;
  const isIncidental = ({ primary, type, default: given }: Column): boolean =>
    (primary && table.key.length === 1) || (type.startsWith('timestamp') && given !== undefined);
  const rest = table.columns.filter((column) => column !== one && column !== other);
  // A row that is known by one side alone belongs to that record, and links nothing many times.
  const isOneToOne = table.key.length === 1 && (one.primary || other.primary);
  return rest.every(isIncidental) && !isOneToOne ? [one, other] : undefined;
}

/** A field for each junction that links this table to another. Lists leave them out, as they read every link. */
export function linksOf(table: Table, tables: Tables): [string, FieldConfig][] {
  const taken = new Set(table.columns.map(({ name }) => name));
  return [...tables.values()].flatMap((junction) => {
    const sides = sidesOf(junction, tables);
    return (sides ? [sides, [sides[1], sides[0]] as const] : []).flatMap(
      ([from, to]): [string, FieldConfig][] => {
        const target = targetOf(to, tables) as string;
        if (targetOf(from, tables) !== table.name) return [];
        const label = pluralLabel(pointedAt(to.name)?.join(' ') ?? to.name);
        const name = freeName(label, (wanted) => taken.has(wanted));
        taken.add(name);
        const through = { collection: junction.name, from: from.name, to: to.name };
        return [[name, { type: 'relation', to: target, through, label, showIn: ['create', 'edit', 'show'] }]];
      },
    );
  });
}

/** The rows that are parts of this table's records. Their names say so: `order_items` of `orders`. */
export function childrenOf(table: Table, tables: Tables): Children[] {
  const owner = `${wordsOf(singularize(table.name)).join(' ')} `;
  return [...tables.values()].flatMap((child) => {
    const [column, second] = child.columns.filter(
      (one) => one.notNull && targetOf(one, tables) === table.name,
    );
    const isPart =
      wordsOf(child.name).join(' ').startsWith(owner) && isWritable(child) && !sidesOf(child, tables);
    const isOneToOne = child.key.length === 1 && column?.primary;
    return isPart && column && !second && !isOneToOne ? { collection: child.name, field: column.name } : [];
  });
}
