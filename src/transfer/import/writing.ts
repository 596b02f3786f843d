import { fewAtATime } from '../../data/batches.js';
import { roomIn, sayFull } from '../../data/check-record.js';
import { explainAll } from '../../data/field-errors.js';
import { failuresIn, repliesIn } from '../../data/many-reply.js';
import { checkEdit, commitEdit, savedAfter, type Checked, type Edit, type Saved } from '../../data/save.js';
import type { Source } from '../../data/source.js';
import type { Emit } from '../../data/store.js';
import { write } from '../../data/write.js';
import { planText } from '../../i18n/plan-messages.js';
import type { Key, Row } from '../../model/config.js';
import { keyOf } from '../../model/key.js';
import { clone, toJson } from '../../model/plain.js';
import { isDue, pace } from '../../data/pace.js';
import type { Work } from '../table.js';
import { Claims } from './claims.js';
import { eachPaced, type Entry, type Problems } from './entry.js';
import { Breaker, problemsOf } from './failures.js';
import { editOf } from './judge.js';
import { inRounds, withNeededKeys } from './order.js';
import { findStored, isStoredAs } from './stored.js';
import type { RowState } from './types.js';

export type WriteWork = Work & { emit: Emit; retry?: boolean };

/** A row that has passed the pipeline's checks. */
interface Ready {
  entry: Entry;
  edit: Edit;
  checked: Checked;
}

/** Half of a 1 MB body, as an adapter may wrap the records. */
const BATCH_BYTES = 500_000;

/** One run of writing a plan's rows. */
export class Writing {
  /** The backend did not keep a key that it was given. */
  keysReplaced = false;
  readonly #claims: Claims;
  readonly #breaker = new Breaker();
  readonly #waiting = new Set<Entry>();
  #total = 0;
  #room = Infinity;

  constructor(
    readonly source: Source,
    readonly counts: Record<RowState, number>,
    readonly work: WriteWork & { signal: AbortSignal },
  ) {
    this.#claims = new Claims(source);
  }

  async run(rows: readonly Entry[]): Promise<void> {
    const { source, work } = this;
    const { signal } = work;
    const entries = rows.filter(
      ({ state }) => state === 'create' || state === 'update' || (work.retry && state === 'failed'),
    );
    this.#total = entries.length;
    try {
      await eachPaced(entries, signal, (entry) => this.#waiting.add(entry));
      work.progress?.(0, entries.length);
      await this.#readAhead(entries);
      for (const round of await inRounds([...this.#waiting], signal)) {
        if (this.#stopped) break;
        const { stored, id } = round[0] as Entry;
        if (!stored && source.collection.createMany) await this.#createMany(round);
        // One at a time, so that the keys that the backend makes follow the file's order.
        else if (id === undefined || this.keysReplaced) for (const entry of round) await this.#save(entry);
        else await fewAtATime(round, (entry) => this.#save(entry));
      }
    } catch (error) {
      if (signal.aborted) return;
      this.#report('read', error);
      this.#breaker.tripped ??= { error };
    }
    const { tripped } = this.#breaker;
    if (!tripped) return;
    const message = source.wording.say(planText.planNotSent, { reason: explainAll(tripped.error, source) });
    const notSent = new Map([['', message]]);
    // A row that has been tried keeps its reason, which may be that it has perhaps gone through.
    await eachPaced([...this.#waiting], new AbortController().signal, (entry) =>
      this.#end(entry, 'failed', (entry.tried && entry.problems) || notSent),
    );
  }

  get #stopped(): boolean {
    return this.work.signal.aborted || Boolean(this.#breaker.tripped);
  }

  /** The preview may be old, so what the checks need is read again, for all rows at once. */
  async #readAhead(entries: readonly Entry[]): Promise<void> {
    const { source } = this;
    const { signal } = this.work;
    const taken = new Map([
      [source.collection.primaryKey[0] ?? '', source.wording.say(planText.planKeyTaken)],
    ]);
    const keyed = entries.filter(({ stored, id, getsNewKey }) => !stored && id !== undefined && !getsNewKey);
    await findStored(
      this.#claims.finders.of(source),
      keyed,
      ({ changes = {} }) => changes,
      signal,
      (entry, record) => {
        // A call whose answer was lost did go through.
        if (entry.tried && record && isStoredAs(source, entry, record))
          this.#created(entry, record, undefined);
        else this.#end(entry, 'failed', taken);
      },
    );
    await this.#claims.read(entries, signal);
    this.#room = await roomIn(source, signal);
  }

  #end(entry: Entry, state: RowState, problems?: Problems): undefined {
    this.counts[entry.state]--;
    this.counts[state]++;
    entry.state = state;
    entry.problems = problems;
    this.#waiting.delete(entry);
    this.work.progress?.(this.#total - this.#waiting.size, this.#total);
  }

  #saved(entry: Entry, { key, stored }: Saved): void {
    const id = this.#claims.finders.of(this.source).idOf(stored);
    this.keysReplaced ||= !entry.stored && entry.id !== undefined && id !== entry.id;
    entry.saved = { key, record: stored };
    this.#end(entry, entry.stored ? 'updated' : 'created');
  }

  #created(entry: Entry, sent: Row, reply: unknown): void {
    const saved = savedAfter(this.source, sent, reply);
    this.#saved(entry, saved);
    this.work.emit('acp-create', {
      collection: this.source.collection.name,
      key: saved.key,
      record: saved.record,
    });
  }

  #report(operation: string, error: unknown): void {
    this.work.emit('acp-error', { collection: this.source.collection.name, operation, error });
  }

  #callFailed(entries: Entry[], operation: string, error: unknown): void {
    this.#breaker.failed(
      error,
      entries.every(({ tried }) => tried),
    );
    this.#report(operation, error);
    const problems = problemsOf(this.source, error, entries.length === 1);
    for (const entry of entries) {
      entry.tried = true;
      if (!entry.stored) this.#room++;
      this.#end(entry, 'failed', problems);
    }
  }

