import type { ViewConfig } from '../model/config.js';
import type { Query } from '../model/query.js';
import type { LoneOptions } from './lone-source.js';
import type { Work } from './table.js';

export interface ExportOptions extends LoneOptions, Work {
  format?: 'csv' | 'xlsx' | 'json';
  query?: Partial<Query>;
  fields?: readonly string[];
}

export declare function exportFile(config: ViewConfig, options?: ExportOptions): Promise<Blob>;
