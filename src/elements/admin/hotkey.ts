import type { ReactiveController } from 'lit';
import type { AcpAdmin } from './admin.js';
import type { Theme } from './theme.js';

/** Runs `pressed` at Ctrl+K or ⌘K. Where the admin is not the whole page, only while it has the focus. */
export function hotkey(host: AcpAdmin, theme: Theme, pressed: () => unknown): ReactiveController {
  const keydown = (event: KeyboardEvent): void => {
    const ours = theme.alone || event.composedPath().includes(host);
    if (!ours || event.key?.toLowerCase() !== 'k' || !(event.ctrlKey || event.metaKey) || event.shiftKey)
      return;
    event.preventDefault();
    pressed();
  };
  return {
    hostConnected: () => addEventListener('keydown', keydown),
    hostDisconnected: () => removeEventListener('keydown', keydown),
  };
}
