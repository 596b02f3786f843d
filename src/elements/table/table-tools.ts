import { css, nothing } from 'lit';
import { columnChoiceOf } from '../../data/column-choice.js';
import { chooseColumns } from '../../data/saved-views.js';
import type { Source } from '../../data/source.js';
import type { Key, Row } from '../../model/config.js';
import { encodeKey, keyOf } from '../../model/key.js';
import type { View } from '../lazy-view.js';
import { listedFields } from './columns.js';
import { selectionTest, withSelected } from './selection.js';
import type { AcpTable } from './table.js';

const EDGE_PX = 8;
export const NARROWEST_PX = 48;

const styles = css`
  @container (width >= 560px) {
    th[part]::after {
      content: '';
      position: absolute;
      inset-block: 8px;
      inset-inline-end: 0;
      inline-size: 8px;
      cursor: col-resize;
      touch-action: none;
    }
    thead:hover th[part]::after {
      border-inline-end: 1px solid var(--_input-border);
    }
  }
`;

/** What every table does once the user reaches for it: selecting, resizing columns, showing cut text. */
export class TableTools implements View {
  readonly styles = [styles];
  /** The row that a shift-click reaches back to. */
  #anchor: string | undefined;

  constructor(readonly table: AcpTable) {
    table.root.addEventListener('pointerdown', (event) => this.#resize(event as PointerEvent));
    table.root.addEventListener('pointerover', ({ target }) => {
      const cell = (target as HTMLElement).closest('td');
      if (cell?.dataset.label)
        cell.title = cell.scrollWidth > cell.clientWidth ? cell.textContent.trim() : '';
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

  #resize(event: PointerEvent): void {
    const { table } = this;
    const headers = [...table.root.querySelectorAll<HTMLElement>('th[part]')];
    const header = event.target as HTMLElement;
    const { name } = table.columns[headers.indexOf(header)]?.field ?? {};
    if (name === undefined || event.button || getComputedStyle(header).position !== 'sticky') return;
    const box = header.getBoundingClientRect();
    const sign = header.matches(':dir(rtl)') ? -1 : 1;
    if (Math.abs(event.clientX - (sign > 0 ? box.right : box.left)) > EDGE_PX) return;
    event.preventDefault();
    const source = this.#source;
    // The others keep the widths that they have on the screen.
    const widths = new Map(table.columns.map(({ field }, at) => [field.name, headers[at]?.offsetWidth]));
    const entries = listedFields(source).map((field) => ({
      ...columnChoiceOf(source).find((entry) => entry.name === field.name),
      name: field.name,
    }));
    const dragging = new AbortController();
    const follow = ({ clientX, type }: PointerEvent): void => {
      const ended = type !== 'pointermove';
      if (type !== 'pointercancel')
        widths.set(name, Math.max(NARROWEST_PX, Math.round(box.width + sign * (clientX - event.clientX))));
      chooseColumns(
        source,
        entries.map((entry) => ({ ...entry, width: widths.get(entry.name) ?? entry.width })),
        ended,
      );
      if (ended) dragging.abort();
    };
    header.setPointerCapture(event.pointerId);
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      header.addEventListener(type, follow, dragging);
  }
}
