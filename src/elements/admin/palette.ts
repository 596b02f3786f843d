import { css, html, nothing, render } from 'lit';
import type { Source } from '../../data/source.js';
import { inputText } from '../../i18n/input-messages.js';
import { listText } from '../../i18n/list-messages.js';
import { toolText } from '../../i18n/tool-messages.js';
import { openModal } from '../../ui/dialog.js';
import { adoptStyles, followUrl, isComposing } from '../../ui/dom.js';
import { icon, searchIcon } from '../../ui/icons.js';
import { followHost } from '../../ui/lifetime.js';
import type { AcpElement } from '../element.js';
import type { Place } from './destinations.js';
import { placeHref, placeIcon } from './navigation.js';
import { searchRecords, type Result } from './palette-results.js';

const DEBOUNCE_MS = 200;

const styles = css`
  .dialog.palette {
    inline-size: min(560px, 100vw - 24px);
    margin-block-start: 14vh;
    padding: 0;

    > label,
    li {
      display: flex;
      gap: 10px;
      align-items: center;
    }
    > label {
      padding-inline: 16px;
      border-block-end: var(--_line);
    }
    .icon {
      color: var(--_muted);
    }
    input {
      flex: 1;
      block-size: 48px;
      border: 0;
      outline: 0;
      background: none;
      font-size: 1.07em;
    }
    ul {
      overflow-y: auto;
      max-block-size: 50vh;
      padding: 6px;
    }
    li {
      min-block-size: 36px;
      padding: 4px 10px;
      border-radius: var(--_radius);
      cursor: pointer;

      &:hover {
        background: var(--_hover);
      }
      &[aria-selected='true'] {
        outline: 1px solid transparent;
        background: var(--_tint);
      }
    }
    small {
      flex: none;
      margin-inline-start: auto;
      color: var(--_muted);
    }
    > p {
      padding: 8px 16px;
      color: var(--_muted);
      font-size: 0.88em;
    }
  }
`;

/** The command palette: goes to a collection or page, or to a record found in any collection. */
export async function openPalette(host: AcpElement, places: readonly Place[], prefix: string): Promise<void> {
  const { root, wording } = host;
  if (root.querySelector('.palette')) return;
  const sources = places.flatMap(({ source }) => (source && !source.problems.length ? source : []));
  let outcomes = new Map<Source, Result[] | string>();
  let searching: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let text = '';
  /** It stays on its result while slower collections' results come in above it. */
  let activeHref: string | undefined;
  const stop = (): void => {
    clearTimeout(timer);
    searching?.abort();
    searching = undefined;
  };
  const open = new AbortController();
  adoptStyles(root, [styles]);

  const href = await openModal(root, 'dialog', (dialog) => {
    function results(): Result[] {
      const all = places.map((place) => ({
        label: wording.text(place.label),
        kind: wording.text(place.group),
        href: placeHref(place, prefix),
        picture: placeIcon(place, draw),
      }));
      const records = sources
        .map((source) => outcomes.get(source))
        .flatMap((outcome) => (Array.isArray(outcome) ? outcome : []));
      return [...all.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())), ...records];
    }
    function type(event: Event): void {
      stop();
      text = (event.target as HTMLInputElement).value.trim();
      outcomes = new Map();
      activeHref = undefined;
      if (text) {
        const { signal } = (searching = new AbortController());
        const search = async (): Promise<void> => {
          await searchRecords(sources, text, signal, (source, outcome) => {
            outcomes.set(source, outcome);
            draw();
          });
          if (!signal.aborted) stop();
          draw();
        };
        timer = setTimeout(() => void search(), DEBOUNCE_MS);
      }
      draw();
    }
    function draw(): void {
      const shown = results();
      const active = Math.max(
        0,
        shown.findIndex((result) => result.href === activeHref),
      );
      const keydown = (event: KeyboardEvent): void => {
        const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
        if (isComposing(event) || !(step ?? event.key === 'Enter')) return;
        event.preventDefault();
        if (!step) return shown[active] && dialog.close(shown[active].href);
        activeHref = shown.at((active + step) % shown.length)?.href;
        draw();
        dialog.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
      };
      const failures = [...outcomes.values()].filter((outcome) => typeof outcome === 'string');
      const status = wording.say(
        searching ? listText.loading : shown.length ? inputText.resultCount : inputText.noResults,
        { count: shown.length },
      );
      render(
        html`<label>
            ${icon(searchIcon)}
            <input
              autofocus
              role="combobox"
              autocomplete="off"
              aria-label=${wording.say(toolText.paletteHint)}
              placeholder=${wording.say(toolText.paletteHint)}
              aria-expanded=${shown.length > 0}
              aria-controls="palette-results"
              aria-activedescendant=${shown.length ? `palette-${active}` : nothing}
              @input=${type}
              @keydown=${keydown}
            />
          </label>
          <ul
            id="palette-results"
            role="listbox"
            tabindex="-1"
            aria-label=${wording.say(listText.goTo)}
            ?hidden=${!shown.length}
          >
            ${shown.map(
              (result, at) =>
                html`<li
                  id="palette-${at}"
                  role="option"
                  aria-selected=${at === active}
                  @click=${() => dialog.close(result.href)}
                >
                  ${result.picture ?? icon('')}${result.label} <small>${result.kind}</small>
                </li>`,
            )}
          </ul>
          <p aria-live="polite">${[status, ...failures].join(' · ')}</p>`,
        dialog,
      );
    }
    dialog.classList.add('palette');
    dialog.ariaLabel = wording.say(listText.goTo);
    // Only a click on the backdrop has the dialog itself as its target.
    dialog.addEventListener('click', (event) => event.target === dialog && dialog.close());
    followHost(root, { hostDisconnected: () => dialog.close() }, open.signal);
    draw();
  }).closed;
  open.abort();
  stop();
  if (href) followUrl(root.querySelector('.shell') ?? root, href);
}
