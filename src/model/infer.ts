import type { Row, ViewConfig } from './config.js';
import type { BuiltInType, FieldConfig } from './field-config.js';
import { valueAt } from './path.js';
import { isNil, toArray } from './plain.js';
import { isDay, readMoment } from './values/moment.js';

const SAMPLE_SIZE = 200;

function inferType(values: unknown[]): BuiltInType {
  const all = (test: (value: unknown) => unknown): boolean => values.length > 0 && values.every(test);
  if (all((value) => typeof value === 'boolean')) return 'bool';
  // Whole numbers in a sample do not prove that fractions are wrong.
  if (all((value) => typeof value === 'number')) return 'number';
  if (all((value) => typeof value === 'bigint')) return 'integer';
  if (all(isDay)) return 'date';
  if (all((value) => typeof value !== 'number' && readMoment(value))) return 'datetime';
  if (values.some((value) => typeof value === 'object')) return 'json';
  return values.some((value) => /\n|.{120}/.test(String(value))) ? 'text' : 'string';
}

export function inferFields(records: readonly Row[], config: ViewConfig): Record<string, FieldConfig> {
  const sample = records.slice(0, SAMPLE_SIZE);
  const key = toArray(config.primaryKey ?? 'id');
  const names = new Set(sample.flatMap((record) => Object.keys(record)));
  names.delete('__proto__');
  return Object.fromEntries(
    [...names].map((name): [string, FieldConfig] => {
      const values = sample.map((record) => valueAt(record, name));
      const type = inferType(values.filter((value) => !isNil(value) && value !== ''));
      if (key.length === 1 && key[0] === name && (name === 'id' || type === 'number'))
        return [name, { type: 'auto' }];
      if (/passw(or)?d/i.test(name) && type === 'string') return [name, { input: 'password' }];
      return [name, { type, nullable: values.includes(null) }];
    }),
  );
}
