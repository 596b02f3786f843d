import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { postgrest } from '../../src/data/index.js';
import { planOf, times } from '../unit/transfer/plan-support.js';
import { needsPostgres, startBoth } from './postgres/servers.js';

const prepare = (sql) =>
  sql(`
    create table teams (id uuid primary key default gen_random_uuid(), name text);
    insert into teams (name) values ('Red');
    create table staff (
      id serial primary key, name text not null unique, boss int references staff, team uuid references teams);
    insert into staff values (1000, 'Taken')`);

describe('importing through PostgREST', needsPostgres, () => {
  let server;
  before(async () => (server = await startBoth(prepare)));
  after(() => server?.stop());

  it('writes all of a batch but the row that breaks a unique constraint', async () => {
    const id = { type: 'auto' };
    const rows = times(200, (id) => ({ id, name: id === 7 ? 'Taken' : `P${id}`, boss: 200, team: 'RED' }));
    rows[199].boss = 'P199';
    const fields = { id, name: {}, boss: { to: 'Things' }, team: { to: 'Teams' } };
    const { plan, outcome, write, fix } = await planOf(
      { fields, ...postgrest(`${server.url}/staff`) },
      rows,
      {
        name: 'Teams',
        fields: { id, name: {} },
        ...postgrest(`${server.url}/teams`),
      },
    );
    assert.equal(plan.counts.create, 200);
    await write();
    assert.deepEqual(outcome()[6], { '': 'Name: This value is already in use.' });
    assert.equal(plan.counts.created, 199);
    await fix(6, { name: 'P7' });
    await write();
    assert.deepEqual(
      await server.sql('select id, name, boss from staff where team is not null order by id'),
      times(200, (id) => ({ id, name: `P${id}`, boss: id === 200 ? 199 : 200 })),
    );
  });
});
