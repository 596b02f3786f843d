import { css } from 'lit';

export const filterStyles = css`
  .chips ul {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    list-style: none;
  }
  .chip {
    display: flex;
    max-inline-size: 100%;
    block-size: 28px;
    border-radius: var(--_radius);
    background: var(--_tint);
    font-size: 0.93em;

    @media (forced-colors: active) {
      border: 1px solid;
    }
    > :first-child {
      overflow: hidden;
      padding-inline-start: 10px;
      border-radius: inherit;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    b {
      font-weight: 500;
      unicode-bidi: plaintext;
    }
    .icon {
      inline-size: 14px;
    }
  }
  .chips .quiet {
    min-inline-size: 28px;
    block-size: 28px;
  }
  .chips .clear {
    padding-inline: 8px;
    font-size: 0.93em;
  }
  .filter-editor {
    inline-size: 400px;
    padding: 16px;

    .pair,
    .operands {
      display: grid;
      grid-template-columns: 1fr 1fr;
      column-gap: 8px;
    }
    .pair {
      margin-block-end: 16px;
    }
    .operands > :only-child {
      grid-column: span 2;
    }
    .choices {
      flex-flow: column nowrap;
      overflow-y: auto;
      max-block-size: 240px;
    }
    .buttons {
      display: flex;
      gap: 8px;
      justify-content: end;
    }
  }
`;
