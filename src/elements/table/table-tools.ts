import { nothing } from 'lit';
import type { Source } from '../../data/source.js';
import type { Key, Row } from '../../model/config.js';
import { encodeKey, keyOf } from '../../model/key.js';
import type { View } from '../lazy-view.js';
import { tablePrintStyles } from '../print.styles.js';
import { AimKeeper } from './aim-keeper.js';
import { resizeColumn, resizeStyles } from './column-resize.js';
import { LongPage, longPageStyles } from './long-page.js';
import { PlaceKeeper } from './place-keeper.js';
import { selectionTest, withSelected } from './selection.js';
import type { AcpTable } from './table.js';

/** Clipped content adds nothing to a cell's scroll width, so the text itself is measured. */
function isCut(cell: HTMLElement): boolean {
  const range = new Range();
  range.selectNodeContents(cell);
  const { paddingLeft, paddingRight } = getComputedStyle(cell);
  return (
    range.getBoundingClientRect().width >
    cell.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) + 1
  );
}

/** What every table does once the user reaches for it: selecting, resizing columns, showing cut text. */
export class TableTools implements View {
  readonly styles = [resizeStyles, longPageStyles, tablePrintStyles];
  /** The row that a shift-click reaches back to. */
  #anchor: string | undefined;

  constructor(readonly table: AcpTable) {
    new LongPage(table);
    new PlaceKeeper(table);
    new AimKeeper(table);
    table.root.addEventListener('pointerdown', (event) => resizeColumn(table, event as PointerEvent));
    table.root.addEventListener('pointerover', ({ target }) => {
      const cell = (target as HTMLElement).closest('td');
      if (cell?.dataset.label) cell.title = isCut(cell) ? cell.textContent.trim() : '';
    });
  }

  get #source(): Source {
    return this.table.source as Source;
  }

  isSelected(): (key: Key) => boolean {
    return selectionTest(this.#source.collection, this.table.selection);
  }

  /** Selects a row, or with `range` all from the last one chosen. With no record, it is all of the table's rows. */
  select(selected: boolean, record?: Row, range?: boolean): void {
    const { table } = this;
    const { collection } = this.#source;
    const idOf = (row: Row): string => encodeKey(collection, keyOf(collection, row) ?? '');
    let rows = table.rows;
    if (record) {
      const ends = [range ? this.#anchor : undefined, idOf(record)].map((id) =>
        rows.findIndex((row) => idOf(row) === id),
      );
      rows = ends.includes(-1) ? [record] : rows.slice(Math.min(...ends), Math.max(...ends) + 1);
      this.#anchor = idOf(record);
    }
    const keys = rows.map((row) => keyOf(collection, row)).filter((key) => key !== undefined);
    // Unticking the header's box under "all matching" means none, not all but this page.
    const none = !record && !selected && 'query' in table.selection;
    table.selection = none ? { keys: [] } : withSelected(collection, table.selection, keys, selected);
    table.emit('acp-select', { selection: table.selection });
  }

  render(): unknown {
    return nothing;
  }
}
