// node test/bench/import.js [--rows 100000] [--runs 7]
// From choosing a CSV file to its preview, beside the bare parser, under the strict CSP.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadavg, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { serveSite } from '../support/site.js';
import { launchOptions } from '../tools/find-browser.js';

const { values } = parseArgs({
  options: { rows: { type: 'string', default: '100000' }, runs: { type: 'string', default: '7' } },
});
const [rows, runs] = [Number(values.rows), Number(values.runs)];
const statuses = ['new', 'paid', 'shipped', 'returned'];

function ordersFile(folder, count) {
  const line = (_, at) =>
    [
      `A-${String(at).padStart(7, '0')}`,
      at % 9 ? `Customer ${at % 5000}` : `"Gonçalves, ${at % 5000}"`,
      `c${at % 5000}@example.com`,
      statuses[at % 4],
      (at % 12) + 1,
      ((at * 37) % 100_000) / 100,
      at % 3 === 0,
      new Date(Date.UTC(2020, 0, 1 + (at % 1500))).toISOString().slice(0, 10),
    ].join();
  const path = join(folder, `orders-${count}.csv`);
  const header = 'Reference,Customer,Email,Status,Quantity,Total,Gift,Placed';
  writeFileSync(path, [header, ...Array.from({ length: count }, line)].join('\r\n'));
  return path;
}

function setUp({ memory }, options) {
  document.querySelector('acp-admin').define('Orders', {
    fields: {
      id: { type: 'auto' },
      reference: { required: true },
      customer: { required: true, max: 80 },
      email: { input: 'email' },
      status: { options },
      quantity: { type: 'integer', min: 1 },
      total: { type: 'decimal' },
      gift: { type: 'bool' },
      placed: { type: 'date' },
    },
    ...memory([]),
  });
}

/** Runs in the page. A timer that comes late shows how long the page was blocked. */
function watch(input, isBare) {
  const isDone = (root) => root.querySelector('dialog .primary');
  const root = input.getRootNode();
  window.measured = new Promise((resolve) => {
    const begin = async () => {
      const start = performance.now();
      let [last, longest] = [start, 0];
      const timer = setInterval(() => {
        longest = Math.max(longest, performance.now() - last);
        last = performance.now();
      });
      if (isBare) window.kept = window.Papa.parse(await input.files[0].text()).data;
      else {
        await new Promise((shown) =>
          new MutationObserver(() => isDone(root) && shown()).observe(root, {
            childList: true,
            subtree: true,
          }),
        );
        await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
      }
      const end = performance.now();
      clearInterval(timer);
      resolve({ ms: end - start, block: Math.max(longest, end - last) });
    };
    root.addEventListener('change', begin, { capture: true, once: true });
  });
}

const cleanUps = [];
const folder = mkdtempSync(join(tmpdir(), 'acp-import-'));
const papa = dirname(createRequire(import.meta.url).resolve('papaparse'));
const site = (options) => serveSite({ after: (work) => cleanUps.push(work) }, options);
const ours = await site({
  html: '<acp-admin></acp-admin>',
  script: `import * as acp from '/dist/acp.js'; (${setUp})(acp, ${JSON.stringify(statuses)});`,
});
const bare = await site({
  html: '<input type="file"><script src="/papa/papaparse.min.js"></script>',
  folders: { papa },
});
const browser = await chromium.launch(launchOptions());

async function measure(url, path, count) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(120_000);
  const session = await page.context().newCDPSession(page);
  const heap = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  };
  await page.goto(url);
  if (url === ours) await page.getByRole('button', { name: 'Import' }).click();
  const input = page.locator('input[type=file]');
  await input.evaluate(watch, url === bare);
  await page.waitForLoadState('networkidle');
  const before = await heap();
  await input.setInputFiles(path);
  const result = await page.evaluate(() => window.measured);
  const mb = (await heap()) - before;
  if (url === ours)
    await page.getByRole('button', { name: `Import ${count.toLocaleString('en')} rows` }).waitFor();
  await page.close();
  return { ...result, mb };
}

const median = (results, name) => results.map((one) => one[name]).sort((a, b) => a - b)[results.length >> 1];

try {
  const figures = [];
  console.log('| Rows | Bare parser, ms | To the preview, ms | Ratio | Longest block, ms | Heap, MB |');
  console.log('| --: | --: | --: | --: | --: | --: |');
  for (const count of [rows, rows * 10]) {
    const path = ordersFile(folder, count);
    const [parsed, previewed] = [[], []];
    for (let run = 0; run < (count === rows ? runs : 3); run++) {
      parsed.push(await measure(bare, path, count));
      previewed.push(await measure(ours, path, count));
    }
    const [floor, ms, mb] = [median(parsed, 'ms'), median(previewed, 'ms'), median(previewed, 'mb')];
    const block = Math.max(...previewed.map((one) => one.block));
    figures.push({ floor, ms, mb, block });
    const cells = [
      count.toLocaleString('en'),
      floor.toFixed(),
      ms.toFixed(),
      (ms / floor).toFixed(2),
      block.toFixed(),
      mb.toFixed(),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
  const [usual, tenfold] = figures;
  const [time, memory] = [tenfold.ms / usual.ms, tenfold.mb / usual.mb];
  console.log(
    `\nTen times the rows: ${time.toFixed(1)} times the time, ${memory.toFixed(1)} times the heap.`,
  );
  console.log(`Load average: ${loadavg()[0].toFixed(1)}.`);
  const missed = [
    usual.ms > 3 * usual.floor && 'more than 3 times the bare parser',
    usual.block > 100 && 'a block of over 100 ms',
    Math.max(time, memory) > 12 && 'more than 12 times the cost for ten times the rows',
  ].filter(Boolean);
  if (missed.length) console.log(`Missed: ${missed.join('; ')}.`);
  process.exitCode = missed.length ? 1 : 0;
} finally {
  await browser.close();
  for (const work of cleanUps) work();
  rmSync(folder, { recursive: true });
}
