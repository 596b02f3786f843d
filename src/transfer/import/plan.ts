import { fewAtATime } from '../../data/batches.js';
import { explain } from '../../data/explain.js';
import { targetOf } from '../../data/related.js';
import type { Source } from '../../data/source.js';
import { planText } from '../../i18n/plan-messages.js';
import { fieldsOf } from '../../model/collection.js';
import { isDue, pace } from '../../data/pace.js';
import type { ConvertedRow, Work } from '../table.js';
import { resolveChoices } from './choices.js';
import { Claims } from './claims.js';
import { eachPaced, Entry } from './entry.js';
import { Judge } from './judge.js';
import type { Id } from './meaning.js';
import { notesOn } from './notes.js';
import { RelationColumn } from './relations.js';
import { checkClaims, settle } from './settle.js';
import { findStored } from './stored.js';
import type { ImportPlan, PlannedRow, RowState } from './types.js';
import { Writing, type WriteWork } from './writing.js';

const ROWS_PER_REPORT = 1024;

const noCounts = (): Record<RowState, number> => ({
  create: 0,
  update: 0,
  unchanged: 0,
  invalid: 0,
  created: 0,
  updated: 0,
  failed: 0,
});

const signalOf = ({ signal }: Work): AbortSignal => signal ?? new AbortController().signal;

