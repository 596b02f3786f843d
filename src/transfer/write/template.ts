import type { Source } from '../../data/source.js';
import type { Field } from '../../model/field.js';
import { columnsFor, type Format } from './columns.js';
import { writeTable } from './write-table.js';

/** A file to fill in and import. JSON has no header row, so it gets one empty record. */
export const templateFile = (source: Source, fields: readonly Field[], format: Format): Promise<Blob> =>
  writeTable(format, columnsFor(source, fields, format), format === 'json' ? [[]] : [], {
    sheetName: source.wording.text(source.collection.label),
  });
