import { css } from 'lit';

export const toolStyles = css`
  .views ul {
    display: flex;
    gap: 20px;
    overflow-x: auto;
    list-style: none;

    li {
      display: flex;
      flex: none;
      align-items: center;
    }
    li > :first-child {
      gap: 6px;
      block-size: 36px;
      border-block: 2px solid transparent;
      border-radius: 0;
      outline-offset: -2px;
      background: none;
      font-weight: 500;
    }
    li > [aria-current] {
      border-block-end-color: var(--_link);
      color: var(--_text);
    }
    li > :nth-child(2) {
      min-inline-size: 24px;
      block-size: 24px;
    }
    .icon {
      inline-size: 14px;
    }
    @media (forced-colors: active) {
      li > :first-child {
        border-color: Canvas;
      }
      li > [aria-current] {
        border-width: 0 0 3px !important;
      }
    }
  }
  .selection-bar {
    position: absolute;
    z-index: 3;
    inset: auto 16px 68px;
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    align-items: center;
    justify-content: center;
    inline-size: fit-content;
    margin-inline: auto;
    padding-block: 8px;
    padding-inline: 16px 8px;

    > span {
      font-weight: 600;
    }
    .all {
      padding-inline: 6px;
      color: var(--_link);
    }
    .delete {
      color: var(--_danger);
    }
    /* In a narrow list it takes several lines, so it has room of its own instead of covering rows. */
    @container (width < 560px) {
      position: static;
      gap: 4px 6px;
      inline-size: auto;
      margin: 0;
      padding-inline: 8px;
      border-width: 1px 0 0;
      border-radius: 0;
      background: var(--_canvas);
      box-shadow: none;

      &::before {
        content: '';
        flex-basis: 100%;
        order: 1;
      }
      > .button {
        order: 2;
      }
    }
  }
  /* The last rows can be scrolled clear of the bar. */
  @container (width >= 560px) {
    acp-table:has(~ .selection-bar) {
      padding-block-end: 72px;
      scroll-padding-block-end: 96px;
    }
  }
  .failures {
    overflow-y: auto;
    max-block-size: 40vh;
    margin-block-start: 12px;
    list-style: none;

    li {
      padding-block: 6px;
      border-block-start: var(--_line);
    }
    b {
      display: block;
      font-weight: 500;
      unicode-bidi: plaintext;
    }
  }
  .columns {
    inline-size: 340px;
    scroll-padding-block-end: 56px;

    ul {
      padding: 8px;
      list-style: none;
    }
    li,
    label,
    > div {
      display: flex;
      align-items: center;
    }
    label {
      flex: 1;
      gap: 8px;
      min-inline-size: 0;
      padding: 4px;
      overflow-wrap: anywhere;
    }
    .input {
      inline-size: 72px;
      block-size: 28px;
      margin-inline-end: 4px;
      padding-inline: 6px 0;
    }
    [aria-disabled='true'] {
      opacity: 0.35;
    }
    > div {
      position: sticky;
      inset-block-end: 0;
      justify-content: space-between;
      padding: 8px 12px;
      border-block-start: var(--_line);
      background: inherit;
    }
  }
`;
