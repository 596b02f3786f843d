// node test/bench/server.js [--seconds 2] [--rounds 5]
// The server against bare Express routes on the same functions. Each runs in a process of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { loadavg } from 'node:os';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { loopback } from '../tools/serve.js';

const CLIENTS = 50;
const GOAL = 0.5;
const WARM_UP = { requests: 6000, seconds: 20 };
const SHARED_ROW = 1000;

const { values } = parseArgs({
  options: { seconds: { type: 'string', default: '2' }, rounds: { type: 'string', default: '5' } },
});
const [seconds, rounds] = [Number(values.seconds), Number(values.rounds)];

async function start(kind) {
  const child = fork(new URL('../backends/server/bench-host.js', import.meta.url), [kind]);
  const [port] = await once(child, 'message');
  const origin = `http://${loopback}:${port}`;
  const agent = new Agent({ keepAlive: true, maxSockets: CLIENTS });

  /** A signed-in user with a record of their own, whose `count` they raise by one in each write. */
  async function connect(id) {
    const cookies = new Map();
    async function send(path, body) {
      const headers = {
        origin,
        'content-type': 'application/json',
        cookie: [...cookies.values()].join('; '),
      };
      const sent = request(origin + path, { agent, headers, method: body ? 'POST' : 'GET', timeout: 20_000 });
      sent.on('timeout', () => sent.destroy(new Error('No answer.'))).end(body && JSON.stringify(body));
      const [reply] = await once(sent, 'response');
      for (const line of reply.headers['set-cookie'] ?? [])
        cookies.set(line.split('=')[0], line.split(';')[0]);
      return { status: reply.statusCode, location: reply.headers.location, text: await text(reply) };
    }
    await send(`/sign-in/${id}`);
    const key = (await send('/admin/')).location?.slice(2) ?? '';
    const call = (operation, data) =>
      send(`/admin/api/data/${operation}${key}`, { collection: 'Items', ...data });
    const raise = (row, count) =>
      call('update', { key: row, changes: { count: count + 1 }, previous: { count } });
    const countOf = async (row) => JSON.parse((await call('readOne', { key: row })).text).count;
    return { id, count: 0, step: id, call, raise, countOf };
  }
  const clients = await Promise.all(Array.from({ length: CLIENTS }, (_, at) => connect(at + 1)));
  return {
    kind,
    clients,
    errors: 0,
    rates: { list: [], write: [] },
    costs: { list: [], write: [] },
    cpuTime: async () => (child.send('cpu'), (await once(child, 'message'))[0]),
    stop: () => (agent.destroy(), child.disconnect()),
  };
}

const workloads = {
  async list(client) {
    const query = { start: (client.step++ % 40) * 25, limit: 25, sort: [], search: '', filter: {} };
    const { status, text: page } = await client.call('read', { query });
    return status === 200 && page.includes(`"id":${query.start + 25},`);
  },
  write: async (client) => (await client.raise(client.id, client.count++)).status === 200,
};

async function rateOf(host, work, { requests = Infinity, seconds }) {
  const began = performance.now();
  let done = 0;
  async function keepAsking(client) {
    for (; done < requests && performance.now() - began < seconds * 1000; done++) {
      if (!(await work(client).catch(() => false))) host.errors++;
    }
  }
  await Promise.all(host.clients.map(keepAsking));
  return { done, rate: (done * 1000) / (performance.now() - began) };
}

/** All clients add their mark to one record at once, and start again when told of a conflict. */
async function lostUnderContention({ clients }) {
  const deadline = performance.now() + 60_000;
  const nameOf = async (client) => JSON.parse((await client.call('readOne', { key: SHARED_ROW })).text).name;
  async function append(client) {
    while (performance.now() < deadline) {
      const name = await nameOf(client);
      const update = { key: SHARED_ROW, changes: { name: `${name} <${client.id}>` }, previous: { name } };
      if ((await client.call('update', update)).status !== 409) return;
    }
  }
  await Promise.all(clients.map(append));
  const name = await nameOf(clients[0]);
  return clients.filter(({ id }) => !name.includes(`<${id}>`)).length;
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const hosts = await Promise.all(['bare', 'acp'].map(start));
const [bare, ours] = hosts;
try {
  // The first round warms up. The order alternates, so that other load on the machine falls on both alike.
  for (let round = 0; round <= rounds; round++) {
    for (const [name, work] of Object.entries(workloads)) {
      for (const host of round % 2 ? hosts : hosts.toReversed()) {
        const before = await host.cpuTime();
        const { done, rate } = await rateOf(host, work, round ? { seconds } : WARM_UP);
        const spent = (await host.cpuTime()) - before;
        if (round) host.rates[name].push(rate);
        if (round) host.costs[name].push(spent / done);
      }
    }
  }
  const stored = await Promise.all(ours.clients.map((client) => client.countOf(client.id)));
  const writes = ours.clients.reduce((sum, { count }) => sum + count, 0);
  const lost = writes - stored.reduce((sum, count) => sum + count) + (await lostUnderContention(ours));
  const errors = bare.errors + ours.errors;
  const results = Object.keys(workloads).map((workload) => {
    const ratios = ours.rates[workload].map((rate, at) => rate / bare.rates[workload][at]);
    return {
      workload,
      'Express, per second': Math.round(median(bare.rates[workload])),
      'acp, per second': Math.round(median(ours.rates[workload])),
      'CPU µs, Express / acp': hosts.map(({ costs }) => Math.round(median(costs[workload]))).join(' / '),
      ratio: Math.floor(median(ratios) * 100) / 100,
      range: `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
    };
  });
  console.table(results);
  console.log(`${CLIENTS} clients: ${errors} errors, ${lost} of ${writes + CLIENTS} writes lost.`);
  console.log(`Load average: ${loadavg()[0].toFixed(1)}.`);
  if (errors || lost || results.some(({ ratio }) => !(ratio >= GOAL))) {
    console.error(`Missed: the goal is no error, no lost write, and a ratio of ${GOAL} or more.`);
    process.exitCode = 1;
  }
} finally {
  for (const host of hosts) host.stop();
}
