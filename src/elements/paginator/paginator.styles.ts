import { css } from 'lit';

export const styles = css`
  :host {
    container-type: inline-size;
  }
  nav,
  label,
  .pages {
    display: flex;
    align-items: center;
  }
  nav {
    gap: 16px;
    color: var(--_muted);
    font-size: 0.93em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .range {
    flex: 1;
  }
  label {
    gap: 8px;
  }
  .input {
    padding-inline: 6px;
    color: var(--_text);
  }
  input {
    inline-size: 56px;
    appearance: textfield;
  }
  .number {
    padding-inline: 6px;
  }
  [aria-current] {
    background: var(--_tint);
    color: var(--_link);
    font-weight: 600;
  }
  .gap {
    pointer-events: none;
  }
  @container (width < 860px) {
    label span {
      display: none;
    }
  }
  @container (width < 680px) {
    .number:not([aria-current]),
    .gap {
      display: none;
    }
  }
  @container (width < 480px) {
    nav {
      flex-wrap: wrap;
      gap: 4px 8px;
    }
    .jump {
      display: none;
    }
  }
`;
