/** The nearest `lang`, through shadow roots, as a locale that Intl takes. */
export function languageOf(element: Element): string {
  let node: Element | undefined = element;
  while (node && !node.closest('[lang]')) node = (node.getRootNode() as Partial<ShadowRoot>).host;
  try {
    return (
      Intl.getCanonicalLocales(node?.closest('[lang]')?.getAttribute('lang')?.replace('_', '-'))[0] ?? 'en'
    );
  } catch {
    return 'en';
  }
}

/** Calls back when a `lang` that may apply to `element`, or its own children, change. */
export function watchSurroundings(element: Element, changed: () => void): () => void {
  const observer = new MutationObserver(changed);
  for (
    let node: Element | undefined = element;
    node;
    node = (node.getRootNode() as Partial<ShadowRoot>).host
  ) {
    observer.observe(node.getRootNode(), { attributeFilter: ['lang'], subtree: true });
  }
  observer.observe(element, { childList: true });
  return () => observer.disconnect();
}
