import { supportText } from '../i18n/support-messages.js';
import { fieldOf } from '../model/collection.js';
import type { Query } from '../model/query.js';
import { beyondSupport } from '../model/supports.js';
import type { Source } from './source.js';

const refusals = {
  search: supportText.cannotSearch,
  sort: supportText.cannotSort,
  sortByMany: supportText.cannotSortByMany,
  filter: supportText.cannotFilter,
};

/** Refuses a query that asks for more than `supports` allows: a backend might ignore that part in silence. */
export function requireSupport({ collection, wording }: Source, query: Query): void {
  const excess = beyondSupport(collection.supports ?? {}, query);
  if (!excess) return;
  const { field = '', operator = '' } = excess.condition ?? {};
  const name = wording.text(fieldOf(collection, field)?.label ?? field);
  throw new Error(wording.say(refusals[excess.part], { name, operator }));
}
