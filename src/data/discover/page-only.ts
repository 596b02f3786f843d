import { discoverText } from '../../i18n/discover-messages.js';
import { Wording } from '../../i18n/wording.js';

const english = new Wording('en');

/** What tells users that a collection's edits reach no server: a heading in the navigation, and each success. */
export const pageOnly = {
  group: english.say(discoverText.pageOnly),
  messages: {
    created: english.say(discoverText.pageOnlyCreated),
    saved: english.say(discoverText.pageOnlySaved),
    deleted: english.say(discoverText.pageOnlyDeleted),
    deleteBody: english.say(discoverText.pageOnlyDeleteBody),
    rowsSaved: english.say(discoverText.pageOnlyRowsSaved),
  },
};
