import type { Row } from '../../../model/config.js';
import type { AcpTable } from '../table.js';

const SLACK_PX = 4;
const EDGE_PX = 56;
const SCROLL_PX = 10;

export interface DragListener {
  over(record: Row): void;
  drop(): void;
  cancel(): void;
}

/** Follows a pointer that is down on a row. If it is lifted without having moved, nothing is reported. */
export function dragRows(table: AcpTable, start: PointerEvent, listener: DragListener): void {
  const dragging = new AbortController();
  let y = start.clientY;
  let moved = false;

  function track(): void {
    const rows = table.rowElements;
    const row = rows.find((element) => element.getBoundingClientRect().bottom > y) ?? rows.at(-1);
    if (row) listener.over(row.record);
  }

  function scrollAtEdges(): void {
    if (dragging.signal.aborted || !table.isConnected) return dragging.abort();
    const { top, bottom } = table.getBoundingClientRect();
    const direction =
      Number(y > Math.min(bottom, innerHeight) - EDGE_PX) - Number(y < Math.max(top, 0) + EDGE_PX);
    if (moved && direction) {
      (table.scrollHeight > table.clientHeight ? table : window).scrollBy(0, direction * SCROLL_PX);
      track();
    }
    requestAnimationFrame(scrollAtEdges);
  }

  function follow(event: PointerEvent): void {
    if (event.pointerId !== start.pointerId) return;
    if (event.type === 'pointermove') {
      y = event.clientY;
      moved ||= Math.abs(y - start.clientY) > SLACK_PX;
      if (moved) track();
      return;
    }
    dragging.abort();
    if (event.type === 'pointercancel') listener.cancel();
    else if (moved) listener.drop();
  }

  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, follow, dragging);
  scrollAtEdges();
}
