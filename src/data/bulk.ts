import { withChanges } from '../model/changes.js';
import type { Key, Row } from '../model/config.js';
import { statusError, ValidationError } from '../model/errors.js';
import { clone, toJson } from '../model/plain.js';
import { fewAtATime, inBatches } from './batches.js';
import { failuresIn } from './many-reply.js';
import { checkEdit, deleteRecord, saveEdit } from './save.js';
import type { Target } from './selection.js';
import type { Source } from './source.js';
import type { Emit } from './store.js';
import { requirePermission, write } from './write.js';

export interface Job {
  emit: Emit;
  /** Stops further calls. Those that have been sent go on. */
  signal: AbortSignal;
  /** Told once of each record that has been dealt with, with the error if it failed. */
  settled(target: Target, failure?: { error: unknown }): void;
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
