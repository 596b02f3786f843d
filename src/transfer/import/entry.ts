import type { Source } from '../../data/source.js';
import type { Key, Row } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { isDue, pace } from '../../data/pace.js';
import type { ConvertedRow } from '../table.js';
import type { Id } from './meaning.js';
import type { PlannedRow, RowState } from './types.js';

export type Problems = Map<string, string>;

/** A value that must be unique or, with a `target`, the key of one of its records. */
export interface Claim {
  field: Field;
  value: unknown;
  target?: Source;
}

/** A row that must be created before another, which refers to it. */
export interface Need {
  field: Field;
  entry: Entry;
  /** The place among a relation's items that takes its key. */
  at?: number;
}

/** A row of the plan, with what only the plan knows of it. */
export class Entry implements PlannedRow {
  state: RowState = 'invalid';
  stored: Row | undefined;
  changes: Row | undefined;
  problems: Problems | undefined;
  /** The file's values, with relations and choices resolved. */
  values: Row;
  /** Its key's identity, if it has a key. */
  id: Id | undefined;
  /** The problems that it has whatever the other rows hold. */
  faults: Problems | undefined;
  claims: Claim[] | undefined;
  needs: Need[] | undefined;
  /** The read-only fields for which it holds something new. */
  passedOver: string[] | undefined;
  /** A change to another row may settle one of its relations. */
  unsettled = false;
  /** The backend has shown that it gives new records keys of its own, so this row's key names no stored one. */
  getsNewKey = false;
  /** A call has been made for it. */
  tried = false;
  saved: { key: Key | undefined; record: Row } | undefined;

  constructor(public from: ConvertedRow) {
    this.values = from.values;
  }

  get isWritten(): boolean {
    return this.state === 'created' || this.state === 'updated';
  }

  /** Forgets all that was worked out from `from`. */
  reset(): void {
    this.state = 'invalid';
    this.values = this.from.values;
    this.faults = this.from.problems?.size ? new Map(this.from.problems) : undefined;
    this.stored = this.changes = this.claims = this.needs = this.passedOver = undefined;
    this.unsettled = false;
  }

  /** A field keeps its first problem. */
  refuse(name: string, message: string): void {
    if (!this.faults?.has(name)) (this.faults ??= new Map()).set(name, message);
  }

  /** Gives a field its value without touching the file's own. */
  resolve(name: string, value: unknown): void {
    if (this.values[name] === value) return;
    if (this.values === this.from.values) this.values = { ...this.values };
    this.values[name] = value;
  }
}

/** Reading the clock costs as much as checking a few cells. */
const ITEMS_PER_LOOK = 64;

/** A loop that gives way to the page. */
export async function eachPaced<T>(
  items: readonly T[],
  signal: AbortSignal,
  step: (item: T, at: number) => void,
): Promise<void> {
  signal.throwIfAborted();
  const slice = (start: number): number => {
    let at = start;
    while (at < items.length) {
      step(items[at] as T, at);
      if (++at % ITEMS_PER_LOOK === 0 && isDue()) break;
    }
    return at;
  };
  for (let at = slice(0); at < items.length; at = slice(at)) await pace(signal);
}
