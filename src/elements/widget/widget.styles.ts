import { css } from 'lit';

export const widgetStyles = css`
  .card {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 6px;
    block-size: 100%;
    padding: calc(16px * var(--acp-density, 1)) calc(20px * var(--acp-density, 1));
    border: var(--_line);
    border-radius: calc(var(--_radius) + 4px);
    background: var(--_surface);
  }
  h2 {
    color: var(--_muted);
    font-size: 0.93em;
    font-weight: 500;

    a {
      color: inherit;
    }
  }
  .card:has(.stat) h2 a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .card:has(h2 a:hover) {
    border-color: var(--_link);
  }
  .content {
    flex: 1;
    container-type: inline-size;
    min-block-size: 36px;
    overflow-wrap: anywhere;
  }
  .stat {
    /* A long figure gets smaller rather than break in two. */
    font-size: min(1.85em, 165cqi / var(--_length));
    white-space: nowrap;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    letter-spacing: -0.02em;
    line-height: 36px;
  }
  .text {
    white-space: pre-line;
  }
  .skeleton {
    --_rows: 1;
    --_row: 36px;
    margin: 0;
  }
  .notice {
    flex-wrap: wrap;

    /* In a small widget the text has a line of its own, so that its words stay whole. */
    > div {
      min-inline-size: min(200px, 100%);
    }
    @container (width < 160px) {
      padding: 0;
      background: none !important;
    }
  }
`;

export const pageStyles = css`
  .page {
    padding: 0 var(--_gutter) var(--_gutter);
    container-type: inline-size;

    > h1 {
      padding-block: calc(16px * var(--acp-density, 1));
      font-size: 1.3em;
      font-weight: 600;
      letter-spacing: -0.01em;
      line-height: var(--_control);
    }
  }
  .widgets {
    display: grid;
    grid-template-columns: repeat(12, minmax(0, 1fr));
    gap: 16px;
    margin-block-end: 16px;

    > * {
      grid-column: span var(--_size);
    }
  }
  @container (width < 560px) {
    .page {
      --_gutter: 16px;
    }
  }
  @container (width < 720px) {
    .widgets {
      gap: 12px;
      margin-block-end: 12px;
    }
    .widgets > * {
      grid-column: span 12;
    }
    .widgets > .small {
      grid-column: span 6;
    }
  }
`;
