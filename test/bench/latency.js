/* global acp, admin, inside, part, until */
// node test/bench/latency.js
// What each view asks of a backend that takes 200 ms to answer.
import { withBlankAdmin } from './blank.js';
import { check, printTable } from './report.js';

function define() {
  const calls = (window.calls = []);
  const slow = (collection, functions) =>
    Object.fromEntries(
      Object.entries(functions).map(([name, work]) => [
        name,
        async (...given) => {
          // A call is one round later than the latest that had answered when it was made.
          const round = 1 + Math.max(0, ...calls.filter(({ done }) => done).map((call) => call.round));
          const call = { what: `${collection}.${name}`, asked: JSON.stringify(given[0]), round };
          calls.push(call);
          await new Promise((resolve) => setTimeout(resolve, 200));
          call.done = true;
          return work(...given);
        },
      ]),
    );
  const rows = (count, name, more) =>
    Array.from({ length: count }, (_, at) => ({ id: at + 1, name: `${name} ${at + 1}`, ...more?.(at) }));
  const fields = { id: { type: 'auto' }, name: {} };
  const orders = acp.memory(rows(500, 'Order', (at) => ({ customer: at + 1, shop: 1 + (at % 3) })));
  const counted = {
    ...orders,
    read: async (...given) => (await orders.read(...given)).records,
    count: async (...given) => (await orders.read(...given)).total,
  };
  const stat = (title) => ({ title, template: 'stat', ...slow(title, { read: () => 4711 }) });
  admin.define('Orders', {
    fields: { ...fields, customer: { to: 'Customers' }, shop: { to: 'Shops' } },
    ...slow('Orders', counted),
  });
  admin.define('Customers', { fields, ...slow('Customers', acp.memory(rows(500, 'Customer'))) });
  admin.define('Shops', { fields, ...slow('Shops', acp.memory(rows(3, 'Shop'))) });
  admin.page('Overview', { widgets: [['Sales', 'Returns', 'Visits'].map(stat)] });
}

/** Runs in the page. With no path, it goes back. */
async function visit([path, text]) {
  const shifts = [];
  const observer = new PerformanceObserver((list) => shifts.push(...list.getEntries()));
  observer.observe({ type: 'layout-shift' });
  const widgets = () => [...inside('acp-admin').querySelectorAll('acp-widget')];
  const shown = () =>
    [
      part('acp-table')?.querySelector('td.name')?.textContent,
      part('acp-form')?.querySelector('[name=name]')?.value.concat(' form'),
      widgets().at(-1)?.shadowRoot.textContent.includes('4,711') && 'widgets',
    ].includes(text);
  const start = performance.now();
  if (!window.calls) window.define();
  if (path) void admin.navigate(path);
  else history.back();
  const painted = await until(shown);
  const answered = window.calls.filter(({ done }) => done).length;
  await new Promise((resolve) => setTimeout(resolve, 1500));
  observer.disconnect();
  const shift = shifts
    .filter(({ startTime }) => startTime > painted)
    .reduce((sum, { value }) => sum + value, 0);
  return { ms: painted - start, answered, shift, calls: window.calls.splice(0) };
}

// A relation's names can be asked for only once the rows have come, so a view with relations has two rounds.
const views = [
  ['A list with a count and two relations', '/orders', 'Order 1', 2],
  ['Its next page', '/orders?page=2', 'Order 26', 2],
  ['A form with two relations', '/orders/26/edit?page=2', 'Order 26 form', 2],
  ['Another list', '/customers', 'Customer 1', 1],
  ['A page of three widgets', '/overview', 'widgets', 1],
  ['Back to the list', undefined, 'Customer 1', 1],
];

const rows = [];
await withBlankAdmin(async (open) => {
  const { page } = await open();
  await page.evaluate(`void (window.define = ${define})`);
  for (const [name, path, text, mostRounds] of views) {
    const { ms, answered, shift, calls } = await page.evaluate(visit, [path, text]);
    const rounds = Math.max(0, ...calls.map(({ round }) => round));
    const repeated = calls.length - new Set(calls.map(({ what, asked }) => what + asked)).size;
    rows.push([name, calls.length, rounds, repeated, ms, shift.toFixed(4)]);
    const told = calls.map(({ what, round }) => `${what} (${round})`).join(', ');
    console.error(`${name}: ${told}`);
    check(rounds <= mostRounds && !repeated, `${name} asks for too much`);
    check(!shift, `${name} shifts once it is painted`);
    if (!path)
      check(!answered && calls.length > 0, `${name} is not painted from the cache and then read again`);
  }
});
printTable(['View', 'Calls', 'Rounds', 'Repeated', 'Painted after, ms', 'Layout shift'], rows);
