import { createRequire } from 'node:module';
import { after } from 'node:test';
import { fromReactAdmin, postgrest } from '../../src/data/index.js';
import { conforms } from './conformance.js';
import { insertAll, needsPostgres, startBoth } from './postgres/servers.js';

const require = createRequire(import.meta.url);

let starting;
after(async () => (await starting)?.stop());

/** The suites take turns with one table, and each leaves it as it found it. */
const onPostgrest = (adapt) => async (things) => {
  starting ??= startBoth(async (sql) => {
    await sql(`create table things (id serial primary key, name text not null, kind text not null, note text,
      size integer, price numeric not null, active boolean not null, day date not null)`);
    await insertAll(sql, 'things', things);
    await sql("select setval('things_id_seq', max(id)) from things");
  });
  return adapt((await starting).url);
};

for (const options of [{}, { paging: 'keyset', count: 'estimated' }]) {
  conforms(
    `postgrest by ${options.paging ?? 'offset'}`,
    onPostgrest((url) => postgrest(`${url}/things`, options)),
    needsPostgres,
  );
}

function reactAdminProvider(apiUrl) {
  const { default: provider, defaultPrimaryKeys, defaultSchema } = require('@raphiniert/ra-data-postgrest');
  const { fetchUtils } = require('ra-core');
  return provider({
    apiUrl,
    httpClient: fetchUtils.fetchJson,
    defaultListOp: 'eq',
    primaryKeys: defaultPrimaryKeys,
    schema: defaultSchema,
    sortOrder: 'asc,desc.nullslast',
  });
}

// This provider has no search: it would take `q` for a column.
const bridged = (options) =>
  onPostgrest((url) =>
    fromReactAdmin(reactAdminProvider(url), 'things', { supports: { search: false }, ...options }),
  );

// Sorting by one field, the bridge cannot put the nulls of a column in the order of their keys.
conforms('fromReactAdmin on ra-data-postgrest', bridged(), { ...needsPostgres, nullsLast: false, runs: 40 });

/** The provider adds the last direction to whatever it is given as the field. */
const sort = (all) => ({
  field: [
    ...all.slice(0, -1).map(({ field, direction }) => `${field}.${direction}.nullslast`),
    all.at(-1).field,
  ].join(),
  order: all.at(-1).direction.toUpperCase(),
});
conforms('fromReactAdmin, told how that provider sorts,', bridged({ sort }), { ...needsPostgres, runs: 60 });
