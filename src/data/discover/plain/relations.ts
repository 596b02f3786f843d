import type { Row } from '../../../model/config.js';
import type { FieldConfig } from '../../../model/field-config.js';
import { valueAt } from '../../../model/path.js';
import { isEmpty } from '../../../model/plain.js';
import type { Fields, Report } from '../fields/shape.js';
import { namedBy, pointedAt, squash, stemOf, wordsOf } from '../names.js';

export interface Table {
  name: string;
  records: Row[];
  fields: Fields;
  key: string[];
}

const TO_ITSELF = /^(parent|reportsto|manager|supervisor)$/;
const TO_A_PERSON = /(rep|owner|author|assignee|assignedto|manager|creator|createdby|updatedby)$/;
const PEOPLE = /^(user|employee|staff|person|member)$/;

/** Turns the fields that hold other tables' keys into relations. The name must suggest it, and the values agree. */
export function relate(tables: readonly Table[], reportFor: (table: Table) => Report): void {
  const targets = tables.filter(
    ({ key, records }) => key.length === 1 && key[0] && key[0] in (records[0] ?? {}),
  );
  const byStem = new Map(targets.map((table) => [stemOf(table.name), table]));
  const keysOf = new Map(
    targets.map((table) => [
      table,
      new Set(table.records.map((record) => String(valueAt(record, table.key[0] ?? '')))),
    ]),
  );
  const people = targets.filter(({ name }) => PEOPLE.test(stemOf(name)));

  function targetOf(table: Table, name: string, values: unknown[]): Table | undefined {
    const pointer = pointedAt(name);
    const words = pointer ?? wordsOf(name);
    const role = squash(words.join(''));
    const share = (target: Table): number =>
      values.filter((value) => keysOf.get(target)?.has(String(value))).length / values.length;
    const named = pointer ? namedBy(words, byStem) : byStem.get(stemOf(role));
    const isOwnKey = named === table && table.key.includes(name);
    // `userId` says what it is, so a few of its records may be gone. `manager` must match throughout.
    if (named && !isOwnKey && (pointer ? !(share(named) < 0.5) : share(named) === 1)) return named;
    if (table.key.length === 1 && table.key[0] === name) return undefined;
    const likely = [
      TO_ITSELF.test(role) && table,
      TO_A_PERSON.test(role) && people.length === 1 && people[0],
    ];
    return likely.find((target) => target && share(target) === 1) || undefined;
  }

  for (const table of tables) {
    const entries = Object.entries(table.fields).map(([name, field]): [string, FieldConfig] => {
      if (field.type === 'json' || name.includes('.') || (field.of && 'fields' in field.of))
        return [name, field];
      const values = table.records
        .flatMap((record) => valueAt(record, name))
        .filter((value) => !isEmpty(value));
      const target = targetOf(table, name, values);
      if (!target) {
        if (pointedAt(name) && tables.length > 1 && !table.key.includes(name))
          reportFor(table)(
            name,
            'It is a plain value, not a relation: no table fits both its name and its values.',
          );
        return [name, field];
      }
      const { nullable, type } = field;
      return [
        name,
        {
          type: 'relation',
          to: target.name,
          ...(type === 'list' && { multiple: true }),
          ...(nullable && { nullable }),
        },
      ];
    });
    table.fields = Object.fromEntries(entries);
  }
}
