import { filterText } from '../../i18n/filter-messages.js';
import type { Message } from '../../i18n/wording.js';
import type { Collection } from '../../model/collection.js';
import { subFieldsOf, type Field } from '../../model/field.js';
import { isNil, toArray } from '../../model/plain.js';
import type { Condition, Operator } from '../../model/query.js';
import { supportsOperator } from '../../model/supports.js';
import { isTemporal, momentToText, startOfDay, type MomentContext } from '../../model/values/moment-text.js';
import { addDays, isDay } from '../../model/values/moment.js';
import { typeOf } from '../../model/values/types.js';

/** A condition as people say it: the operators, and some that stand for one or two of them. */
export type Verb = Operator | 'between' | 'isBlank' | 'notNull';

/** One chip. For a `datetime`, a value that is a calendar day stands for all of that day. */
export interface Rule {
  verb: Verb;
  values: unknown[];
}

const ORDER: Verb[] = [
  'contains',
  'startsWith',
  'eq',
  'ne',
  'between',
  'gt',
  'gte',
  'lt',
  'lte',
  'in',
  'notIn',
  'isBlank',
  'isNull',
  'notNull',
];

export type CustomField = Field & { custom: true };

function verbsOfType(field: Field): Verb[] {
  const { operators, searchable } = typeOf(field);
  if (field.through) return ['contains'];
  if (field.type === 'relation' && field.multiple) return ['contains', 'isNull', 'notNull'];
  if (subFieldsOf(field)) return ['isNull', 'notNull'];
  const offered = new Set<Verb>(operators);
  if (offered.has('gte') && offered.has('lte')) offered.add('between');
  if (offered.has('isNull')) offered.add('notNull');
  if (searchable && !field.options && offered.has('eq')) offered.add('isBlank');
  if (field.options && field.type !== 'list')
    for (const verb of ['contains', 'startsWith'] as const) offered.delete(verb);
  const verbs = ORDER.filter((verb) => offered.has(verb));
  return isTemporal(field) ? verbs.sort((a, b) => Number(b === 'between') - Number(a === 'between')) : verbs;
}

/** The operators that a verb may turn into. A day of a `datetime` becomes a range. */
function operatorsOf(field: Field, verb: Verb): Verb[] {
  const plain: Partial<Record<Verb, Verb[]>> = {
    between: ['gte', 'lte'],
    isBlank: ['eq'],
    notNull: ['isNull'],
  };
  const byDay: Partial<Record<Verb, Verb[]>> = { eq: ['gte', 'lt'], gt: ['gte'], lte: ['lt'] };
  return (plain[verb] ?? [verb]).flatMap((one) => [
    one,
    ...((field.type === 'datetime' && byDay[one]) || []),
  ]);
}

/** What a field can be filtered by, as far as its backend goes. */
export const verbsFor = (collection: Collection, field: Field): Verb[] =>
  'custom' in field
    ? ['eq']
    : verbsOfType(field).filter((verb) =>
        operatorsOf(field, verb).every((operator) => supportsOperator(collection, field.name, operator)),
      );

export function verbText(field: Field, verb: Verb): Message {
  const { after, onOrAfter, before, onOrBefore } = filterText;
  const temporal: Partial<Record<Verb, Message>> = { gt: after, gte: onOrAfter, lt: before, lte: onOrBefore };
  return (isTemporal(field) && temporal[verb]) || filterText[verb];
}

export function toCondition(field: Field, { verb, values }: Rule, clock: MomentContext): Condition {
  const [first, second] = values;
  const one = (operator: Verb, value: unknown): Condition => {
    if (isNil(value)) return {};
    if (field.type !== 'datetime' || !isDay(value)) return { [operator]: value };
    const [start, end] = [value, addDays(value, 1)].map((day) => startOfDay(day, clock));
    const days: Partial<Record<Verb, Condition>> = {
      eq: { gte: start, lt: end },
      gt: { gte: end },
      lte: { lt: end },
    };
    return days[operator] ?? { [operator]: start };
  };
  if ('custom' in field)
    return { eq: field.type === 'datetime' && isDay(first) ? startOfDay(first, clock) : first };
  if (verb === 'between') return { ...one('gte', first), ...one('lte', second) };
  if (verb === 'in' || verb === 'notIn') return { [verb]: values };
  if (verb === 'isNull' || verb === 'notNull') return { isNull: verb === 'isNull' };
  return verb === 'isBlank' ? { eq: '' } : one(verb, first);
}

/** A field's condition as chips, each with the operators that it stands for. */
export function toRules(field: Field, condition: Condition, clock: MomentContext): [Rule, Operator[]][] {
  const rest = new Map(Object.entries(condition) as [Operator, unknown][]);
  const dayOf = (value: unknown): string | undefined =>
    field.type === 'datetime'
      ? isDay(value)
        ? value
        : /^(.*)T00:00$/.exec(momentToText(value, clock) ?? '')?.[1]
      : undefined;
  const rules: [Rule, Operator[]][] = [];
  const dayAfter = rest.has('lte') ? undefined : dayOf(condition.lt);
  const upper = dayAfter ? 'lt' : 'lte';
  if (rest.has('gte') && rest.has(upper)) {
    const values = [dayOf(condition.gte) ?? condition.gte, dayAfter ? addDays(dayAfter, -1) : condition.lte];
    const oneDay = dayAfter && values[0] === values[1];
    rules.push([oneDay ? { verb: 'eq', values: [values[0]] } : { verb: 'between', values }, ['gte', upper]]);
    rest.delete('gte');
    rest.delete(upper);
  }
  for (const [operator, value] of rest) {
    let rule: Rule = {
      verb: operator,
      values: operator === 'in' || operator === 'notIn' ? [...toArray(value)] : [value],
    };
    if (operator === 'isNull') rule = { verb: value ? 'isNull' : 'notNull', values: [] };
    else if (operator === 'eq' && value === '') rule = { verb: 'isBlank', values: [] };
    else if (operator === 'gte' || operator === 'lt') rule.values = [dayOf(value) ?? value];
    rules.push([rule, [operator]]);
  }
  return rules;
}
