import { html, nothing, type ReactiveController } from 'lit';
import { gateText } from '../../../i18n/gate-messages.js';
import { listText } from '../../../i18n/list-messages.js';
import type { Auth } from '../../../model/auth-config.js';
import { toText } from '../../../model/plain.js';
import { whenIdle } from '../../../ui/chunk.js';
import { circleAlertIcon, icon } from '../../../ui/icons.js';
import { Load } from '../../../ui/load.js';
import { LazyView, type View } from '../../lazy-view.js';
import { failureView, slowView } from '../../status-views.js';
import type { AcpAdmin } from '../admin.js';
import { accountChunk } from './chunks.js';
import type { Found } from './discovery.js';
import { styles } from './gate.styles.js';
import { IdleWatch } from './idle.js';
import { Session, type SessionOwner } from './session.js';

/** Holds an admin back until it has what `auth` and `src` give: a user, and collections. */
export class Gate implements View, SessionOwner, ReactiveController {
  readonly styles = [styles];
  readonly session = new Session(this);
  found: Found | undefined;
  readonly #idle = new IdleWatch(this.session);
  readonly #identifying: Load<unknown>;
  readonly #discovering: Load<unknown>;
  readonly #signIn;
  #src: string | undefined;
  #foundAuth: Auth | undefined;
  #closing = false;
  #listening: AbortController | undefined;

  constructor(readonly host: AcpAdmin) {
    const { session } = this;
    const failed = (operation: string) => (error: unknown) =>
      host.emit('acp-error', { collection: undefined, operation, error });
    const identify = async (): Promise<void> => {
      const user = await session.read();
      // A reload must not be a way round the question.
      await session.become(user && this.auth?.signIn && this.#idle.locked() ? null : user);
    };
    const discover = async (signal: AbortSignal): Promise<void> => {
      this.found = await (await import('./discovery.js')).discoverFor(host, signal);
      this.#foundAuth = this.found.auth;
      this.changed();
    };
    this.#identifying = new Load(host, identify, { failed: failed('user') });
    this.#discovering = new Load(host, discover, { failed: failed('discover') });
    this.#signIn = new LazyView(host, accountChunk, ({ SignInPage }) => new SignInPage(session));
    this.#src = host.src;
    session.guard(host.store);
    host.addController(this);
  }

  get auth(): Auth | undefined {
    return this.host.auth ?? this.#foundAuth;
  }

  get signedOut(): boolean {
    return Boolean(this.auth && (this.session.user === null || this.session.ended));
  }

  /** Call before rendering. Starts what is still to be done, and says whether the admin can be shown. */
  admits(): boolean {
    const { host, auth, session } = this;
    const start = (load: Load<unknown>): unknown => load.pending || load.failed || load.run();
    if (host.src !== this.#src) {
      this.#src = host.src;
      void this.startAfresh(() => (this.#foundAuth = undefined));
    }
    if (this.#closing) return false;
    if (auth && session.user === undefined) start(this.#identifying);
    else if (auth && !session.user) this.#signIn.prepare();
    else if (host.src && !this.found) start(this.#discovering);
    else return true;
    return false;
  }

  changed(): void {
    this.host.requestUpdate('collections', []);
    this.host.busyChanged();
  }

  async startAfresh(between: () => void): Promise<void> {
    const { host } = this;
    this.#closing = true;
    this.#discovering.reset();
    this.changed();
    // A form writes its draft as it is removed, still under its own user's name.
    await host.updateComplete;
    for (const dialog of host.root.querySelectorAll('dialog')) dialog.close();
    host.root.querySelector('.toasts')?.remove();
    this.#idle.locked(false);
    host.renewStore();
    this.session.guard(host.store);
    this.found = undefined;
    this.#closing = false;
    between();
    this.changed();
  }

  /** Asks again who the user is. */
  readonly check = (): void => {
    // A backend that cannot say so now will refuse the next call if it has to.
    if (this.auth && this.session.user && !document.hidden) this.session.check().catch(() => undefined);
  };

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    addEventListener('visibilitychange', this.check, { signal });
    this.#idle.start(signal);
  }

  hostUpdated(): void {
    this.#idle.update();
    if (this.session.user && !accountChunk.module) whenIdle(() => accountChunk.load().catch(() => undefined));
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** What stands in the admin's place. */
  render(): unknown {
    const { host } = this;
    const { wording } = host;
    const load = this.auth && !this.session.user ? this.#identifying : this.#discovering;
    const retry = (): void => load.run();
    const content =
      this.signedOut && !this.session.user && !this.#closing
        ? this.#signIn.render(true)
        : load.failed
          ? failureView(wording, load.error, retry, true)
          : html`${slowView(wording, load.slow, retry)}
              <p class="late muted" role="status">${wording.say(listText.loading)}</p>`;
    return html`<div class="gate" part="gate" role=${host.closest('main') ? nothing : 'main'}>
      ${content}
    </div>`;
  }

  /** The foot of the sidebar. */
  footer(): unknown {
    const { host, session, auth } = this;
    const { wording } = host;
    const { user } = session;
    const skipped = this.found?.skipped ?? [];
    const name = toText(user?.name ?? user?.email ?? user?.username ?? user?.id);
    const person = html`<span class="avatar" aria-hidden="true" data-initial=${[...name][0] ?? ''}></span
      ><span>${name}</span>`;
    const openMenu = ({ currentTarget }: Event): unknown =>
      host.attempt(async () =>
        (await accountChunk.load()).toggleUserMenu(currentTarget as HTMLElement, session),
      );
    const list = (): unknown =>
      host.attempt(async () => (await accountChunk.load()).showSkipped(host, skipped));
    return [
      skipped.length
        ? html`<button class="foot muted" aria-haspopup="dialog" @click=${list}>
            ${icon(circleAlertIcon)}${wording.say(gateText.skippedCount, { count: skipped.length })}
          </button>`
        : nothing,
      !auth || !user
        ? nothing
        : auth.signOut || session.ended
          ? html`<button
              class="foot"
              part="user"
              aria-haspopup="menu"
              aria-label=${wording.say(gateText.account, { name })}
              @click=${openMenu}
            >
              ${person}
            </button>`
          : html`<p class="foot" part="user">${person}</p>`,
    ];
  }
}
