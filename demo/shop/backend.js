import { memory } from '../../dist/acp.js';
import * as seed from './seed.js';

const TABLES = ['customers', 'products', 'orders'];

/** The shop's data functions, by table. A real shop would call its API here. */
export const backend = Object.fromEntries(
  TABLES.map((table) => [table, memory(seed[table], { persist: `shop-${table}` })]),
);

export function resetData() {
  const drop = (table) =>
    new Promise((resolve) => {
      const request = indexedDB.deleteDatabase(`acp-elements:shop-${table}`);
      request.onsuccess = request.onerror = resolve;
    });
  return Promise.all(TABLES.map(drop));
}
