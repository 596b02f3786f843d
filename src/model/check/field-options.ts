import * as z from 'zod/mini';
import type { FieldConfig, Option } from '../field-config.js';
import { compilePattern } from '../pattern.js';
import { isObject } from '../plain.js';
import { valueTypes } from '../values/types.js';
import {
  anything,
  callable,
  flag,
  fn,
  ifObject,
  kind,
  listOf,
  mapOf,
  oneOf,
  oneOrSeveral,
  shape,
  string,
  text,
  word,
  type Check,
} from './rules.js';

const type: Check = (value, path) =>
  typeof value === 'string' && /^(email|url|password|tel|color|time|select|radio|tags)$/.test(value)
    ? [`\`${path}\` cannot be "${value}". Did you mean \`input: '${value}'\`?`]
    : oneOf([...valueTypes.keys()], {
        auto: 'id serial increment autoincrement',
        string: 'str varchar char enum uuid',
        text: 'textarea longtext richtext markdown',
        number: 'float double real',
        integer: 'int bigint long',
        decimal: 'numeric money currency',
        bool: 'boolean checkbox switch',
        datetime: 'timestamp timestamptz datetime-local',
        json: 'object jsonb',
        list: 'array multiselect',
        relation: 'reference ref foreignKey belongsTo',
        file: 'image upload attachment',
      })(value, path);

const builtInInput = oneOf(
  `text email url tel search password number range color date datetime-local time month week hidden
   file textarea select multiselect radio checkbox buttons switch tags combobox`.split(/\s+/),
  {
    text: 'string input',
    tel: 'phone',
    number: 'integer decimal',
    range: 'slider',
    date: 'datepicker',
    'datetime-local': 'datetime datetimepicker',
    textarea: 'multiline json',
    select: 'dropdown enum',
    multiselect: 'multi multiple dropdownmulti',
    checkbox: 'bool boolean checkboxes',
    switch: 'toggle',
    tags: 'chips',
  },
);

const input: Check = (value, path) =>
  typeof value === 'string' && /^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(value) ? [] : builtInInput(value, path);

const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const attrValues = mapOf(
  kind(() => scalar, 'a string, a number or a boolean'),
  'an object of attributes',
);

const attrs: Check = (value, path) => [
  ...Object.keys(isObject(value) ? value : {}).flatMap((name) => {
    if (/^on/i.test(name))
      return `\`${path}.${name}\` is an event handler. Listen for \`acp-change\` instead.`;
    return /^[a-z_][\w:.-]*$/i.test(name)
      ? []
      : `\`${path}\` has "${name}", which is not an attribute's name.`;
  }),
  ...attrValues(value, path).filter((fault) => !fault.toLowerCase().startsWith(`\`${path}.on`)),
];

const pattern: Check = (value, path) => {
  try {
    if (typeof value === 'string') compilePattern(value);
  } catch (error) {
    return [`\`${path}\` is broken. ${(error as Error).message}.`];
  }
  return kind(() => z.union([z.string(), z.instanceof(RegExp)]), 'a string or a RegExp')(value, path);
};

const option = shape<Option>(
  { value: anything, label: text, disabled: flag, color: string },
  { needed: { value: 'Write { value, label }.' }, synonyms: { value: 'id key', label: 'name text title' } },
);
const OPTIONS = 'an array, a { value: label } map or a function';
const optionList = listOf(
  ifObject(
    option,
    kind(() => scalar, 'a value or { value, label }'),
  ),
  OPTIONS,
);
const options: Check = (value, path) =>
  typeof value === 'function' ? [] : ifObject(mapOf(text, OPTIONS), optionList)(value, path);

const THROUGH =
  "Write { collection, from, to }: the junction, and its fields for this record's key and the other's.";

const bound = kind(() => z.union([z.number(), z.string(), z.bigint(), z.date()]), 'a number or a date');

/** Checks each option on its own. How they fit together is in `field.ts`. */
export const fieldOptions = shape<FieldConfig>(
  {
    type,
    input,
    attrs,
    label: text,
    hint: text,
    tooltip: text,
    placeholder: text,
    primary: flag,
    required: flag,
    nullable: flag,
    default: anything,
    min: bound,
    max: bound,
    pattern,
    options,
    filter: oneOrSeveral((value, path) =>
      fn(value, path).map((fault) =>
        typeof value === 'boolean' ? `${fault} Did you mean \`filterable\`?` : fault,
      ),
    ),
    validate: oneOrSeveral(fn),
    editable: oneOf(
      ['create', 'update', 'empty'],
      { create: 'new insert', update: 'edit' },
      kind(() => z.union([z.boolean(), callable]), 'true, false, "create", "update", "empty" or a function'),
    ),
    showIn: oneOrSeveral(
      oneOf(['list', 'create', 'edit', 'show'], {
        list: 'table',
        create: 'new',
        edit: 'update form',
        show: 'view detail',
      }),
    ),
    when: fn,
    sortable: flag,
    filterable: flag,
    searchable: flag,
    width: kind(() => z.union([z.number().check(z.positive()), z.string()]), 'pixels or a CSS length'),
    align: oneOf(['start', 'center', 'end', 'left', 'right'], { center: 'middle' }),
    column: kind(() => word, 'a header, as text'),
    href: kind(() => z.union([z.string(), callable]), 'a string such as "/x/{id}", or a function'),
    format: anything,
    parse: fn,
    value: fn,
    render: fn,
    to: kind(() => word, "a collection's name"),
    multiple: flag,
    embedded: flag,
    through: shape<NonNullable<FieldConfig['through']>>(
      { collection: string, from: string, to: string },
      { needed: { collection: THROUGH, from: THROUGH, to: THROUGH }, synonyms: { collection: 'table name' } },
    ),
    // What it holds is checked as a field, in `field.ts`.
    of: kind(() => z.custom(isObject), 'a field, or { fields }'),
    upload: fn,
    accept: string,
    stored: oneOf(['utc', 'local', 'ms', 'seconds', 'Date'], {
      utc: 'iso',
      ms: 'milliseconds',
      seconds: 'unix s',
    }),
  },
  {
    synonyms: {
      input: 'widget component control editor',
      attrs: 'attributes props',
      label: 'title header name caption',
      hint: 'help helpText helperText description',
      primary: 'primaryKey pk key isId',
      required: 'optional mandatory isRequired',
      nullable: 'null allowNull',
      default: 'defaultValue initial initialValue',
      min: 'minLength minimum',
      max: 'maxLength maximum',
      pattern: 'regex regexp match',
      options: 'choices enum values items',
      filter: 'transform',
      validate: 'validator validators validation rules unique',
      editable: 'readOnly disabled',
      showIn: 'hidden visible hide show',
      sortable: 'sort sorter',
      searchable: 'search',
      href: 'link url',
      to: 'collection reference ref relation',
      value: 'computed compute getter',
      when: 'if condition showIf',
      format: 'formatter',
      render: 'cell template renderer',
    },
  },
);