class Plan implements ImportPlan {
  readonly counts = noCounts();
  notes: string[] = [];
  readonly #relations: RelationColumn[];
  #claims: Claims;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly source: Source,
    readonly rows: Entry[],
  ) {
    this.#claims = new Claims(source);
    this.#relations = fieldsOf(source.collection).flatMap((field) => {
      const target = field.type === 'relation' && !field.through && targetOf(source, field);
      return target ? new RelationColumn(source, field, target) : [];
    });
  }

  /** Neither a check nor a write may see the rows halfway through another. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #resolve(columns: RelationColumn[], entries: readonly Entry[], signal: AbortSignal): Promise<void> {
    for (const column of columns) {
      const peers = column.target === this.source ? this.rows : [];
      await column.learn(this.#claims.finders.of(column.target), entries, peers, signal);
      await eachPaced(entries, signal, (entry) => column.resolve(entry));
    }
  }

  async #match(entries: readonly Entry[], signal: AbortSignal): Promise<void> {
    const { collection, wording } = this.source;
    const [keyName = ''] = collection.primaryKey;
    const finder = this.#claims.finders.of(this.source);
    const keyed: Entry[] = [];
    await eachPaced(entries, signal, (entry) => {
      const id = finder.idOf(entry.values);
      entry.id = id === '' ? undefined : id;
      if (
        entry.id !== undefined &&
        !entry.getsNewKey &&
        !collection.primaryKey.some((name) => entry.faults?.has(name))
      )
        keyed.push(entry);
    });
    await findStored(
      finder,
      keyed,
      ({ values }) => values,
      signal,
      (entry, record) => {
        entry.stored = record;
        if (!record) entry.refuse(keyName, wording.say(planText.planKeyOutside));
      },
    );
  }

  async #judge(entries: readonly Entry[], work: Work): Promise<void> {
    const { source } = this;
    const signal = signalOf(work);
    const judge = new Judge(source);
    const unsure: Entry[] = [];
    let done = 0;
    const count = (): unknown => ++done % ROWS_PER_REPORT || work.progress?.(done, entries.length);
    await eachPaced(entries, signal, (entry) => (judge.quickly(entry) ? unsure.push(entry) : count()));
    const thoroughly = async (entry: Entry): Promise<void> => {
      if (isDue()) await pace(signal);
      await judge.thoroughly(entry, signal);
      count();
    };
    await fewAtATime(unsure, thoroughly, signal);
    // A default or a filter may have given a new record a key that the file does not show.
    const finder = this.#claims.finders.of(source);
    const rekeyed: Entry[] = [];
    await eachPaced(entries, signal, (entry) => {
      if (entry.stored || entry.changes === entry.values) return;
      const id = finder.idOf(entry.changes ?? {});
      if (id !== undefined && id !== entry.id) rekeyed.push(Object.assign(entry, { id }));
    });
    await findStored(
      finder,
      rekeyed,
      ({ changes = {} }) => changes,
      signal,
      (entry) =>
        entry.refuse(source.collection.primaryKey[0] ?? '', source.wording.say(planText.planKeyTaken)),
    );
  }

  /** A `foreignKey` to this collection may name a record that another row creates. */
  async #awaitPeers(entries: readonly Entry[], signal: AbortSignal): Promise<void> {
    const { source } = this;
    if (!entries.some(({ claims }) => claims?.some(({ target }) => target === source))) return;
    const creators = new Map<Id | undefined, Entry>();
    await eachPaced(this.rows, signal, (row) => {
      if (!row.stored && row.id !== undefined && !creators.has(row.id)) creators.set(row.id, row);
    });
    await eachPaced(entries, signal, (entry) => {
      for (const { field, value, target } of entry.claims ?? []) {
        if (target !== source) continue;
        const creator = creators.get(this.#claims.keyIdOf(source, value));
        if (creator) (entry.needs ??= []).push({ field, entry: creator });
        else entry.unsettled = true;
      }
    });
  }

  async check(entries: readonly Entry[], work: Work): Promise<void> {
    const { source, rows } = this;
    const signal = signalOf(work);
    await eachPaced(entries, signal, (entry) => entry.reset());
    // A relation may be a part of the key.
    const keyParts = this.#relations.filter(({ field }) => field.primary);
    await this.#resolve(keyParts, entries, signal);
    await this.#match(entries, signal);
    const others = this.#relations.filter(({ field }) => !field.primary);
    await this.#resolve(others, entries, signal);
    for (const field of fieldsOf(source.collection)) {
      if (typeof field.options === 'function' && field.type !== 'relation' && field.editable)
        await resolveChoices(source, field, entries, signal);
    }
    await this.#judge(entries, work);
    await this.#awaitPeers(entries, signal);
    await checkClaims(this.#claims, entries, signal);
    await settle(source, rows, signal);
    this.notes = await notesOn(source, rows, signal);
    this.#count();
    work.progress?.(entries.length, entries.length);
  }

  #count(): void {
    const counts = noCounts();
    for (const { state } of this.rows) counts[state]++;
    Object.assign(this.counts, counts);
  }

  recheck(row: PlannedRow, work: Work = {}): Promise<void> {
    return this.#inTurn(async () => {
      const affected = this.rows.filter(
        (entry) =>
          !entry.isWritten &&
          (entry === row ||
            (!entry.tried && (entry.unsettled || entry.needs?.some((need) => need.entry === row)))),
      );
      try {
        await this.check(affected, work);
      } catch (error) {
        // A row that is half checked must not be written.
        for (const entry of affected) {
          entry.refuse('', explain(error, this.source.wording));
          Object.assign(entry, { state: 'invalid', problems: entry.faults, unsettled: true });
        }
        this.#count();
        throw error;
      }
    });
  }

  write(work: WriteWork): Promise<void> {
    return this.#inTurn(async () => {
      const { source } = this;
      const writing = new Writing(source, this.counts, { ...work, signal: signalOf(work) });
      this.#claims = new Claims(source);
      await source.together(() => writing.run(this.rows));
      if (!writing.keysReplaced) return;
      for (const entry of this.rows) entry.getsNewKey = !entry.stored && entry.id !== undefined;
      const note = source.wording.say(planText.planNewKeys);
      if (!this.notes.includes(note)) this.notes = [...this.notes, note];
    });
  }
}

/** Works out what importing the rows would create and update, and which are invalid. It writes nothing. */
export async function planImport(source: Source, rows: ConvertedRow[], work: Work = {}): Promise<ImportPlan> {
  const entries: Entry[] = [];
  await eachPaced(rows, signalOf(work), (row) => entries.push(new Entry(row)));
  const plan = new Plan(source, entries);
  await plan.check(entries, work);
  return plan;
}
