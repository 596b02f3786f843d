import { html, type TemplateResult } from 'lit';
import { listText } from '../../i18n/list-messages.js';
import { icon, menuIcon, moonIcon, searchIcon } from '../../ui/icons.js';
import type { AcpAdmin } from './admin.js';
import type { Theme } from './theme.js';

/** The brand and the navigation. On a phone it is a drawer, opened from a bar. */
export class Sidebar {
  open = false;
  #watcher: ResizeObserver | undefined;

  constructor(
    readonly host: AcpAdmin,
    readonly theme: Theme,
  ) {}

  /** Closes the drawer, and leaves the focus where it is. */
  readonly close = (): void => {
    if (this.open) this.host.requestUpdate();
    this.open = false;
    this.#watcher?.disconnect();
  };

  readonly escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !this.open) return;
    event.preventDefault();
    void this.#toggle();
  };

  render(links: unknown, openPalette: () => unknown, footer: unknown): TemplateResult {
    const { host, theme } = this;
    const { wording } = host;
    const heading = host.shownHeading;
    const shortcut = /Mac|iP/.test(navigator.userAgent) ? '⌘K' : wording.say(listText.goToKeys);
    return html`<header class="bar" ?inert=${this.open}>
        <button
          class="quiet"
          aria-label=${wording.say(listText.menu)}
          aria-expanded=${this.open}
          @click=${this.#toggle}
        >
          ${icon(menuIcon)}
        </button>
        ${heading}
      </header>
      <nav class="sidebar" part="sidebar" aria-label=${wording.say(listText.navigation)}>
        <div class="brand">
          <slot name="brand"><span class="logo" aria-hidden="true">${[...heading][0]}</span>${heading}</slot>
          <button
            class="quiet"
            aria-label=${wording.say(listText.darkTheme)}
            aria-pressed=${theme.dark}
            ?hidden=${host.theme !== 'auto'}
            @click=${theme.toggle}
          >
            ${icon(moonIcon)}
          </button>
        </div>
        <button class="button go-to" aria-keyshortcuts="Control+K Meta+K" @click=${openPalette}>
          ${icon(searchIcon)}${wording.say(listText.goTo)}<kbd aria-hidden="true">${shortcut}</kbd>
        </button>
        <div class="links">${links}</div>
        <slot name="nav"></slot>${footer}
      </nav>
      <button class="scrim" aria-label=${wording.say(listText.close)} @click=${this.#toggle}></button>`;
  }

  readonly #toggle = async (): Promise<void> => {
    const { host } = this;
    if (this.open) this.close();
    else {
      this.open = true;
      // With room for a sidebar there is no drawer, and the rest must not stay inert.
      this.#watcher = new ResizeObserver(([bar]) => bar?.contentRect.width || this.close());
      this.#watcher.observe(host.root.querySelector('.bar') as Element);
    }
    host.requestUpdate();
    await host.updateComplete;
    host.root.querySelector<HTMLElement>(this.open ? '.links a, .scrim' : '.bar button')?.focus();
  };
}
