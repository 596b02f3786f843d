/* global bench, presort */
// node test/bench/peers.js [--apps a,b] [--only bytes,load,page,sort,form,heap,axe] [--json FILE] [--shots DIR]
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import axe from 'axe-core';
import { printGoals } from './goals.js';
import { median, printTable } from './report.js';
import { knownApps, onStage } from './stage.js';
import { openTab, referenceAt } from './tab.js';
import { columns, readOne, wideFields } from './workload.js';

const SAMPLES = 7;
const SIZES = [25, 100, 1000];
const KEYS = 'abcde';
const AXE_TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

const text = { type: 'string' };
const { values: options } = parseArgs({ options: { apps: text, only: text, json: text, shots: text } });
const apps = options.apps?.split(',') ?? knownApps;

const samples = {}; // measure -> app -> values
const violations = {}; // view -> app -> rule -> nodes
const record = (measure, app, value) => ((samples[measure] ??= {})[app] ??= []).push(value);

/** Interleaves: every round visits every item, starting one further on. Round 0 is a warm-up. */
async function rounds(items, visit) {
  for (let round = 0; round <= SAMPLES; round++) {
    for (const i of items.keys())
      await visit(items[(i + round) % items.length], round ? record : () => {}, round);
  }
}

/** Times one click per round; `step` gives the driver's control, its arguments and the expected query. */
async function clicks(name, step) {
  for (const rows of SIZES) {
    const tabs = [];
    for (const app of apps) tabs.push(await open(app, { rows }));
    for (const tab of tabs) await tab.page.evaluate(() => presort()).then(tab.idle);
    await rounds(tabs, async (tab, keep, round) => {
      const [control, args, query] = step(round, rows);
      const call = [control, args, await referenceAt(query)];
      await tab.timed(`${name}, ${rows} rows`, keep, () =>
        tab.page.evaluate((call) => bench.click(...call), call),
      );
      keep(`rows in the DOM, of ${rows}`, tab.app, await tab.countRows());
    });
    for (const tab of tabs) await tab.close();
  }
}

const measures = {
  async bytes() {
    for (const app of apps) {
      const tab = await open(app);
      const sizes = await tab.page.evaluate(
        (loaded) =>
          performance
            .getEntriesByType('resource')
            .filter(({ name, startTime }) => /\.(js|css)$/.test(name) && startTime <= loaded)
            .map((entry) => entry.encodedBodySize),
        tab.loaded,
      );
      assert(sizes.length > 0 && sizes.every(Boolean), `${app}: no transfer was seen`);
      record('JS+CSS, gzip kB', app, sizes.reduce((a, b) => a + b) / 1000);
      await tab.close();
    }
  },
  async load() {
    for (const throttled of [false, true]) {
      await rounds(apps, async (app, keep) => {
        const tab = await open(app, { throttled });
        keep(`cold load${throttled ? ', throttled' : ''}, ms`, app, tab.loaded);
        await tab.countRows();
        await tab.close();
      });
    }
  },
  page: () => clicks('next page', (round, rows) => ['next', [], { start: (round + 1) * rows }]),
  // Another column each round (the warm-up reverses id), so that no query cache can answer.
  sort: () =>
    clicks('sort', (round) => {
      const index = round && 1 + ((round - 1) % (columns.length - 1));
      const { field } = columns[index];
      return ['header', [field, index], { sort: [{ field, direction: round ? 'asc' : 'desc' }] }];
    }),
  async form() {
    const wide = await readOne('wide', 1);
    const [first, last] = [wideFields[0], wideFields.at(-1)];
    const listOnly = new Set();
    await rounds(apps, async (app, keep) => {
      if (listOnly.has(app)) return;
      const { page, hasForms, timed, busy, idle, close } = await open(app);
      if (!hasForms) return (listOnly.add(app), close());
      await timed('open 100-field form', keep, () =>
        page.evaluate((args) => bench.open('wide', ...args), [last, wide[last]]),
      );
      const values = await page.evaluate(
        (names) => names.map((name) => bench.driver.input(name)?.value),
        wideFields,
      );
      assert.deepEqual(
        values,
        wideFields.map((name) => wide[name]),
      );

      let value = wide[first];
      async function type(key) {
        await page.keyboard.press(key);
        await page.evaluate((args) => bench.typed(...args), [first, (value += key)]);
      }
      await page.evaluate((name) => bench.driver.input(name).focus(), first);
      await page.keyboard.press('End');
      let before = await idle();
      await type('x'); // apart from the rest, because it turns the form dirty
      keep('first keystroke, task ms', app, (await idle()) - before);
      before = await busy();
      for (const key of KEYS) await type(key);
      keep('later keystroke, task ms', app, ((await idle()) - before) / KEYS.length);
      await close();
    });
  },
  heap: () =>
    rounds(apps, async (app, keep) => {
      const tab = await open(app, { rows: 100 });
      await tab.idle();
      await tab.countRows();
      for (let i = 0; i < 2; i++) await tab.cdp.send('HeapProfiler.collectGarbage');
      keep('JS heap, 100 rows, MB', app, (await tab.metric('JSHeapUsedSize')) / 1e6);
      await tab.close();
    }),
  async axe() {
    for (const app of apps) {
      const { page, hasForms, idle, close } = await open(app);
      for (const view of hasForms ? ['list', 'form'] : ['list']) {
        if (view === 'form')
          await page.evaluate((value) => bench.open('edit', 'reference', value), await referenceAt());
        await sleep(500).then(idle); // lets fades end, which would skew colour contrast
        if (options.shots) await page.screenshot({ path: join(options.shots, `${app}-${view}.png`) });
        await page.evaluate(axe.source);
        const result = await page.evaluate((runOnly) => axe.run({ runOnly }), AXE_TAGS);
        assert(result.passes.length > 0, `${app}: axe checked nothing`);
        (violations[view] ??= {})[app] = Object.fromEntries(
          result.violations.map((v) => [v.id, v.nodes.length]),
        );
        record(`axe, ${view}, rules broken`, app, result.violations.length);
        record(`axe, ${view}, nodes`, app, result.violations.flatMap((v) => v.nodes).length);
      }
      await close();
    }
  },
};

const chosen = options.only?.split(',') ?? Object.keys(measures);
for (const [names, valid] of [
  [apps, knownApps],
  [chosen, Object.keys(measures)],
]) {
  for (const name of names) assert(valid.includes(name), `"${name}" is not one of: ${valid.join(', ')}`);
}

let stage;
const open = (app, settings) => openTab(stage, app, settings);
const chromium = await onStage(apps, async (opened) => {
  stage = opened;
  for (const name of chosen) {
    console.error(`${name} (load average ${loadavg()[0]})`);
    await measures[name]();
  }
  return stage.browser.version();
});

printTable(
  ['Measure', ...apps],
  Object.entries(samples).map(([measure, byApp]) => [
    measure,
    ...apps.map((app) => (byApp[app] ? median(byApp[app]) : 'n/a')),
  ]),
);
printGoals(samples);
const environment = { chromium, node: process.version, cores: cpus().length };
console.log(
  Object.entries(environment)
    .map((pair) => pair.join(' '))
    .join(', '),
);
if (options.json) writeFileSync(options.json, JSON.stringify({ environment, samples, violations }));
