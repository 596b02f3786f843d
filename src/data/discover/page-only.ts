import { discoverText } from '../../i18n/discover-messages.js';
import { standIn } from '../../i18n/stand-in.js';

/** What tells users that a collection's edits reach no server: a heading in the navigation, and each success. */
export const pageOnly = {
  group: standIn(discoverText.pageOnly),
  messages: {
    created: standIn(discoverText.pageOnlyCreated),
    saved: standIn(discoverText.pageOnlySaved),
    deleted: standIn(discoverText.pageOnlyDeleted),
    deleteBody: standIn(discoverText.pageOnlyDeleteBody),
    rowsSaved: standIn(discoverText.pageOnlyRowsSaved),
  },
};
