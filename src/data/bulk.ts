import type { Key, Row } from '../model/config.js';
import { explain } from './explain.js';
import { causes, labelledErrorsOf } from './field-errors.js';
import { statusError, ValidationError } from '../model/errors.js';
import { encodeKey, keyOf, looseId } from '../model/key.js';
import type { PartFailure } from '../model/list-config.js';
import { withChanges } from '../model/changes.js';
import { clone, isObject, toArray, toJson, toText } from '../model/plain.js';
import type { Query } from '../model/query.js';
import { fewAtATime, inBatches } from './batches.js';
import { isInScope, keyOrder, scan } from './records.js';
import { readByKeys } from './related.js';
import { checkEdit, deleteRecord, saveEdit } from './save.js';
import type { Source } from './source.js';
import type { Emit } from './store.js';
import { requirePermission, write } from './write.js';

/** The chosen records, or all that match a query but for some. */
export type Selection = { keys: Key[] } | { query: Query; except: Key[] };

/** A selected record as it was just read. It has no `record` if it is gone, or could not be read. */
export interface Target {
  key: Key;
  record?: Row;
  error?: unknown;
}

export interface Job {
  emit: Emit;
  /** Stops further calls. Those that have been sent go on. */
  signal: AbortSignal;
  /** Told once of each record that has been dealt with, with the error if it failed. */
  settled(target: Target, failure?: { error: unknown }): void;
}

const PAGE = 1000;

/** Reads all of a selection before anything is written: a write may move records in or out of its query. */
export async function resolveSelection(
  source: Source,
  selection: Selection,
  signal: AbortSignal,
  found: (count: number) => void,
): Promise<Target[]> {
  const { collection } = source;
  const targets: Target[] = [];
  if ('keys' in selection) {
    const byKey = new Map<Key, Target>();
    source.pages.forgetAll();
    await readByKeys(source, selection.keys, signal, (key, record, error) => {
      const within = record && isInScope(source, record) ? clone(record) : undefined;
      found(byKey.set(key, { key, record: within, error }).size);
    });
    signal.throwIfAborted();
    return selection.keys.flatMap((key) => byKey.get(key) ?? []);
  }
  const { search, filter } = selection.query;
  const excepted = new Set(selection.except.map((key) => encodeKey(collection, key)));
  const sort = keyOrder(source);
  for await (const record of scan(source, filter, signal, { size: PAGE, sort, asListed: { search } })) {
    const key = keyOf(collection, record) as Key;
    if (!excepted.has(encodeKey(collection, key))) found(targets.push({ key, record: clone(record) }));
  }
  return targets;
}

/** What `createMany` says of each record that it was sent. A list of another length does not tell which is which. */
export const repliesIn = (reply: unknown, sent: readonly Row[]): unknown[] =>
  Array.isArray(reply) && reply.length === sent.length ? reply : [];

/** The errors that a reply reports, by the position of their key. One that names no record counts for all. */
export function failuresIn(source: Source, keys: readonly Key[], reply: unknown): Map<number, Error> {
  const { collection } = source;
  const positions = new Map(keys.map((key, at) => [looseId(collection, key), at]));
  const errors =
    reply === false ? [{}] : toArray(isObject(reply) ? (reply as PartFailure).errors : undefined);
  return new Map(
    errors.flatMap((error: unknown) => {
      const { key, index, message }: NonNullable<PartFailure['errors']>[number] = isObject(error)
        ? error
        : { message: toText(error) };
      const at = key === undefined ? index : positions.get(looseId(collection, key));
      const cause = causes.get(error as object);
      const said = cause
        ? labelledErrorsOf(cause, source).join(' ') || explain(cause, source.wording)
        : message;
      return (at !== undefined && at in keys ? [at] : [...keys.keys()]).map(
        (one) => [one, new Error(said)] as const,
      );
    }),
  );
}

/** Runs a step for each target. Those for which it returns something go on to a `*Many` call. */
async function each<T>(
  targets: readonly Target[],
  job: Job,
  step: (record: Row, target: Target) => Promise<T | undefined>,
): Promise<[Target, T][]> {
  const passed: [Target, T][] = [];
  const attempt = async (target: Target): Promise<void> => {
    try {
      if (!target.record) throw target.error ?? statusError(404);
      const result = await step(target.record, target);
      if (result === undefined) job.settled(target);
      else passed.push([target, result]);
    } catch (error) {
      if (error !== job.signal.reason) job.settled(target, { error });
    }
  };
  await fewAtATime(targets, attempt, job.signal);
  return passed;
}

async function callMany(
  source: Source,
  targets: readonly Target[],
  job: Job,
  call: (keys: Key[]) => unknown,
  done: (target: Target) => void,
): Promise<void> {
  let start = 0;
  for (const keys of inBatches(
    targets.map(({ key }) => key),
    source.collection.primaryKey,
  )) {
    if (job.signal.aborted) return;
    const batch = targets.slice(start, (start += keys.length));
    const failures = await write(source, () => call([...keys])).then(
      (reply) => failuresIn(source, keys, reply),
      (error: unknown) => new Map(keys.map((_, at) => [at, error])),
    );
    for (const [at, target] of batch.entries()) {
      if (!failures.has(at)) done(target);
      job.settled(target, failures.has(at) ? { error: failures.get(at) } : undefined);
    }
  }
}

export async function deleteAll(source: Source, targets: readonly Target[], job: Job): Promise<void> {
  const { name, deleteMany } = source.collection;
  const isGone = ({ record, error }: Target): boolean => !record && error === undefined;
  // Someone else has done it already.
  for (const target of targets.filter(isGone)) job.settled(target);
  const allowed = await each(
    targets.filter((target) => !isGone(target)),
    job,
    async (record) => {
      if (!deleteMany) return void (await deleteRecord(source, record, job.emit));
      requirePermission(source, 'delete', record);
      return true;
    },
  );
  await callMany(
    source,
    allowed.map(([target]) => target),
    job,
    (keys) => source.collection.deleteMany?.(keys, source.context),
    ({ key, record = {} }) => job.emit('acp-delete', { collection: name, key, record }),
  );
}

/** Gives some fields of each record new values. Each record is checked on its own. */
export async function updateAll(
  source: Source,
  targets: readonly Target[],
  values: Row,
  job: Job,
): Promise<void> {
  const { name, updateMany } = source.collection;
  const checked = await each(targets, job, async (base) => {
    const edit = { base, values, signal: job.signal };
    if (!updateMany) return void (await saveEdit(source, edit, job));
    const { errors, changes } = await checkEdit(source, edit);
    if (errors.size) throw new ValidationError(Object.fromEntries(errors));
    return Object.keys(changes).length ? changes : undefined;
  });
  // A filter may give each record a value of its own, and some hold a part of the values already.
  const groups = new Map<string, { changes: Row; members: Target[] }>();
  for (const [target, changes] of checked) {
    const group = groups.get(toJson(changes)) ?? { changes, members: [] };
    groups.set(toJson(changes), group);
    group.members.push(target);
  }
  for (const { changes, members } of groups.values()) {
    await callMany(
      source,
      members,
      job,
      (keys) => source.collection.updateMany?.(keys, clone(changes), source.context),
      ({ key, record }) =>
        job.emit('acp-update', { collection: name, key, record: withChanges(record, changes) }),
    );
  }
}
