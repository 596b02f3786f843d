import { css, html, nothing, render } from 'lit';
import { openModal, openModals } from './dialog.js';
import { adoptStyles } from './dom.js';

/** Work that ends sooner shows no dialog. */
const QUIET_MS = 200;

const styles = css`
  .dialog > progress {
    inline-size: 100%;
    margin-block: 8px 4px;
  }
`;

export interface ProgressWords {
  title: string;
  cancel: string;
  stopping: string;
}

export interface Progress {
  signal: AbortSignal;
  show(text: string, fraction?: number): void;
}

/** Runs `work` under a dialog with its progress and Cancel, which aborts its signal. A second Cancel stops waiting for it. */
export async function withProgress<T>(
  root: ShadowRoot,
  words: ProgressWords,
  work: (progress: Progress) => Promise<T>,
): Promise<T> {
  const stop = new AbortController();
  let dialog: HTMLDialogElement | undefined;
  let closed: Promise<unknown> | undefined;
  let shown: { text: string; fraction?: number } = { text: '' };
  let frame = 0;
  const cancel = (event: Event): void => {
    event.preventDefault();
    if (stop.signal.aborted) dialog?.close();
    stop.abort();
    draw();
  };
  function draw(): void {
    frame = 0;
    const content = html`<h2>${words.title}</h2>
      <progress aria-label=${words.title} value=${shown.fraction ?? nothing}></progress>
      <p class="muted">${stop.signal.aborted ? words.stopping : shown.text}</p>
      <footer role="none">
        <button class="button" part="button" autofocus @click=${cancel}>${words.cancel}</button>
      </footer>`;
    if (dialog) render(content, dialog);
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
      element.ariaLabel = words.title;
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
