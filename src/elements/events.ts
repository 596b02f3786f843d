import type { Selection } from '../data/selection.js';
import type { DataEvents } from '../data/store.js';
import type { Key, Row } from '../model/config.js';
import type { FormMode } from '../model/field-config.js';
import type { Query, Sort } from '../model/query.js';

export type { Selection };

export type AdminState = 'ready' | 'busy' | 'offline' | 'signed-out';

interface FormDetail {
  collection: string;
  mode: FormMode;
  record: Row;
  changes: Row;
}

/** The `detail` of each event. */
export interface AcpEvents extends DataEvents {
  'acp-load': { collection: string; records: readonly Row[]; total: number | undefined };
  'acp-change': { field: string; value: unknown; record: Row };
  'acp-submit': FormDetail;
  'acp-cancel': FormDetail;
  'acp-open': { collection: string; key: Key | undefined; record: Row | undefined; mode: FormMode };
  'acp-sort': { sort: Sort[] };
  'acp-select': { selection: Selection };
  'acp-page': { page: number; pageSize: number | undefined };
  'acp-query': { query: Query };
  'acp-navigate': { path: string };
  'acp-navigated': { path: string };
  'acp-state': { state: AdminState };
}

export type AcpEventMap = { [Type in keyof AcpEvents]: CustomEvent<AcpEvents[Type]> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the DOM's own map
  interface GlobalEventHandlersEventMap extends AcpEventMap {}
}
