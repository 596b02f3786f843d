import { defineMessages } from './wording.js';

/** What is said of a query that goes beyond a collection's `supports`. */
export const supportText = defineMessages({
  cannotSearch: 'This list cannot be searched. Clear the search.',
  cannotSort: 'This list cannot be sorted.',
  cannotSortByMany: 'This list can be sorted by only one column at a time.',
  cannotFilter: 'This list cannot be filtered by “{name}” with “{operator}”.',
});
