import type { FieldConfig } from '../field-config.js';
import { normalizeField, type Field } from '../field.js';
import { isObject, toText } from '../plain.js';
import { readMoment } from '../values/moment.js';
import { compareNumbers, isNumeric } from '../values/numeric.js';
import { typeOf, valueTypes } from '../values/types.js';
import { fieldOptions } from './field-options.js';
import { dateFormat, numberFormat } from './format.js';
import { fn, mustBe } from './rules.js';

const isTemporal = ({ type }: Field): boolean => type === 'date' || type === 'datetime';

function boundFaults(field: Field): string[] {
  const { min, max, stored } = field;
  const { numeric, compare } = typeOf(field);
  const [fits, expected] = numeric
    ? [isNumeric, 'a number']
    : isTemporal(field)
      ? [(bound: unknown) => readMoment(bound, stored), 'a date such as "2024-03-10"']
      : [(bound: unknown) => /^\d+$/.test(toText(bound)), `a length, as the type is "${field.type}"`];
  const faults = Object.entries({ min, max }).flatMap(([name, bound]) =>
    bound === undefined || fits(bound) ? [] : mustBe(expected, bound, name),
  );
  if (faults.length || min === undefined || max === undefined) return faults;
  // A day as `max` takes in all of that day.
  const end =
    field.type === 'datetime' && /^\d{4}-\d\d-\d\d$/.test(toText(max)) ? `${toText(max)}T23:59:59.999` : max;
  const order =
    isTemporal(field) && compare ? compare(min, end, field) : compareNumbers(toText(min), toText(max));
  return order > 0
    ? [`\`min\` (${toText(min)}) is above \`max\` (${toText(max)}), so no value can pass. Swap them.`]
    : [];
}

function formatFaults(field: Field): string[] {
  const { format, type } = field;
  if (format === undefined) return [];
  if (isTemporal(field)) {
    if (type === 'date' && isObject(format) && format.timeStyle)
      return ['`format.timeStyle` needs `type: "datetime"`.'];
    return dateFormat(format, 'format');
  }
  if (typeOf(field).numeric) return numberFormat(format, 'format');
  return isObject(format)
    ? [
        `\`format\` has Intl options, which do nothing for the type "${type}". Set \`type\` to a number or date type.`,
      ]
    : fn(format, 'format');
}

function choiceFaults({ input = '', type, options }: Field): string[] {
  const chooses =
    /^(select|multiselect|radio|buttons)$/.test(input) || (input === 'checkbox' && type === 'list');
  return chooses && type !== 'bool' && !options
    ? [`the input "${input}" has nothing to choose from. Add \`options\`.`]
    : [];
}

/** The faults of one field, without its place. */
export function fieldFaults(name: string, config: unknown): string[] {
  if (name.split('.').includes('__proto__')) {
    return [
      '"__proto__" cannot be part of a name, as JavaScript gives it a meaning. Rename it in your data functions.',
    ];
  }
  if (typeof config === 'string' && valueTypes.has(config)) {
    return [`a field must be an object. Did you mean \`{ type: '${config}' }\`?`];
  }
  const faults = fieldOptions(config, '');
  if (faults.length) return faults;
  const field = normalizeField(name, config as FieldConfig);
  return [...boundFaults(field), ...formatFaults(field), ...choiceFaults(field)];
}
