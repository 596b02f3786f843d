// node test/bench/postgres.js [--rows 10000000]
// Pages, filters and edits a table that is partitioned across two PostgreSQL servers, through <acp-admin>.
import assert from 'node:assert/strict';
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { missing, startPostgres, startPostgrest } from '../backends/postgres/servers.js';
import { launchOptions } from '../tools/find-browser.js';
import { dist } from '../tools/paths.js';
import { folder, listen, mount } from '../tools/serve.js';
import { define, timeLoad, timeReads } from './postgres-page.js';
import { connect, makeTable, placedAt } from './postgres-table.js';

const SMALL = 20_000;
const READS = 200;
const CLICKS = 30;
const WARM_UP = 5;
const HEAP_PAGES = 100;
const goals = { depth: 2, heap: 1.1 };

const rows = Number(parseArgs({ options: { rows: { type: 'string', default: '1e7' } } }).values.rows);
if (!Number.isSafeInteger(rows) || rows < SMALL)
  throw new Error(`--rows must be a whole number, ${SMALL} or more.`);
if (missing) throw new Error(`This needs ${missing}, which is not installed.`);

/** Nine tenths of the way in. It is even, so that it falls between two moments. */
const depth = Math.floor(rows * 0.45) * 2;
const orders = [
  { field: 'id', direction: 'asc', filter: { id: { gt: depth } } },
  { field: 'id', direction: 'desc', filter: { id: { lte: rows - depth } } },
  { field: 'placed', direction: 'asc', filter: { placed: { gte: placedAt(depth) } } },
  { field: 'placed', direction: 'desc', filter: { placed: { lt: placedAt(rows - depth) } } },
];

const missed = [];
const figure = (number) => number.toLocaleString('en', { maximumFractionDigits: 1 });
const line = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const heading = (...cells) => (
  console.log(),
  line(...cells),
  line('---', ...cells.slice(1).map(() => '--:'))
);
const median = (runs) =>
  runs
    .slice(WARM_UP)
    .map(({ ms }) => ms)
    .sort((a, b) => a - b)[(runs.length - WARM_UP) >> 1];
const button = (page, name) => page.getByRole('button', { name, exact: true });
const press = (page, name) => button(page, name).evaluate(timeLoad);

function routeTo({ field = 'id', direction, filter = {} }) {
  const conditions = Object.entries(filter).flatMap(([name, condition]) =>
    Object.entries(condition).map(([operator, value]) => [`f.${name}.${operator}`, JSON.stringify(value)]),
  );
  return `/orders?${new URLSearchParams([['sort', direction === 'desc' ? `-${field}` : field], ...conditions])}`;
}

function compare(name, first, deep, goal) {
  line(name, figure(first), figure(deep), (deep / first).toFixed(2));
  if (!(deep / first <= goal))
    missed.push(`${name}: ${(deep / first).toFixed(2)} times, not ${goal} or less`);
}

/** A fast page of the wrong rows is no result. */
function checkDepth({ direction }, { ids }, expected) {
  const reached = direction === 'asc' ? ids[0] - 1 : rows - ids[0];
  assert.ok(ids.length === 25 && Math.abs(reached - expected) <= 2, `Row ${reached} came, not ${expected}.`);
}

async function measureDepth(open) {
  heading('Median ms', 'First page', `${figure(depth)} rows in`, 'Ratio');
  const [shallow, deep] = [await open('orders'), await open('orders')];
  const rounds = WARM_UP + READS;
  for (const order of orders) {
    const { field, direction, filter } = order;
    const reads = await deep.evaluate(timeReads, { sort: [{ field, direction }], filter, depth, rounds });
    checkDepth(order, reads.deep[0], depth + 25);
    compare(`\`read\`, by ${field} ${direction}`, median(reads.first), median(reads.deep), goals.depth);

    await shallow.evaluate(timeLoad, routeTo({ field, direction }));
    await deep.evaluate(timeLoad, routeTo(order));
    const [firsts, deeps] = [[], []];
    for (let round = 1; round <= WARM_UP + CLICKS; round++) {
      await press(shallow, 'Next page');
      firsts.push(await press(shallow, 'Previous page'));
      deeps.push(await press(deep, 'Next page'));
      checkDepth(order, firsts.at(-1), 0);
      checkDepth(order, deeps.at(-1), depth + round * 25);
    }
    compare(`Click to rows, by ${field} ${direction}`, median(firsts), median(deeps), goals.depth);
  }
  await Promise.all([shallow.close(), deep.close()]);
}

