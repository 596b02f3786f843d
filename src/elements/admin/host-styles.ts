/** Whether an element is all there is on its page. */
export function isAlone(element: HTMLElement): boolean {
  const shown = document.body?.querySelectorAll(':scope > :not(script, template, style, link)');
  return shown?.length === 1 && shown[0] === element;
}

/**
 * The styles of an admin's host that depend on its state. One that is alone covers the body's
 * default margin, as its page may have no stylesheet to remove it.
 */
export function hostStyles(theme: string, alone: boolean): string {
  const margin = alone && getComputedStyle(document.body).margin === '8px' ? 'margin:-8px' : '';
  return `:host{color-scheme:${theme === 'auto' ? 'light dark' : theme};${margin}}`;
}
