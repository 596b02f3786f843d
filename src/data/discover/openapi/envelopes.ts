import { isObject, own } from '../../../model/plain.js';
import type { Schema } from '../fields/schema.js';
import type { Schemas } from '../fields/schemas.js';
import { squash, stemOf } from '../names.js';

/** The properties that lead to a part of a body. */
export type Steps = readonly string[];

/** A record's schema, and where in the body that is. */
export interface Wrapped {
  schema: Schema;
  at: Steps;
}

export interface ListShape extends Wrapped {
  total?: Steps;
  next?: Steps;
}

const HOLDER =
  /^(data|items?|results?|records?|rows|content|values?|entries|list|docs|objects|hits|payload|embedded|hydramember)$/;
const ABOUT = /^(meta(data)?|pagination|paging|pageinfo|page|links|info|responsemetadata)$/;
const ASIDE =
  /count|total|page|next|prev|cursor|limit|offset|size|more|^(status|success|ok|code|message|errors?|object)$/;
const NEXT = /^next(cursor|pagetoken|token|pagecursor|url|link)?$|^(endcursor|continuationtoken|cursor)$/;

interface Part extends Wrapped {
  word: string;
}

const partsOf = (schemas: Schemas, { schema, at }: Wrapped): Part[] =>
  [...schema.properties].map(([name, node]) => ({
    schema: schemas.read(node),
    at: [...at, name],
    word: squash(name),
  }));

const isAside = ({ word }: Part): boolean => ABOUT.test(word) || ASIDE.test(word);

/** The part that a body is there to carry: it is named so, or all else is only about it. */
function cargoOf(parts: Part[], name: string, fits: (schema: Schema) => boolean): Part | undefined {
  if (parts.some(({ word }) => word === 'id')) return undefined;
  const isNamed = ({ word }: Part): boolean => HOLDER.test(word) || stemOf(word) === stemOf(name);
  return parts.find((part) => fits(part.schema) && isNamed(part));
}

/** A record, bare or in an envelope such as `{ article: … }` or `{ data: …, meta: … }`. */
export function recordIn(schemas: Schemas, schema: Schema | undefined, name: string): Wrapped | undefined {
  if (!schema?.properties.size) return undefined;
  const parts = partsOf(schemas, { schema, at: [] });
  const cargo = cargoOf(parts, name, ({ properties }) => properties.size > 0);
  return cargo && parts.every((part) => part === cargo || isAside(part)) ? cargo : { schema, at: [] };
}

/** The items of a list, and where its reply has them, their total and the way to the next page. */
export function listIn(schemas: Schemas, schema: Schema | undefined, name: string): ListShape | undefined {
  const isArray = ({ type }: Schema): boolean => type === 'array';
  if (!schema) return undefined;
  if (isArray(schema)) return { schema: schemas.read(schema.keywords.items), at: [] };
  const outer = partsOf(schemas, { schema, at: [] });
  const holder = cargoOf(outer, name, ({ type }) => type === 'object');
  const inner = holder ? partsOf(schemas, holder) : [];
  const [only, ...others] = outer.filter((part) => !isAside(part));
  const array =
    cargoOf(outer, name, isArray) ??
    cargoOf(inner, name, isArray) ??
    (only && !others.length && isArray(only.schema) ? only : undefined);
  if (!array) return undefined;
  const near = [...outer, ...inner].flatMap((part) => [
    part,
    ...(ABOUT.test(part.word) ? partsOf(schemas, part) : []),
  ]);
  const numbers = near.filter(({ schema: { type } }) => type === 'integer' || type === 'number');
  const totals = /^(hydra)?total(count|items|elements|records|results|docs|rows|size|entries)?$/;
  const total =
    numbers.find(({ word }) => totals.test(word)) ??
    numbers.find(
      ({ word }) => /^(total)?(.*?)(count)?$/.exec(word)?.[2] === squash(name) || word === 'count',
    );
  const next = near.filter((part) => part.schema.type === 'string' && NEXT.test(part.word));
  return {
    schema: schemas.read(array.schema.keywords.items),
    at: array.at,
    total: total?.at,
    next: (next.find(({ word }) => word !== 'cursor') ?? next[0])?.at,
  };
}

export const dig = (body: unknown, at: Steps): unknown =>
  at.reduce((part, step) => (isObject(part) ? own(part, step) : undefined), body);

export const wrap = (value: unknown, at: Steps): unknown =>
  at.reduceRight((inner, step) => ({ [step]: inner }), value);
