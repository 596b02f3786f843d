import { css } from 'lit';
import { chooseColumns } from '../../data/saved-views.js';
import type { Source } from '../../data/source.js';
import { columnEntries } from './column-entries.js';
import type { AcpTable } from './table.js';

const EDGE_PX = 8;
export const NARROWEST_PX = 48;

export const resizeStyles = css`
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

/** If the pointer is down on a header's edge, that column's width follows it. */
export function resizeColumn(table: AcpTable, event: PointerEvent): void {
  const headers = [...table.root.querySelectorAll<HTMLElement>('th[part]')];
  const header = event.target as HTMLElement;
  const { name } = table.columns[headers.indexOf(header)]?.field ?? {};
  if (name === undefined || event.button || getComputedStyle(header).position !== 'sticky') return;
  const box = header.getBoundingClientRect();
  const sign = header.matches(':dir(rtl)') ? -1 : 1;
  if (Math.abs(event.clientX - (sign > 0 ? box.right : box.left)) > EDGE_PX) return;
  event.preventDefault();
  const source = table.source as Source;
  // The others keep the widths that they have on the screen.
  const widths = new Map(table.columns.map(({ field }, at) => [field.name, headers[at]?.offsetWidth]));
  const entries = columnEntries(source);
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
