import { median, printTable } from './report.js';

const clicks = (rows) => ['next page', 'sort'].map((step) => `${step}, ${rows} rows, task ms`);

/** A measure, the app to compare with, and the most that ours may be of that app's. */
const goals = [
  ...[
    ['floor', 1.6],
    ['tabulator', 1],
  ].map((goal) => ['cold load, throttled, ms', ...goal]),
  ...[25, 100].flatMap(clicks).flatMap((measure) => [
    [measure, 'floor', 1.5],
    [measure, 'tabulator', 1],
  ]),
  ...clicks(1000).map((measure) => [measure, 'tabulator', 1]),
  ['open 100-field form, task ms', 'floor', 2.5],
  ['first keystroke, task ms', 'floor', 1.25],
  ['later keystroke, task ms', 'floor', 1.25],
  ['JS heap, 100 rows, MB', 'react-admin', 0.25],
];

/** Prints each goal that the samples bear on. */
export function printGoals(samples) {
  const rows = goals.flatMap(([measure, other, most]) => {
    const { acp, [other]: theirs } = samples[measure] ?? {};
    if (!acp || !theirs) return [];
    const ratio = median(acp) / median(theirs);
    return [[measure, other, `${most}`, ratio.toFixed(3), ratio <= most ? 'met' : 'missed']];
  });
  if (rows.length) printTable(['Measure', 'Against', 'Goal', 'Ratio', ''], rows);
}
