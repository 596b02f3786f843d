import { defineMessages } from './wording.js';

/** What inline editing, reordering, long lists and logs say. */
export const tableText = defineMessages({
  cellsNotSaved: { one: 'One cell is not saved.', other: '{count} cells are not saved.' },
  cellHeld: 'Not saved, as another cell of this row is not valid.',
  notAnOption: '“{text}” is not one of the choices.',
  noSuchName: 'No {name} is called “{text}”.',
  severalNamed: 'More than one {name} is called “{text}”.',
  pasteTooLarge:
    'The pasted block of {rows} × {columns} cells does not fit from this cell. Nothing was pasted.',
  rowsSaved: { one: 'Saved one row.', other: 'Saved {count} rows.' },
  yearFirst: 'Year first, as in {example}',
  partlyMoved: 'Other records were renumbered on the way, and could not be put back.',
  order: 'Order',
  reorder: 'Reorder {name}',
  reorderHint: 'Drag it, or press Space and use the arrow keys.',
  reorderUnsorted: 'Sort by {name} to reorder.',
  grabbed:
    'Picked up {name}, at position {number}. Use the arrow keys, then Space to drop it or Escape to cancel.',
  atPosition: 'Position {number}.',
  dropped: 'Dropped {name} at position {number}.',
  dropCancelled: '{name} stays where it was.',
  notMoved: '{name} could not be moved, so the list shows the stored order. {reason}',
  notNumbered: '`orderedBy` names "{name}", which holds {value} and not a number. Give a `reorder` function.',
  shownCount: '{count} shown',
  shownOf: '{count} of {total}',
  details: 'Details',
  detailsOf: 'Details of {name}',
  follow: 'Follow',
  newEntries: { one: 'Show one new entry', other: 'Show {count} new entries' },
  manyNewEntries: 'Show {count}+ new entries',
  timeRange: 'Time',
  anyTime: 'Any time',
  otherTime: 'As filtered',
  lastMinutes: 'Last {count} minutes',
  lastHours: { one: 'Last hour', other: 'Last {count} hours' },
  lastDays: 'Last {count} days',
});
