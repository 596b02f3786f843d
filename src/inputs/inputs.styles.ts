import { css } from 'lit';
import { selectStyles } from '../ui/select.styles.js';

export const inputStyles = css`
  ${selectStyles}

  .field {
    display: flex;
    flex-direction: column;
    min-inline-size: 0;

    > .input,
    .slider {
      inline-size: 100%;
      min-block-size: calc(var(--_control) + 2px);
    }
    > .notice {
      margin-block-start: 6px;
    }
  }
  .shown :is(dt, dd),
  .label,
  .choices span,
  .segments span,
  .slider span,
  .tag > :first-child,
  option {
    unicode-bidi: plaintext;
  }
  .shown {
    margin: 0 0 16px;

    dt {
      color: var(--_muted);
      font-size: 0.93em;
    }
    dd {
      margin: 2px 0 0;
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }
    .thumbnail {
      inline-size: 96px;
      block-size: 96px;
    }
  }
  .label {
    align-self: start;
    margin-block-end: 4px;
    font-size: 0.93em;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .required::after {
    content: ' *' / '';
    color: var(--_danger);
  }
  .hint,
  .error {
    padding-block-start: 2px;
    font-size: 0.88em;
    overflow-wrap: anywhere;
  }
  .hint {
    color: var(--_muted);
  }
  /* The gap between fields is the room for a message, so that one appearing moves nothing under the pointer. */
  .error {
    min-block-size: max(20px, 24px * var(--acp-density, 1));
    color: var(--_danger);
  }
  .input[aria-invalid],
  .tags:has([aria-invalid]) {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }
  .input[readonly],
  .input:disabled,
  .tags:has([readonly]) {
    border-color: var(--_border);
    background: var(--_canvas);
    color: var(--_muted);
    opacity: 1;
  }
  .field > :is(textarea, [multiple]).input {
    block-size: auto;
    padding-block: 6px;
  }
  .field > textarea.input {
    min-block-size: 84px;
    max-block-size: 50vh;
    text-align: start;
    resize: vertical;
    field-sizing: content;
  }
  .code {
    font-family: var(--acp-mono-font, ui-monospace, monospace);
    font-size: 0.93em;
    direction: ltr;
    text-align: left;
    tab-size: 2;
  }
  .field > [type='color'].input {
    inline-size: 56px;
    padding: 2px 4px;
  }
  .slider {
    display: flex;
    gap: 12px;
    align-items: center;

    input {
      flex: 1;
      padding: 0;
    }
    span {
      min-inline-size: 3ch;
      text-align: end;
    }
  }
  .field:has(> .toggle) {
    display: grid;
    grid-template-columns: auto 1fr;
    column-gap: 10px;
    align-content: start;
    align-items: center;

    > * {
      grid-column: 2;
    }
    > .label {
      align-self: center;
      justify-self: start;
      margin: 0;
      padding-block: 2px;
      font-size: 1em;
    }
    > .toggle {
      grid-area: 1 / 1;
    }
  }
  .toggle,
  .choices input {
    flex: none;
    inline-size: 16px;
    block-size: 16px;
    margin: 0;
  }
  .switch {
    inline-size: 34px;
    block-size: 20px;
    padding: 2px;
    border: 1px solid transparent;
    border-radius: 99px;
    background: var(--_input-border);
    appearance: none;

    &::before {
      content: '';
      display: block;
      inline-size: 14px;
      block-size: 14px;
      border: 7px solid var(--_surface);
      border-radius: 50%;
      transition: margin 0.12s;
    }
    &:checked {
      background: var(--_link);

      @media (forced-colors: active) {
        background: Highlight;

        &::before {
          border-color: HighlightText;
        }
      }
    }
    &:checked::before {
      margin-inline-start: 14px;
    }
    &:disabled {
      opacity: 0.5;
    }
  }
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 0 20px;

    label {
      display: flex;
      gap: 8px;
      align-items: center;
      min-block-size: 28px;
    }
  }
  .segments {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    align-self: start;
    padding: 2px;
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_hover);

    label {
      position: relative;
    }
    input {
      position: absolute;
      inline-size: 100%;
      block-size: 100%;
      margin: 0;
      border-radius: var(--_radius);
      appearance: none;
      cursor: pointer;
    }
    span {
      display: grid;
      align-items: center;
      min-block-size: max(24px, var(--_control) - 2px);
      padding-inline: 12px;
      border-radius: var(--_radius);
      color: var(--_muted);
    }
    :checked + span {
      outline: 1px solid var(--_input-border);
      outline-offset: -1px;
      background: var(--_raised);
      color: var(--_text);

      @media (forced-colors: active) {
        outline: 3px solid Highlight;
        outline-offset: -3px;
      }
    }
  }
  :is(.choices, .segments) :disabled + span {
    opacity: 0.6;
  }
  .field > .tags {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    block-size: auto;
    padding: 4px;

    &:has(input:focus-visible) {
      outline: 2px solid var(--_link);
    }
    input {
      flex: 1 0 80px;
      min-inline-size: 0;
      min-block-size: 24px;
      padding-inline: 6px;
      border: 0;
      outline: 0;
      background: none;
      text-align: inherit;
    }
  }
  .tag {
    display: inline-flex;
    align-items: center;
    max-inline-size: 100%;
    border-radius: calc(var(--_radius) - 2px);
    background: var(--_hover);
    font-size: 0.93em;

    @media (forced-colors: active) {
      border: 1px solid;
    }
    > :first-child {
      overflow: hidden;
      padding-inline: 8px;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    button {
      display: grid;
      flex: none;
      place-content: center;
      inline-size: 24px;
      block-size: 24px;
      margin-inline-start: -6px;
      color: var(--_muted);
    }
    .icon {
      inline-size: 12px;
    }
  }
`;
