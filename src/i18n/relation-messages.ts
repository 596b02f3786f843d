import { defineMessages } from './wording.js';

/** What relations, files and lists of rows say where they are only shown. */
export const relationText = defineMessages({
  missing: '{key} (missing)',
  andMore: '+{count} more',
  unavailable: 'Could not be loaded',
  rowCount: { one: '{count} row', other: '{count} rows' },
});
