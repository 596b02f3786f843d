import { css } from 'lit';

/** For the features that put a control before each row's cells. */
export const leadStyles = css`
  .lead:nth-child(n) {
    inline-size: 40px;
    padding: 0;
    text-align: var(--_end);
    text-overflow: clip;

    > * {
      vertical-align: middle;
    }
  }
  @container (width < 560px) {
    tbody td.lead:nth-child(n) {
      position: absolute;
      inset-block-start: 40px;
      inset-inline-end: 8px;
    }
  }
`;
