import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { listText } from '../../i18n/list-messages.js';
import type { Message } from '../../i18n/wording.js';
import { base } from '../../ui/base.styles.js';
import {
  chevronLeftIcon,
  chevronRightIcon,
  chevronsLeftIcon,
  chevronsRightIcon,
  icon,
} from '../../ui/icons.js';
import { AcpElement } from '../element.js';
import { pageWindow } from './page-window.js';
import { styles } from './paginator.styles.js';

const PAGE_SIZES = [10, 25, 50, 100];
const DEFAULT_PAGE_SIZE = 25;

/**
 * Page links for a list.
 *
 * @tag acp-paginator
 * @fires acp-page - The user chose a page or a page size.
 * @csspart paginator - The whole bar.
 * @csspart page-link - Each page link.
 */
export class AcpPaginator extends AcpElement {
  static override styles: CSSResultGroup = [base, styles];

  /** The current page, from 1. */
  @property({ type: Number }) page = 1;

  /** The number of pages. Give this, or `total` and `pageSize`. */
  @property({ type: Number, attribute: 'page-count' }) pageCount?: number;

  /** The number of records. */
  @property({ type: Number }) total?: number;

  /** Records on a page. With it, the user can choose another size. */
  @property({ type: Number, attribute: 'page-size' }) pageSize?: number;

  /** Whether a page follows, when their number is not known. */
  @property({ type: Boolean, attribute: 'has-next' }) hasNext = false;

  get #size(): number {
    return this.pageSize || DEFAULT_PAGE_SIZE;
  }

  get #last(): number | undefined {
    const count = this.pageCount ?? (typeof this.total === 'number' ? this.total / this.#size : undefined);
    return count === undefined ? undefined : Math.max(1, Math.ceil(count) || 1);
  }

  get #current(): number {
    return Math.min(Math.max(1, Math.floor(this.page) || 1), this.#last ?? Infinity);
  }

  override render(): TemplateResult {
    const { wording, pageSize } = this;
    const page = this.#current;
    const last = this.#last;
    const reach = last ?? page + Number(this.hasNext);
    const step = (message: Message, path: string, to: number): TemplateResult =>
      html`<button
        class="quiet"
        part="page-link"
        aria-label=${wording.say(message)}
        ?disabled=${to === page}
        @click=${() => this.#choose(to)}
      >
        ${icon(path, 'mirror')}
      </button>`;
    const link = (to: number | null): TemplateResult =>
      to === null
        ? html`<span class="quiet gap" aria-hidden="true">…</span>`
        : html`<button
            class="quiet number"
            part="page-link"
            aria-label=${wording.say(listText.page, { page: to })}
            aria-current=${to === page ? 'page' : nothing}
            @click=${() => this.#choose(to)}
          >
            ${wording.number(to)}
          </button>`;
    const sizes = [...new Set([...PAGE_SIZES, this.#size])]
      .filter((size) => size <= this.store.limits.pageSize || size === pageSize)
      .sort((a, b) => a - b);
    return html`<nav part="paginator" aria-label=${wording.say(listText.pagination)}>
      <span class="range" aria-live="polite">${this.#range()}</span>
      <label ?hidden=${!pageSize}>
        <span>${wording.say(listText.pageSize)}</span>
        <select class="input" aria-label=${wording.say(listText.pageSize)} @change=${this.#resize}>
          ${sizes.map((size) => html`<option value=${size} .selected=${size === pageSize}>${wording.number(size)}</option>`)}
        </select>
      </label>
      <label class="jump" ?hidden=${!last || last < 2}>
        <span>${wording.say(listText.goToPage)}</span>
        <input
          class="input"
          inputmode="numeric"
          aria-label=${wording.say(listText.goToPage)}
          placeholder=${wording.number(page)}
          @change=${this.#jump}
        />
      </label>
      <div class="pages">
        ${step(listText.firstPage, chevronsLeftIcon, 1)}
        ${step(listText.previousPage, chevronLeftIcon, Math.max(1, page - 1))}
        ${pageWindow(page, reach).map(link)}
        ${step(listText.nextPage, chevronRightIcon, Math.min(reach, page + 1))}
        ${last ? step(listText.lastPage, chevronsRightIcon, last) : nothing}
      </div>
    </nav>`;
  }

  #range(): string {
    const { total } = this;
    const from = (this.#current - 1) * this.#size + 1;
    const to = Math.min(from + this.#size - 1, total ?? Infinity);
    if (total) return this.wording.say(listText.rangeOf, { from, to, total });
    return this.pageSize && this.hasNext ? this.wording.say(listText.range, { from, to }) : '';
  }

  #choose(page: number, pageSize = this.pageSize): void {
    if (page === this.#current && pageSize === this.pageSize) return;
    const focused = this.root.activeElement;
    Object.assign(this, { page, pageSize });
    this.emit('acp-page', { page, pageSize });
    // The button that had the focus may now be disabled, or stand for another page.
    void this.updateComplete.then(() => {
      if (focused?.matches(':disabled, .number'))
        this.root.querySelector<HTMLElement>('[aria-current]')?.focus();
    });
  }

  #resize(event: Event): void {
    const size = Number((event.target as HTMLSelectElement).value);
    // The first row on the screen stays on it.
    this.#choose(Math.floor(((this.#current - 1) * this.#size) / size) + 1, size);
  }

  #jump(event: Event): void {
    const input = event.target as HTMLInputElement;
    const go = (page: number): void => {
      input.value = '';
      this.#choose(Math.min(Math.max(1, page), this.#last ?? page));
    };
    if (/^\d+$/.test(input.value)) go(+input.value);
    else void this.attempt(async () => (await import('./typed-page.js')).readPage(input, this.wording, go));
  }
}