  /** The first half of the pipeline. The filters ran for the preview, and what it showed is what is written. */
  async #check(entry: Entry): Promise<Ready | undefined> {
    const { source } = this;
    const { signal } = this.work;
    if (isDue()) await pace();
    if (this.#stopped) return undefined;
    try {
      const changes = withNeededKeys(source, entry, this.#waiting);
      const filtered = new Set(Object.keys(changes));
      const lookups = this.#claims.lookupsFor(entry, signal);
      const edit = { ...editOf(source, entry, changes), filtered, lookups, signal };
      const checked = await checkEdit(source, edit);
      if (checked.errors.size) return this.#end(entry, 'failed', checked.errors);
      if (entry.stored) return { entry, edit, checked };
      if (this.#room <= 0) throw new Error(sayFull(source));
      this.#room--;
      return { entry, edit, checked };
    } catch (error) {
      return signal.aborted ? undefined : this.#end(entry, 'failed', problemsOf(source, error, true));
    }
  }

  async #save(entry: Entry): Promise<void> {
    const { emit, signal } = this.work;
    const ready = await this.#check(entry);
    if (!ready || this.#stopped) return;
    let saved: Saved;
    try {
      saved = await commitEdit(this.source, ready.edit, ready.checked, { emit, hasRoom: true });
    } catch (error) {
      if (!signal.aborted || error !== signal.reason)
        this.#callFailed([entry], entry.stored ? 'update' : 'create', error);
      return;
    }
    this.#breaker.succeeded();
    this.#saved(entry, saved);
  }

  async #createMany(round: readonly Entry[]): Promise<void> {
    const passed = new Map<Entry, Ready | undefined>();
    await fewAtATime(round, async (entry) => void passed.set(entry, await this.#check(entry)));
    const encoder = new TextEncoder();
    let batch: Ready[] = [];
    let bytes = 0;
    for (const ready of round.flatMap((entry) => passed.get(entry) ?? [])) {
      const size = encoder.encode(toJson(ready.checked.record)).length + 1;
      if (bytes + size > BATCH_BYTES) {
        await this.#send(batch);
        [batch, bytes] = [[], 0];
      }
      batch.push(ready);
      bytes += size;
    }
    await this.#send(batch);
  }

  async #send(batch: readonly Ready[]): Promise<void> {
    if (!batch.length || this.#stopped) return;
    const { source } = this;
    const entries = batch.map(({ entry }) => entry);
    const records = batch.map(({ checked }) => checked.record);
    let reply: unknown;
    try {
      reply = await write(source, () => source.collection.createMany?.(clone(records), source.context));
    } catch (error) {
      return this.#callFailed(entries, 'createMany', error);
    }
    this.#breaker.succeeded();
    const keys = records.map((record) => keyOf(source.collection, record) as Key);
    const failures = failuresIn(source, keys, reply);
    const replies = repliesIn(reply, records);
    for (const [at, entry] of entries.entries()) {
      entry.tried = true;
      if (failures.has(at)) {
        this.#room++;
        this.#end(entry, 'failed', problemsOf(source, failures.get(at), true));
      } else this.#created(entry, records[at] as Row, replies[at]);
    }
  }
}
