import { defineMessages } from './wording.js';

/** What the sidebar says of the user and of discovery. */
export const gateText = defineMessages({
  account: 'Account: {name}',
  skippedCount: '{count} left out',
});
