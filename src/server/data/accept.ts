// What of a value is taken from the browser.
import { MARK } from '../../data/wire/protocol.js';
import { toWire } from '../../data/wire/values.js';
import { labelled } from '../../data/field-errors.js';
import { checkEdit } from '../../data/save.js';
import { formText } from '../../i18n/form-messages.js';
import { problemText } from '../../i18n/problem-messages.js';
import { serverText } from '../../i18n/server-messages.js';
import { fieldsOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import type { FieldConfig, FieldContext } from '../../model/field-config.js';
import { isPassword, subFieldsOf } from '../../model/field.js';
import { startingValues } from '../../model/form-fields.js';
import { findChoice, toChoices } from '../../model/options.js';
import { valueAt } from '../../model/path.js';
import { isEmpty, isObject, isPlain, toArray } from '../../model/plain.js';
import { keyOfItem } from '../../model/relation.js';
import { isKey, valuesIn } from './request.js';
import { findInScope } from './scope.js';
import { declaredPart, markOf, shownItem, shownValue, withheldPart } from './shown.js';
import { refusal, requireKind } from './value-kinds.js';
import { SOURCE, type VisitSource } from './visit.js';

type Context = FieldContext & { [SOURCE]: VisitSource };

const wireText = (value: unknown): string => JSON.stringify(toWire(value) ?? null);

/** With other inputs, options are only suggestions. */
const CHOOSING = /^(select|multiselect|radio|buttons|checkbox)$/;

async function requireOffered(items: unknown[], { field, record, signal, user }: Context): Promise<void> {
  const { options, input = 'select' } = field;
  if (!options || !CHOOSING.test(input) || field.to || field.editable === false) return;
  const context = { signal, user };
  const choices = toChoices(typeof options === 'function' ? await options(record, context) : options, field);
  const isOffered = (item: unknown): boolean => {
    const choice = findChoice(choices, item);
    return Boolean(choice && !choice.disabled) || toArray(field.default).includes(item);
  };
  if (!items.every(isOffered)) throw refusal(serverText.serverNotOffered);
}

/** An embedded record is taken from its collection, never from the request. */
async function acceptRelated(
  item: unknown,
  { field, signal, [SOURCE]: { visit } }: Context,
): Promise<unknown> {
  const target = visit.sources.get(field.to ?? '');
  const key = target && keyOfItem(field, target.collection, item);
  if (!target || !isKey(target.collection, key)) throw refusal(problemText.invalid);
  if (!field.embedded) return key;
  const record = target.can('view') && (await findInScope(target, key, signal));
  if (!record)
    throw refusal(problemText.noSuchRecord, { name: target.wording.noun(target.collection.singular) });
  return declaredPart(
    target,
    record,
    fieldsOf(target.collection).filter(({ value }) => !value),
  );
}

/** Takes a sub-record through the pipeline. It keeps what its stored self holds besides the declared fields. */
async function acceptRow(
  fields: Record<string, FieldConfig>,
  [item, at]: [unknown, number],
  storedByMark: () => Map<unknown, Row>,
  { signal, previous, [SOURCE]: source }: Context,
): Promise<Row> {
  if (!isPlain(item)) throw refusal(problemText.invalid);
  const form = source.forFields(fields);
  const inRow = (message: string): Error => refusal(formText.inRow, { number: at + 1, message });
  const { [MARK]: mark, ...given } = item;
  // In a new record, a mark comes from the record that it is a copy of.
  const stored = previous && mark !== undefined ? storedByMark().get(mark) : null;
  if (stored === undefined) throw inRow(form.wording.say(serverText.serverRowChanged));
  const heads = new Set(Object.keys(fields).flatMap((name) => [name, name.split('.')[0]]));
  valuesIn(form, Object.fromEntries(Object.entries(given).filter(([name]) => !heads.has(name))), 'row');
  const base = stored ? withheldPart(form, stored) : undefined;
  const values: Row = {};
  for (const field of fieldsOf(form.collection)) {
    // A required value that is left out is as good as cleared, unless a default or a stored password stands in.
    const needed = field.required && !isPassword(field) && (base ?? field.default === undefined);
    const sent = valueAt(given, field.name);
    const value = sent === undefined && needed ? null : sent;
    const kept = base && wireText(value) === wireText(shownValue(form, field, valueAt(base, field.name)));
    const isOurs = field.editable === false || (kept && !isEmpty(valueAt(base, field.name)));
    if (value !== undefined && !isOurs) values[field.name] = value;
  }
  const defaults = base ?? startingValues(form.collection);
  const { errors, record } = await checkEdit(form, { base, values, defaults, signal });
  if (errors.size) throw inRow([...errors].map(([name, message]) => labelled(form, name, message)).join(' '));
  return record;
}

/**
 * The first filter of every field. It refuses what no input could have produced, and puts the stored
 * original in the place of each item that the browser got in a reduced form and has sent back unchanged.
 */
export async function acceptValue(value: unknown, given: FieldContext): Promise<unknown> {
  const context = given as Context;
  const { field, previous, [SOURCE]: source } = context;
  const stored = valueAt(previous, field.name);
  const several = field.type === 'list' || field.multiple;
  if (several && !Array.isArray(value)) throw refusal(problemText.invalid);
  const storedItems = several ? toArray(stored) : [stored];
  const originals = new Map(storedItems.map((item) => [wireText(shownItem(source, field, item)), item]));
  const subFields = subFieldsOf(field);
  let byMark: Map<unknown, Row> | undefined;
  const storedByMark = (): Map<unknown, Row> =>
    (byMark ??= new Map(
      storedItems.filter(isObject).map((row) => [markOf(source.forFields(subFields ?? {}), row), row]),
    ));
  const fresh: unknown[] = [];
  const items: unknown[] = [];
  for (const [at, item] of (several ? (value as unknown[]) : [value]).entries()) {
    const original = item instanceof Blob ? undefined : originals.get(wireText(item));
    if (original !== undefined) items.push(original);
    else if (subFields) items.push(await acceptRow(subFields, [item, at], storedByMark, context));
    else if (field.to) items.push(await acceptRelated(item, context));
    else {
      // The items of a list with `of` have been through a filter of their own.
      if (!field.of) requireKind(field, item, stored);
      items.push(item);
      fresh.push(item);
    }
  }
  if (fresh.length) await requireOffered(fresh, context);
  return several ? items : items[0];
}
