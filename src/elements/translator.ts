import { translationFor } from '../i18n/languages.js';
import type { Translation } from '../i18n/wording.js';
import type { AcpElement } from './element.js';

/** How long a first view stays unseen while its language is on the way, rather than flash in English. */
const VEIL_MS = 1000;

/** Keeps an outermost element's texts in its language. The old ones stay until the new ones have come. */
export class Translator {
  translation: Translation | undefined;
  /** Settles when the newest request has ended. */
  done: Promise<void> | undefined;
  #whole = false;
  #asked = '';
  #veil: Animation | undefined;

  constructor(readonly host: AcpElement) {}

  /** @param whole More than a list is on the screen, or may be soon. */
  follow(locale: string, whole = false): void {
    const { host } = this;
    const asked = locale + (this.#whole ||= whole);
    if (asked === this.#asked) return;
    this.#asked = asked;
    this.done = host.attempt(async () => {
      const coming = translationFor(locale, this.#whole);
      if (coming && !host.hasUpdated) this.#veil ??= host.animate({ opacity: [0, 0] }, VEIL_MS);
      const translation = await coming?.finally(() => asked === this.#asked && this.#veil?.cancel());
      if (asked !== this.#asked || translation === this.translation) return;
      this.translation = translation;
      host.requestUpdate();
    });
  }
}
