import type { Row } from '../../model/config.js';
import { isObject } from '../../model/plain.js';
import { isSerial, randomId, type Serial } from './memory-keys.js';

const FORMAT = 1;
const STATE = 'state';
// An open request fires no event while it queues behind one that is blocked.
const OPEN_TIMEOUT_MS = 3000;

/** `records` holds one entry for each record, by slot. `meta` holds the state. */
export const STORES = ['records', 'meta'];

export interface State {
  /** New with each write, so that other tabs know to read the records again. */
  revision: string;
  highest: Serial | undefined;
}

const resultOf = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('a request failed'));
  });

export const committed = (transaction: IDBTransaction): Promise<void> =>
  new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new Error('a write was aborted'));
  });

export function writeState(transaction: IDBTransaction, highest?: Serial): string {
  const revision = randomId();
  transaction.objectStore('meta').put({ format: FORMAT, revision, highest }, STATE);
  return revision;
}

export async function readState(transaction: IDBTransaction): Promise<State> {
  const state = await resultOf<unknown>(transaction.objectStore('meta').get(STATE));
  if (isObject(state) && state.format === FORMAT && typeof state.revision === 'string') {
    const { revision, highest } = state;
    if (highest === undefined || isSerial(highest)) return { revision, highest };
  }
  throw new Error('its format is unknown');
}

export function writeSlot(transaction: IDBTransaction, slot: number, row: Row | undefined): void {
  const store = transaction.objectStore('records');
  if (row) store.put(row, slot);
  else store.delete(slot);
}

export async function readSlots(transaction: IDBTransaction): Promise<[number, Row][]> {
  const store = transaction.objectStore('records');
  const [slots, rows] = await Promise.all([
    resultOf(store.getAllKeys()),
    resultOf<unknown[]>(store.getAll()),
  ]);
  return slots.map((slot, at) => {
    const row = rows[at];
    if (typeof slot !== 'number' || !isObject(row)) throw new Error('it holds an entry that is not a record');
    return [slot, row];
  });
}

/** Opens the database. One that does not exist yet is made and seeded in a single transaction. */
export function openDatabase(name: string, seed: readonly Row[]): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, FORMAT);
    let abandoned = false;
    const timer = setTimeout(() => fail(new Error('it is blocked')), OPEN_TIMEOUT_MS);
    function fail(error: unknown): void {
      abandoned = true;
      clearTimeout(timer);
      reject(error instanceof Error ? error : new Error(String(error)));
    }
    request.onupgradeneeded = () => {
      const transaction = request.transaction as IDBTransaction;
      clearTimeout(timer);
      if (abandoned) return transaction.abort();
      try {
        for (const store of STORES) request.result.createObjectStore(store);
        seed.forEach((row, slot) => writeSlot(transaction, slot, row));
        writeState(transaction);
      } catch (error) {
        fail(error);
        transaction.abort();
      }
    };
    request.onerror = (event) => {
      // Firefox would also report it as an uncaught error.
      event.preventDefault();
      fail(request.error);
    };
    request.onsuccess = () => {
      clearTimeout(timer);
      if (abandoned) request.result.close();
      else resolve(request.result);
    };
  });
}
