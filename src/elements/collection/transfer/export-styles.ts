import { css } from 'lit';

export const exportStyles = css`
  .dialog.export {
    inline-size: min(480px, 100vw - 32px);

    fieldset {
      min-inline-size: 0;
      margin: 14px 0 0;
      padding: 0;
      border: 0;
    }
    legend {
      padding: 0 0 2px;
      font-weight: 600;
    }
    label {
      display: inline-flex;
      gap: 8px;
      align-items: center;
      min-block-size: var(--_control);
      margin-inline-end: 20px;
    }
    input {
      flex: none;
      margin: 0;
    }
    .export-columns {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(130px, 1fr));
      overflow: auto;
      max-block-size: min(200px, 28vh);
      padding: 4px 10px;
      border: var(--_line);
      border-radius: var(--_radius);

      label {
        margin-inline-end: 8px;
      }
    }
    .export-hint:not(:empty) {
      margin-block-start: 6px;
    }
    progress {
      inline-size: 100%;
      margin-block: 8px 4px;
    }
  }
`;
