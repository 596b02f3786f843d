import { css, html, nothing, render } from 'lit';
import { formText } from '../i18n/form-messages.js';
import { toolText } from '../i18n/tool-messages.js';
import type { Wording } from '../i18n/wording.js';
import { openModal, openModals } from './dialog.js';
import { adoptStyles } from './dom.js';
import { progressAnnouncer } from './progress-announcer.js';

/** Work that ends sooner shows no dialog. */
const QUIET_MS = 200;

const styles = css`
  .dialog > progress {
    inline-size: 100%;
    margin-block: 8px 4px;
  }
`;

export interface Progress {
  signal: AbortSignal;
  show(text: string, fraction?: number): void;
}

/** Runs `work` under a dialog with its progress and Cancel, which aborts its signal. A second Cancel stops waiting for it. */
export async function withProgress<T>(
  root: ShadowRoot,
  wording: Wording,
  title: string,
  work: (progress: Progress) => Promise<T>,
): Promise<T> {
  const stop = new AbortController();
  let dialog: HTMLDialogElement | undefined;
  let closed: Promise<unknown> | undefined;
  let shown: { text: string; fraction?: number } = { text: '' };
  let frame = 0;
  let tell: ((fraction?: number) => void) | undefined;
  const cancel = (event: Event): void => {
    event.preventDefault();
    if (stop.signal.aborted) dialog?.close();
    stop.abort();
    draw();
  };
  function draw(): void {
    frame = 0;
    const content = html`<h2>${title}</h2>
      <progress aria-label=${title} value=${shown.fraction ?? nothing}></progress>
      <p class="muted">${stop.signal.aborted ? wording.say(toolText.stopping) : shown.text}</p>
      <footer role="none">
        <button class="button" part="button" autofocus @click=${cancel}>
          ${wording.say(formText.cancel)}
        </button>
      </footer>`;
    if (dialog) render(content, dialog);
    tell?.(shown.fraction);
  }
  const beneath = openModals();
  let timer = setTimeout(open, QUIET_MS);
  function open(): void {
    if (!root.isConnected) return;
    // The work may be waiting for an answer, such as a sign-in, which this must not cover.
    if (openModals().some((modal) => !beneath.includes(modal)))
      return void (timer = setTimeout(open, QUIET_MS));
    adoptStyles(root, [styles]);
    ({ closed } = openModal(root, 'dialog', (element) => {
      dialog = element;
      tell = progressAnnouncer(element, wording);
      element.ariaLabel = title;
      element.addEventListener('cancel', cancel);
      draw();
    }));
  }
  const show: Progress['show'] = (text, fraction) => {
    shown = { text, fraction };
    frame ||= requestAnimationFrame(draw);
  };
  try {
    return await work({ signal: stop.signal, show });
  } finally {
    clearTimeout(timer);
    dialog?.close();
    if (dialog?.isConnected) await closed;
  }
}
