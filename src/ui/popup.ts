import { adoptStyles, isComposing } from './dom.js';
import { followHost } from './lifetime.js';
import { overlayStyles } from './overlay.styles.js';

const MARGIN = 8;
const GAP = 4;

/** Puts a popover under its anchor, or over it where there is more room, and keeps it on the screen. */
export function place(popup: HTMLElement, anchor: Element): void {
  const box = anchor.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const below = innerHeight - box.bottom - MARGIN - GAP;
  const above = box.top - MARGIN - GAP;
  const flipped = popup.scrollHeight > below && above > below;
  const { offsetWidth } = popup;
  const rightToLeft = anchor.matches(':dir(rtl)');
  const fromRight = rightToLeft
    ? box.right - offsetWidth >= MARGIN
    : box.left + offsetWidth > clientWidth - MARGIN;
  const left = fromRight ? box.right - offsetWidth : box.left;
  Object.assign(popup.style, {
    left: `${Math.max(MARGIN, Math.min(left, clientWidth - offsetWidth - MARGIN))}px`,
    top: flipped ? 'auto' : `${box.bottom + GAP}px`,
    bottom: flipped ? `${innerHeight - box.top + GAP}px` : 'auto',
    maxHeight: `${flipped ? above : below}px`,
  });
}

export interface Popup {
  element: HTMLElement;
  /** Closes it and hands the focus back to its opener. */
  close(): void;
}

const openPopups = new WeakMap<Element, Popup>();

/** Opens a popover beside `opener`, or closes the one that is open there. */
export function togglePopup(
  opener: HTMLElement,
  className: string,
  fill: (popup: Popup) => void,
): Popup | undefined {
  if (openPopups.has(opener)) return void openPopups.get(opener)?.close();
  const root = opener.getRootNode() as ShadowRoot;
  adoptStyles(root, [overlayStyles]);
  const element = Object.assign(document.createElement('div'), {
    className: `floating popup ${className}`,
    popover: 'manual',
    part: 'popup',
  });
  const listening = new AbortController();
  const remove = (): void => {
    listening.abort();
    openPopups.delete(opener);
    opener.ariaExpanded = 'false';
    element.remove();
  };
  const popup = {
    element,
    close(): void {
      remove();
      opener.focus();
    },
  };
  const dismissOutside = (event: Event): void => {
    const path = event.composedPath();
    if (!path.includes(element) && !path.includes(opener)) remove();
  };
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    event.stopPropagation();
    event.preventDefault();
    popup.close();
  };
  const { signal } = listening;
  addEventListener('pointerdown', dismissOutside, { signal, capture: true });
  addEventListener('focusin', dismissOutside, { signal });
  root.addEventListener('focusin', dismissOutside, { signal });
  addEventListener('resize', () => place(element, opener), { signal });
  element.addEventListener('keydown', escape);
  opener.addEventListener('keydown', escape, { signal });
  followHost(root, { hostDisconnected: remove }, signal);
  openPopups.set(opener, popup);
  opener.ariaExpanded = 'true';
  fill(popup);
  // Outside a modal dialog it would be inert, and outside the navigation in no landmark.
  (opener.closest('dialog, nav') ?? root).append(element);
  // With a source, it follows its opener in the order of Tab.
  element.showPopover({ source: opener });
  place(element, opener);
  return popup;
}
