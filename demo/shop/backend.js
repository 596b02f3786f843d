import { memory } from '../../dist/acp.js';
import * as seed from './seed.js';

const TABLES = ['customers', 'products', 'orders', 'lines'];

/** The shop's data functions, by table. A real shop would call its API here. */
export const backend = Object.fromEntries(
  TABLES.map((table) => [table, memory(seed[table], { persist: `shop-${table}` })]),
);

/** As a server would, this gives a line its product's price, and keeps its order's total right. */
async function withTotal(orderId, result) {
  const order = await backend.orders.readOne(orderId);
  const { records } = await backend.lines.read({ filter: { orderId: { eq: orderId } } });
  if (order) await backend.orders.update(orderId, { ...order, total: seed.totalOf(records) });
  document.querySelector('acp-admin').refresh('Orders');
  return result;
}

const priced = async (line) => ({
  ...line,
  price: line.price ?? (await backend.products.readOne(line.productId)).price,
});

export const orderLines = {
  ...backend.lines,
  create: async (line, context) =>
    withTotal(line.orderId, await backend.lines.create(await priced(line), context)),
  update: async (id, line, context) =>
    withTotal(line.orderId, await backend.lines.update(id, await priced(line), context)),
  delete: async (id, context) => withTotal(context.record.orderId, await backend.lines.delete(id, context)),
};

export function resetData() {
  const drop = (table) =>
    new Promise((resolve) => {
      const request = indexedDB.deleteDatabase(`acp-elements:shop-${table}`);
      request.onsuccess = request.onerror = resolve;
    });
  return Promise.all(TABLES.map(drop));
}
