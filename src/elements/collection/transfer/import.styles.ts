import { css } from 'lit';
import { selectStyles } from '../../../ui/select.styles.js';

export const styles = css`
  ${selectStyles}

  .dialog.importing[open] {
    display: flex;
    flex-direction: column;
    gap: 12px;
    inline-size: min(520px, 100vw - 32px);

    > :is(h2, footer, .notice) {
      margin: 0;
    }
    &.wide {
      inline-size: min(1180px, 100vw - 32px);
      max-inline-size: none;
      block-size: min(780px, 100dvh - 32px);
      max-block-size: none;
    }
    > textarea {
      flex: none;
      block-size: 56px;
      padding-block: 6px;
      resize: none;
    }
    @media (width < 600px) {
      &.wide {
        inline-size: 100vw;
        block-size: 100dvh;
        padding: 16px;
        border: 0;
        border-radius: 0;
      }
    }
  }
  .importing {
    .link {
      min-block-size: 24px;
      padding-inline: 4px;
      color: var(--_link);
      font-weight: 500;
    }
    .file-drop {
      position: relative;
      display: grid;
      gap: 4px;
      justify-items: center;
      padding: 32px 16px;
      border: 1px dashed var(--_input-border);
      border-radius: var(--_radius);
      text-align: center;

      .icon {
        inline-size: 24px;
        block-size: 24px;
        margin-block-end: 4px;
        color: var(--_link);
      }
      b {
        font-weight: 500;
      }
      input {
        position: absolute;
        inset: 0;
        inline-size: 100%;
        opacity: 0;
        cursor: pointer;
      }
      &:hover {
        background: var(--_tint);
      }
      &:has(:focus-visible) {
        outline: 2px solid var(--_link);
      }
    }
    .chosen,
    .activity,
    .preview-bar,
    .preview-bar > div {
      display: flex;
      flex-wrap: wrap;
      gap: 4px 8px;
      align-items: center;
    }
    .activity {
      flex: 1;
    }
    .remarks {
      display: grid;
      flex: none;
      gap: 8px;
      overflow-y: auto;
      max-block-size: 40dvh;

      &:not(:has(*)) {
        display: none;
      }
    }
    .question {
      display: flex;
      flex-wrap: wrap;
      gap: 4px 20px;
      min-inline-size: 0;
      margin: 0;
      padding: 10px 12px;
      border: 1px solid var(--_link);
      border-radius: var(--_radius);

      legend {
        float: inline-start;
        inline-size: 100%;
        padding: 0;
        font-weight: 500;
      }
      label {
        display: flex;
        gap: 6px;
        align-items: center;
        min-block-size: 24px;
      }
      input {
        margin: 0;
      }
    }
    .preview-bar {
      justify-content: space-between;
      min-block-size: var(--_control);

      [aria-pressed] {
        padding-inline: 10px;
        font-weight: 500;
      }
      [aria-pressed='true'] {
        background-color: var(--_hover);
        color: var(--_text);

        @media (forced-colors: active) {
          border: 2px solid Highlight;
        }
      }
      [aria-disabled='true'] {
        opacity: 0.35;
      }
    }
    .mark {
      padding: 1px 8px;
      border-radius: 99px;
      background: color-mix(in srgb, currentColor 8%, var(--_raised));
      color: var(--_muted);
      font-size: 0.88em;
      font-weight: 500;
      white-space: nowrap;

      &:is(.create, .created) {
        color: var(--_success);
      }
      &:is(.update, .updated) {
        color: var(--_link);
      }
      &:is(.invalid, .failed) {
        color: var(--_danger);
      }
    }
    .preview {
      flex: 1;
      overflow: auto;
      min-block-size: 160px;
      scroll-padding-block-start: 80px;
      border: var(--_line);
      border-radius: var(--_radius);
    }
    table {
      min-inline-size: 100%;
      border-spacing: 0;
    }
    :is(th, td) {
      overflow: clip;
      max-inline-size: 260px;
      padding: 8px 10px;
      border-block-end: var(--_line);
      font-weight: 400;
      text-align: inherit;
      text-overflow: ellipsis;
      vertical-align: baseline;
      white-space: nowrap;
    }
    th {
      color: var(--_muted);
      font-variant-numeric: tabular-nums;
    }
    thead th {
      position: sticky;
      z-index: 1;
      inset-block-start: 0;
      background: var(--_canvas);
      font-size: 0.9em;
      font-weight: 500;

      &:nth-child(-n + 2) {
        inline-size: 1px;
      }
      select {
        display: block;
        inline-size: 100%;
        min-inline-size: 120px;
        block-size: 28px;
        margin-block-start: 4px;
        padding-inline: 8px 28px;

        &:not(.muted) {
          color: var(--_text);
        }
      }
    }
    .outcome .link {
      display: block;
      font-size: 0.9em;
    }
    .differs {
      background: var(--_tint);

      small {
        display: block;
        overflow: clip;
        unicode-bidi: plaintext;
        text-overflow: ellipsis;
      }
    }
    .typed {
      padding: 4px 10px;

      textarea {
        display: block;
        overflow: hidden;
        inline-size: 100%;
        padding-block: 5px;
        resize: none;
        white-space: pre;
        unicode-bidi: plaintext;
      }
      [aria-invalid] {
        border-color: var(--_danger);
      }
      .secret {
        -webkit-text-security: disc;
      }
    }
    .problem {
      min-inline-size: 180px;
      margin-block-start: 4px;
      color: var(--_danger);
      font-size: 0.9em;
      white-space: normal;
    }
  }
`;
