/* global acp, admin, part, until */
// node test/bench/leaks.js
// What a page holds on to while it goes from a list to a form and back, again and again.
import { withBlankAdmin } from './blank.js';
import { check, printTable } from './report.js';

const STOPS = [20, 100, 300, 500];
const MOST_GROWTH_KB = 40;

/** The kilobytes of the page's own objects and texts. The rest of the heap is mostly code, which V8 goes on optimising. */
async function dataIn(cdp) {
  const pieces = [];
  const keep = ({ chunk }) => pieces.push(chunk);
  cdp.on('HeapProfiler.addHeapSnapshotChunk', keep);
  await cdp.send('HeapProfiler.takeHeapSnapshot');
  cdp.off('HeapProfiler.addHeapSnapshotChunk', keep);
  const { snapshot, nodes } = JSON.parse(pieces.join(''));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  const size = fields.indexOf('self_size');
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length)
    if (/^(object|array|closure|regexp|number|.*string)$/.test(types[nodes[at]])) bytes += nodes[at + size];
  return bytes / 1000;
}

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
    const data = await dataIn(cdp);
    const { jsEventListeners, nodes } = await cdp.send('Memory.getDOMCounters');
    const { detachedNodes } = await cdp.send('DOM.getDetachedDomNodes');
    samples.push({ megabytes, data, listeners: jsEventListeners, nodes, detached: detachedNodes.length });
    await cdp.send('DOM.disable').catch(() => undefined);
  }
});

printTable(
  ['Rounds', 'Heap, MB', 'Of it data, kB', 'Listeners', 'Nodes', 'Detached trees'],
  samples.map((sample, at) => [STOPS[at], ...Object.values(sample)]),
);
const [, warm, , last] = samples;
check(last.data - warm.data <= MOST_GROWTH_KB, 'the heap grows');
for (const kind of ['listeners', 'nodes', 'detached']) check(last[kind] <= warm[kind], `${kind} add up`);
