import { formText } from '../i18n/form-messages.js';
import { fieldOf } from '../model/collection.js';
import type { Key, Row } from '../model/config.js';
import { isEditable } from '../model/editable.js';
import { statusError, statusOf, ValidationError } from '../model/errors.js';
import { isPassword } from '../model/field.js';
import { merge, sameStored, type Conflict } from '../model/merge.js';
import { withChanges } from '../model/changes.js';
import { clone } from '../model/plain.js';
import { validateRecord } from './check-record.js';
import { requireRecord } from './records.js';
import type { Source } from './source.js';
import { requirePermission, write } from './write.js';

/** Asks the user about fields that both sides changed. Gives the names of those where theirs wins, or throws. */
export type Resolve = (source: Source, current: Row, conflicts: Conflict[]) => Promise<string[]>;

export interface Update {
  key: Key;
  /** The record that the changes were made to. */
  base: Row;
  changes: Row;
  signal: AbortSignal;
  resolve?: Resolve;
}

export interface Updated {
  /** The record as it was just before the write. */
  previous: Row;
  /** What was written. If that is nothing, there was no call. */
  changes: Row;
  record: Row;
  reply?: unknown;
}

const MOST_ATTEMPTS = 5;

/** The other side's changes may have made this edit break a rule. */
async function checkMerged(
  source: Source,
  previous: Row,
  record: Row,
  { changes, signal }: Update,
): Promise<void> {
  const locked = Object.keys(changes).filter((name) => {
    const field = fieldOf(source.collection, name);
    return field && !isEditable(field, previous, record, source.store.user);
  });
  const errors = locked.length
    ? locked.map((name) => [name, source.wording.say(formText.notEditable)] as const)
    : [...(await validateRecord(source, { record, previous, signal }))];
  if (errors.length) throw new ValidationError(Object.fromEntries(errors));
}

/** Reads the record again, merges three ways, and writes. */
export async function updateMerged(source: Source, update: Update): Promise<Updated> {
  const { key, signal, resolve } = update;
  let { base, changes } = update;
  const readable = source.collection.readOne ?? source.collection.read;
  const reread = async (): Promise<Row> => (readable ? requireRecord(source, key, signal) : base);
  const merging = source.collection.conflicts !== 'overwrite';
  let previous = await reread();
  for (let attempt = 1; ;) {
    requirePermission(source, 'update', previous);
    const merged = merge(merging ? base : previous, previous, changes);
    // A password is never shown, so there is nothing to choose between.
    const conflicts = merged.conflicts.filter(({ name }) => !isPassword(fieldOf(source.collection, name)));
    changes = merged.changes;
    if (conflicts.length) {
      if (!resolve) throw statusError(409, source.wording.say(formText.conflict));
      const theirs = await resolve(source, previous, conflicts);
      changes = Object.fromEntries(Object.entries(changes).filter(([name]) => !theirs.includes(name)));
      // The question may have stood for minutes.
      [base, previous] = [previous, await reread()];
      continue;
    }
    const record = withChanges(previous, changes, source.exampleRecord);
    if (!Object.keys(changes).length) return { previous, changes, record };
    if (!sameStored(previous, update.base))
      await checkMerged(source, previous, record, { ...update, changes });
    signal.throwIfAborted();
    try {
      const context = { ...source.context, changes: clone(changes), previous: clone(previous) };
      const reply = await write(source, () => source.collection.update?.(key, clone(record), context));
      return { previous, changes, record, reply };
    } catch (error) {
      if (![409, 412].includes(statusOf(error) ?? 0) || attempt++ === MOST_ATTEMPTS) throw error;
      // If the record is as it was, the refusal is about something else, such as a unique value.
      [base, previous] = [previous, await reread()];
      if (sameStored(base, previous)) throw error;
    }
  }
}
