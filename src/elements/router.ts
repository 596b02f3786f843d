import type { ReactiveController } from 'lit';
import type { AcpElement } from './element.js';

export type Routing = 'hash' | 'history' | 'memory';

type RouterHost = AcpElement & { routing: Routing; base?: string };

/** Decides whether the view may be left for `path`. It gives a promise only when it has to ask. */
export type Guard = (path: string) => true | Promise<boolean>;

/** Keeps the current path, in step with the address bar unless `routing` is `memory`. */
export class Router implements ReactiveController {
  path = '/';
  guard: Guard | undefined;
  #announced: string | undefined;
  #mode: string | undefined;
  #asking = false;

  constructor(readonly host: RouterHost) {
    host.addController(this);
  }

  get #base(): string {
    return encodeURI(decodeURI(this.host.base ?? ''))
      .replace(/^\/*(?=.)/, '/')
      .replace(/\/+$/, '');
  }

  /** What stands before a path in a link. */
  get prefix(): string {
    if (this.host.routing === 'history') return this.#base;
    // A bare fragment would resolve against a <base> element.
    const elsewhere = document.baseURI.split('#')[0] !== location.href.split('#')[0];
    return `${elsewhere ? location.pathname + location.search : ''}#${this.#base}`;
  }

  /** The path that a URL stands for, or nothing if it leads out of this router's reach. */
  pathIn(url: URL | Location | HTMLAnchorElement): string | undefined {
    const byPath = this.host.routing === 'history';
    if (url.origin !== location.origin || (!byPath && url.pathname !== location.pathname)) return undefined;
    const full = byPath ? url.pathname + url.search : url.hash.slice(1) || this.#base;
    const rest = full.slice(this.#base.length);
    return full.startsWith(this.#base) && /^([/?]|$)/.test(rest) ? rest.replace(/^\/?/, '/') : undefined;
  }

  /** Resolves with whether it went there. */
  async navigate(to: string, replace = false): Promise<boolean> {
    const { pathname, search } = new URL(to.replace(/^[#/\\]*/, '/'), 'https://path.invalid');
    const path = pathname + search;
    if (path === this.path) return true;
    const allowed = this.#permit(path);
    if (allowed !== true && !(await allowed)) return false;
    this.#write(path, replace);
    this.#show(path);
    return true;
  }

  /** Call before rendering: starts from the address bar, again if `routing` or `base` has changed. */
  sync(): void {
    const mode = this.host.routing + this.#base;
    if (mode !== this.#mode) this.path = this.#located() ?? this.path;
    this.#mode = mode;
  }

  hostConnected(): void {
    addEventListener('popstate', this.#follow);
    globalThis.navigation?.addEventListener('currententrychange', this.#followHost);
    if (this.#mode) void this.#follow();
  }

  hostDisconnected(): void {
    removeEventListener('popstate', this.#follow);
    globalThis.navigation?.removeEventListener('currententrychange', this.#followHost);
  }

  hostUpdated(): void {
    const { path, host } = this;
    if (!this.#mode || path === this.#announced) return;
    this.#announced = path;
    void host.updateComplete.then(
      () => path === this.path && host.isConnected && host.emit('acp-navigated', { path }),
    );
  }

  #located(): string | undefined {
    return this.host.routing === 'memory' ? undefined : this.pathIn(location);
  }

  #permit(path: string): boolean | Promise<boolean> {
    return this.host.emit('acp-navigate', { path }) && (this.guard?.(path) ?? true);
  }

  // Back has already happened when we hear of it; a refusal puts the address back.
  readonly #follow = async (): Promise<void> => {
    const path = this.#located();
    if (path === undefined || path === this.path || this.#asking || !this.#mode) return;
    let allowed = this.#permit(path);
    if (typeof allowed !== 'boolean') {
      this.#asking = true;
      allowed = await allowed;
      this.#asking = false;
    }
    if (allowed) return this.#show(this.#located() ?? path);
    if (this.#located() === this.path) return;
    this.#write(this.path, false);
    // A host's router still holds the address that was refused.
    this.host.emit('acp-navigated', { path: this.path });
  };

  // A host's router moves by `pushState`, which fires no `popstate`. It may take two steps, so wait for the last.
  readonly #followHost = ({ navigationType }: NavigationCurrentEntryChangeEvent): void => {
    if (navigationType !== 'traverse') queueMicrotask(this.#follow);
  };

  #write(path: string, replace: boolean): void {
    if (this.host.routing === 'memory') return;
    history[replace ? 'replaceState' : 'pushState'](history.state, '', this.prefix + path);
  }

  #show(path: string): void {
    this.path = path;
    this.host.requestUpdate();
  }
}
