import { css } from 'lit';

// Paper does not scroll, so every box that does on a screen grows to its content instead.

export const adminPrintStyles = css`
  @media print {
    :host {
      block-size: auto !important;
      color-scheme: light !important;
    }
    .shell,
    .main {
      display: block;
      overflow: visible;
    }
    .shell > :not(.main) {
      display: none !important;
    }
  }
`;

export const collectionPrintStyles = css`
  @media print {
    .frame,
    .list {
      display: block;
      overflow: visible;
    }
    .list:has(+ .sheet),
    .toolbar > :not(h1, .search:has(input:not(:placeholder-shown))),
    .selection-bar {
      display: none;
    }
    .frame .sheet:nth-child(n) {
      position: static;
      inline-size: auto;
      max-block-size: none;
      border: 0;
      box-shadow: none;
      animation: none;
    }
  }
`;

export const tablePrintStyles = css`
  @media print {
    :host(:not(:state(scroll))) {
      overflow: visible;
    }
    table {
      table-layout: auto;
      font-size: 0.85em;
    }
    tr {
      break-inside: avoid;
    }
    th,
    td {
      position: static;
      inline-size: auto !important;
      block-size: auto;
      padding: 4px 6px;
      white-space: normal;
    }
    td:not(.end) {
      overflow-wrap: anywhere;
    }
    .select,
    .actions,
    th:not([aria-sort]) .icon {
      display: none !important;
    }
  }
`;

export const formPrintStyles = css`
  @media print {
    .frame,
    form,
    .body {
      display: block;
      overflow: visible;
    }
    .field {
      break-inside: avoid;
    }
    header button,
    .actions,
    form > footer {
      display: none !important;
    }
  }
`;
