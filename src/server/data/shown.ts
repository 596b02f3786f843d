// What of a record leaves the server.
import { MARK } from '../../data/wire/protocol.js';
import { toWire } from '../../data/wire/values.js';
import { withChanges } from '../../model/changes.js';
import { fieldsOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { isPassword, isVirtual, itemFieldOf, subFieldsOf, valueOf, type Field } from '../../model/field.js';
import { valueAt } from '../../model/path.js';
import { isObject } from '../../model/plain.js';
import { denialFinder } from './denials.js';
import type { VisitSource } from './visit.js';

/** The key and the declared fields, but for passwords. */
export function declaredPart(source: VisitSource, record: Row, fields = fieldsOf(source.collection)): Row {
  let part: Row = {};
  const put = (name: string, value: unknown): void => {
    if (value === undefined) return;
    if (name.includes('.')) part = withChanges(part, { [name]: value }, record);
    else part[name] = value;
  };
  for (const name of source.collection.primaryKey) put(name, valueAt(record, name));
  for (const field of fields) {
    if (!isPassword(field) && !isVirtual(field))
      put(field.name, shownValue(source, field, valueOf(field, record)));
  }
  return part;
}

/** A related record within a record is cut down as its own collection says. */
function shownRelated({ visit }: VisitSource, field: Field, item: Row): unknown {
  const target = visit.sources.get(field.to ?? '');
  if (!target) return item;
  // Its own relations are left out, as they may lead back here.
  const fields = target.can('view') ? fieldsOf(target.collection) : [];
  return declaredPart(
    target,
    item,
    fields.filter(({ to, value }) => !to && !value),
  );
}

/** The part of a stored sub-record that the browser cannot be trusted to send back. */
export function withheldPart({ collection }: VisitSource, item: Row): Row {
  const isFree = (name: string): boolean => {
    const field = Object.hasOwn(collection.fields, name) ? collection.fields[name] : undefined;
    return field?.editable === true && !isPassword(field);
  };
  return Object.fromEntries(Object.entries(item).filter(([name]) => !isFree(name)));
}

/** Names a sub-record's withheld part without giving it away. */
export function markOf(form: VisitSource, item: Row): string | undefined {
  const withheld = withheldPart(form, item);
  return Object.keys(withheld).length ? form.visit.site.signPrivately('row', toWire(withheld)) : undefined;
}

/** One value, or one item of several. */
export function shownItem(source: VisitSource, field: Field, item: unknown): unknown {
  if (!isObject(item)) return item;
  if (field.to) return shownRelated(source, field, item);
  const subFields = subFieldsOf(field);
  if (!subFields) return field.of ? shownItem(source, itemFieldOf(field), item) : item;
  const form = source.forFields(subFields);
  const mark = markOf(form, item);
  return { ...declaredPart(form, item), ...(mark && { [MARK]: mark }) };
}

export const shownValue = (source: VisitSource, field: Field, value: unknown): unknown =>
  typeof value !== 'object'
    ? value
    : Array.isArray(value)
      ? value.map((item) => shownItem(source, field, item))
      : shownItem(source, field, value);

/** Gives the function that makes a stored record fit to send, with what this user may not do to it. */
export function shower(source: VisitSource): (record: Row) => Row {
  const fields = fieldsOf(source.collection);
  const denialsOf = denialFinder(source);
  return (record) => {
    const shown = declaredPart(source, record, fields);
    if (denialsOf) shown[MARK] = denialsOf(record);
    return shown;
  };
}
