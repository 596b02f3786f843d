import type { Icon } from '../model/config.js';
import { own } from '../model/plain.js';
import { icon } from '../ui/icons.js';
import { iconChunk } from './chunks.js';

/** Draws the icon that a config names, or `fallback` if there is no such icon. */
export function configIcon(redraw: () => void, wanted: Icon | undefined, fallback = ''): unknown {
  if (typeof wanted === 'object') return wanted;
  if (!wanted) return icon(fallback);
  if (iconChunk.module) return icon(own(iconChunk.module.namedIcons, wanted) ?? fallback);
  // The label beside it is enough if the icons never come.
  iconChunk.load().then(redraw, () => undefined);
  return icon('');
}
