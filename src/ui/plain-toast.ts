import { render } from 'lit';
import { buttonView, noticeView } from './states.js';
import type { Toast } from './toast.js';

/** A notification for when the code of the usual ones cannot be downloaded either. */
export function showPlainToast(
  root: ShadowRoot,
  { message, failed, action }: Toast,
  close: string,
): () => void {
  root.querySelector('#plain-toast')?.remove();
  const box = root.appendChild(
    Object.assign(document.createElement('div'), {
      id: 'plain-toast',
      style: 'position:fixed;z-index:30;inset:auto 16px 16px',
    }),
  );
  const remove = (): void => box.remove();
  const buttons = [
    action && buttonView(action.label, () => (remove(), action.run())),
    buttonView(close, remove),
  ];
  render(noticeView(message, buttons, failed ? 'alert' : 'status'), box);
  return remove;
}
