import { columnChoiceOf, type ColumnChoice } from '../../data/column-choice.js';
import type { Source } from '../../data/source.js';
import { listedFields } from './columns.js';

/** The user's choice of columns, with an entry for each field that the list can show. */
export const columnEntries = (source: Source): ColumnChoice =>
  listedFields(source).map(({ name }) => ({
    ...columnChoiceOf(source).find((entry) => entry.name === name),
    name,
  }));
