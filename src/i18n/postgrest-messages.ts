import { defineMessages } from './wording.js';

/** What is said when PostgreSQL or PostgREST refuses something. */
export const postgrestText = defineMessages({
  pgRefused: 'The database refused some of the values.',
  pgTakenTogether: 'Another record already has this combination of values.',
  pgNoTarget: 'The record that this refers to does not exist.',
  pgInUse: 'Records in "{name}" still refer to this one. Change or delete those first.',
  pgBreaksRule: 'The database does not allow this: see its rule "{rule}".',
  pgClashes: 'This clashes with another record.',
  pgOutOfRange: 'This number is outside the range that can be stored.',
  pgGenerated: 'The database sets this value itself. Leave it as it is.',
  pgDenied: 'The database does not give you permission to do this.',
  pgForbidden: 'The database left the record as it was. You may not have permission to change it.',
  pgGone: 'This record no longer exists.',
  pgChanged: 'Someone else changed this record just now, so nothing was saved. Try again.',
  pgUnchecked:
    'Nothing was saved: this view or foreign table cannot check that nobody else has changed {names} meanwhile. Add the column xmin to the view, or set `conflicts: "overwrite"`.',
  pgNoKey: 'The key ({names}) has no value, so nothing was sent.',
  pgKeyShared: '{count} records have this key, so none was changed. Check `primaryKey`.',
  pgNotRows: '{path} did not answer with rows. Check that the URL names a table or a view of PostgREST.',
  pgNoCount: 'The reply has no total. Check that the Content-Range header reaches the page.',
});
