import type { Row } from '../../../model/config.js';
import type { Option } from '../../../model/field-config.js';
import { isObject, toArray } from '../../../model/plain.js';

/** A JSON Schema of any draft, or OpenAPI's variant of one, in a single form. */
export interface Schema {
  /** None if it is not given; `'mixed'` if values may be of several. */
  type?: string;
  nullable?: boolean;
  properties: ReadonlyMap<string, unknown>;
  required: ReadonlySet<unknown>;
  options?: Option[];
  /** The other keywords, such as `format` and `items`. */
  keywords: Row;
  /** The node that declares its properties. Two schemas that are the same `$ref` share it. */
  origin?: object;
  unresolved?: boolean;
}

const KEYWORDS =
  `format title description default readOnly writeOnly pattern items additionalProperties prefixItems
  minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems contentMediaType
  contentEncoding x-stored`.split(/\s+/);

function commonType(types: readonly (string | undefined)[]): string | undefined {
  const distinct = [...new Set(types)].sort();
  if (distinct.length < 2) return distinct[0];
  // The second is how an exact number is described, which may be sent as text.
  return { 'integer,number': 'number', 'number,string': 'decimal' }[distinct.join()] ?? 'mixed';
}

const typeOfValue = (value: unknown): string =>
  Number.isInteger(value) || typeof value === 'bigint'
    ? 'integer'
    : typeof value === 'object'
      ? 'mixed'
      : typeof value;

/** What a node says itself, without the schemas that it points at. */
export function ownPart(node: Row): Schema {
  const types = toArray(node.type).filter((type) => typeof type === 'string');
  const values =
    'const' in node ? [node.const] : Array.isArray(node.enum) ? (node.enum as unknown[]) : undefined;
  const filled = values?.filter((value) => value !== null);
  const properties = new Map(Object.entries(isObject(node.properties) ? node.properties : {}));
  const label = 'const' in node && typeof node.title === 'string' && { label: node.title };
  const implied = properties.size
    ? 'object'
    : node.items
      ? 'array'
      : filled && commonType(filled.map(typeOfValue));
  const nullable =
    types.includes('null') || values?.includes(null) || (node.nullable ?? node['x-nullable']) === true;
  return {
    type: commonType(types.filter((type) => type !== 'null')) ?? implied,
    nullable,
    properties,
    required: new Set(Array.isArray(node.required) ? node.required : []),
    options: filled?.map((value) => ({ value, ...label })),
    keywords: Object.fromEntries(
      KEYWORDS.filter((name) => node[name] !== undefined).map((name) => [name, node[name]]),
    ),
    origin: properties.size ? node : undefined,
  };
}

function propertiesOf(parts: readonly Schema[], joiner: 'allOf' | 'anyOf'): Map<string, unknown> {
  const nodes = new Map<string, Set<unknown>>();
  for (const [name, node] of parts.flatMap(({ properties }) => [...properties]))
    nodes.set(name, (nodes.get(name) ?? new Set()).add(node));
  return new Map([...nodes].map(([name, [...all]]) => [name, all.length > 1 ? { [joiner]: all } : all[0]]));
}

const tightest = (name: string, bounds: unknown[]): unknown => {
  const numbers = bounds.filter((bound) => typeof bound === 'number');
  if (numbers.length < 2 || !/min|max/i.test(name)) return bounds.at(-1);
  return /min/i.test(name) ? Math.max(...numbers) : Math.min(...numbers);
};

/** What fits every part. Of two descriptions, the later one stays. */
export function allOf(parts: readonly Schema[]): Schema {
  const [first] = parts;
  if (first && parts.length === 1) return first;
  const last = <Name extends keyof Schema>(name: Name): Schema[Name] | undefined =>
    parts
      .map((part) => part[name])
      .filter(Boolean)
      .at(-1);
  const keywords = KEYWORDS.map(
    (name) =>
      [name, parts.map((part) => part.keywords[name]).filter((value) => value !== undefined)] as const,
  );
  return {
    type: last('type'),
    nullable: last('nullable'),
    options: last('options'),
    origin: last('origin'),
    unresolved: last('unresolved'),
    properties: propertiesOf(parts, 'allOf'),
    required: new Set(parts.flatMap(({ required }) => [...required])),
    keywords: Object.fromEntries(
      keywords.filter(([, values]) => values.length).map(([name, values]) => [name, tightest(name, values)]),
    ),
  };
}

/** What takes the values of any variant: only what they all demand is demanded. */
export function anyOf(all: readonly Schema[]): Schema {
  const nullable = all.some((variant) => variant.nullable);
  const isBlank = ({ options }: Schema): boolean =>
    all.length > 1 && options?.length === 1 && options[0]?.value === '';
  const variants = all.filter((variant) => (variant.type ?? !variant.nullable) && !isBlank(variant));
  const [first = ownPart({}), ...others] = variants;
  if (!others.length) return { ...first, nullable };
  const options = new Map(
    variants.flatMap((variant) => variant.options ?? []).map((option) => [option.value, option]),
  );
  const isShared = ([name, value]: [string, unknown]): boolean =>
    others.every(({ keywords }) => keywords[name] === value);
  return {
    type: commonType(variants.map(({ type }) => type)),
    nullable,
    unresolved: variants.some(({ unresolved }) => unresolved),
    properties: propertiesOf(variants, 'anyOf'),
    required: new Set(
      [...first.required].filter((name) => others.every(({ required }) => required.has(name))),
    ),
    options: variants.every((variant) => variant.options) ? [...options.values()] : undefined,
    keywords: Object.fromEntries(Object.entries(first.keywords).filter(isShared)),
  };
}
