import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
    overflow: auto;
    container-type: inline-size;
    background: var(--_surface);
    scroll-padding: 48px 104px;
  }
  table {
    inline-size: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  th,
  td {
    /* Not "hidden", which would make each cell a scroll container. */
    overflow: clip;
    block-size: var(--_row);
    padding: 0 12px;
    border-block-end: var(--_line);
    text-align: inherit;
    text-overflow: ellipsis;
    white-space: nowrap;

    &:first-child {
      padding-inline-start: var(--_gutter);
    }
  }
  th {
    position: sticky;
    z-index: 1;
    inset-block-start: 0;
    block-size: calc(36px * var(--acp-density, 1));
    text-overflow: clip;
    border-block-start: var(--_line);
    background: var(--_canvas);
    color: var(--_muted);
    font-size: 0.9em;
    font-weight: 500;

    /* It is always in view, so the focus must not scroll the rows to clear it of the header. */
    * {
      scroll-margin-block: -48px;
    }
    button {
      display: inline-flex;
      gap: 4px;
      align-items: center;
      min-block-size: 28px;
      vertical-align: middle;
    }
    button:hover,
    &[aria-sort] {
      color: var(--_text);
    }
    .icon {
      inline-size: 14px;
      visibility: hidden;
    }
    &[aria-sort] .icon,
    button:hover .icon {
      visibility: visible;
    }
    &[aria-sort='descending'] .icon {
      rotate: 180deg;
    }
    &.end button {
      flex-direction: row-reverse;
    }
  }
  .end {
    font-variant-numeric: tabular-nums;
    text-align: var(--_end);
  }
  .center {
    text-align: center;
  }
  .left {
    text-align: left;
  }
  .right {
    text-align: right;
  }
  td.name a {
    color: inherit;
    font-weight: 500;
  }
  tbody tr {
    --_ground: var(--_surface);
    background: var(--_ground);

    &:hover {
      --_ground: color-mix(in srgb, var(--_text) 3%, var(--_surface));
    }
    &.marked {
      --_ground: var(--_tint);
    }
    &.saved {
      --_ground: color-mix(in srgb, var(--_success) 9%, var(--_surface));
    }
  }
  .openable tr {
    cursor: pointer;
  }
  [aria-busy='true'] tbody {
    opacity: 0.55;
    transition: opacity 0.2s 0.2s;
  }
  .select {
    inline-size: 48px;
    padding-inline-end: 0;
    text-overflow: clip;

    input {
      inline-size: 16px;
      block-size: 16px;
      margin: 0;
      vertical-align: middle;
    }
  }
  .actions {
    position: sticky;
    inset-inline-end: var(--_pinned, 0);
    padding-inline: 0 calc(var(--_gutter) - 8px);
    text-align: var(--_end);
    unicode-bidi: normal;
    text-overflow: clip;

    > * {
      outline-offset: -2px;
      vertical-align: middle;
    }
    .worded {
      padding-inline: 8px;
    }
    span + span {
      margin-inline-start: 8px;
    }
  }
  /* What scrolls under the buttons fades out, so that a cut value does not pass for a whole one. */
  td.actions {
    background: linear-gradient(to var(--_end), transparent, var(--_ground) 24px);
  }
  [data-action='delete']:hover {
    color: var(--_danger);
  }
  .state,
  .skeleton,
  .notice {
    position: sticky;
    inset-inline-start: 0;
  }
  .notice {
    border-radius: 0;
  }

  @container (width < 560px) {
    table,
    thead,
    tbody {
      display: block;
    }
    /* Cards bear their own labels, so a header that does nothing is only for screen readers. */
    thead :is(tr, th):not(:has(button, input)) {
      position: absolute !important;
      inset: 0;
      clip-path: inset(50%);
    }
    thead tr {
      display: flex;
      overflow-x: auto;
      padding-inline: 4px;
      border-block: var(--_line);
      background: var(--_canvas);
    }
    thead th:nth-child(n) {
      position: static;
      inline-size: auto !important;
      display: flex;
      flex: none;
      align-items: center;
      padding-inline: 12px 0;
      border: 0;

      button {
        flex-direction: row;
      }
      &:not([aria-sort]) .icon {
        opacity: 0.4;
        visibility: visible;
      }
    }
    tbody tr {
      position: relative;
      display: flex;
      flex-direction: column;
      gap: 2px;
      padding: calc(12px * var(--acp-density, 1)) 16px;
      border-block-end: var(--_line);
    }
    tbody td:nth-child(n) {
      display: block;
      inline-size: auto;
      block-size: auto;
      padding: 1px 0;
      border: 0;
      text-align: inherit;

      &[data-label]:not(.name) {
        min-block-size: 1lh;
        margin-inline-start: 38%;

        &::before {
          content: attr(data-label) / '';
          position: absolute;
          inset-inline: 16px 62%;
          overflow: hidden;
          color: var(--_muted);
          text-overflow: ellipsis;
        }
      }
      &.name {
        order: -1;
        margin-block-end: 4px;
        margin-inline-end: 96px;
        font-size: 1.07em;
      }
      &.actions,
      &.select {
        position: absolute;
        inset-block-start: 6px;
        inset-inline-end: 8px;
      }
      &.select {
        inset-block-start: 12px;
        inset-inline: 16px auto;
      }
      &.select ~ .name {
        padding-inline-start: 26px;
      }
    }
  }
`;
