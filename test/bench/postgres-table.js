// A table whose rows are hashed across two PostgreSQL servers, so that every page is read from both.
import { loopback } from '../tools/serve.js';

const columns = `(id bigint not null, placed timestamptz not null, customer integer not null,
  status text not null, amount numeric(10, 2) not null, note text)`;

const EPOCH = Date.UTC(2020, 0, 1);

/** When the order with this id was placed. Each moment has two. */
export const placedAt = (id) => new Date(EPOCH + Math.floor(id / 2) * 30_000).toISOString();

const CUSTOMERS = 50_000;

const fill = ({ sql }, name, half, rows) =>
  sql(`
    create table ${name} ${columns} partition by hash (id);
    create unlogged table ${name}_${half} partition of ${name} for values with (modulus 2, remainder ${half});
    insert into ${name}_${half}
      select id, '${placedAt(0)}'::timestamptz + id / 2 * interval '30 seconds', id * 7919 % ${CUSTOMERS},
        (array['new', 'paid', 'sent', 'refunded'])[id % 4 + 1], id % 50000 / 100.0, 'Order ' || id
      from (select generate_series(1, ${rows}::bigint) as id) ids
      where satisfies_hash_partition('${name}'::regclass, 2, ${half}, id);
    alter table ${name}_${half} add primary key (id);
    create index on ${name}_${half} (placed, id);
    create index on ${name}_${half} (customer, id);
    analyze ${name}_${half}`);

export const connect = (near, { port, password }) =>
  near.sql(`
    create extension postgres_fdw;
    create server far foreign data wrapper postgres_fdw options (host '${loopback}', port '${port}', dbname 'postgres');
    create user mapping for public server far options (user 'owner', password '${password}')`);

/** `near` holds `<name>_0`, and reaches `<name>_1` on `far`. */
export async function makeTable(near, far, name, rows) {
  await Promise.all([fill(near, name, 0, rows), fill(far, name, 1, rows)]);
  await near.sql(`
    create foreign table ${name}_1 partition of ${name} for values with (modulus 2, remainder 1) server far;
    analyze ${name}_1`);
}
