import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';

/**
 * The most rows that the scroll bar stands for. Browsers cap an element's height at a few hundred
 * thousand rows, so in a longer list these slots are a window that slides over the rows.
 */
const SLOTS = 50_000;
const OVERSCAN = 12;
/** A scroll of more screens than this is the scroll bar being dragged, not the user reading on. */
const JUMP_SCREENS = 4;

/** Which rows of a long list are in view in a scrolling element. */
export class Viewport {
  count = 0;
  rowHeight = 40;
  /** The row that the first slot stands for. */
  #shift = 0;
  #top = 0;
  #unmount: (() => void) | undefined;
  #report: ((offset: number, scrolling: boolean) => void) | undefined;
  readonly #virtualizer: Virtualizer<HTMLElement, Element>;

  constructor(
    readonly element: HTMLElement,
    readonly changed: () => void,
  ) {
    this.#virtualizer = new Virtualizer(this.#options);
  }

  get #slots(): number {
    return Math.min(this.count, SLOTS);
  }

  get #options(): ConstructorParameters<typeof Virtualizer<HTMLElement, Element>>[0] {
    return {
      count: this.#slots,
      overscan: OVERSCAN,
      initialRect: { width: 0, height: innerHeight },
      getScrollElement: () => this.element,
      estimateSize: () => this.rowHeight,
      scrollToFn: elementScroll,
      observeElementRect,
      observeElementOffset: (instance, report) => {
        this.#report = report;
        return observeElementOffset(instance, (_, scrolling) => {
          this.#scrolled(scrolling);
          report(this.element.scrollTop, scrolling);
        });
      },
      onChange: this.changed,
    };
  }

  get firstInView(): number {
    return this.#shift + Math.round(this.#top / this.rowHeight);
  }

  /** The rows to draw, and the pixels that stand for those above and below them. */
  get window(): { from: number; to: number; above: number; below: number } {
    // `getVirtualItems` would keep an object for every slot that has been in view.
    const slots = this.#virtualizer.getVirtualIndexes();
    const first = slots[0] ?? 0;
    const last = slots.at(-1) ?? Math.min(this.#slots, OVERSCAN) - 1;
    return {
      from: first + this.#shift,
      to: last + this.#shift,
      above: first * this.rowHeight,
      below: (this.#slots - 1 - last) * this.rowHeight,
    };
  }

  update(count: number, rowHeight: number): void {
    const resized = rowHeight !== this.rowHeight;
    if (count === this.count && !resized && this.#unmount) return;
    Object.assign(this, { count, rowHeight });
    this.#shift = Math.min(this.#shift, count - this.#slots);
    this.#virtualizer.setOptions(this.#options);
    if (resized) this.#virtualizer.measure();
    this.#unmount ??= this.#virtualizer._didMount();
    this.#virtualizer._willUpdate();
  }

  stop(): void {
    this.#unmount?.();
    this.#unmount = undefined;
  }

  /** Puts a row at the top of the view, as far as the list's end allows. */
  scrollTo(row: number): void {
    const { element, rowHeight } = this;
    const inView = element.clientHeight / rowHeight;
    const hidden = this.count - this.#slots;
    // The scroll bar shows how far through all rows the view is. Near either end, the window is at that end.
    const margin = inView * 2 * JUMP_SCREENS;
    const fraction = Math.max(0, Math.min(1, (row - margin) / Math.max(1, this.count - 2 * margin)));
    this.#shift = Math.round(fraction * hidden);
    element.scrollTop = (row - this.#shift) * rowHeight;
    this.#top = element.scrollTop;
    // Until the scroll event, the old slots would stand for other rows.
    this.#report?.(this.#top, false);
    this.changed();
  }

  #scrolled(scrolling: boolean): void {
    const { scrollTop, scrollHeight, clientHeight } = this.element;
    const hidden = this.count - this.#slots;
    const room = scrollHeight - clientHeight;
    const stride = JUMP_SCREENS * clientHeight;
    const jumped = Math.abs(scrollTop - this.#top) > stride;
    this.#top = scrollTop;
    if (!hidden) return;
    if (jumped) this.#shift = Math.round(Math.min(1, scrollTop / room) * hidden);
    // The next scroll must have room, or the end of the slots would cut it short.
    const atEdge = scrollTop < stride ? this.#shift > 0 : scrollTop > room - stride && this.#shift < hidden;
    if (atEdge || !scrolling) this.scrollTo(this.#shift + scrollTop / this.rowHeight);
    this.changed();
  }
}
