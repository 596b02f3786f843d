import { html, nothing, type TemplateResult } from 'lit';
import { listText } from '../../i18n/list-messages.js';
import type { Wording } from '../../i18n/wording.js';
import { safeUrl } from '../../model/link.js';
import { searchIcon, layoutDashboardIcon, tableIcon } from '../../ui/icons.js';
import { stateView } from '../../ui/states.js';
import { configIcon } from '../config-icon.js';
import type { AcpElement } from '../element.js';
import { forbiddenView } from '../status-views.js';
import { isListed, type Place } from './destinations.js';

export const placeHref = (place: Place, prefix: string): string =>
  safeUrl(place.source?.collection.links?.list) ?? prefix + place.mount;

export const placeIcon = (place: Place, redraw: () => void): unknown =>
  configIcon(redraw, place.icon, place.page ? layoutDashboardIcon : tableIcon);

export function navigationLinks(
  host: AcpElement,
  places: readonly Place[],
  current: Place | undefined,
  prefix: string,
): TemplateResult[] {
  const { wording } = host;
  const groups = new Map<string, TemplateResult[]>([['', []]]);
  for (const place of places.filter(isListed)) {
    const group = wording.text(place.group);
    const links = groups.get(group) ?? [];
    groups.set(group, links);
    links.push(
      html`<li>
        <a
          part="nav-link"
          href=${placeHref(place, prefix)}
          aria-current=${place === current ? 'page' : nothing}
        >
          ${placeIcon(place, () => host.requestUpdate())}<span>${wording.text(place.label)}</span>
        </a>
      </li>`,
    );
  }
  return [...groups]
    .filter(([, links]) => links.length)
    .map(
      ([group, links]) =>
        html`${group ? html`<p aria-hidden="true">${group}</p>` : nothing}
          <ul aria-label=${group || nothing}>
            ${links}
          </ul>`,
    );
}

/** What is shown for a path that leads to no place. */
export function nowhereView(
  wording: Wording,
  places: readonly Place[],
  hasCollections: boolean,
  prefix: string,
): TemplateResult {
  if (!hasCollections && !places.length)
    return html`<h1 class="late muted">${wording.say(listText.nothingDefined)}</h1>`;
  if (places.length && !places.some(isListed)) return forbiddenView(wording, true);
  return stateView({
    icon: searchIcon,
    whole: true,
    title: wording.say(listText.notFound),
    lines: [wording.say(listText.notFoundHint)],
    action: html`<a class="button" href="${prefix}/">${wording.say(listText.home)}</a>`,
  });
}
