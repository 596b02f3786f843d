import { css, type ReactiveController } from 'lit';
import type { AcpTable } from './table.js';

/** Fewer rows are all near enough to the screen to be laid out anyway. */
const MOST_ROWS_LAID_OUT = 50;
export const SETTLING_FRAMES = 4;

export const longPageStyles = css`
  @media screen {
    /* Not the first rows, which a new page jumps to: they would be blank for a frame. */
    :host(:state(long)) tbody tr:nth-child(n + 21) {
      content-visibility: auto;
      contain-intrinsic-block-size: auto var(--_guess, var(--_row));
    }
    /* A table cannot skip a row. So the header stays one, and each row is a grid of the header's columns. */
    @container (width >= 560px) {
      :host(:state(long)) {
        table,
        tbody {
          display: block;
        }
        thead {
          position: sticky;
          z-index: 1;
          inset-block-start: 0;
          display: table;
          inline-size: 100%;
          table-layout: fixed;
        }
        tbody tr {
          display: grid;
          /* So that a row has its true height before the columns are known. */
          grid-auto-flow: column;
          grid-template-columns: var(--_tracks);
          inline-size: max-content;
        }
        td {
          align-content: center;
          block-size: auto;
          min-block-size: var(--_row);
          inline-size: auto;
        }
      }
    }
  }
`;

/**
 * Lets the browser skip the layout and paint of rows far out of view.
 * All stay in the DOM, for screen readers, Find and printing.
 */
export class LongPage implements ReactiveController {
  readonly #widths = new WeakMap<Element, number | undefined>();
  readonly #observer = new ResizeObserver((entries) => this.#follow(entries));
  /** The headers, and the first row, whose height stands for those that have not been laid out. */
  #watched: Element[] = [];

  constructor(readonly table: AcpTable) {
    table.addController(this);
    table.root.addEventListener('focusin', ({ target }) => void this.#keepInView(target as Element));
  }

  hostUpdated(): void {
    const { rows, features, root, states } = this.table;
    // A cell's editor reaches beyond its row, and a feed lays out its own rows.
    const long = rows.length > MOST_ROWS_LAID_OUT && !features.some(({ cell, body }) => cell ?? body);
    if (long !== states.has('long')) states[long ? 'add' : 'delete']('long');
    // Not by a selector for all, which would try every cell.
    const [header, first] = long ? [root.querySelector('tr'), root.querySelector('tbody > tr')] : [];
    this.#watch(header && first ? [...header.cells, first] : []);
  }

  hostDisconnected(): void {
    this.#watch([]);
  }

  #watch(wanted: Element[]): void {
    if (wanted.length === this.#watched.length && wanted.every((one, at) => one === this.#watched[at]))
      return;
    this.#watched = wanted;
    this.#observer.disconnect();
    for (const one of wanted) this.#observer.observe(one, { box: 'border-box' });
  }

  #follow(entries: ResizeObserverEntry[]): void {
    const style = this.table.root.querySelector('tbody')?.style;
    for (const { target, borderBoxSize, contentRect } of entries) {
      if (target.localName === 'tr') style?.setProperty('--_guess', `${contentRect.height}px`);
      else this.#widths.set(target, borderBoxSize[0]?.inlineSize);
    }
    const tracks = this.#watched.slice(0, -1).map((header) => `${this.#widths.get(header) ?? 0}px`);
    style?.setProperty('--_tracks', tracks.join(' '));
  }

  /** The rows around a far one take their true height only once they are near, and may push it out of view. */
  async #keepInView(control: Element): Promise<void> {
    if (!this.#watched.length || !control.closest('tbody')) return;
    for (let frame = 0; frame < SETTLING_FRAMES; frame++) {
      await new Promise(requestAnimationFrame);
      if (!control.matches(':focus-visible')) return;
      control.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
  }
}
