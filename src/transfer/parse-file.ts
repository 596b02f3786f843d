import type { Row, ViewConfig } from '../model/config.js';
import type { LoneOptions } from './lone-source.js';
import type { FileInput, Work } from './table.js';

export interface ParseOptions extends LoneOptions, Work {}

export interface ParsedFile {
  records: Row[];
  problems: { row: number; field: string; message: string }[];
}

export declare function parseFile(
  file: FileInput,
  config: ViewConfig,
  options?: ParseOptions,
): Promise<ParsedFile>;
