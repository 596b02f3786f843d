import { defineMessages } from './wording.js';

/** What exporting says. */
export const exportText = defineMessages({
  exportTitle: 'Export {name}',
  exportStart: 'Export',
  exportWhich: 'Records',
  exportSelected: 'Selected',
  exportMatching: 'All matching',
  exportAll: 'All',
  exportCounted: '{name} ({count})',
  exportFormat: 'Format',
  exportColumns: 'Columns',
  exportEveryColumn: 'All columns',
  exportNoColumns: 'Choose at least one column.',
  exportNoKey: 'Without the key, importing this file adds new records instead of updating these.',
  exportRelations: 'Related records',
  exportKeys: 'As keys',
  exportNames: 'As names',
  exportReading: 'Reading the records…',
  exportWriting: 'Writing the file…',
  exportDone: { one: 'Exported one record.', other: 'Exported {count} records.' },
  exportFailed: 'The export failed, and no file was saved.',
  exportShort: 'Only {done} of {count} records came from the server.',
  exportUnsteady: 'The records changed or moved while they were being read, so some could be missing.',
  exportStuck: 'The server gives no more than the first {count} records, so some could be missing.',
  exportLongText:
    'Row {row}, “{name}”: the text has {count} characters, and an Excel cell holds {limit}. Choose CSV or JSON.',
  exportManyRows: 'An Excel sheet holds {limit} records, and there are more. Choose CSV or JSON.',
});
