// What test/bench/postgres.js does in the browser.

/** Runs in the page. */
export async function define(url) {
  const { postgrest } = await import('/dist/acp.js');
  window.orders = postgrest(url, { paging: 'keyset', count: 'estimated' });
  window.failures = [];
  addEventListener('acp-error', ({ detail }) => window.failures.push(detail.error.message));
  document.querySelector('acp-admin').define('Orders', {
    fields: {
      id: { type: 'auto' },
      placed: { type: 'datetime' },
      customer: { type: 'integer' },
      status: { options: ['new', 'paid', 'sent', 'refunded'] },
      amount: { type: 'decimal' },
      note: {},
    },
    ...window.orders,
  });
}

/** Runs in the page: clicks `target`, or goes to that route. Gives the time until the new rows are laid out. */
export async function timeLoad(target) {
  const loaded = new Promise((resolve, reject) => {
    addEventListener('acp-load', resolve, { once: true });
    addEventListener('acp-error', ({ detail }) => reject(detail.error), { once: true });
  });
  const start = performance.now();
  if (typeof target === 'string') location.hash = target;
  else target.click();
  const { detail } = await loaded;
  // Lit draws in microtasks.
  await new Promise((resolve) => setTimeout(resolve));
  document.body.getBoundingClientRect();
  return { ms: performance.now() - start, ids: detail.records.map(({ id }) => id) };
}

/** Runs in the page: times the adapter alone, on the first page and, with no filter, on one after a deep cursor. */
export async function timeReads({ sort, filter, depth, rounds }) {
  const { read } = window.orders;
  const { next } = await read({ sort, filter, limit: 25 });
  const queries = { first: { start: 0 }, deep: { start: depth + 25, cursor: next } };
  const found = { first: [], deep: [] };
  for (let round = 0; round < rounds; round++) {
    // They take turns at going first.
    for (const name of round % 2 ? ['first', 'deep'] : ['deep', 'first']) {
      const start = performance.now();
      const { records } = await read({ ...queries[name], sort, limit: 25 });
      found[name].push({ ms: performance.now() - start, ids: records.map(({ id }) => id) });
    }
  }
  return found;
}
