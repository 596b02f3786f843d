import type { Source } from '../../data/source.js';
import { planText } from '../../i18n/plan-messages.js';
import type { Row } from '../../model/config.js';
import { ValidationError } from '../../model/errors.js';
import { own, toArray } from '../../model/plain.js';
import { eachPaced, type Entry } from './entry.js';
import { itemFor } from './relations.js';

const ROWS_PER_ROUND = 500;

/**
 * The rows in their own order, but each after those that it needs. Where rows need each other,
 * one of them comes before a row that it needs.
 */
export async function inWorkingOrder(entries: readonly Entry[], signal: AbortSignal): Promise<Entry[]> {
  const waiting = new Set<Entry>();
  await eachPaced(entries, signal, (entry) => waiting.add(entry));
  const order: Entry[] = [];
  await eachPaced(entries, signal, (first) => {
    // A chain may be longer than the call stack is deep.
    const path = waiting.delete(first) ? [first] : [];
    for (let entry = path.at(-1); entry; entry = path.at(-1)) {
      const next = entry.needs?.find((need) => waiting.delete(need.entry));
      if (next) path.push(next.entry);
      else order.push(path.pop() as Entry);
    }
  });
  return order;
}

/** New rows with keys go first, so that the backend does not give one of those keys to another. */
const kindOf = ({ stored, id }: Entry): number => (stored ? 2 : id === undefined ? 1 : 0);

/** Splits rows into groups of one kind, each of which needs only the groups before it. */
export async function inRounds(entries: readonly Entry[], signal: AbortSignal): Promise<Entry[][]> {
  const kinds: Entry[][] = [[], [], []];
  const included = new Set<Entry>();
  await eachPaced(entries, signal, (entry) => included.add(entry) && kinds[kindOf(entry)]?.push(entry));
  const rounds: Entry[][] = [];
  const roundOf = new Map<Entry, Entry[]>();
  // Rows that need each other stay together: a database takes them in one statement.
  const circling = new Set<Entry>();
  await eachPaced(await inWorkingOrder(([] as Entry[]).concat(...kinds), signal), signal, (entry) => {
    let round = rounds.at(-1);
    const needed = entry.needs
      ?.map((need) => need.entry)
      .filter((other) => other !== entry && included.has(other));
    if (needed?.some((other) => !roundOf.has(other) || circling.has(other))) circling.add(entry);
    const waits = needed?.some(
      (other) => roundOf.get(other) === round && (!circling.has(other) || other.id === undefined),
    );
    if (!round || waits || round.length >= ROWS_PER_ROUND || kindOf(round[0] as Entry) !== kindOf(entry))
      rounds.push((round = []));
    round.push(entry);
    roundOf.set(entry, round);
  });
  return rounds;
}

/** A row's changes, with the keys that the rows which it needs have been given. It throws if one is lacking. */
export function withNeededKeys(source: Source, entry: Entry, waiting: ReadonlySet<Entry>): Row {
  let changes = entry.changes ?? {};
  for (const { field, entry: other, at } of entry.needs ?? []) {
    const value = own(changes, field.name);
    const { saved } = other;
    if (value === undefined || (waiting.has(other) && other.id !== undefined)) continue;
    if (saved?.key === undefined) {
      const message = saved ? planText.planKeyUnknown : planText.planNeedsRow;
      throw new ValidationError({ [field.name]: source.wording.say(message, { row: `${other.from.row}` }) });
    }
    if (at === undefined) continue;
    const item = itemFor(source, field, source, saved.record);
    const items = toArray(value).map((held, place) => (place === at ? item : held));
    changes = { ...changes, [field.name]: field.multiple ? items : item };
  }
  return changes;
}
