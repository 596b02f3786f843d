import { postgrest } from '../../../src/data/index.js';
import { normalizeCollection } from '../../../src/model/collection.js';

/** The adapter's functions with their context filled in. `requests` notes each as "METHOD url". */
export function bind(url, config = {}, options = {}) {
  const requests = [];
  const noting = (address, init) => {
    requests.push(`${init.method} ${decodeURIComponent(address)}`);
    return (options.fetch ?? fetch)(address, init);
  };
  const functions = postgrest(url, { ...options, fetch: noting });
  const collection = normalizeCollection(config);
  const context = { collection, user: null };
  const bound = Object.entries(functions).map(([name, call]) => [name, (first) => call(first, context)]);
  return {
    ...Object.fromEntries(bound),
    requests,
    collection,
    updateMany: (keys, changes) => functions.updateMany(keys, changes, context),
    update: (key, previous, changes, record = { ...previous, ...changes }) =>
      functions.update(key, record, { ...context, previous, changes }),
  };
}

/** Every page in turn, as a list gets them with Next. */
export async function pagesOf(table, query) {
  const pages = [];
  for (let start = 0, cursor; ; start += query.limit) {
    const page = await table.read({ ...query, start, cursor });
    pages.push(page.records);
    if (page.next === null || page.records.length < query.limit) return pages;
    cursor = page.next;
  }
}
