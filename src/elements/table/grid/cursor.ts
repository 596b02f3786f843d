export interface Position {
  row: number;
  column: number;
}

/** The cell in use, and the block from where selecting began to it. Rows count from the start of the whole list. */
export class Cursor {
  at: Position = { row: 0, column: 0 };
  anchor = this.at;

  get block(): { top: number; bottom: number; left: number; right: number } {
    const { at, anchor } = this;
    const [top = 0, bottom = 0] = [at.row, anchor.row].sort((a, b) => a - b);
    const [left = 0, right = 0] = [at.column, anchor.column].sort((a, b) => a - b);
    return { top, bottom, left, right };
  }

  get isBlock(): boolean {
    return this.at.row !== this.anchor.row || this.at.column !== this.anchor.column;
  }

  holds({ row, column }: Position): boolean {
    const { top, bottom, left, right } = this.block;
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  moveTo(position: Position, extending = false): void {
    this.at = position;
    if (!extending) this.anchor = position;
  }
}

const PAGE_ROWS = 10;

/** Where a key moves the cursor, before that is kept within the table. Nothing for a key that does not move it. */
export function targetOfKey(
  event: KeyboardEvent,
  { row, column }: Position,
  rightToLeft: boolean,
): Position | undefined {
  const far = event.ctrlKey || event.metaKey;
  const step = far ? Infinity : 1;
  const sideways = rightToLeft ? -step : step;
  return {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - sideways },
    ArrowRight: { row, column: column + sideways },
    PageUp: { row: row - PAGE_ROWS, column },
    PageDown: { row: row + PAGE_ROWS, column },
    Home: { row: far ? -Infinity : row, column: 0 },
    End: { row: far ? Infinity : row, column: Infinity },
  }[event.key];
}
