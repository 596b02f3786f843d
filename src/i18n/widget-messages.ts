import { defineMessages } from './wording.js';

/** What widgets say. */
export const widgetText = defineMessages({
  noData: 'No data',
  changeFrom: 'from {value}',
  trend: 'Trend from {first} to {last}',
  chartOf: 'Chart: {name}. Its data is in the table that follows.',
  chartData: 'Data',
  otherSlices: 'Other',
  someRows: 'an array of objects',
  someItems: 'an array of strings or of { label, value, href }',
  noColumn: '`{option}` names "{name}", which no row has. The rows have: {names}.',
  noTemplate: 'There is no <template> with the id "{id}".',
  foreignTemplate: 'The template "{url}" is on another origin. Only paths on this one are loaded.',
  templateFailed: 'The template "{url}" could not be loaded: status {status}.',
});
