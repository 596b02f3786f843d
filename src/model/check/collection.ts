import * as z from 'zod/mini';
import type { CollectionConfig, Permissions, Row } from '../config.js';
import { isObject, isPlain, toArray } from '../plain.js';
import type { Sort } from '../query.js';
import { TARGET } from '../validators.js';
import { destinationChecks, destinationSynonyms } from './destination.js';
import { fieldFaults } from './field.js';
import {
  callable,
  flag,
  fn,
  kind,
  listOf,
  mapOf,
  mustBe,
  named,
  oneOf,
  placed,
  rule,
  shape,
  text,
  word,
  type Check,
  type Checks,
} from './rules.js';
import { advise, distance, simplify } from './suggest.js';

export interface CollectionCheckOptions {
  /** The names of all collections that this one may refer to. */
  names: string[];
  /** False for a lone table or form, which needs neither `name` nor `read`. */
  needsRead: boolean;
}

const sortEntry = shape<Sort>(
  {
    field: kind(word, "a field's name"),
    direction: oneOf(['asc', 'desc'], { asc: 'ascending', desc: 'descending' }),
  },
  {
    needed: { field: 'Name the field to sort by.', direction: 'Use "asc" or "desc".' },
    synonyms: { field: 'name column key by id', direction: 'order dir' },
  },
);

const fields: Check = (value, path) => {
  if (!isObject(value))
    return mustBe('an object such as { name: {}, price: { type: "number" } }', value, path);
  // In an object literal, `__proto__: {}` makes no key; it swaps the prototype.
  const swapped = !isPlain(value) && isPlain(Object.getPrototypeOf(value));
  return swapped
    ? [`\`${path}\` has a field named "__proto__", or inherits fields. Rename or spread them.`]
    : [];
};

const checks: Checks<CollectionConfig> = {
  ...destinationChecks,
  singular: text,
  fields,
  primaryKey: kind(
    z.union([word, z.array(word).check(z.minLength(1))]),
    "a field's name, or an array of them",
  ),
  recordLabel: kind(z.union([word, callable]), "a field's name or a function"),
  disableCrud: flag,
  can: shape<Permissions>(
    { view: rule, create: rule, update: rule, delete: rule },
    {
      synonyms: { view: 'read list show', create: 'add new', update: 'edit write', delete: 'remove destroy' },
    },
  ),
  sort: listOf(sortEntry, 'an array such as [{ field: "name", direction: "asc" }]'),
  pageSize: kind(z.int().check(z.positive()), 'a whole number above 0'),
  local: flag,
  refreshOnSave: flag,
  messages: mapOf(text, 'an object of messages'),
  read: fn,
  count: fn,
  readOne: fn,
  readMany: fn,
  create: fn,
  update: fn,
  delete: fn,
};

const synonyms = {
  ...destinationSynonyms,
  fields: 'columns properties attributes',
  primaryKey: 'key id idField pk rowKey',
  recordLabel: 'displayField titleField recordRepresentation',
  sort: 'orderBy order sortBy defaultSort',
  pageSize: 'perPage limit rowsPerPage',
  read: 'list getList find findAll fetch load data records rows',
  readOne: 'get getOne findOne findById',
  readMany: 'getMany',
  create: 'add insert',
  update: 'edit save patch put',
  delete: 'remove destroy deleteOne',
};

const needed = {
  name: 'Give the collection one, such as "Users".',
  read: 'Give a function that returns the records, or spread in `...memory(records)`.',
};

/** Records may hold more than `fields` shows, so only a name that is all but a declared one must be a slip. */
function slipFor(name: string, declared: string[]): string | undefined {
  if (declared.includes(name) || declared.some((field) => name.startsWith(`${field}.`))) return undefined;
  const simple = simplify(name);
  const withoutDigits = (text: string): string => text.replace(/\d/g, '');
  const near = (other: string): boolean =>
    Math.min(simple.length, other.length) > 3 &&
    withoutDigits(simple) !== withoutDigits(other) &&
    distance(simple, other) === 1;
  return (
    declared.find((field) => simplify(field) === simple) ?? declared.find((field) => near(simplify(field)))
  );
}

function referenceFaults(config: Row, declared: string[]): string[] {
  const references = {
    primaryKey: toArray(config.primaryKey),
    recordLabel: [config.recordLabel],
    sort: toArray(config.sort).map((entry) => isObject(entry) && entry.field),
  };
  return Object.entries(references).flatMap(([option, names]) =>
    names.flatMap((name) => {
      if (typeof name !== 'string') return [];
      if (name.split('.').includes('__proto__')) return `\`${option}\` cannot name "${name}".`;
      const meant = slipFor(name, declared);
      return meant
        ? `\`${option}\` names "${name}", which is not in \`fields\`. Did you mean "${meant}"?`
        : [];
    }),
  );
}

function targetFaults(field: unknown, names: string[]): string[] {
  return toArray(isObject(field) ? field.validate : undefined).flatMap((validate) => {
    if (typeof validate !== 'function' || !(TARGET in validate)) return [];
    const target = String(validate[TARGET]);
    if (names.includes(target)) return [];
    const advice = names.length ? advise(target, names) : 'Define that collection too.';
    return `\`Validate.foreignKey\` names "${target}", which is not defined. ${advice}`;
  });
}

export function checkCollection(config: unknown, { names, needsRead }: CollectionCheckOptions): string[] {
  const place = named('Collection', isObject(config) && config.name);
  const faults = shape(checks, { needed: needsRead ? needed : {}, synonyms })(config, '');
  if (!isObject(config)) return placed(place, faults);
  const declared = isObject(config.fields) ? config.fields : {};
  if (typeof config.mount === 'string' && config.mount.includes('/:')) {
    faults.push('`mount` has a parameter, which only a page can have.');
  }
  return [
    ...placed(place, [...faults, ...referenceFaults(config, Object.keys(declared))]),
    ...Object.entries(declared).flatMap(([name, field]) =>
      field === undefined
        ? []
        : placed(`${place}, field "${name}"`, [...fieldFaults(name, field), ...targetFaults(field, names)]),
    ),
  ];
}
