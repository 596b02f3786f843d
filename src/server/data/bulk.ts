import { deleteAll, updateAll, type Job } from '../../data/bulk.js';
import { roomIn, sayFull } from '../../data/check-record.js';
import { explainAll } from '../../data/field-errors.js';
import { failuresIn, repliesIn } from '../../data/many-reply.js';
import { checkEdit, type Edit } from '../../data/save.js';
import type { Target } from '../../data/selection.js';
import { requirePermission, write } from '../../data/write.js';
import type { Key, Row } from '../../model/config.js';
import { ValidationError } from '../../model/errors.js';
import { keyOf } from '../../model/key.js';
import type { PartFailure } from '../../model/list-config.js';
import { clone, isObject } from '../../model/plain.js';
import { forUser } from '../errors.js';
import { batchIn, keysIn, valuesIn } from './request.js';
import { targetsInScope } from './scope.js';
import type { VisitSource } from './visit.js';
import { creationOf, requireFunction, shownAfterWrite, whileCreating } from './writes.js';

/** Why one record of several failed. */
const reasonFor = (source: VisitSource, error: unknown): string =>
  explainAll(forUser(error, source.visit.site.catalogue.log), source);

async function onTargets(
  source: VisitSource,
  keys: unknown,
  work: (targets: Target[], job: Job) => Promise<void>,
): Promise<PartFailure> {
  const { emit, signal } = source.visit;
  const targets = await targetsInScope(source, keysIn(source, batchIn(source, keys, 'keys')), signal);
  const errors: { key: Key; message: string }[] = [];
  const settled: Job['settled'] = ({ key }, failure) => {
    if (failure) errors.push({ key, message: reasonFor(source, failure.error) });
  };
  await work(targets, { emit, signal, settled });
  return { errors };
}

export function updateMany(source: VisitSource, { keys, changes }: Row): Promise<PartFailure> {
  requireFunction(source, source.collection.updateMany);
  const values = valuesIn(source, changes, 'changes');
  return onTargets(source, keys, (targets, job) => updateAll(source, targets, values, job));
}

export function deleteMany(source: VisitSource, { keys }: Row): Promise<PartFailure> {
  requireFunction(source, source.collection.deleteMany);
  return onTargets(source, keys, (targets, job) => deleteAll(source, targets, job));
}

/** Gives the stored records, or if some have failed, why. */
export async function createMany(source: VisitSource, body: Row): Promise<unknown> {
  requireFunction(source, source.collection.createMany);
  requirePermission(source, 'create');
  const edits = batchIn(source, body.records, 'records').map((values) => creationOf(source, values));
  return whileCreating(source, () => createAll(source, edits));
}

async function createAll(source: VisitSource, edits: Edit[]): Promise<unknown> {
  const { collection, visit } = source;
  const room = await roomIn(source, visit.signal);
  const errors: { index: number; message: string }[] = [];
  const passed: { index: number; record: Row }[] = [];
  for (const [index, edit] of edits.entries()) {
    try {
      const checked = await checkEdit(source, edit);
      if (checked.errors.size) throw new ValidationError(Object.fromEntries(checked.errors));
      if (passed.length < room) passed.push({ index, record: checked.record });
      else errors.push({ index, message: sayFull(source) });
    } catch (error) {
      errors.push({ index, message: reasonFor(source, error) });
    }
  }
  if (!passed.length) return { errors };
  const records = passed.map(({ record }) => clone(record));
  const reply = await write(source, () => collection.createMany?.(records, source.context));
  const failures = failuresIn(
    source,
    passed.map(({ record }) => keyOf(collection, record) as Key),
    reply,
  );
  const replies = repliesIn(reply, records);
  const stored = passed.flatMap(({ index, record: sent }, at) => {
    const failure = failures.get(at);
    if (failure) errors.push({ index, message: explainAll(failure, source) });
    if (failure) return [];
    const made = replies[at];
    const record = { ...sent, ...(isObject(made) && made) };
    visit.emit('acp-create', { collection: collection.name, key: keyOf(collection, record), record });
    return shownAfterWrite(source, record) ?? [];
  });
  return errors.length ? { errors } : stored;
}
