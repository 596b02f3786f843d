import { css } from 'lit';

/** Dialogs, menus and other things that float. */
export const overlayStyles = css`
  :where(.floating) {
    padding: 0;
    border: var(--_line);
    border-radius: calc(var(--_radius) + 4px);
    background: var(--_raised);
    box-shadow: var(--_shadow);
    color: var(--_text);
    text-align: var(--_start);
    animation: appear 0.12s;
  }
  .popup {
    inset: auto;
    max-inline-size: calc(100vw - 16px);
    margin: 0;
  }
  .menu {
    min-inline-size: 200px;
    padding: 4px;

    button {
      display: flex;
      gap: 8px;
      align-items: center;
      inline-size: 100%;
      min-block-size: var(--_control);
      padding-inline: 8px;
      border-radius: var(--_radius);
      outline-offset: -2px;
      text-align: start;
    }
    button:hover,
    button:focus {
      background: var(--_hover);
    }
    .icon {
      color: var(--_muted);
    }
  }
  .dialog {
    inline-size: min(420px, 100vw - 32px);
    padding: 20px;
    overflow-wrap: anywhere;

    &::backdrop {
      background: var(--acp-backdrop, #0b0d1266);
    }
    > h2 {
      margin-block-end: 6px;
      font-size: 1.15em;
      font-weight: 600;
    }
    > form,
    > .notice {
      margin-block-start: 12px;
    }
    > form + footer {
      margin-block-start: 4px;
    }
    > footer {
      display: flex;
      flex-wrap: wrap;
      gap: 8px;
      justify-content: end;
      margin-block-start: 20px;
    }
  }
  .floating > span,
  .floating :is(button, dd, label, legend, .muted) {
    unicode-bidi: plaintext;
  }
  .button.danger {
    border-color: transparent;
    background-color: var(--_danger);
    color: var(--_surface);
  }
`;
