/* global acp, admin, part, until */
// node test/bench/leaks.js
// What a page holds on to while it goes from a list to a form and back, again and again.
import { withBlankAdmin } from './blank.js';
import { check, printTable } from './report.js';

const STOPS = [20, 100, 300, 500];
// Code is still being compiled, and the history grows to the browser's limit.
const MOST_GROWTH_MB = 0.5;

function define() {
  const rows = (count, more) =>
    Array.from({ length: count }, (_, at) => ({ id: at + 1, name: `N${at}`, ...more }));
  const id = { type: 'auto' };
  admin.define('Orders', {
    fields: {
      id,
      name: { required: true, tooltip: 'Any' },
      status: { options: ['new', 'sold'] },
      due: { type: 'date' },
      tags: { type: 'list' },
      maker: { to: 'Makers' },
    },
    ...acp.memory(rows(25, { status: 'new', due: '2024-03-10', tags: ['a'], maker: 1 })),
  });
  admin.define('Makers', { fields: { id, name: {} }, ...acp.memory(rows(200)) });
}

/** Each round opens a record and types in it, saves it or takes the typing back, and visits another list. */
async function goRound([from, to]) {
  const name = () => part('acp-form')?.querySelector('[name=name]');
  for (let round = from; round < to; round++) {
    await admin.navigate(`/orders/${1 + (round % 25)}/edit`);
    await until(name);
    name().select();
    document.execCommand('insertText', false, `Round ${round}`);
    const form = part('acp-form').host;
    if (round % 2) form.reset();
    else await form.submit();
    for (const list of round % 10 ? ['/orders'] : ['/makers', '/orders']) {
      await admin.navigate(list);
      await until(() => !part('acp-form') && part('acp-table')?.querySelector('td a'));
    }
  }
  // Until the last notification has gone.
  await until(() => !admin.shadowRoot.querySelector('.toast'));
}

const samples = [];
await withBlankAdmin(async (open) => {
  const { page, cdp, heap } = await open();
  await page.evaluate(define);
  for (const [at, stop] of STOPS.entries()) {
    await page.evaluate(goRound, [STOPS[at - 1] ?? 0, stop]);
    const megabytes = await heap();
    const { jsEventListeners, nodes } = await cdp.send('Memory.getDOMCounters');
    const { detachedNodes } = await cdp.send('DOM.getDetachedDomNodes');
    samples.push({ megabytes, listeners: jsEventListeners, nodes, detached: detachedNodes.length });
    await cdp.send('DOM.disable').catch(() => undefined);
  }
});

printTable(
  ['Rounds', 'Heap, MB', 'Listeners', 'Nodes', 'Detached trees'],
  samples.map((sample, at) => [STOPS[at], ...Object.values(sample)]),
);
const [, warm, , last] = samples;
check(last.megabytes - warm.megabytes <= MOST_GROWTH_MB, 'the heap grows');
for (const kind of ['listeners', 'nodes', 'detached']) check(last[kind] <= warm[kind], `${kind} add up`);
