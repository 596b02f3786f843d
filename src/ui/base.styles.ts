import { css } from 'lit';
import { tokens } from './tokens.js';

/** What every element's shadow root starts from. */
export const base = css`
  ${tokens}

  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  h1,
  h2,
  h3,
  p,
  ul {
    margin: 0;
    padding: 0;
    font: inherit;
  }
  /* Text runs in its own direction, so that an email or "-5" is not scrambled in an Arabic page. */
  h1,
  h2,
  p,
  td,
  .button,
  input,
  .range,
  .links span {
    unicode-bidi: plaintext;
  }
  a {
    color: var(--_link);
    text-decoration: none;
  }
  button,
  input,
  select,
  textarea {
    color: inherit;
    font: inherit;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--_link);
    outline-offset: 1px;
  }
  [tabindex='-1']:not(a, button, input, [role^='menuitem']) {
    outline: 0;
  }
  svg {
    flex: none;
  }
  .icon,
  .mirror {
    inline-size: 16px;
    block-size: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .mirror:dir(rtl) {
    scale: -1 1;
  }
  .button,
  .quiet {
    display: inline-flex;
    flex: none;
    gap: 6px;
    align-items: center;
    justify-content: center;
    min-inline-size: var(--_control);
    block-size: var(--_control);
    border-radius: var(--_radius);
    white-space: nowrap;
  }
  .button {
    padding-inline: 12px;
    border: 1px solid var(--acp-input-border, light-dark(#c9ced7, #434956));
    background: var(--_raised);
    color: var(--_text);
    font-weight: 500;
  }
  .quiet {
    color: var(--_muted);
  }
  .button:hover,
  .quiet:hover {
    background-image: linear-gradient(var(--_hover) 0 0);
    color: var(--_text);
  }
  .button.primary {
    /* Under the pointer it moves away from its text's colour, so that contrast only grows. */
    --_hover: oklch(from var(--_on-accent) calc(1 - l) 0 0 / 0.1);
    border-color: #8884;
    background-color: var(--_accent);
    color: var(--_on-accent);
  }
  button:disabled {
    opacity: 0.45;
    pointer-events: none;
  }
  .input {
    min-inline-size: 0;
    block-size: var(--_control);
    padding-inline: 10px;
    border: 1px solid var(--_input-border);
    border-radius: var(--_radius);
    outline-offset: -1px;
    background: var(--_surface);
    text-align: var(--_start);
  }
  ::placeholder,
  .muted {
    color: var(--_muted);
  }
  .unseen {
    position: absolute;
    overflow: hidden;
    inline-size: 1px;
    block-size: 1px;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .state {
    display: grid;
    gap: 8px;
    place-content: center;
    justify-items: center;
    padding: 56px var(--_gutter);
    text-align: center;

    > .icon {
      inline-size: 44px;
      block-size: 44px;
      padding: 11px;
      border-radius: 50%;
      background: var(--_hover);
      color: var(--_muted);
    }
    &[role='alert'] > .icon {
      color: var(--_danger);
    }
    strong {
      font-size: 1.1em;
      font-weight: 600;
    }
    p {
      max-inline-size: 60ch;
      color: var(--_muted);
      overflow-wrap: anywhere;
    }
    .button {
      margin-block-start: 8px;
    }
  }
  .notice {
    display: flex;
    gap: 8px;
    align-items: center;
    padding: 8px 12px;
    border-radius: var(--_radius);
    background: var(--_tint);
    overflow-wrap: anywhere;

    &[role='alert'] {
      background: color-mix(in srgb, var(--_danger) 9%, var(--_surface));
    }
    &[role='alert'] > .icon {
      color: var(--_danger);
    }
    > div {
      flex: 1;
      unicode-bidi: plaintext;
    }
  }
  .skeleton {
    --_rows: 6;
    block-size: calc(var(--_row) * var(--_rows));
    margin-inline: var(--_gutter);
    background: linear-gradient(transparent 35%, var(--_hover) 0 65%, transparent 0) 0 0 / 100% var(--_row);
    animation: appear 0.3s 0.1s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @media (prefers-reduced-motion) {
    *,
    ::before,
    ::after {
      animation-duration: 0s !important;
      transition-duration: 0s !important;
    }
  }
  @media (forced-colors: active) {
    [aria-current],
    .marked > :first-child,
    .primary {
      border: 3px solid Highlight !important;
    }
    .badge,
    .notice {
      border: 1px solid;
    }
    td.actions {
      background: Canvas !important;
    }
  }
`;
