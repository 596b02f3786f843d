import jsonServer from 'json-server';
import { sharedJson } from './shared.js';

/** The tables with the key `<table>Id`. The eleventh, PlaylistTrack, has a composite key. */
export const chinookTables = [
  'Album',
  'Artist',
  'Customer',
  'Employee',
  'Genre',
  'Invoice',
  'InvoiceLine',
  'MediaType',
  'Playlist',
  'Track',
];

/** A fresh copy of a table's records. */
export const chinookRecords = (table) => sharedJson(`chinook/${table}.json`);

/**
 * json-server with a fresh Chinook in memory. Give `api` to `openPage` or `serveSite`, which serve it on
 * loopback as /api/Track, /api/Track/1 and so on. `rows(table)` is a copy of what the server now holds.
 */
export function chinookServer() {
  // json-server has one name for the key in each database, so every table gets its own.
  const routers = new Map();
  for (const table of [...chinookTables, 'PlaylistTrack']) {
    // It knows no composite keys, so the junction's rows are numbered too.
    const records = chinookRecords(table).map((record, at) => ({ [`${table}Id`]: at + 1, ...record }));
    const router = jsonServer.router({ [table]: records });
    router.db._.id = `${table}Id`;
    routers.set(table, router);
  }

  const api = jsonServer.create();
  api.use((request, response, next) => {
    const router = routers.get(request.path.split('/')[1]);
    return router ? router(request, response, next) : next();
  });
  return { api, rows: (table) => structuredClone(routers.get(table).db.get(table).value()) };
}
