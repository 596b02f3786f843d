import { html, render } from 'lit';
import { togglePopup } from './popup.js';

export interface MenuItem {
  label: string;
  icon?: unknown;
  disabled?: boolean;
  run(): unknown;
}

export function toggleMenu(opener: HTMLElement, items: readonly MenuItem[]): void {
  const enabled = (menu: HTMLElement): HTMLElement[] => [
    ...menu.querySelectorAll<HTMLElement>('button:enabled'),
  ];
  const popup = togglePopup(opener, 'menu', ({ element, close }) => {
    element.role = 'menu';
    element.ariaLabel = opener.ariaLabel ?? opener.textContent;
    element.addEventListener('keydown', (event) => {
      const buttons = enabled(element);
      const at = buttons.indexOf(event.target as HTMLElement);
      const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
      if (event.key === 'Tab') close();
      if (to === undefined) return;
      event.preventDefault();
      buttons.at(to % buttons.length)?.focus();
    });
    const choose = (item: MenuItem): void => {
      close();
      item.run();
    };
    const buttons = items.map(
      (item) =>
        html`<button
          type="button"
          role="menuitem"
          tabindex="-1"
          ?disabled=${item.disabled}
          @click=${() => choose(item)}
        >
          ${item.icon}${item.label}
        </button>`,
    );
    render(buttons, element);
  });
  if (popup) enabled(popup.element)[0]?.focus();
}
