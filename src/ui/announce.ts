/** Tells screen readers of a change that moves no focus. Call it with no text to have the region there in advance. */
export function announce(root: ShadowRoot, text = ''): void {
  const region =
    root.querySelector('.announcer') ??
    root.appendChild(
      Object.assign(document.createElement('div'), { className: 'announcer unseen', ariaLive: 'polite' }),
    );
  region.textContent = text;
}
