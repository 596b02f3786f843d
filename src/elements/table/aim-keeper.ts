import type { ReactiveController } from 'lit';
import { rowId } from '../../data/row-id.js';
import type { RowElement } from './rows.js';
import type { AcpTable } from './table.js';

/** What the user has reached for: a record, and the row that showed it then. */
interface Aim {
  row: RowElement;
  id: string;
}

interface FocusAim extends Aim {
  cell: number;
  tag: string;
  name: string;
}

const nameOf = (control: Element): string => control.ariaLabel ?? control.textContent;

/** Rows are reused, so a list that is read again may put another record under the focus or a pressed pointer. */
export class AimKeeper implements ReactiveController {
  #focused: FocusAim | undefined;
  #pressed: Aim | undefined;

  constructor(readonly table: AcpTable) {
    table.addController(this);
    table.root.addEventListener(
      'pointerdown',
      ({ target }) => (this.#pressed = this.#aimAt(target as Element)),
      true,
    );
    table.root.addEventListener('click', (event) => this.#checkClick(event as MouseEvent), true);
  }

  hostUpdate(): void {
    const control = this.table.root.activeElement;
    const aim = control && this.#aimAt(control);
    const cell = control?.closest('td')?.cellIndex ?? 0;
    this.#focused = aim ? { ...aim, cell, tag: control.localName, name: nameOf(control) } : undefined;
  }

  hostUpdated(): void {
    const aim = this.#focused;
    this.#focused = undefined;
    if (!aim || this.#holds(aim)) return;
    const row = this.table.rowElements.find((row) => this.#holds({ ...aim, row }));
    // Delete asks first, so it may keep the focus for the next record.
    if (!row && aim.row.querySelector('[data-action=delete]:focus')) return;
    const alike = [...(row?.cells[aim.cell]?.querySelectorAll<HTMLElement>(aim.tag) ?? [])];
    // The link is a control that a stray Enter does no harm with.
    const control =
      alike.find((one) => nameOf(one) === aim.name) ??
      (row ?? aim.row).querySelector<HTMLElement>('[data-action=open]');
    control?.focus({ preventScroll: true });
  }

  /** None where a feature follows the record itself: in a grid, and on a row's handle. */
  #aimAt(element: Element): Aim | undefined {
    const { source, features } = this.table;
    const row = element.closest<RowElement>('tr[part]');
    if (!row || !source || source.keyless) return undefined;
    if (element.closest('.lead') ?? features.find(({ cell }) => cell)) return undefined;
    return { row, id: rowId(source, row.record) };
  }

  #holds({ row, id }: Aim): boolean {
    const { source } = this.table;
    return row.isConnected && Boolean(source && rowId(source, row.record) === id);
  }

  #checkClick(event: MouseEvent): void {
    const aim = this.#pressed;
    this.#pressed = undefined;
    // A click with no count comes from a key.
    if (!aim || !event.detail || !aim.row.contains(event.target as Node) || this.#holds(aim)) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
