import { defineMessages } from './wording.js';

/** What acp-elements/server says to staff. */
export const serverText = defineMessages({
  serverFault: 'Something went wrong on the server. Its log has the details, under {reference}.',
  serverNoSession: 'You are not signed in. Sign in to the site, then try again.',
  serverIdle: 'You have been away for a while. Sign in again.',
  serverWrongKey: 'This address belongs to another session.',
  serverOtherUser: 'Someone else has signed in since this page was opened.',
  serverNoAccess: 'Your account has no access to this admin.',
  serverForeign: 'The request did not come from this admin’s own page.',
  serverTooLarge: 'The request is larger than the limit of {limit} bytes ({name}).',
  serverNotOffered: 'Choose one of the options.',
  serverRowChanged: 'Someone else has changed or removed this row. Remove it, or open the record again.',
  serverOtherAnswer: 'The answer did not come from the admin’s server. You may need to sign in again.',
  serverOpenAgain: 'Open the admin',
});
