import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { discovered, query } from '../../unit/discover/support.js';
import { lacksFastApi } from '../rest/servers.js';

async function start(t) {
  const python = ['/usr/bin/python3', 'python3'].find(
    (one) => spawnSync(one, ['-c', 'import fastapi']).status === 0,
  );
  const app = fileURLToPath(new URL('fastapi_app.py', import.meta.url));
  const child = spawn(python, ['-B', app], { stdio: ['ignore', 'pipe', 'inherit'] });
  t.after(() => child.kill('SIGKILL'));
  const [port] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  assert.equal(child.exitCode, null, 'The app did not start.');
  return `http://127.0.0.1:${Number(port)}`;
}

it(
  'makes working collections from the /openapi.json of a FastAPI app',
  { skip: lacksFastApi() },
  async (t) => {
    const { all, names, by } = await discovered(`${await start(t)}/openapi.json`);
    const { items } = by;
    assert.deepEqual([names, all.skipped.map(({ name }) => name)], [['makers', 'items'], ['GET /health']]);
    const { id, name, status, released, maker_id: maker } = items.fields;
    assert.deepEqual(
      [id, name],
      [{ type: 'auto' }, { type: 'string', max: 20, hint: 'As on the label', required: true }],
    );
    assert.deepEqual(
      [status.options, status.default, status.hint, released.type],
      [['draft', 'live'], 'draft', undefined, 'date'],
    );
    assert.deepEqual(maker, { type: 'relation', to: 'makers', required: true, editable: 'create' });
    assert.deepEqual(items.supports, { search: false, sort: false, operators: { status: ['eq'] } });

    const idsOf = async (parts) => (await items.read(query(parts))).records.map((record) => record.id);
    assert.deepEqual(
      await idsOf({ start: 100, limit: 100 }),
      Array.from({ length: 30 }, (_, at) => at + 101),
    );
    assert.deepEqual(await idsOf({ limit: 2, filter: { status: { eq: 'draft' } } }), [2, 4]);

    await assert.rejects(items.create({ name: 'Jug', price: 0, maker_id: 1 }), ({ fields }) =>
      /greater than 0/.test(fields.price),
    );
    const previous = await items.create({ name: 'Jug', price: 2, released: '2024-03-10', maker_id: 1 });
    await items.update(previous.id, { ...previous, price: 3 }, { previous, changes: { price: 3 } });
    assert.deepEqual(await items.readOne(131), {
      id: 131,
      name: 'Jug',
      price: 3,
      status: 'draft',
      released: '2024-03-10',
      maker_id: 1,
    });
    await items.delete(131);
    assert.equal(await items.readOne(131), null);
  },
);
