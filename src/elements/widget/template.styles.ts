import { css } from 'lit';

export const templateStyles = css`
  .change {
    display: flex;
    flex-wrap: wrap;
    gap: 0 6px;
    color: var(--_muted);
    font-size: 0.88em;

    b {
      display: flex;
      align-items: center;
      font-weight: 600;
    }
    .up {
      color: var(--_success);
    }
    .down {
      color: var(--_danger);
    }
  }
  /* Time runs as the page does. */
  :is(.sparkline, .change .icon):dir(rtl) {
    scale: -1 1;
  }
  .change b,
  .items li > * {
    unicode-bidi: plaintext;
  }
  .content:has(> .sparkline) {
    display: grid;
    grid-template-rows: auto 1fr;
    align-items: start;
  }
  .sparkline {
    display: block;
    overflow: visible;
    inline-size: 100%;
    block-size: 32px;
    margin-block-start: 12px;

    path {
      fill: none;
      stroke: var(--_link);
      stroke-width: 2;
      stroke-linecap: round;
      stroke-linejoin: round;
      vector-effect: non-scaling-stroke;

      @media (forced-colors: active) {
        stroke: CanvasText;
      }
    }
  }
  .nothing {
    padding-block: 8px;
  }
  .items li {
    display: flex;
    gap: 12px;
    justify-content: space-between;
    padding-block: calc(var(--_row) / 5);

    & + li {
      border-block-start: var(--_line);
    }
    b {
      flex: none;
      font-variant-numeric: tabular-nums;
      font-weight: 500;
    }
  }
  .scroller {
    overflow: auto;
    max-block-size: 360px;

    table {
      inline-size: 100%;
      border-spacing: 0;
      font-variant-numeric: tabular-nums;
      white-space: nowrap;
    }
    th,
    td {
      padding: calc(var(--_row) / 5) 0;
      text-align: inherit;
    }
    :is(th, td) + :is(th, td) {
      padding-inline-start: 16px;
    }
    th {
      color: var(--_muted);
      font-size: 0.9em;
      font-weight: 500;
    }
    td {
      border-block-start: var(--_line);
    }
    .end {
      text-align: var(--_end);
    }
  }
  .content.tall {
    min-block-size: calc(var(--acp-chart-height, 240px) + 32px);
  }
  summary {
    inline-size: fit-content;
    margin-block-start: 8px;
    color: var(--_muted);
    font-size: 0.88em;
    line-height: 24px;
    cursor: pointer;
  }
  .chart {
    position: relative;
    block-size: var(--acp-chart-height, 240px);

    /* The canvas reads its colours from these, in this order. */
    i {
      position: absolute;
      transition: 1ms !important;
      transition-property: color, opacity !important;
      forced-color-adjust: none;

      &:dir(rtl) {
        opacity: 0;
      }
    }
    i:nth-child(2) {
      color: var(--_muted);
    }
    i:nth-child(3) {
      color: var(--_border);
    }
    i:nth-child(4) {
      color: var(--_surface);
    }
    i:nth-child(5) {
      color: var(--_raised);
    }
    i:nth-child(6) {
      color: var(--acp-chart-1, var(--_link));
    }
    i:nth-child(7) {
      color: var(--acp-chart-2, light-dark(#0d9488, #2dd4bf));
    }
    i:nth-child(8) {
      color: var(--acp-chart-3, light-dark(#d97706, #fbbf24));
    }
    i:nth-child(9) {
      color: var(--acp-chart-4, light-dark(#db2777, #f472b6));
    }
    i:nth-child(10) {
      color: var(--acp-chart-5, light-dark(#0284c7, #38bdf8));
    }
    i:nth-child(11) {
      color: var(--acp-chart-6, light-dark(#7b8494, #8b93a3));
    }
    /* The series keep their colours, which tell them apart. The rest is the system's. */
    @media (forced-colors: active) {
      i {
        color-scheme: light dark;
      }
      i:nth-child(-n + 5) {
        color: Canvas;
      }
      i:nth-child(-n + 3) {
        color: CanvasText;
      }
    }
  }
`;
