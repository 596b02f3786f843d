import { html, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isComposing } from '../../ui/dom.js';
import { icon, searchIcon } from '../../ui/icons.js';

const DEBOUNCE_MS = 250;

/** A search input that waits for a pause in typing, and is never overwritten by its own older searches. */
export class SearchBox implements ReactiveController {
  #typed = '';
  #applied = '';
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    host: ReactiveControllerHost,
    readonly search: (text: string) => void,
  ) {
    host.addController(this);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  render(current: string, label: string): TemplateResult {
    if (current !== this.#applied) {
      clearTimeout(this.#timer);
      this.#typed = this.#applied = current;
    }
    return html`<div class="search">
      ${icon(searchIcon)}
      <input
        class="input"
        part="search"
        type="search"
        aria-label=${label}
        placeholder=${label}
        .value=${live(this.#typed)}
        @input=${this.#type}
        @compositionend=${this.#type}
        @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && !isComposing(event) && this.#apply()}
      />
    </div>`;
  }

  readonly #type = (event: InputEvent): void => {
    this.#typed = (event.target as HTMLInputElement).value;
    clearTimeout(this.#timer);
    if (!event.isComposing) this.#timer = setTimeout(this.#apply, DEBOUNCE_MS);
  };

  readonly #apply = (): void => {
    clearTimeout(this.#timer);
    const text = this.#typed.trim();
    if (text !== this.#applied) this.search((this.#applied = text));
  };
}
