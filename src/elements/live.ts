import type { ReactiveController } from 'lit';
import { watchInput } from '../data/last-input.js';
import type { Source } from '../data/source.js';
import { AcpElement } from './element.js';
import type { AcpEventMap } from './events.js';

/** A burst of notices costs one read at its start and one at its end. */
const QUIET_MS = 250;
const WRITES = ['acp-create', 'acp-update', 'acp-delete', 'acp-reorder'] as const;

const isAdmin = (element: unknown): boolean =>
  element instanceof Element && element.localName === 'acp-admin';

function subscribe(owner: AcpElement, source: Source): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let due = false;
  let stopped = false;
  function notify(): void {
    if (stopped) return;
    due = Boolean(timer);
    if (timer) return;
    source.invalidate();
    timer = setTimeout(() => {
      timer = undefined;
      if (due) notify();
    }, QUIET_MS);
  }
  const report = (error: unknown): void =>
    void owner.emit('acp-error', { collection: source.collection.name, operation: 'subscribe', error });
  const subscribing = (async (): Promise<unknown> =>
    source.collection.subscribe?.(notify, source.context))().catch(report);
  return () => {
    stopped = true;
    clearTimeout(timer);
    subscribing
      .then((unsubscribe) => typeof unsubscribe === 'function' && (unsubscribe as () => unknown)())
      .catch(report);
  };
}

/** Keeps an admin or a lone element current: by `subscribe`, by other elements' writes, and after being offline. */
class Live implements ReactiveController {
  readonly #subscriptions = new Map<Source, () => void>();
  #listening: AbortController | undefined;

  constructor(readonly owner: AcpElement) {
    owner.addController(this);
  }

  hostConnected(): void {
    const options = (this.#listening = new AbortController());
    // A server is told how long the user has been idle, so that these reads do not keep a session alive.
    watchInput(options.signal);
    for (const type of WRITES)
      addEventListener(type, (event) => this.#heard(event), { signal: options.signal, capture: true });
    addEventListener(
      'online',
      () => this.owner.store.sources.forEach((source) => source.invalidate()),
      options,
    );
    this.hostUpdated();
  }

  hostUpdated(): void {
    const { owner } = this;
    const wanted = new Set(
      [...owner.store.sources.values()].filter(
        (source) =>
          owner.isConnected && typeof source.collection.subscribe === 'function' && source.can('view'),
      ),
    );
    for (const [source, stop] of this.#subscriptions)
      if (!wanted.has(source) && this.#subscriptions.delete(source)) stop();
    for (const source of wanted)
      if (!this.#subscriptions.has(source)) this.#subscriptions.set(source, subscribe(owner, source));
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.hostUpdated();
  }

  /** Elements show one collection if it has the same name and the same `read`. Two admins share nothing. */
  #heard(event: AcpEventMap[(typeof WRITES)[number]]): void {
    const [origin] = event.composedPath();
    const { owner } = this;
    if (
      !(origin instanceof AcpElement) ||
      origin.owner === owner ||
      (isAdmin(origin.owner) && isAdmin(owner))
    )
      return;
    const [mine, theirs] = [owner, origin].map(({ store }) => store.sources.get(event.detail.collection));
    if (mine?.collection.read && mine.collection.read === theirs?.collection.read) mine.invalidate();
  }
}

const kept = new WeakSet<AcpElement>();

export function keepLive(owner: AcpElement): void {
  if (!kept.has(owner)) new Live(owner);
  kept.add(owner);
}
