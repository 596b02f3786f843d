import { css, type ReactiveController } from 'lit';
import type { AcpTable } from './table.js';

/** Fewer rows are all near enough to the screen to be laid out anyway. */
const MOST_ROWS_LAID_OUT = 50;

export const longPageStyles = css`
  @media screen {
    /* Not the first rows, which a new page jumps to: they would be blank for a frame. */
    :host(:state(long)) tbody tr:nth-child(n + 21) {
      content-visibility: auto;
      contain-intrinsic-block-size: auto var(--_row);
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
  #headers: Element[] = [];

  constructor(readonly table: AcpTable) {
    table.addController(this);
  }

  hostUpdated(): void {
    const { rows, features, root, states } = this.table;
    // A cell's editor reaches beyond its row, and a feed lays out its own rows.
    const long = rows.length > MOST_ROWS_LAID_OUT && !features.some(({ cell, body }) => cell ?? body);
    if (long !== states.has('long')) states[long ? 'add' : 'delete']('long');
    this.#watch(long ? [...(root.querySelector('tr')?.cells ?? [])] : []);
  }

  hostDisconnected(): void {
    this.#watch([]);
  }

  #watch(headers: Element[]): void {
    if (headers.length === this.#headers.length && headers.every((one, at) => one === this.#headers[at]))
      return;
    this.#headers = headers;
    this.#observer.disconnect();
    for (const header of headers) this.#observer.observe(header, { box: 'border-box' });
  }

  #follow(entries: ResizeObserverEntry[]): void {
    for (const { target, borderBoxSize } of entries) this.#widths.set(target, borderBoxSize[0]?.inlineSize);
    const tracks = this.#headers.map((header) => `${this.#widths.get(header) ?? 0}px`);
    this.table.root.querySelector('tbody')?.style.setProperty('--_tracks', tracks.join(' '));
  }
}
