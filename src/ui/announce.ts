const regions = new WeakMap<ParentNode, HTMLElement>();

/**
 * Tells screen readers of a change that moves no focus. Call it with no text to have the region there in advance.
 * While a modal dialog is open all else is inert, so `place` must then be that dialog.
 */
export function announce(place: ShadowRoot | HTMLDialogElement, text = ''): void {
  const region =
    regions.get(place) ??
    place.appendChild(
      Object.assign(document.createElement('div'), { className: 'announcer unseen', ariaLive: 'polite' }),
    );
  regions.set(place, region);
  // The same text again would be no change, and go unsaid.
  region.textContent = text && text === region.textContent ? `${text}\u00a0` : text;
}
