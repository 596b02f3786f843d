import type Grid from './grid.js';

export const cellsOf = (row: Element): HTMLElement[] => [
  ...row.querySelectorAll<HTMLElement>(':scope > td[data-label]'),
];

/** Marks the tab stop, the block and the refused cells. Returns the cursor's cell, if that is in the page. */
export function markCells({ table, cursor, writes }: Grid): HTMLElement | undefined {
  const places = new Map(table.rows.map((record, at) => [record, table.firstRow + at]));
  let current: HTMLElement | undefined;
  for (const element of table.rowElements) {
    const row = places.get(element.record) ?? -1;
    for (const [column, cell] of cellsOf(element).entries()) {
      const field = table.columns[column]?.field;
      const message = field && writes.entryOf(element.record, field)?.message;
      if (row === cursor.at.row && column === cursor.at.column) current = cell;
      Object.assign(cell, {
        tabIndex: cell === current ? 0 : -1,
        ariaSelected: cursor.isBlock ? `${cursor.holds({ row, column })}` : null,
        ariaInvalid: message ? 'true' : null,
        ariaDescription: message ?? null,
      });
      for (const link of cell.querySelectorAll('a')) link.tabIndex = -1;
    }
  }
  // In a long list, the cursor may have scrolled out of the page.
  if (!current) table.root.querySelector<HTMLElement>('td[data-label]')?.setAttribute('tabindex', '0');
  return current;
}
