// What every element fetches once its first view is on the screen.
import { adoptStyles } from '../ui/dom.js';
import type { AcpElement } from './element.js';
import { keepLive } from './live.js';
import { adminPrintStyles } from './print.styles.js';

export { checkAdmin, checkLoneElement } from './config-check.js';

/** Gives an admin, or a lone element, what its first view could do without. */
export function complete(owner: AcpElement): void {
  keepLive(owner);
  if (owner.localName === 'acp-admin') adoptStyles(owner.root, [adminPrintStyles]);
}
