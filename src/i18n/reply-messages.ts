import { defineMessages } from './wording.js';

/** What is said when a data function returns the wrong thing. */
export const replyText = defineMessages({
  wrongList: '`{operation}` returned {got}, but an array of records or { records, total } was expected.',
  wrongRow: '`{operation}` returned {got} as row {row}, but a record (an object) was expected.',
  missingKey:
    '`{operation}` returned row {row} with no "{field}", but every record needs its key. Check `primaryKey`.',
  duplicateKey:
    '`{operation}` returned two rows with the key {key}, but each key must be unique. Check `primaryKey`.',
  wrongTotal: '`{operation}` gave {got} as the total, but a whole number was expected.',
  wrongRecord: '`{operation}` returned {got}, but the record with the key {key}, or null, was expected.',
  wrongWidgetData:
    '`read` returned {got}, which the "{template}" template cannot show. It expects {expected}.',
  anArray: 'an array',
  anObject: 'an object with the properties {names}',
  anEmptyObject: 'an object with no properties',
  aResponse: 'a Response (await its json() first)',
  aNumber: 'a number or { value }',
  aString: 'a string',
});
