/* global bench, presort */
// node test/bench/profile.js [--apps a,b] [--only load,page,sort,form,key] [--rows 25] [--rounds 7] [--trace FILE]
// Where the main thread's time goes in each step, until the page is idle again.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { median, printTable } from './report.js';
import { onStage } from './stage.js';
import { openTab, referenceAt } from './tab.js';
import { columns, readOne, wideFields } from './workload.js';

const text = { type: 'string' };
const { values: options } = parseArgs({
  options: { apps: text, only: text, rows: text, rounds: text, trace: text },
});
const apps = options.apps?.split(',') ?? ['acp', 'floor'];
const rows = Number(options.rows ?? 25);
const rounds = Number(options.rounds ?? 7);

const phases = {
  script: /^(FunctionCall|EvaluateScript|RunMicrotasks|EventDispatch|v8\.|V8\.|M(in|aj)orGC|TimerFire)/,
  style: /^(UpdateLayoutTree|ParseAuthorStyleSheet)$/,
  layout: /^Layout$/,
  paint: /^(PrePaint|Paint|Layerize|Commit)$/,
};
const PHASES = [...Object.keys(phases), 'other', 'all'];

/** Milliseconds of the thread's own CPU time in each phase, so that other processes do not count. */
function timesIn(events) {
  const { pid, tid } = events.findLast(({ name }) => name === 'Layout');
  const own = events
    .filter((event) => event.pid === pid && event.tid === tid && event.ph === 'X')
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const times = Object.fromEntries(PHASES.map((phase) => [phase, 0]));
  const open = [];
  for (const { name, ts, dur, tdur = 0 } of own) {
    while (open.length && open.at(-1).end <= ts) open.pop();
    const outer = open.at(-1);
    const phase = Object.keys(phases).find((one) => phases[one].test(name)) ?? outer?.phase ?? 'other';
    times[phase] += tdur / 1000;
    if (outer) times[outer.phase] -= tdur / 1000;
    else times.all += tdur / 1000;
    open.push({ end: ts + dur, phase });
  }
  return times;
}

const categories = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
const startTrace = ({ browser }, page) => browser.startTracing(page, { categories });

async function endTrace({ browser }, app) {
  const trace = await browser.stopTracing();
  if (options.trace && app === apps[0]) writeFileSync(options.trace, trace);
  return timesIn(JSON.parse(trace).traceEvents);
}

async function traced(stage, tab, action) {
  await tab.idle();
  await startTrace(stage, tab.page);
  await action();
  await tab.idle();
  return endTrace(stage, tab.app);
}

async function* clicks(stage, app, callAt) {
  const tab = await openTab(stage, app, { rows });
  await tab.page.evaluate(() => presort());
  for (let round = 0; round <= rounds; round++) {
    const [control, args, query] = callAt(round);
    const call = [control, args, await referenceAt(query)];
    yield traced(stage, tab, () => tab.page.evaluate((one) => bench.click(...one), call));
  }
  await tab.close();
}

const wide = await readOne('wide', 1);
const [first, last] = [wideFields[0], wideFields.at(-1)];
const openForm = ({ page }) => page.evaluate((args) => bench.open('wide', ...args), [last, wide[last]]);

/** Each yields a warm-up, and then the rounds. */
const steps = {
  async *load(stage, app) {
    for (let round = 0; round <= rounds; round++) {
      const tab = await openTab(stage, app, { rows, beforeLoad: (page) => startTrace(stage, page) });
      yield endTrace(stage, app);
      await tab.close();
    }
  },
  page: (stage, app) => clicks(stage, app, (round) => ['next', [], { start: ((round + 1) * rows) % 1e4 }]),
  sort: (stage, app) =>
    clicks(stage, app, (round) => {
      const index = round && 1 + ((round - 1) % (columns.length - 1));
      const { field } = columns[index];
      return ['header', [field, index], { sort: [{ field, direction: round ? 'asc' : 'desc' }] }];
    }),
  async *form(stage, app) {
    for (let round = 0; round <= rounds; round++) {
      const tab = await openTab(stage, app);
      yield traced(stage, tab, () => openForm(tab));
      await tab.close();
    }
  },
  async *key(stage, app) {
    const tab = await openTab(stage, app);
    await openForm(tab);
    await tab.page.evaluate((name) => bench.driver.input(name).focus(), first);
    for (let round = 0; round <= rounds; round++)
      yield traced(stage, tab, () => tab.page.keyboard.press('x'));
    await tab.close();
  },
};

const table = [];
await onStage(apps, async (stage) => {
  for (const step of options.only?.split(',') ?? Object.keys(steps)) {
    for (const app of apps) {
      const samples = [];
      for await (const times of steps[step](stage, app)) samples.push(times);
      const medians = PHASES.map((phase) => median(samples.slice(1).map((times) => times[phase])));
      table.push([`${step}, ${app}`, ...medians]);
    }
  }
});
printTable(['Step, ms', ...PHASES], table);
