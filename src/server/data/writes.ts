import { toWire } from '../../data/wire/values.js';
import { isInScope } from '../../data/records.js';
import { moveRecord } from '../../data/reorder.js';
import { checkEdit, commitEdit, deleteRecord, type Edit, type Saved } from '../../data/save.js';
import { requirePermission } from '../../data/write.js';
import { formText } from '../../i18n/form-messages.js';
import { saidError } from '../../i18n/said-error.js';
import { fieldOf } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import { statusError } from '../../model/errors.js';
import { isPassword, type Field } from '../../model/field.js';
import { seedFor, startingValues } from '../../model/form-fields.js';
import { looseId } from '../../model/key.js';
import { sameStored } from '../../model/merge.js';
import { valueAt } from '../../model/path.js';
import { equal, own, toJson } from '../../model/plain.js';
import { defaultQuery } from '../../model/query.js';
import { badRequest, withOwnRefusals } from '../errors.js';
import { keyIn, objectIn, valuesIn } from './request.js';
import { requireInScope, withScopeStatus } from './scope.js';
import { shower, shownValue } from './shown.js';
import type { VisitSource } from './visit.js';

/** Refuses a write for which the collection has no function, or that a log does not take. */
export function requireFunction({ collection }: VisitSource, work: unknown): void {
  if (!work || collection.view === 'log') throw statusError(403);
}

/** The edit that makes a new record. Its defaults are the server's own, so that none can be forged. */
export function creationOf(source: VisitSource, given: unknown): Edit {
  const { collection, definition, visit } = source;
  const starting = startingValues(collection, seedFor(collection, defaultQuery(collection), visit.user));
  // The form sends its defaults back, also for a field that this user turns out not to be allowed to edit.
  const entered = Object.entries(valuesIn(source, given, 'values')).filter(
    ([name, value]) => !equal(value, valueAt(starting, name)),
  );
  // A child's link to its parent is set by the form, though nobody may edit it.
  const isLink = ([name]: [string, unknown]): boolean =>
    definition.parents.includes(name) && definition.fields[name]?.editable === false;
  return {
    values: Object.fromEntries(entered.filter((entry) => !isLink(entry))),
    defaults: { ...starting, ...Object.fromEntries(entered.filter(isLink)) },
    signal: visit.signal,
  };
}

/** What the backend has made of a record may lie outside the scope, and is then not shown. */
export const shownAfterWrite = (source: VisitSource, record: Row): Row | null =>
  !source.collection.scope || isInScope(source, record) ? shower(source)(record) : null;

export async function save(source: VisitSource, edit: Edit): Promise<Saved> {
  try {
    const committing = commitEdit(source, edit, await checkEdit(source, edit), source.visit);
    return await (edit.base ? committing : withOwnRefusals(committing));
  } catch (error) {
    throw withScopeStatus(source, error);
  }
}

const inTurn = <T>(source: VisitSource, key: Key | undefined, work: () => Promise<T>): Promise<T> =>
  source.visit.site.turns.take(toJson([source.collection.name, looseId(source.collection, key)]), work);

/** Two at once could both find room under `can.create.max`. */
export const whileCreating = <T>(source: VisitSource, work: () => Promise<T>): Promise<T> =>
  typeof source.collection.can?.create === 'object' ? inTurn(source, undefined, work) : work();

export async function create(source: VisitSource, { values }: Row): Promise<Row | null> {
  const { collection } = source;
  requireFunction(source, collection.create);
  const edit = creationOf(source, values);
  const saved = await whileCreating(source, () => save(source, edit));
  return shownAfterWrite(source, saved.stored);
}

/** Whether someone else has changed one of the fields. Values are compared in the form that the browser got. */
const clashes = (source: VisitSource, stored: Row, changes: Row, previous: Row): boolean =>
  Object.entries(changes).some(([name, mine]) => {
    const field = fieldOf(source.collection, name) as Field;
    if (isPassword(field)) return false;
    const theirs = toWire(shownValue(source, field, valueAt(stored, name)));
    return ![own(previous, name), mine].some((value) => sameStored(toWire(value), theirs));
  });

export async function update(source: VisitSource, body: Row): Promise<Row | null> {
  const { collection, visit } = source;
  requireFunction(source, collection.update);
  const key = keyIn(source, body.key);
  const values = valuesIn(source, body.changes, 'changes');
  const previous = objectIn(body.previous, 'previous');
  const { signal } = visit;
  const saved = await inTurn(source, key, async () => {
    // The rules judge the stored record. What the request calls previous only tells of a conflict.
    const base = await requireInScope(source, key, signal);
    requirePermission(source, 'update', base);
    if (collection.conflicts !== 'overwrite' && clashes(source, base, values, previous))
      throw saidError(formText.conflict, {}, { status: 409 });
    return save(source, { base, values, signal });
  });
  return shownAfterWrite(source, saved.stored);
}

export async function remove(source: VisitSource, body: Row): Promise<true> {
  const { collection, visit } = source;
  requireFunction(source, collection.delete);
  const key = keyIn(source, body.key);
  await inTurn(source, key, async () =>
    withOwnRefusals(deleteRecord(source, await requireInScope(source, key, visit.signal), visit.emit)),
  );
  return true;
}

export async function reorder(source: VisitSource, body: Row): Promise<void> {
  const { collection, visit } = source;
  requireFunction(source, collection.orderedBy && (collection.reorder ?? collection.update));
  const key = keyIn(source, body.key);
  const [before = null, after = null] = [body.before, body.after].map((one) =>
    one === null || one === undefined ? null : keyIn(source, one),
  );
  if (before === null && after === null) throw badRequest('A move needs `before` or `after`.');
  // A move may renumber any of the records.
  await inTurn(source, undefined, async () => {
    const record = await requireInScope(source, key, visit.signal);
    for (const other of [before, after])
      if (other !== null) await requireInScope(source, other, visit.signal);
    await withOwnRefusals(moveRecord(source, record, { before, after }, visit.emit));
  });
}
