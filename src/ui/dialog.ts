import { html, render } from 'lit';
import { announce } from './announce.js';
import { adoptStyles, focusedElement } from './dom.js';
import { followHost } from './lifetime.js';
import { overlayStyles } from './overlay.styles.js';

export interface Modal {
  element: HTMLDialogElement;
  /** Resolves, with the dialog's return value, once it has closed and left the page. */
  closed: Promise<string>;
}

const opened = new Set<HTMLDialogElement>();

/** The modal dialogs that are open, in any shadow root. */
export const openModals = (): HTMLDialogElement[] => [...opened].filter((dialog) => dialog.isConnected);

/** Opens a modal dialog in a shadow root. `fill` draws into it first, so that `autofocus` works. */
export function openModal(
  root: ShadowRoot,
  role: 'dialog' | 'alertdialog',
  fill: (dialog: HTMLDialogElement) => void,
): Modal {
  adoptStyles(root, [overlayStyles]);
  const opener = focusedElement();
  const element = Object.assign(document.createElement('dialog'), {
    className: 'floating dialog',
    role,
    part: 'dialog',
  });
  const open = new AbortController();
  const closed = new Promise<string>((resolve) => {
    element.addEventListener('close', () => {
      open.abort();
      opened.delete(element);
      element.remove();
      opener?.focus();
      resolve(element.returnValue);
    });
  });
  // Escape belongs to the dialog alone, not to what is open beneath it.
  element.addEventListener('keydown', (event) => event.stopPropagation());
  announce(element);
  fill(element);
  root.append(element);
  element.showModal();
  opened.add(element);
  const hostConnected = (): void => {
    if (!element.open) return;
    // A dialog that is moved with its host stays open, but is no longer modal.
    if (!element.matches(':modal')) {
      element.removeAttribute('open');
      element.showModal();
    }
    opened.add(element);
  };
  followHost(root, { hostConnected, hostDisconnected: () => opened.delete(element) }, open.signal);
  return { element, closed };
}

export interface Question {
  title: string;
  body: unknown;
  confirm: string;
  cancel: string;
  danger?: boolean;
}

/** Asks a yes-or-no question. The safe answer has the focus, and Escape gives it. */
export async function ask(
  root: ShadowRoot,
  { title, body, confirm, cancel, danger = true }: Question,
): Promise<boolean> {
  const { closed } = openModal(root, 'alertdialog', (dialog) => {
    dialog.setAttribute('aria-labelledby', 'question-title');
    dialog.setAttribute('aria-describedby', 'question-body');
    const content = html`<h2 id="question-title">${title}</h2>
      <div id="question-body" class="muted">${body}</div>
      <footer role="none">
        <button class="button" part="button" autofocus @click=${() => dialog.close()}>${cancel}</button>
        <button
          class="button ${danger ? 'danger' : 'primary'}"
          part="button"
          @click=${() => dialog.close('yes')}
        >
          ${confirm}
        </button>
      </footer>`;
    render(content, dialog);
  });
  return (await closed) === 'yes';
}
