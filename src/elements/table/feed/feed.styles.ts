import { css } from 'lit';
import { selectStyles } from '../../../ui/select.styles.js';

export const feedStyles = css`
  ${selectStyles}

  .feed-footer {
    position: sticky;
    inset-inline-start: 0;
    display: flex;
    gap: 16px;
    align-items: center;
    justify-content: center;
    padding: 12px var(--_gutter);
    color: var(--_muted);
    font-size: 0.93em;
    font-variant-numeric: tabular-nums;
    unicode-bidi: plaintext;
  }
  /* These stay at the edge, so the focus must not scroll the rows to bring them off it. */
  :is(.feed-footer, .feed-failure) button {
    scroll-margin-block: -48px;
  }
  .feed-failure {
    position: sticky;
    z-index: 1;
    inset: auto 0 0;
    background: var(--_surface);
  }
  :host(:is(:state(scroll), :state(log))) {
    max-block-size: 100dvh;
  }
  :host(:state(scroll)) {
    overflow-anchor: none;

    /* These stand for the rows that are not drawn. */
    tbody::before,
    tbody::after {
      content: '';
      display: table-row;
      block-size: var(--_above, 0);
    }
    tbody::after {
      block-size: var(--_below, 0);
    }
    @container (width < 560px) {
      tbody::before,
      tbody::after {
        display: block;
      }
    }
    tbody tr {
      block-size: var(--_height);
    }
    tbody tr.waiting {
      cursor: default;

      td {
        background: linear-gradient(var(--_hover) 0 0) center / calc(100% - 2 * var(--_gutter)) 12px no-repeat;
      }
    }
    .feed-footer {
      z-index: 1;
      inset-block-end: 0;
      justify-content: start;
      padding-block: 8px;
      /* Draws nothing. The end of this transition tells the scroller to measure its rows again. */
      outline-offset: var(--_row);
      transition: outline-offset 1ms !important;
      border-block-start: var(--_line);
      background: var(--_surface);
    }
  }
  :host(:state(log)) {
    --_row: var(--acp-log-row-height, max(25px, 30px * var(--acp-density, 1)));
    --_control: max(24px, 28px * var(--acp-density, 1));

    tbody {
      font-size: 0.93em;
    }
    @container (width < 560px) {
      td[data-label] {
        margin-inline-end: 24px;
      }
      tr.entry > td {
        padding: 0;
      }
    }
  }
  .log-bar {
    position: sticky;
    inset-inline-start: 0;
    display: flex;
    flex-wrap: wrap;
    gap: 8px 16px;
    align-items: center;
    padding: 0 var(--_gutter) 12px;

    label {
      display: flex;
      gap: 8px;
      align-items: center;
    }
  }
  .fresh {
    position: sticky;
    z-index: 2;
    inset: 44px 0 auto;
    block-size: 0;
    text-align: center;

    .button {
      border-radius: 99px;
      box-shadow: var(--_shadow);
    }
  }
  [aria-expanded='true'] > .mirror {
    rotate: 90deg;

    &:dir(rtl) {
      rotate: -90deg;
    }
  }
  tbody tr.entry {
    background: var(--_canvas);
    cursor: auto;

    > td {
      padding: 12px var(--_gutter);
      white-space: normal;
    }
    dl {
      display: grid;
      grid-template-columns: max-content minmax(0, 1fr);
      gap: 4px 20px;
      margin: 0;
    }
    dt {
      color: var(--_muted);
    }
    dd {
      justify-self: start;
      margin: 0;
      text-align: start;
      font-family: var(--acp-mono-font, ui-monospace, monospace);
      overflow-wrap: anywhere;
      white-space: pre-wrap;
      unicode-bidi: plaintext;
    }
  }
`;
