import type { ReactiveController, ReactiveElement } from 'lit';
import { focusedElement } from './dom.js';

/** When a render removes or disables the control that has the focus, such as Retry, this gives it to `fallback`. */
export class FocusKeeper implements ReactiveController {
  #focused: Element | null | undefined;

  constructor(
    readonly host: ReactiveElement,
    readonly fallback: string,
  ) {
    host.addController(this);
  }

  hostUpdate(): void {
    this.#focused = this.host.shadowRoot?.activeElement;
  }

  hostUpdated(): void {
    const focused = this.#focused;
    this.#focused = undefined;
    // An inner element that goes, a form for one, has an owner that knows a better place.
    if (!focused || focused.shadowRoot) return;
    if (focused.matches(':disabled') || (!focused.isConnected && focusedElement() === document.body))
      this.host.shadowRoot?.querySelector<HTMLElement>(this.fallback)?.focus({ preventScroll: true });
  }
}
