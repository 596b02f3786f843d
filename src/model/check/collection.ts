import * as z from 'zod/mini';
import { normalizeCollection } from '../collection.js';
import type { CollectionConfig, Permissions, Row, ViewConfig } from '../config.js';
import { isObject, isPlain, own, toArray } from '../plain.js';
import { TARGET } from '../validators.js';
import { destinationChecks, destinationSynonyms } from './destination.js';
import { fieldFaults } from './field.js';
import {
  actions,
  children,
  defaults,
  layout,
  layoutFaults,
  links,
  referenceTo,
  schema,
  type Catalogue,
} from './form-options.js';
import { filters, presets, scope, sort, supports } from './list-options.js';
import {
  callable,
  fieldName,
  flag,
  fn,
  ifObject,
  kind,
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
import { distance, simplify } from './suggest.js';

export interface CollectionCheckOptions {
  /** The collections that this one may refer to. */
  catalogue: Catalogue;
  /** False for a lone table or form, which needs neither `name` nor `read`. */
  needsRead: boolean;
}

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
    () => z.union([word, z.array(word).check(z.minLength(1))]),
    "a field's name, or an array of them",
  ),
  recordLabel: kind(() => z.union([word, callable]), "a field's name or a function"),
  disableCrud: flag,
  can: shape<Permissions>(
    {
      view: rule,
      create: ifObject(
        shape(
          { max: kind(() => z.int().check(z.gte(0)), 'a whole number') },
          { needed: { max: 'Write { max: 10 }.' } },
        ),
        rule,
      ),
      update: rule,
      delete: rule,
    },
    {
      synonyms: { view: 'read list show', create: 'add new', update: 'edit write', delete: 'remove destroy' },
    },
  ),
  sort,
  view: oneOf(['table', 'log'], { table: 'list' }),
  orderedBy: fieldName,
  scope,
  filters,
  presets,
  inlineEdit: flag,
  paging: oneOf(['pages', 'more', 'scroll'], { scroll: 'infinite virtual', more: 'loadMore' }),
  pageSize: kind(() => z.int().check(z.positive()), 'a whole number above 0'),
  local: flag,
  supports,
  actions,
  layout,
  children,
  defaults,
  validate: fn,
  schema,
  refreshOnSave: flag,
  conflicts: oneOf(['merge', 'overwrite']),
  drafts: flag,
  import: flag,
  export: flag,
  editIn: oneOf(['sheet', 'page'], { sheet: 'drawer dialog modal' }),
  links,
  messages: mapOf(text, 'an object of messages'),
  read: fn,
  count: fn,
  readOne: fn,
  readMany: fn,
  create: fn,
  update: fn,
  delete: fn,
  createMany: fn,
  updateMany: fn,
  deleteMany: fn,
  reorder: fn,
  subscribe: fn,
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
    orderedBy: [config.orderedBy],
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

function targetFaults(field: unknown, catalogue: Catalogue): string[] {
  if (!isObject(field)) return [];
  const { to, through, validate, of } = field;
  const inner = isObject(of) ? (isObject(of.fields) ? Object.values(of.fields) : [of]) : [];
  const junction = isObject(through) ? through : {};
  return [
    ...referenceTo(catalogue, 'to', to),
    ...referenceTo(catalogue, 'through.collection', junction.collection, {
      'through.from': junction.from,
      'through.to': junction.to,
    }),
    ...toArray(validate).flatMap((one) =>
      typeof one === 'function' && TARGET in one
        ? referenceTo(catalogue, 'Validate.foreignKey', String(one[TARGET]))
        : [],
    ),
    ...inner.flatMap((item) => targetFaults(item, catalogue)),
  ];
}

/** The names that `children` and `layout` use. A layout that a function gives is checked when it is drawn. */
function formFaults(config: ViewConfig, catalogue: Catalogue): string[] {
  const { children: all = [], fields: declared } = config;
  const faults = all.flatMap(({ collection, field }, at) =>
    referenceTo(catalogue, `children[${at}].collection`, collection, { [`children[${at}].field`]: field }),
  );
  const { primaryKey } = normalizeCollection({
    ...config,
    fields: Object.fromEntries(Object.entries(declared ?? {}).filter(([, field]) => isObject(field))),
  });
  if (
    primaryKey.length > 1 &&
    (all.length || Object.values(declared ?? {}).some((field) => field?.through))
  ) {
    faults.push('`children` and `through` need a key of one field, but this key has several.');
  }
  for (const { name } of config.filters ?? []) {
    if (own(declared, name))
      faults.push(`\`filters\` has "${name}", which is also a field. Give the filter another name.`);
  }
  if (!declared || !Array.isArray(config.layout)) return faults;
  const childNames = all.flatMap(({ collection, field }) => [collection, `${collection}.${field}`]);
  return [...faults, ...layoutFaults(config.layout, [...Object.keys(declared), ...childNames])];
}

export function checkCollection(config: unknown, { catalogue, needsRead }: CollectionCheckOptions): string[] {
  const place = named('Collection', isObject(config) && config.name);
  const faults = shape(checks, { needed: needsRead ? needed : {}, synonyms })(config, '');
  if (!isObject(config)) return placed(place, faults);
  const declared = isObject(config.fields) ? config.fields : {};
  if (typeof config.mount === 'string' && config.mount.includes('/:')) {
    faults.push('`mount` has a parameter, which only a page can have.');
  }
  return [
    ...placed(place, [
      ...faults,
      ...referenceFaults(config, Object.keys(declared)),
      ...(faults.length ? [] : formFaults(config, catalogue)),
    ]),
    ...Object.entries(declared).flatMap(([name, field]) =>
      field === undefined
        ? []
        : placed(`${place}, field "${name}"`, [
            ...fieldFaults(name, field),
            ...targetFaults(field, catalogue),
          ]),
    ),
  ];
}
