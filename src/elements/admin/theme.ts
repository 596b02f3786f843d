import type { ReactiveController } from 'lit';
import { readStored, writeStored } from '../../data/storage.js';
import type { AcpAdmin } from './admin.js';
import { hostStyles, isAlone } from './host-styles.js';

const known = (theme: unknown): string | undefined =>
  theme === 'light' || theme === 'dark' ? theme : undefined;

/** An admin's colour scheme: the one that its `theme` names, else the user's choice, else the system's. */
export class Theme implements ReactiveController {
  /** The admin is all there is on its page. */
  alone = false;
  #chosen: unknown;
  #applied: string | undefined;
  readonly #system = matchMedia('(prefers-color-scheme: dark)');
  readonly #sheet = new CSSStyleSheet();

  constructor(readonly host: AcpAdmin) {
    host.addController(this);
  }

  get dark(): boolean {
    return this.#applied === 'auto' ? this.#system.matches : this.#applied === 'dark';
  }

  get #key(): string {
    return `acp:theme:${this.host.store.settings.storageKey}`;
  }

  readonly toggle = (): void => {
    writeStored(this.#key, (this.#chosen = this.dark ? 'light' : 'dark'));
    this.host.requestUpdate();
  };

  hostConnected(): void {
    this.#system.onchange = (): void => this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#system.onchange = null;
  }

  hostUpdate(): void {
    const { host } = this;
    if (!this.#applied) {
      this.#chosen = readStored(this.#key);
      this.alone = isAlone(host);
      host.root.adoptedStyleSheets.push(this.#sheet);
    }
    const theme = known(host.theme) ?? known(this.#chosen) ?? 'auto';
    if (theme !== this.#applied) this.#sheet.replaceSync(hostStyles((this.#applied = theme), this.alone));
  }
}
