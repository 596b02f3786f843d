import { css, html, render } from 'lit';
import { announce } from './announce.js';
import { openModals } from './dialog.js';
import { adoptStyles, focusedElement } from './dom.js';
import { circleCheckIcon, infoIcon, xIcon } from './editing-icons.js';
import { circleAlertIcon, icon } from './icons.js';
import { overlayStyles } from './overlay.styles.js';
import { buttonView } from './states.js';
import { iconButton } from './icon-button.js';

const SHOWN_MS = 6000;
const MOST_SUCCESSES = 3;

const styles = css`
  .toasts {
    position: fixed;
    z-index: 30;
    inset-block-end: 16px;
    inset-inline: 16px;
    display: grid;
    gap: 8px;
    justify-items: start;
    pointer-events: none;

    /* The bottom of a small screen is taken by a form's buttons or the selection bar. */
    @media (width < 800px) {
      inset-block: 8px auto;
      inset-inline-start: 56px;
      justify-items: end;
    }
  }
  /* An admin may be one panel of a page. Its notifications keep between its sides. */
  :host(acp-admin) .toasts {
    inset-inline: auto;
    inline-size: calc(100cqi - 32px);
    margin-inline: 16px;

    @container (width < 800px) {
      inset-block: 8px auto;
      justify-items: end;
      padding-inline-start: 40px;
    }
  }
  .toast {
    display: flex;
    gap: 10px;
    align-items: center;
    max-inline-size: min(420px, 100%);
    padding-block: 6px;
    padding-inline: 14px 6px;
    overflow-wrap: anywhere;
    pointer-events: auto;

    > .icon {
      color: var(--_success);
    }
    &.neutral > .icon {
      color: var(--_muted);
    }
    &.failed > .icon {
      color: var(--_danger);
    }
  }
`;

export interface Toast {
  message: string;
  /** A failure stays until it is dismissed. */
  failed?: boolean;
  /** It tells of neither success nor failure. */
  neutral?: boolean;
  action?: { label: string; run(): unknown };
}

/** What had the focus before it went to a notification. */
const cameFrom = new WeakMap<ShadowRoot, HTMLElement | null>();

function stackIn(root: ShadowRoot): Element {
  const stack = root.querySelector('.toasts');
  if (stack) return stack;
  // Tab would take longer to reach a notification than it stays.
  if (!cameFrom.has(root))
    root.addEventListener('keydown', (event) => {
      const button = root.querySelector<HTMLElement>('.toast:last-child button');
      if ((event as KeyboardEvent).key !== 'F8' || !button) return;
      event.preventDefault();
      noteFocus(root);
      button.focus();
    });
  cameFrom.set(root, null);
  return root.appendChild(Object.assign(document.createElement('div'), { className: 'toasts' }));
}

function noteFocus(root: ShadowRoot): void {
  if (!root.activeElement?.closest('.toasts')) cameFrom.set(root, focusedElement());
}

function removeToast(root: ShadowRoot, toast: Element): void {
  const focused = toast.matches(':focus-within');
  toast.remove();
  if (!focused) return;
  cameFrom.get(root)?.focus({ preventScroll: true });
  if (focusedElement() === document.body)
    root.querySelector<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
}

/** Shows a notification in a shadow root, and returns the function that removes it. */
export function showToast(
  root: ShadowRoot,
  { message, failed, neutral, action }: Toast,
  dismissLabel: string,
): () => void {
  adoptStyles(root, [overlayStyles, styles]);
  const stack = stackIn(root);
  const toast = Object.assign(document.createElement('div'), {
    className: `floating toast${failed ? ' failed' : neutral ? ' neutral' : ''}`,
    part: 'toast',
  });
  const remove = (): void => removeToast(root, toast);
  const act = (): void => {
    remove();
    action?.run();
  };
  const draw = (text: string): unknown =>
    render(
      html`${icon(failed ? circleAlertIcon : neutral ? infoIcon : circleCheckIcon)}
        <span role=${failed ? 'alert' : 'status'}>${text}</span>
        ${action && buttonView(action.label, act)} ${iconButton(xIcon, dismissLabel, remove)}`,
      toast,
    );
  // Screen readers announce a change to a live region, not one that arrives with its text.
  draw('');
  stack.append(toast);
  requestAnimationFrame(() => {
    draw(message);
    noteFocus(root);
    // Under a modal dialog it is inert, and would go unsaid.
    const modal = openModals().at(-1);
    if (modal) announce(modal, message);
  });
  if (!failed) {
    // An animation, unlike a timer, ends with its element, and it waits while the toast is in use.
    const life = toast.animate(null, SHOWN_MS);
    life.onfinish = (): void => (toast.matches(':hover, :focus-within') ? life.play() : remove());
    [...stack.querySelectorAll('.toast:not(.failed, :hover, :focus-within)')]
      .slice(0, -MOST_SUCCESSES)
      .forEach((old) => old.remove());
  }
  return remove;
}
