import { defineMessages } from './wording.js';

/** What an import says of its rows, before and after they are written. */
export const planText = defineMessages({
  planReadOnly: '“{name}” is read-only, so its column is passed over.',
  planReadOnlyDiffers: {
    one: '“{name}” is read-only. In row {row} it differs from what is stored, which stays as it is.',
    other:
      '“{name}” is read-only. In {count} rows, from row {row}, it differs from what is stored, which stays as it is.',
  },
  planLinks: '“{name}” is passed over: its links are records of {junction}. Import them there.',
  planNewKeys: 'The server gave new records keys of its own, not those in the file.',
  planSameKey: 'Row {row} has the same key.',
  planSameValue: 'Row {row} has the same value, which may be used only once.',
  planKeyTaken: 'Another record has this key.',
  planKeyOutside: 'A record outside this list has this key.',
  planCannotCreate: 'This would be a new record, and you may not create any.',
  planCannotUpdate: 'You may not change this record.',
  planNoMatch: 'No {name} has the key or name “{text}”.',
  planManyNamed: '{count} records are named “{text}”. Give the key instead.',
  planKeyOrName: '“{text}” is the key of “{keyed}” and the name of the record with the key {key}.',
  planNoChoice: '“{text}” is not one of the choices.',
  planManyChoices: 'Several choices are called “{text}”. Give the value instead.',
  planNeedsRow: 'It refers to row {row}, which must be saved first.',
  planCircle: 'It refers to row {row}, which leads back here. Give these rows keys.',
  planKeyUnknown: 'It refers to row {row}, and the server did not tell its key. Import this row again.',
  planPerhaps: 'The change may have been made all the same, so check before you try again.',
  planNotSent: 'Not sent, as the calls before it kept failing. {reason}',
  planSkippedHeader: '{name} (not imported)',
  planRowReference: 'The record of row {row}',
  planRowHeader: 'Import: row',
  planReasonHeader: 'Import: problem',
});
