import { css } from 'lit';

/** One arrow for selects in every browser. It is drawn with gradients, as a strict CSP refuses images in data URLs. */
export const selectStyles = css`
  @media (forced-colors: none) {
    select.input:not([multiple]) {
      --_stroke: transparent 40%, var(--_muted) 42% 60%, transparent 62%;
      padding-inline-end: 28px;
      background-image: linear-gradient(45deg, var(--_stroke)), linear-gradient(135deg, var(--_stroke));
      background-position:
        right 16px center,
        right 11px center;
      background-repeat: no-repeat;
      background-size: 5px 5px;
      text-overflow: ellipsis;
      appearance: none;

      &:dir(rtl) {
        background-position:
          left 11px center,
          left 16px center;
      }
    }
  }
`;
