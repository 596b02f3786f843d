import { css, html, render } from 'lit';
import { adoptStyles } from './dom.js';
import { circleCheckIcon } from './editing-icons.js';
import { circleAlertIcon, icon, xIcon } from './icons.js';
import { overlayStyles } from './overlay.styles.js';
import { buttonView, iconButton } from './states.js';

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
    &.failed > .icon {
      color: var(--_danger);
    }
  }
`;

export interface Toast {
  message: string;
  /** A failure stays until it is dismissed. */
  failed?: boolean;
  action?: { label: string; run(): unknown };
}

/** Shows a notification in a shadow root, and returns the function that removes it. */
export function showToast(
  root: ShadowRoot,
  { message, failed, action }: Toast,
  dismissLabel: string,
): () => void {
  adoptStyles(root, [overlayStyles, styles]);
  const stack =
    root.querySelector('.toasts') ??
    root.appendChild(Object.assign(document.createElement('div'), { className: 'toasts' }));
  const toast = Object.assign(document.createElement('div'), {
    className: `floating toast${failed ? ' failed' : ''}`,
    part: 'toast',
  });
  const remove = (): void => toast.remove();
  const act = (): void => {
    remove();
    action?.run();
  };
  const draw = (text: string): unknown =>
    render(
      html`${icon(failed ? circleAlertIcon : circleCheckIcon)}
        <span role=${failed ? 'alert' : 'status'}>${text}</span>
        ${action && buttonView(action.label, act)} ${iconButton(xIcon, dismissLabel, remove)}`,
      toast,
    );
  // Screen readers announce a change to a live region, not one that arrives with its text.
  draw('');
  stack.append(toast);
  requestAnimationFrame(() => draw(message));
  if (!failed) {
    // An animation, unlike a timer, ends with its element, and it waits while the toast is in use.
    const life = toast.animate(null, SHOWN_MS);
    life.onfinish = (): void => (toast.matches(':hover, :focus-within') ? life.play() : remove());
    [...stack.querySelectorAll('.toast:not(.failed)')]
      .slice(0, -MOST_SUCCESSES)
      .forEach((old) => old.remove());
  }
  return remove;
}
