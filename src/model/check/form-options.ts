import * as z from 'zod/mini';
import type { Row } from '../config.js';
import type { Action, Children, Layout, Links, Section, Tab } from '../form-config.js';
import { isTab, namesIn } from '../layout.js';
import { isObject } from '../plain.js';
import { destinationChecks } from './destination.js';
import { fieldFaults } from './field.js';
import {
  callable,
  flag,
  fn,
  gridColumns as columns,
  kind,
  listOf,
  mustBe,
  name,
  oneOf,
  oneOrSeveral,
  rule,
  shape,
  string,
  text,
  type Check,
} from './rules.js';
import { advise } from './suggest.js';

const entries: Check = (value, path) =>
  listOf(entry, 'an array of field names, sections and tabs')(value, path);
const synonyms = { section: 'title label legend', fields: 'items children' };
const section = shape<Section>(
  { section: text, columns, fields: entries },
  {
    needed: { section: 'Write { section, fields } or { tab, fields }.', fields: 'List its fields.' },
    synonyms,
  },
);
const tab = shape<Tab>({ tab: text, columns, disabled: flag, fields: entries, render: fn });
const entry: Check = (value, path) =>
  !value || typeof value === 'string' ? [] : (isTab(value) ? tab : section)(value, path);

export const layout: Check = (value, path) => (typeof value === 'function' ? [] : entries(value, path));

/** The faults of a layout, given or returned by a function. `known` holds the names that it may use. */
export function layoutFaults(value: unknown, known: string[]): string[] {
  const faults = entries(value, 'layout');
  if (faults.length) return faults;
  return namesIn(value as Layout, true).flatMap((used, at, all) => {
    if (!known.includes(used))
      return `\`layout\` names "${used}", which is not in \`fields\`. ${advise(used, known)}`;
    return all.indexOf(used) < at
      ? `\`layout\` names "${used}" twice. A field can stand in one place only.`
      : [];
  });
}

export const children = listOf(
  shape<Children>(
    { collection: name, field: name, label: text },
    {
      needed: {
        collection: 'Name the collection of the rows.',
        field: "Name its field that holds this record's key.",
      },
      synonyms: { collection: 'to reference', field: 'foreignKey target key' },
    },
  ),
  'an array such as [{ collection: "Lines", field: "orderId" }]',
);

export const links = shape<Links>(
  { list: string, create: string, record: fn },
  { synonyms: { record: 'edit show', create: 'new' } },
);

export const schema = kind(
  () => z.custom((value) => Boolean(value) && '~standard' in Object(value)),
  'a Standard Schema, such as a zod schema',
);

export const defaults = kind(() => z.union([z.custom(isObject), callable]), 'an object or a function');

const actionFields: Check = (value, path) =>
  isObject(value)
    ? Object.entries(value).flatMap(([field, config]) =>
        fieldFaults(field, config).map((fault) => `\`${path}.${field}\`: ${fault}`),
      )
    : mustBe('an object of fields', value, path);

export const actions = listOf(
  shape<Action>(
    {
      label: text,
      icon: destinationChecks.icon,
      on: oneOrSeveral(
        oneOf(['list', 'selection', 'row', 'record'], { selection: 'bulk', record: 'form edit' }),
      ),
      visible: rule,
      disabled: rule,
      confirm: (value, path) => (typeof value === 'boolean' ? [] : text(value, path)),
      fields: actionFields,
      menu: flag,
      run: fn,
    },
    {
      needed: { label: 'Give the text of its button.', run: 'Give the function that does it.' },
      synonyms: { label: 'name title', run: 'handler action onClick', visible: 'show when' },
    },
  ),
  'an array of actions',
);

/** The names of the fields that each collection declares; nothing for one whose fields are inferred. */
export type Catalogue = Map<string, string[] | undefined>;

/** The faults of `option`, which names a collection and, in `fields`, some of its fields. */
export function referenceTo(
  catalogue: Catalogue,
  option: string,
  collection: unknown,
  fields: Row = {},
): string[] {
  if (typeof collection !== 'string') return [];
  if (!catalogue.has(collection)) {
    const names = [...catalogue.keys()];
    const advice =
      names.length > 1 ? advise(collection, names) : 'Define that collection too, or pass it in `related`.';
    return [`\`${option}\` names "${collection}", which is not defined. ${advice}`];
  }
  const declared = catalogue.get(collection);
  return Object.entries(fields).flatMap(([path, field]) =>
    declared && typeof field === 'string' && !declared.includes(field)
      ? `\`${path}\` names "${field}", which is not a field of "${collection}". ${advise(field, declared)}`
      : [],
  );
}
