/* global admin, inside, part, until */
// node test/bench/scale.js [collections columns fields local]
// Each job at its usual size and at ten times that.
import { setTimeout as sleep } from 'node:timers/promises';
import { withBlankAdmin } from './blank.js';
import { check, median, printTable } from './report.js';

// Sorting grows a little faster than its input, and so does the cost of reaching memory.
const MOST_GROWTH = 15;
const LONGEST_BLOCK_MS = 200;

/** Each runs in the page, and gives its steps by name. A step acts, and returns the test for its being drawn. */
const jobs = {
  collections: {
    sizes: [50, 500],
    steps(size) {
      const fields = Object.fromEntries([...'abcdefgh'].map((name) => [name, {}]));
      const collection = (_, at) => ({
        name: `c${at}`,
        group: `Group ${at % 10}`,
        fields: { id: { type: 'auto' }, ...fields },
        read: ({ start, limit }) => ({
          records: Array.from({ length: limit }, (_, row) => ({
            id: start + row,
            a: `${at}:${start + row}`,
          })),
          total: 1000,
        }),
      });
      const shows = (text) => () =>
        part('acp-table')?.querySelector('td[data-label=A]')?.textContent === text;
      const press = (root, selector) => root.querySelector(selector).click();
      return {
        'first list': () => ((admin.collections = Array.from({ length: size }, collection)), shows('0:0')),
        'another list': () => (press(inside('acp-admin'), 'a[href="#/c7"]'), shows('7:0')),
        'next page': () => (press(part('acp-paginator'), '[aria-label="Next page"]'), shows('7:25')),
      };
    },
  },
  columns: {
    sizes: [20, 200],
    steps(size) {
      const names = Array.from({ length: size - 1 }, (_, at) => `f${at}`);
      const record = (id) => ({ id, ...Object.fromEntries(names.map((name) => [name, `${name}:${id}`])) });
      const records = Array.from({ length: 100 }, (_, id) => record(id));
      const shows = (id) => () => part('acp-table')?.querySelector('td')?.textContent === `${id}`;
      const config = {
        fields: { id: { type: 'auto' }, ...Object.fromEntries(names.map((name) => [name, {}])) },
        read: ({ start, limit }) => ({ records: records.slice(start, start + limit), total: 100 }),
      };
      return {
        'first list': () => (admin.define('Wide', config), shows(0)),
        'next page': () => (
          part('acp-paginator').querySelector('[aria-label="Next page"]').click(),
          shows(25)
        ),
      };
    },
  },
  fields: {
    sizes: [100, 1000],
    steps(size) {
      const names = Array.from({ length: size }, (_, at) => `f${at}`);
      const record = { id: 1, ...Object.fromEntries(names.map((name) => [name, name])) };
      const fields = Object.fromEntries(names.map((name) => [name, { showIn: 'edit' }]));
      const input = (name) => part('acp-form')?.querySelector(`[name=${name}]`);
      admin.define('Long', {
        fields: { id: { type: 'auto' }, ...fields },
        read: () => [record],
        update: (_id, next) => Object.assign(record, next),
      });
      const type = (text) => () => {
        document.execCommand('insertText', false, text);
        return () => input('f0').value.includes(text);
      };
      return {
        'open the form': () => (void admin.navigate('/long/1/edit'), () => input(names.at(-1))),
        'first keystroke': type('x'),
        'later keystroke': type('y'),
        save: () => (part('acp-form').querySelector('form').requestSubmit(), () => !part('acp-form')),
      };
    },
  },
  local: {
    sizes: [100_000, 1_000_000],
    rounds: 3,
    mayNotBlock: true,
    steps(size) {
      const records = Array.from({ length: size }, (_, id) => {
        const rank = (id * 7919 + 13) % size;
        return { id, name: `Name ${`${rank}`.padStart(7, '0')}`, amount: size - 1 - id };
      });
      const fields = { id: { type: 'auto' }, name: {}, amount: { type: 'integer' } };
      const shows = (label, text) => () =>
        part('acp-table')?.querySelector(`td[data-label=${label}]`)?.textContent === text;
      const ask = (query) => (inside('acp-admin').querySelector('acp-collection').query = query);
      const by = (field) => ({ sort: [{ field, direction: 'asc' }] });
      return {
        'first list': () => (
          admin.define('Many', { local: true, fields, read: () => records }),
          shows('Id', '0')
        ),
        'sort by text': () => (ask(by('name')), shows('Name', 'Name 0000000')),
        'sort by number': () => (ask(by('amount')), shows('Amount', '0')),
        search: () => (ask({ search: 'name 0054321' }), shows('Name', 'Name 0054321')),
      };
    },
  },
};

/** Runs in the page: how long a step takes until it is painted, and the longest that input would have waited. */
async function time(name) {
  await scheduler.postTask(() => undefined);
  const start = performance.now();
  let last = start;
  let block = 0;
  const beat = () => (block = Math.max(block, -last + (last = performance.now())));
  const timer = setInterval(beat);
  const end = await until(window.steps[name]());
  clearInterval(timer);
  return { ms: end - start, block: beat() };
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(jobs);
const rows = [];
await withBlankAdmin(async (open) => {
  for (const job of chosen) {
    const { sizes, steps, rounds = 5, mayNotBlock } = jobs[job];
    const samples = {};
    for (let round = 0; round < rounds; round++) {
      for (const [at, size] of sizes.entries()) {
        const { page, heap } = await open();
        const names = await page.evaluate(`Object.keys(window.steps = ({ ${steps} }).steps(${size}))`);
        await heap();
        for (const name of names) {
          // For the chunks that follow a first list.
          await sleep(700);
          (samples[name] ??= [[], []])[at].push(await page.evaluate(time, name));
        }
        await page.close();
      }
    }
    for (const [name, bySize] of Object.entries(samples)) {
      const [usual, tenfold] = bySize.map((runs) => median(runs.map(({ ms }) => ms)));
      const block = median(bySize[1].map((run) => run.block));
      const label = `${sizes.map((size) => size.toLocaleString('en')).join(' and ')} ${job}: ${name}`;
      rows.push([label, usual, tenfold, tenfold / usual, block]);
      check(tenfold / usual <= MOST_GROWTH, `${label} grows faster than its job`);
      check(!mayNotBlock || block <= LONGEST_BLOCK_MS, `${label} freezes the page`);
    }
  }
});
printTable(['Job', 'Usual, ms', 'Tenfold, ms', 'Growth', 'Longest block, ms'], rows);
