import { useSyncExternalStore, type ReactNode, type ReactPortal } from 'react';
import { createPortal } from 'react-dom';

/** Where an element of ours has React draw its content. */
export interface Outlet {
  render(content: ReactNode): void;
  unmount(): void;
}

const byElement = new WeakMap<Node, Portals>();
const none: ReactPortal[] = [];

/** The React content inside one wrapped element. Portals keep it in the host's tree, with its context. */
export class Portals {
  readonly #open = new Map<string, ReactPortal>();
  #list = none;
  #count = 0;
  #listener: (() => void) | undefined;
  #pending = false;

  /** Those of the nearest wrapped element around `node`, however many shadow roots up. */
  static around(node: Node | null): Portals | undefined {
    if (!node) return undefined;
    return byElement.get(node) ?? Portals.around(node instanceof ShadowRoot ? node.host : node.parentNode);
  }

  serve(element: Element): void {
    byElement.set(element, this);
  }

  outletFor(container: Element): Outlet {
    const key = String(this.#count++);
    return {
      render: (content) => {
        this.#open.set(key, createPortal(content, container, key));
        this.#changed();
      },
      unmount: () => {
        this.#open.delete(key);
        this.#changed();
      },
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };

  readonly list = (): ReactPortal[] => this.#list;

  /** A page of cells changes together, and is drawn once. */
  #changed(): void {
    if (this.#pending) return;
    this.#pending = true;
    queueMicrotask(() => {
      this.#pending = false;
      this.#list = [...this.#open.values()];
      this.#listener?.();
    });
  }
}

/** A component of its own, so that drawing the portals does not set the element's properties again. */
export function PortalList({ portals }: { portals: Portals }): ReactNode {
  return useSyncExternalStore(portals.subscribe, portals.list, () => none);
}
