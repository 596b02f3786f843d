import { formText } from '../i18n/form-messages.js';
import { fieldOf, fieldsOf } from '../model/collection.js';
import type { Key, Row } from '../model/config.js';
import { isEditable } from '../model/editable.js';
import { statusError, ValidationError } from '../model/errors.js';
import { isPassword, isVirtual } from '../model/field.js';
import { keyOf } from '../model/key.js';
import { withChanges } from '../model/changes.js';
import { valueAt } from '../model/path.js';
import { passes } from '../model/permissions.js';
import { clone, equal, isEmpty, isObject } from '../model/plain.js';
import { requireRoom, validateRecord } from './check-record.js';
import { filterValue, validateValue, type Lookups } from './check-value.js';
import { explain } from './explain.js';
import { isInScope, requireRecord } from './records.js';
import type { Source } from './source.js';
import type { Emit } from './store.js';
import { updateMerged, type Resolve } from './update.js';
import { requirePermission, write } from './write.js';

/** What a user wants to write. */
export interface Edit {
  /** The record that they started from; there is none on create. */
  base?: Row;
  /** What they entered, by field name. */
  values: Row;
  /** What a new record holds besides. Unlike `values`, these may fill fields that are not editable. */
  defaults?: Row;
  /** The fields whose filters have run already. A filter may change its own result. */
  filtered?: ReadonlySet<string>;
  /** The fields that the user was asked for, if not all. Only those can be missing. */
  asked?: ReadonlySet<string>;
  lookups?: Lookups;
  /** Stops the checks, never a write. */
  signal: AbortSignal;
}

export interface Checked {
  /** The values as the filters left them, and those of them that differ from the stored ones. */
  filtered: Row;
  changes: Row;
  record: Row;
  /** Messages by field name. */
  errors: Map<string, string>;
}

export interface Saved {
  key: Key | undefined;
  /** The record to show. */
  record: Row;
  /** The record as the backend holds it, as far as that is known. */
  stored: Row;
  /** For an update: what was written, and over what. */
  update?: { previous: Row; changes: Row };
}

/** Who is writing. */
export interface Writer {
  emit: Emit;
  /** Without it, a conflict is an error. */
  resolve?: Resolve;
  /** The writer has made sure of room under `can.create.max`, for many records at once. */
  hasRoom?: boolean;
}

/**
 * The first half of the pipeline: permission, filters, validators.
 * @param whole False if the record's own rules must wait, as the caller has found faults of its own.
 */
export async function checkEdit(source: Source, edit: Edit, whole = true): Promise<Checked> {
  const { base, values, signal, lookups } = edit;
  const { collection, wording, exampleRecord } = source;
  const { user } = source.store;
  requirePermission(source, base ? 'update' : 'create', base);
  const errors = new Map<string, string>();
  const filtered: Row = {};
  const changes: Row = {};
  const given = { ...(!base && edit.defaults), ...values };
  const typed = { record: withChanges(base, given, exampleRecord), previous: base, signal, lookups };
  for (const [name, entered] of Object.entries(given)) {
    const field = fieldOf(collection, name);
    try {
      const value =
        !field || edit.filtered?.has(name) ? entered : await filterValue(source, field, entered, typed);
      const unchanged = base && (isPassword(field) ? isEmpty(value) : equal(value, valueAt(base, name)));
      filtered[name] = value;
      if (!unchanged) changes[name] = value;
    } catch (error) {
      errors.set(name, explain(error, wording));
    }
  }
  const record = withChanges(base, changes, exampleRecord);
  const subject = { ...typed, record };
  await Promise.all(
    fieldsOf(collection).map(async (field) => {
      const { name } = field;
      const changed = Object.hasOwn(changes, name);
      const editable = isEditable(field, base, record, user);
      if (changed && !editable && Object.hasOwn(values, name))
        return errors.set(name, wording.say(formText.notEditable));
      const shown = (): boolean =>
        edit.asked?.has(name) ?? (field.showIn.includes('create') && passes(field.when, { record, user }));
      if (errors.has(name) || isVirtual(field) || !(changed || (!base && editable && shown())))
        return undefined;
      const message = await validateValue(source, field, valueAt(record, name), subject);
      if (message) return errors.set(name, message);
      // A new record outside the scope would vanish as it is saved.
      const outside = !base && !isInScope(source, { [name]: valueAt(record, name) });
      return outside && errors.set(name, wording.say(formText.outsideScope));
    }),
  );
  signal.throwIfAborted();
  const ruled =
    whole &&
    !errors.size &&
    (collection.validate ?? collection.schema) &&
    (!base || Object.keys(changes).length);
  return { filtered, changes, record, errors: ruled ? await validateRecord(source, subject) : errors };
}

