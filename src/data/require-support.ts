import { supportText } from '../i18n/support-messages.js';
import { fieldOf } from '../model/collection.js';
import type { Query } from '../model/query.js';
import { supportsOperator } from '../model/supports.js';
import type { Source } from './source.js';

/** Refuses a query that asks for more than `supports` allows: a backend might ignore that part in silence. */
export function requireSupport({ collection, wording }: Source, { search, sort, filter }: Query): void {
  const { supports = {} } = collection;
  if (search && supports.search === false) throw new Error(wording.say(supportText.cannotSearch));
  if (sort.length && supports.sort === false) throw new Error(wording.say(supportText.cannotSort));
  if (sort.length > 1 && supports.sort === 'single')
    throw new Error(wording.say(supportText.cannotSortByMany));
  for (const [field, condition] of Object.entries(filter)) {
    for (const [operator, operand] of Object.entries(condition)) {
      if (operand === undefined || supportsOperator(collection, field, operator)) continue;
      const name = wording.text(fieldOf(collection, field)?.label ?? field);
      throw new Error(wording.say(supportText.cannotFilter, { name, operator }));
    }
  }
}
