import { roomIn, sayFull } from '../../data/check-record.js';
import { validateValue } from '../../data/check-value.js';
import type { Source } from '../../data/source.js';
import { planText } from '../../i18n/plan-messages.js';
import { sayProblem } from '../../i18n/problem-messages.js';
import type { Message } from '../../i18n/wording.js';
import { withChanges } from '../../model/changes.js';
import { fieldOf } from '../../model/collection.js';
import { valueAt } from '../../model/path.js';
import { toArray } from '../../model/plain.js';
import { TARGET, Validate } from '../../model/validators.js';
import { isDue, pace } from '../../data/pace.js';
import type { Claims } from './claims.js';
import { eachPaced, type Claim, type Entry } from './entry.js';
import { addTo, idReader, type Id } from './meaning.js';
import { inWorkingOrder } from './order.js';

/** Gives a problem that depends on other rows, and so is worked out anew each time. */
function object(entry: Entry, name: string, message: string): void {
  if (entry.isWritten || entry.problems?.has(name)) return;
  entry.problems = new Map(entry.problems).set(name, message);
  entry.state = 'invalid';
}

const aboutRow = ({ wording }: Source, message: Message, { from }: Entry): string =>
  wording.say(message, { row: `${from.row}` });

/** Refuses the rows of which what is stored makes a claim untrue. */
export async function checkClaims(
  claims: Claims,
  entries: readonly Entry[],
  signal: AbortSignal,
): Promise<void> {
  const { source } = claims;
  const { wording } = source;
  const untrue: [Entry, Claim][] = [];
  await claims.read(entries, signal);
  await eachPaced(entries, signal, (entry) => {
    if (!entry.claims) return;
    for (const claim of entry.claims) if (!claims.holds(entry, claim)) untrue.push([entry, claim]);
  });
  for (const [entry, { field, target }] of untrue) {
    if (isDue()) await pace(signal);
    const whole = fieldOf(source.collection, field.name) ?? field;
    const isBuiltIn = (one: object): boolean => (target ? TARGET in one : one === Validate.unique);
    if (toArray(whole.validate).some(isBuiltIn)) {
      const params = target && { name: wording.noun(target.collection.singular) };
      entry.refuse(field.name, sayProblem(wording, { code: target ? 'noSuchRecord' : 'taken', params }));
      continue;
    }
    // A user's validator has asked, and has its own idea of what the answer means.
    const record = withChanges(entry.stored, entry.changes ?? {}, source.exampleRecord);
    const subject = { record, previous: entry.stored, signal, lookups: claims.lookupsFor(entry, signal) };
    const message = await validateValue(source, whole, valueAt(record, field.name), subject);
    if (message) entry.refuse(field.name, message);
  }
}

/** Whether the keys are numbers that only rise, as in most files. Then none is there twice. */
async function keysRise(entries: readonly Entry[], signal: AbortSignal): Promise<boolean> {
  let last = -Infinity;
  await eachPaced(entries, signal, ({ id }) => {
    if (id !== undefined) last = typeof id === 'number' && id > last ? id : NaN;
  });
  return !isNaN(last);
}

/** Of the rows that share a key or a unique value, the first has it. */
async function refuseRepeats(source: Source, entries: readonly Entry[], signal: AbortSignal): Promise<void> {
  const [keyName = ''] = source.collection.primaryKey;
  const keys = (await keysRise(entries, signal)) ? undefined : new Map<Id, Entry>();
  const columns = new Map<string, { idOf: (value: unknown) => Id; holders: Map<Id, Entry> }>();
  await eachPaced(entries, signal, (entry) => {
    if (keys && entry.id !== undefined) {
      const first = keys.get(entry.id);
      if (first) object(entry, keyName, aboutRow(source, planText.planSameKey, first));
      else keys.set(entry.id, entry);
    }
    if (!entry.claims) return;
    for (const { field, value, target } of entry.claims) {
      if (target) continue;
      let column = columns.get(field.name);
      if (!column) columns.set(field.name, (column = { idOf: idReader(field), holders: new Map() }));
      const id = column.idOf(value);
      const first = column.holders.get(id);
      if (!first) column.holders.set(id, entry);
      else if (first !== entry) object(entry, field.name, aboutRow(source, planText.planSameValue, first));
    }
  });
}

/** A row cannot be written if one that it needs cannot. */
async function refuseDependents(source: Source, needy: readonly Entry[], signal: AbortSignal): Promise<void> {
  const dependents = new Map<Entry, [Entry, string][]>();
  const placed = new Set<Entry>();
  await eachPaced(await inWorkingOrder(needy, signal), signal, (entry) => {
    for (const { field, entry: other } of entry.needs ?? []) {
      addTo(dependents, other, [entry, field.name]);
      if (other.needs && !placed.has(other) && other.id === undefined)
        object(entry, field.name, aboutRow(source, planText.planCircle, other));
    }
    placed.add(entry);
  });
  const refused = [...dependents.keys()].filter(({ state }) => state === 'invalid');
  // The list grows as it is walked.
  await eachPaced(refused, signal, (other) => {
    for (const [entry, name] of dependents.get(other) ?? []) {
      if (entry.state === 'invalid') continue;
      object(entry, name, aboutRow(source, planText.planNeedsRow, other));
      refused.push(entry);
    }
  });
}

/** Gives each row that has not been tried its state, in view of all the others. */
export async function settle(source: Source, entries: readonly Entry[], signal: AbortSignal): Promise<void> {
  let room = await roomIn(source, signal);
  const needy: Entry[] = [];
  const written: Entry[] = [];
  await eachPaced(entries, signal, (entry) => {
    if (entry.isWritten) return void written.push(entry);
    if (entry.needs) needy.push(entry);
    if (entry.state === 'failed') return;
    entry.problems = entry.faults;
    entry.state = entry.faults
      ? 'invalid'
      : !entry.stored
        ? 'create'
        : entry.changes
          ? 'update'
          : 'unchanged';
  });
  const ranked = written.length ? written.concat(entries.filter((entry) => !entry.isWritten)) : entries;
  await refuseRepeats(source, ranked, signal);
  await refuseDependents(source, needy, signal);
  if (room === Infinity) return;
  const full = sayFull(source);
  await eachPaced(await inWorkingOrder(entries, signal), signal, (entry) => {
    if (entry.state === 'create' && room-- <= 0) object(entry, '', full);
  });
  await refuseDependents(source, needy, signal);
}
