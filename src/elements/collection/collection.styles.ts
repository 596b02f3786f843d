import { css } from 'lit';

export const styles = css`
  :host {
    container-type: inline-size;
    background: var(--_surface);
  }
  .frame {
    display: flex;
    block-size: 100%;
    overflow: clip;
  }
  .list {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-inline-size: 0;
    container-type: inline-size;
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    align-items: center;
    padding: calc(16px * var(--acp-density, 1)) var(--_gutter);
  }
  h1 {
    flex: 1 0 auto;
    max-inline-size: 100%;
    font-size: 1.3em;
    font-weight: 600;
    letter-spacing: -0.01em;
    overflow-wrap: anywhere;
  }
  .search {
    position: relative;
    flex: 0 1 240px;

    .icon {
      position: absolute;
      inset-block-start: calc(50% - 8px);
      inset-inline-start: 10px;
      color: var(--_muted);
    }
    input {
      inline-size: 100%;
      padding-inline-start: 32px;
    }
  }
  .list > .notice,
  .chips {
    margin: 0 var(--_gutter) 12px;
  }
  .views {
    min-block-size: 36px;
    margin: -8px var(--_gutter) 0;

    & ~ .chips {
      margin-block-start: 8px;
    }
  }
  .chips {
    min-block-size: 28px;
  }
  acp-table {
    flex: 1;
    min-block-size: 0;
  }
  acp-paginator {
    padding: 10px var(--_gutter);
    box-shadow: 0 -1px var(--_border);
    z-index: 1;
  }
  /* Its controls would move when the count comes, so they wait a moment for it. */
  .uncounted {
    animation: appear 0.2s 1s backwards;
  }
  /* On a low screen the toolbar scrolls away, or it would leave the rows no room. */
  @media (height < 480px) {
    .list {
      overflow: auto;
    }
    acp-table {
      min-block-size: 60dvh;
    }
  }
  .sheet {
    --_from: 32px;
    position: sticky;
    z-index: 2;
    inset-block-start: 0;
    flex: none;
    inline-size: var(--acp-sheet-width, 480px);
    max-block-size: 100dvh;
    border-inline-start: var(--_line);
    box-shadow: var(--_shadow);
    animation: slide 0.16s ease-out;

    &:dir(rtl) {
      --_from: -32px;
    }
  }
  acp-form {
    block-size: 100%;
  }
  @keyframes slide {
    from {
      opacity: 0;
      translate: var(--_from);
    }
  }
  @container (width < 1000px) {
    .tool:not(.to-filter) span {
      position: absolute;
      inline-size: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .search {
      flex-basis: 160px;
    }
  }
  /* Beside a form the toolbar keeps to one row, so that the list does not jump. */
  @container (width < 760px) {
    .tool,
    .list:has(+ .sheet) .primary {
      padding: 0;

      span {
        position: absolute;
        inline-size: 1px;
        overflow: hidden;
        clip-path: inset(50%);
      }
    }
    .search {
      flex-basis: 140px;
    }
  }
  @container (width < 560px) {
    .list > * {
      --_gutter: 16px;
    }
    /* Breaks the line before the search and the tools. */
    .toolbar {
      row-gap: 4px;

      &::after {
        content: '';
        flex-basis: 100%;
      }
    }
    .search {
      flex: 1 1 40%;
      order: 1;
    }
    .tool {
      order: 1;
    }
  }
  /* Beside a form, the rows' buttons need not take room from their values. */
  .list:has(+ .sheet) {
    --_pinned: auto;
  }
  .roomy .sheet {
    inline-size: var(--acp-sheet-width, 600px);
  }
  /* The list is hidden but still laid out, so that it keeps its scroll position. */
  .page .list:has(+ .sheet) {
    flex: 0 0 100%;
    margin-inline-end: -100%;
    visibility: hidden;
  }
  .page .sheet {
    inline-size: 100%;
    border: 0;
    animation: none;
  }
  @container (width < 820px) {
    .list:has(+ .sheet) {
      flex: 0 0 100%;
      margin-inline-end: -100%;
      visibility: hidden;
    }
    .frame .sheet {
      inline-size: 100%;
      border: 0;
    }
  }
`;