/** The record after a write. A reply that is not the record, such as `{ ok: true }`, is passed over. */
export function savedAfter({ collection }: Source, sent: Row, reply: unknown): Saved {
  const key = isObject(reply) ? keyOf(collection, reply) : undefined;
  if (key === undefined) return { key: keyOf(collection, sent), record: sent, stored: sent };
  const keyFields = Object.fromEntries(collection.primaryKey.map((name) => [name, valueAt(reply, name)]));
  const stored = { ...sent, ...clone(reply as Row) };
  return { key, stored, record: collection.refreshOnSave === false ? withChanges(sent, keyFields) : stored };
}

function requireKey(source: Source, record: Row): Key {
  const key = keyOf(source.collection, record);
  if (key === undefined) throw statusError(404);
  return key;
}

/** The second half: read again, merge, call, update the cache, fire the event. */
export async function commitEdit(
  source: Source,
  { base, signal }: Edit,
  checked: Checked,
  { emit, resolve, hasRoom }: Writer,
): Promise<Saved> {
  if (checked.errors.size) throw new ValidationError(Object.fromEntries(checked.errors));
  if (base && !Object.keys(checked.changes).length) return savedAfter(source, base, undefined);
  if (!source.collection[base ? 'update' : 'create']) throw statusError(403);
  let saved: Saved;
  if (base) {
    const key = requireKey(source, base);
    const { record, reply, ...update } = await updateMerged(source, {
      key,
      base,
      changes: checked.changes,
      signal,
      resolve,
    });
    saved = { ...savedAfter(source, record, reply), update };
  } else {
    if (!hasRoom) await requireRoom(source, signal);
    signal.throwIfAborted();
    saved = savedAfter(
      source,
      checked.record,
      await write(source, () => source.collection.create?.(clone(checked.record), source.context)),
    );
  }
  source.invalidate();
  const { key, record, update } = saved;
  // The other side may have made all of the same changes.
  if (!update || Object.keys(update.changes).length)
    emit(base ? 'acp-update' : 'acp-create', { collection: source.collection.name, key, record });
  return saved;
}

/** The whole pipeline. It throws a `ValidationError` for what the checks refuse. */
export const saveEdit = async (source: Source, edit: Edit, writer: Writer): Promise<Saved> =>
  commitEdit(source, edit, await checkEdit(source, edit), writer);

export async function deleteRecord(source: Source, shown: Row, emit: Emit): Promise<void> {
  const { collection } = source;
  const key = requireKey(source, shown);
  if (!collection.delete) throw statusError(403);
  // A rule must judge the record as it is now, not as the list last saw it.
  const judged = typeof collection.can?.delete === 'function' && (collection.readOne ?? collection.read);
  const record = judged ? await requireRecord(source, key, new AbortController().signal) : shown;
  requirePermission(source, 'delete', record);
  const reply = await write(source, () => source.collection.delete?.(key, { ...source.context, record }));
  if (reply === false) throw new Error(source.wording.say(formText.deleteRefused));
  source.invalidate();
  emit('acp-delete', { collection: collection.name, key, record });
}
