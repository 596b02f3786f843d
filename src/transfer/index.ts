import type { ViewConfig } from '../model/config.js';
import type { ExportOptions } from './export-file.js';
import type { ParsedFile, ParseOptions } from './parse-file.js';
import type { FileInput } from './table.js';

export type { ExportOptions, ParsedFile, ParseOptions };

/** Reads a CSV, TSV, XLSX, JSON or JSON Lines file into records. It rejects when the file as a whole cannot be read. */
export const parseFile = async (
  file: FileInput,
  config: ViewConfig,
  options?: ParseOptions,
): Promise<ParsedFile> => (await import('./parse-file.js')).parseFile(file, config, options);

/** Writes every record that matches a query to a file. It rejects, rather than give a short one. */
export const exportFile = async (config: ViewConfig, options?: ExportOptions): Promise<Blob> =>
  (await import('./export-file.js')).exportFile(config, options);