async function edit(page, id, note) {
  await page.evaluate((route) => void (location.hash = route), `/orders/${id}/edit`);
  await page.getByLabel('Note', { exact: true }).fill(note);
  const ms = await button(page, 'Save').evaluate(async (save) => {
    const start = performance.now();
    save.click();
    await new Promise((resolve) => addEventListener('acp-update', resolve, { once: true }));
    return performance.now() - start;
  });
  await button(page, 'Save').waitFor({ state: 'hidden' });
  return ms;
}

/** The same work on any table. Gives the milliseconds of each step, and the heap after all of them. */
async function work(open, servers, table, size) {
  const page = await open(table);
  const from = Math.floor(size * 0.8);
  const steps = {};
  const filters = {
    'Filter by customer': { customer: { eq: 7919 } },
    'Filter by status and time': { status: { eq: 'paid' }, placed: { gte: placedAt(from) } },
  };
  for (const [name, filter] of Object.entries(filters)) {
    const { ms, ids } = await page.evaluate(timeLoad, routeTo({ field: filter.placed && 'placed', filter }));
    assert.ok(ids.length > 0, `${name} found nothing.`);
    steps[name] = ms;
  }
  await page.evaluate(timeLoad, routeTo({ filter: { id: { gt: from } } }));
  for (let count = 0; count < HEAP_PAGES; count++) await press(page, 'Next page');
  for (const [half, { sql }] of servers.entries()) {
    const [{ id }] = await sql(`select min(id) as id from ${table}_${half} where id > ${from}`);
    steps[`Save a row on server ${half + 1}`] = await edit(page, id, `Edited ${id}`);
    assert.deepEqual(await sql(`select note from ${table}_${half} where id = ${id}`), [
      { note: `Edited ${id}` },
    ]);
  }
  assert.deepEqual(await page.evaluate(() => window.failures), []);
  const cdp = await page.context().newCDPSession(page);
  for (let round = 0; round < 2; round++) await cdp.send('HeapProfiler.collectGarbage');
  const heap = (await cdp.send('Runtime.getHeapUsage')).usedSize / 1e6;
  await page.close();
  return { steps, heap };
}

const started = [];
const kept = async (starting) => (started.unshift(await starting), started[0]);
// The servers and their folders go when this process exits, which a signal alone does not count as.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

try {
  const settings = { shared_buffers: '256MB', maintenance_work_mem: '256MB', autovacuum: 'off' };
  const servers = [await kept(startPostgres(settings)), await kept(startPostgres(settings))];
  console.error(`Making ${figure(rows)} rows…`);
  await connect(...servers);
  await makeTable(...servers, 'orders', rows);
  await makeTable(...servers, 'few', SMALL);
  const api = await kept(startPostgrest(servers[0]));

  const blank = (_request, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end('<!doctype html><html lang="en"><acp-admin></acp-admin>');
  const site = await listen(mount({ dist: folder(dist) }, blank));
  site.server.unref();
  const browser = await chromium.launch(launchOptions());
  started.unshift({ stop: () => browser.close() });
  async function open(table) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(site.url);
    await page.evaluate(define, `${api.url}/${table}`);
    await page.getByRole('cell', { name: 'Order 25', exact: true }).waitFor();
    return page;
  }

  await measureDepth(open);
  const [small, large] = [await work(open, servers, 'few', SMALL), await work(open, servers, 'orders', rows)];
  heading('Once each', `${figure(SMALL)} rows`, `${figure(rows)} rows`, 'Ratio');
  for (const [name, ms] of Object.entries(small.steps))
    compare(`${name}, ms`, ms, large.steps[name], Infinity);
  compare(`Heap after those and ${HEAP_PAGES} pages, MB`, small.heap, large.heap, goals.heap);

  const jump = await (await open('orders')).evaluate(timeLoad, `/orders?page=${Math.floor(depth / 25) + 1}`);
  checkDepth(orders[0], jump, Math.floor(depth / 25) * 25);
  console.log(`\nA link to that deep page by its number, which takes an offset: ${figure(jump.ms)} ms.`);
  console.log(
    `${cpus().length} × ${cpus()[0].model}, load ${figure(loadavg()[0])}, Chromium ${browser.version()}`,
  );
} finally {
  for (const one of started) await one.stop();
}

for (const goal of missed) console.error(`Missed. ${goal}`);
process.exitCode = missed.length > 0 ? 1 : 0;
