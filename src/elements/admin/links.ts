import { isPlainClick } from '../../ui/dom.js';
import type { Router } from '../router.js';
import { placeAt, type Place } from './destinations.js';

/** The route that a click on a link asks for. Any other link is the host's to follow. */
export function clickedRoute(event: MouseEvent, router: Router, places: Place[]): string | undefined {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const plain = link?.href && !link.target && !link.hasAttribute('download') && isPlainClick(event);
  const path = plain ? router.pathIn(link) : undefined;
  return path !== undefined && (path === '/' || placeAt(places, path)) ? path : undefined;
}
