import type { Row } from '../../../model/config.js';
import type { BuiltInType, FieldConfig } from '../../../model/field-config.js';
import { inferFields } from '../../../model/infer.js';
import { isNil, isPlain, own } from '../../../model/plain.js';
import { isEmail, isUrl } from '../../../model/validators.js';
import { isSecret, isUnusable, wordsOf } from '../names.js';
import { fitsFlat, type Fields, type Report } from './shape.js';

/** As many values as `inferFields` looks at. */
const RUN = 200;
const CHOICE_WORD = /^(status|type|kind|role|priority|category|level|stage|tier|plan|severity|gender|size)$/;
const OPEN_WORD = /^(name|title|city|country|state|code|id|email|phone|address|url)$/;

/** The type that every value fits, not only the first few. */
function typeOfAll(values: unknown[]): BuiltInType {
  const types = new Set<unknown>();
  for (let at = 0; at < values.length; at += RUN)
    types.add(
      inferFields(
        values.slice(at, at + RUN).map((value) => ({ value })),
        {},
      ).value?.type,
    );
  if (types.size === 1) return [...types][0] as BuiltInType;
  return types.has('json') ? 'json' : types.has('text') ? 'text' : 'string';
}

/** Options shut out other values, so only a few that keep recurring count. */
function choicesIn(name: string, values: string[]): string[] | undefined {
  const distinct = [...new Set(values)];
  const word = wordsOf(name).at(-1) ?? '';
  const [most, repeats] = CHOICE_WORD.test(word) ? [12, 2] : [6, 20];
  const plain = distinct.length > 1 && distinct.length <= most && values.length >= distinct.length * repeats;
  return plain && !OPEN_WORD.test(word) && distinct.every((value) => value.length <= 30)
    ? distinct
    : undefined;
}

function scalarField(name: string, values: unknown[]): FieldConfig {
  const all = (test: (value: unknown) => boolean): boolean => values.length > 0 && values.every(test);
  const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
  if (all(isNumber) && values.some((value) => typeof value === 'bigint'))
    return { type: all((value) => /^-?\d+$/.test(String(value))) ? 'integer' : 'decimal' };
  const isAmount = (value: unknown): boolean =>
    isNumber(value) || (typeof value === 'string' && /^-?(0|[1-9]\d*)\.\d+$/.test(value));
  if (!all(isNumber) && all(isAmount) && !/version|code|release/i.test(name)) return { type: 'decimal' };
  const inferred = typeOfAll(values);
  // A few long names among short ones do not make prose.
  const isProse = (): boolean =>
    values.some((value) => String(value).includes('\n')) ||
    values.filter((value) => String(value).length >= 120).length > values.length / 10;
  const type = inferred === 'text' && !isProse() ? 'string' : inferred;
  if ((type === 'string' || type === 'text') && isSecret(name)) return { type: 'string', input: 'password' };
  if (all((value) => isUrl(value) && /^https?:/.test(String(value)))) return { type: 'string', input: 'url' };
  if (type !== 'string' || !all((value) => typeof value === 'string')) return { type };
  if (all(isEmail)) return { type, input: 'email' };
  const options = choicesIn(name, values as string[]);
  return options ? { type, options } : { type };
}

function listField(name: string, items: unknown[], report: Report, level: number): FieldConfig {
  if (items.length && items.every(isPlain) && !level)
    return {
      type: 'list',
      of: { fields: sampleFields(items, (inner, why) => report(`${name}.${inner}`, why), 1) },
    };
  const kinds = new Set(items.map((item) => typeof item));
  if (kinds.has('object') || kinds.size > 1) return { type: 'json' };
  return { type: 'list', of: { type: scalarField(name, items).type } };
}

/** Fields that hold all of these records. Nothing is `required`, as samples cannot show that. */
export function sampleFields(records: readonly Row[], report: Report, level = 0): Fields {
  const columns = new Map<string, unknown[]>();
  for (const record of records) {
    for (const name of Object.keys(record)) {
      if (!columns.has(name)) columns.set(name, []);
      columns.get(name)?.push(own(record, name));
    }
  }
  const entries = [...columns].flatMap(([name, column]): [string, FieldConfig][] => {
    if (isUnusable(name)) {
      report(name, 'A field cannot have this name. Its values are kept, but not shown.');
      return [];
    }
    const values = column.filter((value) => !isNil(value) && value !== '');
    const nullable = column.includes(null) && { nullable: true };
    if (values.length && values.every(isPlain)) {
      const names = [...new Set(values.flatMap((value) => Object.keys(value)))];
      if (!fitsFlat(name, names, level, (flat) => columns.has(flat)))
        return [[name, { type: 'json', ...nullable }]];
      const inner = sampleFields(values, (part, why) => report(`${name}.${part}`, why), level + 1);
      return Object.entries(inner).map(([part, field]) => [`${name}.${part}`, field]);
    }
    const field =
      values.length && values.every(Array.isArray)
        ? listField(name, values.flat(), report, level)
        : scalarField(name, values);
    return [[name, { ...field, ...nullable }]];
  });
  return Object.fromEntries(entries);
}
