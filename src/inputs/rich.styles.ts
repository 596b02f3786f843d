import { css } from 'lit';

/** The picker, rows, files and tooltips. */
export const richStyles = css`
  .caption {
    display: flex;
    gap: 2px;
    align-items: start;
  }
  .tip button {
    display: grid;
    place-content: center;
    inline-size: 24px;
    block-size: 24px;
    margin-block-start: -2px;
    color: var(--_muted);
    cursor: help;
  }
  .tip .icon {
    inline-size: 14px;
  }
  [role='tooltip'] {
    inset: auto;
    max-inline-size: 280px;
    margin: 0;
    padding: 6px 10px;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_text);
    color: var(--_surface);
    font-size: 0.9em;
    unicode-bidi: plaintext;
    overflow: visible;

    /* A bridge over the gap, so that the pointer can move onto it. */
    &::before {
      content: '';
      position: absolute;
      z-index: -1;
      inset: -6px 0;
    }
  }
  .field > .skeleton {
    --_rows: 1;
    margin: 0;
  }
  .with-button {
    display: flex;
    gap: 4px;

    > :first-child {
      flex: 1;
    }
    > .input {
      block-size: auto;
      min-block-size: calc(var(--_control) + 2px);
    }
  }
  .combobox {
    position: relative;

    > .input {
      inline-size: 100%;
      min-block-size: calc(var(--_control) + 2px);
      padding-inline-end: 30px;
      text-overflow: ellipsis;
    }
    > .quiet,
    > .icon {
      position: absolute;
      inset-block-start: 1px;
      inset-inline-end: 0;
    }
    > .icon {
      margin: calc(var(--_control) / 2 - 8px) 8px;
      color: var(--_muted);
      pointer-events: none;
    }
  }
  .results:popover-open {
    inset: auto;
    display: flex;
    flex-direction: column;
    margin: 0;

    ul {
      overflow-y: auto;
      max-block-size: 280px;
      padding: 4px;
    }
    li {
      display: flex;
      gap: 8px;
      align-items: center;
      min-block-size: var(--_control);
      padding: 4px 8px;
      border-radius: var(--_radius);
      cursor: pointer;
      overflow-wrap: anywhere;

      &,
      > * {
        unicode-bidi: plaintext;
      }
    }
    li:hover {
      background: var(--_hover);
    }
    .active {
      outline: 2px solid var(--_link);
      outline-offset: -2px;
      background: var(--_tint);
    }
    .command,
    .icon {
      color: var(--_link);
    }
    .icon {
      margin-inline-start: auto;
    }
    small {
      color: var(--_muted);
    }
    p {
      padding: 6px 12px;
      font-size: 0.88em;
    }
    ul:not([hidden]) + p {
      border-block-start: var(--_line);
    }
    .failed {
      color: var(--_danger);
    }
  }
  .chosen {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin-block-start: 6px;
    list-style: none;

    .more {
      min-block-size: 24px;
      padding-inline: 6px;
      color: var(--_link);
      font-size: 0.93em;
    }
  }
  .rows {
    container-type: inline-size;
    border: var(--_line);
    border-radius: calc(var(--_radius) + 2px);
  }
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    column-gap: 4px;
    padding-block: 10px 2px;
    padding-inline: 12px 6px;
    border-block-end: var(--_line);

    .error {
      min-block-size: 8px;
    }
    .shown {
      margin-block-end: 8px;
    }
    > .notice {
      grid-column: span 2;
      margin-block-end: 8px;
    }
    &.gone {
      align-items: center;
      padding-block: 6px;
    }
  }
  .cells {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(130px, 100%), 1fr));
    column-gap: 8px;

    > .wide {
      grid-column: 1 / -1;
    }
  }
  .row-buttons {
    display: flex;
    align-items: start;

    .quiet {
      min-inline-size: 28px;
      margin-block-start: 24px;
    }
    [aria-disabled='true'] {
      opacity: 0.35;
      cursor: default;
    }
  }
  .rows-footer {
    display: flex;
    gap: 8px;
    padding: 8px 12px;
  }
  @container (width >= 400px) {
    .line {
      border: 0;

      > .cells {
        display: flex;
        gap: 8px;

        > * {
          flex: 1;
        }
        > :has(.combobox, select) {
          flex: 2;
        }
      }
    }
    .line + .line {
      padding-block-start: 0;

      .field:not(:has(> .toggle)) > :is(.label, .caption, .hint),
      dt {
        position: absolute;
        clip-path: inset(50%);
      }
      .field {
        position: relative;
      }
      .quiet {
        margin-block-start: 0;
      }
    }
    .line + .rows-footer {
      padding-block: 0 12px;
    }
  }
  .files {
    display: grid;
    gap: 6px;

    li {
      display: flex;
      gap: 10px;
      align-items: center;
      padding: 6px;
      border: var(--_line);
      border-radius: var(--_radius);

      & + li {
        margin-block-start: 6px;
      }
      > div {
        flex: 1;
        min-inline-size: 0;
        overflow-wrap: anywhere;
      }
    }
    img,
    .blank {
      display: grid;
      flex: none;
      place-content: center;
      inline-size: 48px;
      block-size: 48px;
      border-radius: calc(var(--_radius) - 2px);
      background: var(--_hover);
      color: var(--_muted);
      object-fit: cover;
    }
    progress {
      inline-size: 100%;
    }
  }
  .drop {
    position: relative;
    display: flex;
    gap: 8px;
    align-items: center;
    justify-content: center;
    padding: 12px;
    border: 1px dashed var(--_input-border);
    border-radius: var(--_radius);
    color: var(--_muted);

    input {
      position: absolute;
      inset: 0;
      inline-size: 100%;
      opacity: 0;
      cursor: pointer;
    }
    &:has(:focus-visible) {
      outline: 2px solid var(--_link);
    }
    &:has([aria-invalid]) {
      border-color: var(--_danger);
    }
    &:hover,
    .over & {
      border-color: var(--_link);
      background: var(--_tint);
    }
  }
`;
