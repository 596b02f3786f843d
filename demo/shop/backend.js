import { memory } from '../../dist/acp.js';
import * as seed from './seed.js';

const TABLES = ['customers', 'products', 'orders', 'lines', 'featured', 'activity'];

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

/** What a search covers is the backend's choice. This one also finds orders by their customer's name. */
export async function readOrders(query, context) {
  const found = await backend.orders.read(query, context);
  if (found.total || !query.search || query.filter.customerId) return found;
  const { records } = await backend.customers.read({
    filter: { name: { contains: query.search } },
    limit: 1000,
  });
  const filter = { ...query.filter, customerId: { in: records.map(({ id }) => id) } };
  return backend.orders.read({ ...query, search: '', filter }, context);
}

let visits;
export const readVisits = (query, context) => (visits ??= memory(seed.visits())).read(query, context);

const logListeners = new Set();

export function subscribeToActivity(notify) {
  logListeners.add(notify);
  return () => logListeners.delete(notify);
}

export async function log(event, subject, details) {
  await backend.activity.create({ at: new Date().toISOString(), level: 'info', event, subject, details });
  for (const notify of logListeners) notify();
}

export function resetData() {
  const drop = (table) =>
    new Promise((resolve) => {
      const request = indexedDB.deleteDatabase(`acp-elements:shop-${table}`);
      request.onsuccess = request.onerror = resolve;
    });
  return Promise.all(TABLES.map(drop));
}
