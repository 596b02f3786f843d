import type { FieldConfig } from '../field-config.js';
import { normalizeField, subFieldsOf, type Field } from '../field.js';
import { isObject, toText } from '../plain.js';
import { isTemporal } from '../values/moment-text.js';
import { readMoment } from '../values/moment.js';
import { isNumeric } from '../values/numeric.js';
import { orderOf, compareNumbers } from '../values/order.js';
import { builtInTypes, typeOf, valueTypes } from '../values/types.js';
import { fieldOptions } from './field-options.js';
import { dateFormat, numberFormat } from './format.js';
import { fn, mustBe } from './rules.js';

function boundFaults(field: Field): string[] {
  const { min, max, stored } = field;
  const { numeric } = typeOf(field);
  if (!builtInTypes.includes(field.type)) return [];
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
  const order = isTemporal(field)
    ? orderOf(field).compare(min, end, field)
    : compareNumbers(toText(min), toText(max));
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
  return chooses && type !== 'bool' && type !== 'relation' && !options
    ? [`the input "${input}" has nothing to choose from. Add \`options\`.`]
    : [];
}

const ONLY_FOR = {
  to: 'relation',
  embedded: 'relation',
  through: 'relation',
  of: 'list',
  upload: 'file',
  accept: 'file',
};

function typeFaults(field: Field): string[] {
  const { type, to, through, embedded, multiple } = field;
  const faults = Object.entries(ONLY_FOR).flatMap(([option, wanted]) =>
    field[option as keyof typeof ONLY_FOR] && type !== wanted
      ? `\`${option}\` needs \`type: "${wanted}"\`, but the type is "${type}".`
      : [],
  );
  if (faults.length) return faults;
  if (type === 'relation' && !to)
    return ['a relation needs `to`, the name of the collection that it points at.'];
  if (through && embedded) return ['`through` and `embedded` cannot be used together. Keep one.'];
  if (multiple && type !== 'relation' && type !== 'file')
    return ['`multiple` is for relations and files. Did you mean `type: "list"`?'];
  return field.input === 'combobox' && type !== 'relation'
    ? ['the input "combobox" is for relations. Did you mean "select"?']
    : [];
}

function itemFaults(field: Field): string[] {
  const fields = subFieldsOf(field);
  const inner = fields
    ? Object.entries(fields).map(([name, config]) => [`of.fields.${name}`, config] as const)
    : [['of', field.of] as const];
  return inner.flatMap(([path, config]) =>
    config === undefined ? [] : fieldFaults(path, config).map((fault) => `in \`${path}\`, ${fault}`),
  );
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
  return [
    ...boundFaults(field),
    ...formatFaults(field),
    ...choiceFaults(field),
    ...typeFaults(field),
    ...itemFaults(field),
  ];
}
