import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { translationFor } from '../i18n/languages.js';
import { Wording, type Translation } from '../i18n/wording.js';
import { defaultLimits, type Limits } from '../model/limits.js';
import { Turns } from './data/turns.js';
import { Catalogue } from './definitions/catalogue.js';
import { signer, type Sign } from './guards/sign.js';
import type { ServerOptions } from './options.js';

/** One admin: what all of its requests share. None of it says anything about a user or a record. */
export class Site {
  readonly catalogue: Catalogue;
  readonly events = new EventEmitter();
  readonly turns = new Turns();
  readonly limits: Limits & { bodyBytes: number };
  readonly sign: Sign;
  /** For values that must not be guessed from their signature, even where there is no `secret`. */
  readonly signPrivately: Sign;
  /** In English until `translated` settles. */
  wording: Wording;
  translation: Translation | undefined;
  readonly translated: Promise<void> | undefined;

  constructor(readonly options: ServerOptions<unknown>) {
    this.catalogue = new Catalogue(Boolean(options.client), (error, reference) => this.log(error, reference));
    this.limits = { ...defaultLimits, bodyBytes: 1_000_000, ...options.limits };
    this.sign = signer(options.secret ?? '');
    this.signPrivately = options.secret ? this.sign : signer(randomUUID());
    const { lang = 'en', timeZone } = options;
    this.wording = new Wording(lang, timeZone);
    this.translated = translationFor(lang.toLowerCase(), true)?.then(
      (translation) => {
        this.translation = translation;
        this.wording = new Wording(lang, timeZone, [translation]);
      },
      (error: unknown) => this.log(error, 'lang'),
    );
  }

  /** A listener's failure must neither undo the news of a write nor end the process. */
  emit(type: string, detail: unknown): void {
    for (const listener of this.events.rawListeners(type)) {
      (async () => listener(detail))().catch((error: unknown) =>
        type === 'error' ? console.error(error) : this.log(error, `${type} listener`),
      );
    }
  }

  log(error: unknown, reference: string): void {
    if (this.events.listenerCount('error')) this.emit('error', { error, reference });
    else console.error(`acp-elements (${reference}):`, error);
  }
}
