import { css } from 'lit';

export const formStyles = css`
  :host {
    container-type: inline-size;
  }
  .frame,
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    block-size: 100%;
    min-block-size: 0;
  }
  .frame > header {
    display: flex;
    flex: none;
    gap: 4px;
    align-items: center;
    min-block-size: calc(64px * var(--acp-density, 1));
    padding-inline: var(--_gutter) calc(var(--_gutter) - 8px);
    border-block-end: var(--_line);

    > div {
      flex: 1;
      min-inline-size: 0;
    }
    p {
      color: var(--_muted);
      font-size: 0.86em;
    }
    #title {
      overflow: hidden;
      font-size: 1.15em;
      font-weight: 600;
      line-height: 1.3;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }
  .body {
    flex: 1;
    overflow-y: auto;
    padding: 20px var(--_gutter) 4px;
    outline-offset: -2px;
    scroll-padding-block: 48px;
  }
  form > .notice {
    flex: none;
    margin: 8px var(--_gutter);
  }
  form > footer {
    position: sticky;
    inset-block-end: 0;
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    align-items: center;
    padding: 10px var(--_gutter);
    border-block-start: var(--_line);
    background: var(--_surface);
  }
  /* Where the page scrolls, not the form, the buttons must not cover the control that has the focus. */
  .body * {
    scroll-margin-block-end: 64px;
  }
  .unsaved {
    flex: 1;
    overflow: hidden;
    color: var(--_muted);
    font-size: 0.88em;
    text-align: var(--_end);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .button.delete {
    color: var(--_danger);
  }
  [aria-disabled='true'] {
    opacity: 0.6;
    cursor: progress;
  }
  .body > .notice {
    flex-wrap: wrap;
    margin-block-end: 20px;

    > div {
      min-inline-size: min(300px, 100% - 24px);
    }
  }
  .actions {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 8px;
    padding: 10px var(--_gutter);
    border-block-end: var(--_line);
    background: var(--_canvas);
  }
  .split {
    display: flex;
    gap: 1px;

    > :first-child:not(:last-child) {
      border-start-end-radius: 0;
      border-end-end-radius: 0;
    }
    > :nth-child(2) {
      min-inline-size: 28px;
      padding: 0;
      border-start-start-radius: 0;
      border-end-start-radius: 0;
    }
  }
  /* On a page of its own, the form keeps to a width that reads well. */
  @container (width > 920px) {
    .page {
      --_gutter: calc((100cqi - 872px) / 2);
    }
  }
  @container (width < 440px) {
    .frame {
      --_gutter: 16px;
    }
  }
  /* On a low screen the header scrolls away with the fields. */
  @media (height < 480px) {
    .frame {
      overflow-y: auto;
    }
    form,
    .body {
      flex: 1 0 auto;
      block-size: auto;
    }
  }
`;
