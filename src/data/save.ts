import { formText } from '../i18n/form-messages.js';
import { fieldOf, fieldsOf } from '../model/collection.js';
import type { Key, Row } from '../model/config.js';
import { isEditable } from '../model/editable.js';
import { statusError, ValidationError } from '../model/errors.js';
import { isPassword } from '../model/field.js';
import { keyOf } from '../model/key.js';
import { valueAt, withChanges } from '../model/path.js';
import { permits } from '../model/permissions.js';
import { clone, equal, isEmpty, isObject, own } from '../model/plain.js';
import { filterValue, validateValue } from './check-value.js';
import { explain } from './explain.js';
import { requireRecord } from './records.js';
import type { Source } from './source.js';
import type { Emit } from './store.js';

/** What a user wants to write. */
export interface Edit {
  /** The record that they started from; there is none on create. */
  base?: Row;
  /** What they entered, by field name. */
  values: Row;
  /** The fields whose filters have run already. A filter may change its own result. */
  filtered?: ReadonlySet<string>;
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
  record: Row;
}

function requirePermission(source: Source, action: 'create' | 'update' | 'delete', record?: Row): void {
  if (!permits(source.collection, action, source.store.user, record)) throw statusError(403);
}

/** The first half of the pipeline: permission, filters, validators. */
export async function checkEdit(source: Source, edit: Edit): Promise<Checked> {
  const { base, values, signal } = edit;
  const { collection, wording, exampleRecord } = source;
  requirePermission(source, base ? 'update' : 'create', base);
  const errors = new Map<string, string>();
  const filtered: Row = {};
  const changes: Row = {};
  const typed = { record: withChanges(base, values, exampleRecord), previous: base, signal };
  for (const [name, entered] of Object.entries(values)) {
    const field = fieldOf(collection, name);
    try {
      const value =
        !field || edit.filtered?.has(name) ? entered : await filterValue(source, field, entered, typed);
      const unchanged =
        base && (field && isPassword(field) ? isEmpty(value) : equal(value, valueAt(base, name)));
      filtered[name] = value;
      if (!unchanged) changes[name] = value;
    } catch (error) {
      errors.set(name, explain(error, wording));
    }
  }
  const subject = { ...typed, record: withChanges(base, changes, exampleRecord) };
  await Promise.all(
    fieldsOf(collection).map(async (field) => {
      const given = Object.hasOwn(changes, field.name);
      const editable = isEditable(field, base, subject.record, source.store.user);
      if (base && given && !editable) return errors.set(field.name, wording.say(formText.notEditable));
      const asked = !base && editable && field.showIn.includes('create');
      if (errors.has(field.name) || !(given || asked)) return undefined;
      const message = await validateValue(source, field, own(changes, field.name), subject);
      return message && errors.set(field.name, message);
    }),
  );
  signal.throwIfAborted();
  return { filtered, changes, record: subject.record, errors };
}

/** The record to show after a write. A reply that is not the record, such as `{ ok: true }`, is passed over. */
function shownAfter(source: Source, sent: Row, reply: unknown): Saved {
  const { collection } = source;
  const key = isObject(reply) ? keyOf(collection, reply) : undefined;
  if (key === undefined) return { key: keyOf(collection, sent), record: sent };
  const keyFields = Object.fromEntries(collection.primaryKey.map((name) => [name, valueAt(reply, name)]));
  return {
    key,
    record:
      collection.refreshOnSave === false ? withChanges(sent, keyFields) : { ...sent, ...clone(reply as Row) },
  };
}

async function write<T>(source: Source, call: () => T): Promise<Awaited<T>> {
  const reply = await source.store.track(call);
  // `fetch` resolves for a refusal too; that must not be reported as saved.
  if (reply instanceof Response && !reply.ok) throw statusError(reply.status);
  return reply;
}

/** The second half: read again, call, update the cache, fire the event. */
export async function commitEdit(
  source: Source,
  { base, signal }: Edit,
  checked: Checked,
  emit: Emit,
): Promise<Saved> {
  if (checked.errors.size) throw new ValidationError(Object.fromEntries(checked.errors));
  const { changes } = checked;
  let saved: Saved;
  if (base) {
    const key = keyOf(source.collection, base);
    if (key === undefined) throw statusError(404);
    if (!Object.keys(changes).length) return { key, record: base };
    const previous =
      source.collection.readOne || source.collection.read ? await requireRecord(source, key, signal) : base;
    requirePermission(source, 'update', previous);
    const record = withChanges(previous, changes, source.exampleRecord);
    const context = { ...source.context, changes: clone(changes), previous };
    saved = shownAfter(
      source,
      record,
      await write(source, () => source.collection.update?.(key, clone(record), context)),
    );
  } else {
    const { record } = checked;
    saved = shownAfter(
      source,
      record,
      await write(source, () => source.collection.create?.(clone(record), source.context)),
    );
  }
  source.invalidate();
  emit(base ? 'acp-update' : 'acp-create', { collection: source.collection.name, ...saved });
  return saved;
}

export async function deleteRecord(source: Source, record: Row, emit: Emit): Promise<void> {
  const key = keyOf(source.collection, record);
  if (key === undefined) throw statusError(404);
  requirePermission(source, 'delete', record);
  const reply = await write(source, () => source.collection.delete?.(key, { ...source.context, record }));
  if (reply === false) throw new Error(source.wording.say(formText.deleteRefused));
  source.invalidate();
  emit('acp-delete', { collection: source.collection.name, key, record });
}
