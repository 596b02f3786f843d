/**
 * An admin that is all there is on its page covers the body's default margin, as the page may have no
 * stylesheet to remove it. Returns whether it is alone.
 */
export function fillPage(element: HTMLElement, sheet: CSSStyleSheet): boolean {
  const { body } = document;
  const alone =
    element.parentElement === body &&
    !body.querySelector(':scope > :not(script, template, style, link, acp-admin)');
  const fills = alone && body.querySelectorAll('acp-admin').length === 1;
  sheet.replaceSync(fills && getComputedStyle(body).margin === '8px' ? ':host{margin:-8px}' : '');
  return fills;
}
