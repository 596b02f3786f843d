import { css } from 'lit';

export const gridStyles = css`
  [role='grid'] td[data-label] {
    outline: 0;
    cursor: cell;
    -webkit-user-select: none;
    user-select: none;

    &:focus {
      box-shadow: inset 0 0 0 2px var(--_link);
      outline: 2px solid transparent;
      outline-offset: -2px;
    }
    &[aria-selected='true'] {
      background: var(--_tint);

      @media (forced-colors: active) {
        &:not(:focus) {
          outline: 2px dashed Highlight;
          outline-offset: -2px;
        }
      }
    }
    &[aria-invalid] {
      background: color-mix(in srgb, var(--_danger) 12%, var(--_surface));
      color: var(--_danger);
    }
  }
  .entered {
    font-style: italic;
  }
  .cell-editor {
    inset: auto;
    overflow: visible;
    margin: 0;
    padding: 3px;
    border: 0;
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_raised);
    box-shadow: var(--_shadow);
    color: var(--_text);

    .field:not(:has(> .toggle)) > .label {
      position: absolute;
      clip-path: inset(50%);
    }
    .field:has(> .toggle) {
      padding: 6px 9px;
    }
    .hint,
    .error {
      min-block-size: 0;
      padding: 0 6px;
    }
  }
  .refusals {
    position: sticky;
    z-index: 2;
    inset: auto 0 0;

    .notice {
      flex-wrap: wrap;
    }
    ul {
      overflow-y: auto;
      max-block-size: 100px;
      font-size: 0.93em;
      list-style: none;
    }
  }
`;
