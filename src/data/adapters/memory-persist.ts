import type { Row } from '../../model/config.js';
import {
  committed,
  openDatabase,
  readSlots,
  readState,
  STORES,
  writeSlot,
  writeState,
} from './memory-database.js';
import { MemoryTable, type Access } from './memory-table.js';

/**
 * A table that mirrors a database. Each call catches up with other tabs and makes its change within
 * one transaction, so keys are handed out once and no write is lost.
 */
class PersistentTable {
  #table: MemoryTable;
  #revision: string | undefined;
  #database: IDBDatabase | undefined;
  #off = false;

  constructor(
    readonly seed: readonly Row[],
    readonly name: string,
  ) {
    this.#table = new MemoryTable(seed.entries());
  }

  async run<T>(mode: IDBTransactionMode, work: (table: MemoryTable) => T): Promise<T> {
    const transaction = this.#off
      ? undefined
      : await this.#begin(mode).catch((error) => this.#turnOff(error));
    const writes: [number, Row | undefined][] = [];
    this.#table.written = (slot, row) => writes.push([slot, row]);
    const result = work(this.#table);
    if (transaction && writes.length)
      await this.#commit(transaction, writes).catch((error) => this.#turnOff(error));
    return result;
  }

  async #begin(mode: IDBTransactionMode): Promise<IDBTransaction> {
    const transaction = (this.#database ?? (await this.#connect())).transaction(STORES, mode);
    const { revision, highest } = await readState(transaction);
    if (revision !== this.#revision) this.#table = new MemoryTable(await readSlots(transaction), highest);
    this.#revision = revision;
    return transaction;
  }

  async #commit(transaction: IDBTransaction, writes: [number, Row | undefined][]): Promise<void> {
    // A call makes one write, so one that throws leaves nothing half done.
    for (const [slot, row] of writes) writeSlot(transaction, slot, row);
    this.#revision = writeState(transaction, this.#table.highest);
    await committed(transaction);
  }

  async #connect(): Promise<IDBDatabase> {
    const database = await openDatabase(this.name, this.seed);
    // An open connection would block `deleteDatabase`. The next call connects again.
    database.onversionchange = database.onclose = () => this.#disconnect();
    return (this.#database = database);
  }

  #disconnect(): void {
    this.#database?.close();
    this.#database = undefined;
  }

  #turnOff(cause: unknown): undefined {
    this.#off = true;
    this.#disconnect();
    console.warn(
      `memory: the database "${this.name}" cannot be used, so changes last only until the page closes.`,
      cause,
    );
    return undefined;
  }
}

export function open(seed: readonly Row[], persist: string): Access {
  const table = new PersistentTable(seed, `acp-elements:${persist}`);
  let queue: Promise<unknown> = Promise.resolve();
  // One at a time: a call must not read stored records over a change whose write is about to fail.
  return (mode, work) => {
    const result = queue.then(() => table.run(mode, work));
    queue = result.catch(() => undefined);
    return result;
  };
}
