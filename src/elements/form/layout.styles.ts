import { css } from 'lit';

export const layoutStyles = css`
  .grid {
    display: grid;
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
    column-gap: 16px;

    /* In a very long form, what is out of view is not laid out until it is near. */
    @media screen {
      > .field:nth-child(n + 20) {
        content-visibility: auto;
        contain-intrinsic-block-size: auto 81px;
        overflow-clip-margin: 8px;
      }
    }
    > .wide {
      grid-column: 1 / -1;
    }
  }
  .body .notice:has(+ .grid) {
    margin-block-end: 16px;
  }
  .heading {
    margin-block-end: 12px;
    font-weight: 600;
    unicode-bidi: plaintext;
  }
  :not([hidden]) ~ section {
    padding-block-start: 16px;
    border-block-start: var(--_line);
  }
  .tabs {
    display: flex;
    gap: 20px;
    overflow-x: auto;
    margin-block: -8px 20px;
    box-shadow: inset 0 -1px var(--_border);

    button {
      display: flex;
      flex: none;
      gap: 6px;
      align-items: center;
      min-block-size: 38px;
      outline-offset: -2px;
      color: var(--_muted);
      font-weight: 500;
    }
    button:hover {
      color: var(--_text);
    }
    [aria-selected='true'] {
      padding-block-start: 2px;
      border-block-end: 2px solid var(--_link);
      color: var(--_text);

      @media (forced-colors: active) {
        border-block-end: 3px solid Highlight;
      }
    }
    .icon {
      inline-size: 14px;
      color: var(--_danger);
    }
  }
  @container (width < 440px) {
    .grid {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;
