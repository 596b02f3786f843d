export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Prints a Markdown table whose first column is text, and the rest figures. */
export function printTable(head, rows) {
  const figure = (cell) =>
    typeof cell === 'number'
      ? cell.toLocaleString('en', { maximumFractionDigits: cell < 100 ? 1 : 0 })
      : cell;
  for (const row of [head, head.map((_, at) => (at ? '--:' : '---')), ...rows])
    console.log(`| ${row.map(figure).join(' | ')} |`);
  console.log();
}

/** Fails the run, and lets it go on. */
export function check(holds, complaint) {
  if (holds) return;
  console.error(`Missed: ${complaint}`);
  process.exitCode = 1;
}
