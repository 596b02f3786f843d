import type { CSSResult } from 'lit';

export function adoptStyles(root: ShadowRoot, styles: readonly CSSResult[]): void {
  const missing = styles.flatMap(({ styleSheet }) =>
    styleSheet && !root.adoptedStyleSheets.includes(styleSheet) ? styleSheet : [],
  );
  if (missing.length) root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...missing];
}

/** The focused element, however many shadow roots down. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** A click that means "here", not "in a new tab". */
export const isPlainClick = (event: MouseEvent): boolean =>
  !(
    event.defaultPrevented ||
    event.button ||
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey ||
    event.altKey
  );

/** Safari ends a composition before its Enter arrives; only the key code tells. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** Defines an element unless another copy of the script has. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements === 'object' && !customElements.get(tag)) customElements.define(tag, element);
}

/** Goes to a URL by a click on a link, which a host's router can take over. */
export function followUrl(parent: Node, href: string): void {
  const link = parent.appendChild(Object.assign(document.createElement('a'), { href }));
  link.click();
  link.remove();
}
