import type { CustomFilter, Preset, Supports } from '../list-config.js';
import { isPlain } from '../plain.js';
import type { Sort } from '../query.js';
import { allOperators } from '../values/types.js';
import { fieldFaults } from './field.js';
import {
  anything,
  fieldName,
  flag,
  fn,
  ifObject,
  listOf,
  mapOf,
  name,
  oneOf,
  shape,
  text,
  type Check,
} from './rules.js';

export const sort = listOf(
  shape<Sort>(
    {
      field: fieldName,
      direction: oneOf(['asc', 'desc'], { asc: 'ascending', desc: 'descending' }),
    },
    {
      needed: { field: 'Name the field to sort by.', direction: 'Use "asc" or "desc".' },
      synonyms: { field: 'name column key by id', direction: 'order dir' },
    },
  ),
  'an array such as [{ field: "name", direction: "asc" }]',
);

const operators = shape(Object.fromEntries(allOperators.map((operator) => [operator, anything])), {
  synonyms: { eq: 'equals is', ne: 'not neq', notIn: 'nin', contains: 'like includes' },
});

const condition: Check = (value, path) =>
  isPlain(value)
    ? operators(value, path)
    : [`\`${path}\` must be a condition. Did you mean { eq: ${JSON.stringify(String(value))} }?`];

const filter = mapOf(condition, 'a filter such as { status: { eq: "open" } }');

export const scope: Check = (value, path) => (typeof value === 'function' ? [] : filter(value, path));

const operatorList = listOf(oneOf(allOperators), 'an array such as ["eq", "in"]');

export const supports = shape<Supports>({
  search: flag,
  sort: oneOf(['single'], {}, flag),
  operators: ifObject(mapOf(operatorList, 'operators by field name'), operatorList),
});

export const presets = listOf(
  shape<Preset>(
    { label: text, filter, sort },
    { needed: { label: 'Give the text of its tab.' }, synonyms: { label: 'name title' } },
  ),
  'an array such as [{ label, filter }]',
);

const customShape = shape<CustomFilter>(
  {
    name,
    toFilter: fn,
    label: anything,
    type: anything,
    options: anything,
    input: anything,
    to: anything,
  },
  {
    needed: {
      name: 'It names the filter in links.',
      toFilter: 'Give a function from the value to a filter.',
    },
  },
);

const custom: Check = (value, path) => {
  const faults = customShape(value, path);
  if (faults.length) return faults;
  const { name, label, type, options, input, to } = value as CustomFilter;
  return fieldFaults(name, { label, type, options, input, to }).map((fault) => `in \`${path}\`, ${fault}`);
};

export const filters = listOf(custom, 'an array such as [{ name, type, toFilter }]');
