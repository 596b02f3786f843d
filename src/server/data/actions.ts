import { explainAll } from '../../data/field-errors.js';
import { failuresIn } from '../../data/many-reply.js';
import { checkEdit } from '../../data/save.js';
import { write } from '../../data/write.js';
import type { Key, Row, User } from '../../model/config.js';
import { statusError, ValidationError } from '../../model/errors.js';
import type { Action } from '../../model/form-config.js';
import { startingValues } from '../../model/form-fields.js';
import { fullFilter } from '../../model/full-filter.js';
import { valueAt } from '../../model/path.js';
import { passes } from '../../model/permissions.js';
import { toArray } from '../../model/plain.js';
import { actionId } from '../definitions/definition.js';
import { badRequest } from '../errors.js';
import { isDisabled } from './denials.js';
import { queryIn } from './query.js';
import { keyIn, keysIn, listIn, objectIn, valuesIn } from './request.js';
import { requireInScope, targetsInScope } from './scope.js';
import type { VisitSource } from './visit.js';

interface Subject {
  keys: Key[];
  record?: Row;
  /** The selected records that the action is not run on. */
  errors: { key: Key; message: string }[];
}

const isOffered = (action: Action, record: Row | undefined, user: User | null): boolean =>
  passes(action.visible, { record, user }) && !isDisabled(action, record, user);

async function subjectOf(source: VisitSource, action: Action, { place, keys }: Row): Promise<Subject> {
  const { user, signal } = source.visit;
  const places: readonly unknown[] = toArray(action.on ?? 'record').map((one) =>
    one === 'row' ? 'record' : one,
  );
  if (!places.includes(place)) throw badRequest('The action is not offered in that place.');
  const given = listIn(keys ?? [], 'keys');
  if (place === 'record') {
    const key = keyIn(source, given[0]);
    const record = await requireInScope(source, key, signal);
    if (!isOffered(action, record, user)) throw statusError(403);
    return { keys: [key], record, errors: [] };
  }
  if (!isOffered(action, undefined, user)) throw statusError(403);
  const subject: Subject = { keys: [], errors: [] };
  for (const { key, record } of place === 'list'
    ? []
    : await targetsInScope(source, keysIn(source, given), signal)) {
    // Selecting a record must not be a way round a rule that its own row obeys.
    const allowed = record && (!places.includes('record') || isOffered(action, record, user));
    if (allowed) subject.keys.push(key);
    else subject.errors.push({ key, message: explainAll(statusError(record ? 403 : 404), source) });
  }
  return subject;
}

/** The action's `fields`, filtered and checked as a new record is. */
async function valuesOf(source: VisitSource, { fields = {} }: Action, given: unknown): Promise<Row> {
  const form = source.forFields(fields);
  const entered = objectIn(given ?? {}, 'values');
  const nested = Object.keys(fields).filter((name) => name.includes('.'));
  const flat = Object.entries(entered).filter(
    ([head]) => !nested.some((name) => name.startsWith(`${head}.`)),
  );
  const named = [...flat, ...nested.map((name) => [name, valueAt(entered, name)] as const)].filter(
    ([name, value]) => value !== undefined && form.collection.fields[name]?.editable !== false,
  );
  const values = valuesIn(form, Object.fromEntries(named), 'values');
  const defaults = startingValues(form.collection);
  const { errors, record } = await checkEdit(form, { values, defaults, signal: source.visit.signal });
  if (errors.size) throw new ValidationError(Object.fromEntries(errors));
  return record;
}

export async function runAction(source: VisitSource, body: Row): Promise<unknown> {
  const { collection, visit } = source;
  const action = collection.actions?.find((one, at) => actionId(one, at) === body.action);
  if (!action) throw statusError(404, 'There is no such action.');
  const asked = queryIn(source, body.query ?? {});
  const query = { ...asked, filter: fullFilter(collection, asked.filter, visit.user) };
  const { keys, record, errors } = await subjectOf(source, action, body);
  const values = await valuesOf(source, action, body.values);
  // With no keys, an action might take the whole list for its subject.
  if (body.place === 'selection' && !keys.length) return { result: { errors } };
  let path: string | undefined;
  const navigate = async (to: string): Promise<boolean> => Boolean((path = to));
  const context = {
    ...source.context,
    keys: [...keys],
    record,
    values,
    query,
    signal: visit.signal,
    navigate,
  };
  const reply = await write(source, () => action.run(context));
  for (const [at, failure] of failuresIn(source, keys, reply))
    errors.push({ key: keys[at] as Key, message: explainAll(failure, source) });
  // Whatever else it returns may be a whole record.
  return { path, result: errors.length ? { errors } : typeof reply === 'string' ? reply : undefined };
}
