// The heap and the DOM while a long list is scrolled from end to end.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { folder } from '../tools/serve.js';
import { withBlankAdmin } from './blank.js';
import { printTable } from './report.js';

const STOPS = 400;
const SAMPLES = 4;

async function define(generated) {
  const all = generated ? undefined : await (await fetch('/cities/cities.json')).json();
  const total = generated || all.length;
  // Each read makes its records anew, as a reply from a server does.
  const record = (at) => ({
    id: at + 1,
    name: all ? all[at].name : `Row ${at + 1}`,
    country: all?.[at].country ?? 'XX',
  });
  document.querySelector('acp-admin').define('Rows', {
    paging: 'scroll',
    pageSize: 100,
    fields: { id: { type: 'auto' }, name: {}, country: {} },
    read: ({ start, limit }) => ({
      records: Array.from({ length: Math.min(limit, total - start) }, (_, at) => record(start + at)),
      total,
    }),
  });
  return total;
}

/** Drags the scroll bar through a part of the list, and returns the most rows that were in the DOM. */
async function scrollThrough(table, [from, to, stops]) {
  const frame = () => new Promise(requestAnimationFrame);
  let most = 0;
  for (let stop = from + 1; stop <= to; stop++) {
    table.scrollTop = (table.scrollHeight * stop) / stops;
    do await frame().then(frame);
    while (table.shadowRoot.querySelector('tr.waiting'));
    most = Math.max(most, table.shadowRoot.querySelectorAll('tbody tr').length);
  }
  return most;
}

const rows = [];
async function measure(open) {
  for (const generated of [0, 10_000_000]) {
    const { page, heap } = await open();
    const total = await page.evaluate(define, generated);
    const table = page.locator('acp-table');
    await table.locator('table[aria-rowcount]').waitFor();
    const heaps = [await heap()];
    let most = 0;
    for (let from = 0; from < STOPS; from += STOPS / SAMPLES) {
      most = Math.max(most, await table.evaluate(scrollThrough, [from, from + STOPS / SAMPLES, STOPS]));
      heaps.push(await heap());
    }
    await table.locator(`tr[aria-rowindex="${total + 1}"]`).waitFor();
    rows.push([total, most, heaps.map((megabytes) => megabytes.toFixed(1)).join(', ')]);
    await page.close();
  }
}

const cities = dirname(createRequire(import.meta.url).resolve('cities.json'));
await withBlankAdmin(measure, { cities: folder(cities) });
printTable(
  ['Rows', 'Most in the DOM', `Heap in MB at the start, and after each ${STOPS / SAMPLES} stops`],
  rows,
);
