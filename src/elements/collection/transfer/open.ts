import type { AcpCollection } from '../collection.js';

const busy = new WeakSet<AcpCollection>();

/** Fetches the import or export screen and opens it. A second press while it is on its way does nothing. */
export async function openTransfer(host: AcpCollection, way: 'import' | 'export'): Promise<void> {
  if (busy.has(host)) return;
  busy.add(host);
  let open: (host: AcpCollection) => Promise<void>;
  try {
    open =
      way === 'import'
        ? (await import('./import-dialog.js')).openImport
        : (await import('./export-dialog.js')).openExport;
  } finally {
    busy.delete(host);
  }
  await open(host);
}
