import type { FormView } from './form-view.js';

/** While a form has changes, asks before the page closes, and writes the draft as it goes. */
export class UnloadGuard {
  #whileDirty: AbortController | undefined;

  constructor(readonly view: FormView) {}

  update(): void {
    const { view } = this;
    if (!view.state?.dirty || !view.host.isConnected) {
      this.#whileDirty?.abort();
      this.#whileDirty = undefined;
    } else if (!this.#whileDirty) {
      const { signal } = (this.#whileDirty = new AbortController());
      const keep = (): void => view.session?.drafts.write();
      addEventListener('beforeunload', (event) => view.state?.dirty && event.preventDefault(), { signal });
      // A phone may end a hidden page with no word.
      for (const type of ['pagehide', 'visibilitychange']) addEventListener(type, keep, { signal });
    }
  }
}
