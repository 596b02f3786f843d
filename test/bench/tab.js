/* global bench */
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import probe from './probe.js';
import { read } from './workload.js';

export const referenceAt = async (query) => (await read(query)).records[0].reference;

/** Waits, 3 s at most, for an idle machine: a new Chromium window burns CPU on its own UI for a while. */
export async function quiet() {
  const used = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0; tries < 30; tries++) {
    const before = used();
    await sleep(100);
    if (used() - before <= 20) return;
  }
  console.error('the machine is busy: this sample may be slow');
}

/** Opens an app's list in a fresh context (empty cache) and waits until its first row is painted. */
export async function openTab({ browser, origin }, app, { rows = 25, throttled = false, beforeLoad } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    locale: 'en-US',
    timezoneId: 'UTC',
  });
  const page = await context.newPage();
  await quiet();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'request',
    (request) => request.url().startsWith(origin) || problems.push(`requested ${request.url()}`),
  );
  const cdp = await context.newCDPSession(page);
  if (throttled) {
    await cdp.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await cdp.send('Network.enable');
    const speed = 10e6 / 8;
    await cdp.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 40,
      downloadThroughput: speed,
      uploadThroughput: speed,
    });
  }
  const { default: driver } = await import(`./apps/${app}/driver.js`);
  await page.addInitScript(`(${probe})(${driver}, ${JSON.stringify(await referenceAt())})`);
  await beforeLoad?.(page);
  await page.goto(`${origin}/${app}/index.html?rows=${rows}#/orders`, { waitUntil: 'commit' });
  const loaded = await page.evaluate(() => bench.loaded);
  await cdp.send('Performance.enable');

  const metric = async (name) =>
    (await cdp.send('Performance.getMetrics')).metrics.find((m) => m.name === name).value;
  const busy = async () => (await metric('TaskDuration')) * 1000;
  /** Waits for 150 ms with under 2 ms of main-thread work; returns the task time before that lull. */
  async function idle() {
    for (let tries = 0, before = await busy(); tries < 200; tries++) {
      await sleep(150);
      const after = await busy();
      if (after - before < 2) return before;
      before = after;
    }
    throw new Error(`${app} never went idle`);
  }
  async function timed(label, keep, action) {
    await idle();
    const before = await busy();
    keep(`${label}, wall ms`, app, await action());
    keep(`${label}, task ms`, app, (await busy()) - before);
    keep(`${label}, task until idle ms`, app, (await idle()) - before);
  }
  async function countRows() {
    const [count, virtual] = await page.evaluate(() => [bench.driver.rowCount(), bench.driver.virtual]);
    assert(virtual ? count > 0 : count === rows, `${app} shows ${count} rows, not ${rows}`);
    return count;
  }
  async function close() {
    await context.close();
    assert.deepEqual(problems, [], `${app}: ${problems}`);
  }
  const hasForms = await page.evaluate(() => 'input' in bench.driver);
  return { app, page, cdp, loaded, hasForms, metric, busy, idle, timed, countRows, close };
}
