import { EventEmitter } from 'node:events';
import { Wording } from '../i18n/wording.js';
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
  readonly wording: Wording;

  constructor(readonly options: ServerOptions<unknown>) {
    this.catalogue = new Catalogue(Boolean(options.client), (error, reference) => this.log(error, reference));
    this.limits = { ...defaultLimits, bodyBytes: 1_000_000, ...options.limits };
    this.sign = signer(options.secret ?? '');
    this.wording = new Wording(options.lang ?? 'en', options.timeZone);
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
