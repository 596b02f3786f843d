import type { Field } from '../../../model/field.js';
import { isNil, own, toArray } from '../../../model/plain.js';
import type { Operator } from '../../../model/query.js';
import { stringifyExact } from '../../http/exact-json.js';
import { among, anyOf, equalTo, literal, textOf } from './syntax.js';
import { quote } from './table.js';

/** PostgREST can reach an array's items only by their places. Past these, an item must match in case too. */
const LIST_ITEMS = 20;

/** What a refusal has shown of the columns' types, which a config does not tell. */
export interface Guesses {
  /** Some column that is searched is no text, but a UUID, an enum or a number. */
  notText?: boolean;
  /** Lists are `jsonb`, not arrays. */
  jsonLists?: boolean;
}

export interface Subject extends Guesses {
  column: string;
  /** For a path into JSON, the value as JSON and not as text. Otherwise the column again. */
  whole: string;
  field: Field | undefined;
}

const isList = ({ field }: Subject): boolean => field?.type === 'list' || Boolean(field?.multiple);

const itemsOf = ({ whole }: Subject): string[] =>
  Array.from({ length: LIST_ITEMS }, (_, at) => `${whole}->>${at}`);

/** A match that is literal and ignores case. */
function like(text: string, openStart: boolean, openEnd: boolean): string {
  // PostgREST turns every `*` of a LIKE pattern into `%`, and has no escape for it.
  if (text.includes('*')) {
    const escaped = text.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&');
    return `imatch.${quote((openStart ? '' : '^') + escaped + (openEnd ? '' : '$'))}`;
  }
  return `ilike.${quote((openStart ? '*' : '') + text.replace(/[\\%_]/g, '\\$&') + (openEnd ? '*' : ''))}`;
}

/** Filters take no casts, but `->>0` gives any single value as text. It uses no index, so it is the second try. */
const asText = ({ column, whole, notText }: Subject): string =>
  notText && column === whole ? `${column}->>0` : column;

/** The terms of which one holds if the column has `text` anywhere in it. */
export const searchTerms = (subject: Subject, text: string): string[] =>
  (isList(subject) ? itemsOf(subject) : [asText(subject)]).map(
    (column) => `${column}.${like(textOf(text), true, true)}`,
  );

function hasItem(subject: Subject, item: unknown): string {
  const { whole, field, jsonLists } = subject;
  const text = textOf(item);
  const list = jsonLists ? stringifyExact([item]) : `{${quote(text)}}`;
  const exact = `${whole}.cs.${quote(list)}`;
  // `cs` alone can use an index, and is enough for keys, choices and what has no case.
  const isChoice = Array.isArray(field?.options) && field.options.includes(item);
  if (field?.to || isChoice || text.toLowerCase() === text.toUpperCase()) return exact;
  return anyOf([exact, ...itemsOf(subject).map((place) => `${place}.${like(text, false, false)}`)]);
}

/** One condition as a term, with the meaning that `runQuery` gives it. There is none if every row passes. */
export function termFor(subject: Subject, operator: Operator, operand: unknown): string | undefined {
  const { column, whole } = subject;
  const isNull = `${column}.is.null`;
  const notNull = `${column}.not.is.null`;
  const values = toArray(operand).filter((value) => !isNil(value));
  const listsNull = values.length < toArray(operand).length;
  const ordered = typeof operand === 'string' ? column : whole;
  const compared = (): string =>
    isNil(operand) ? among(column, []) : `${ordered}.${operator}.${literal(operand)}`;
  const terms: Record<Operator, () => string | undefined> = {
    eq: () => equalTo(column, operand),
    ne: () => (isNil(operand) ? notNull : anyOf([`${column}.neq.${literal(operand)}`, isNull])),
    gt: compared,
    gte: compared,
    lt: compared,
    lte: compared,
    in: () => anyOf([among(column, values), ...(listsNull ? [isNull] : [])]),
    notIn() {
      if (!values.length) return listsNull ? notNull : undefined;
      return anyOf([among(column, values, 'not.'), ...(listsNull ? [] : [isNull])]);
    },
    contains: () =>
      isList(subject) ? hasItem(subject, operand) : anyOf(searchTerms(subject, textOf(operand ?? ''))),
    startsWith: () => `${asText(subject)}.${like(textOf(operand ?? ''), false, true)}`,
    isNull: () => (operand ? isNull : notNull),
  };
  const term = own(terms, operator);
  if (!term) throw new Error(`Unknown filter operator "${operator}". Use ${Object.keys(terms).join(', ')}.`);
  return term();
}
