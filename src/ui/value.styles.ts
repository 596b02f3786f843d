import { css } from 'lit';

/** How values look, in cells and in a record's view. */
export const valueStyles = css`
  .none {
    color: var(--_muted);
  }
  .badge {
    /* Set here, as a page may have a property of this name. A choice's own colour overrides it. */
    --_color: var(--_muted);
    margin-inline-end: 4px;
    padding: 2px 8px;
    border-radius: 99px;
    background: color-mix(in srgb, var(--_color) 14%, transparent);
    color: light-dark(
      oklch(from var(--_color) min(l, 0.44) c h),
      oklch(from var(--_color) max(l, 0.82) calc(c * 0.7) h)
    );
    font-size: 0.88em;
    font-weight: 500;
    white-space: nowrap;

    & + & {
      unicode-bidi: plaintext;
    }
  }
  .thumbnail {
    inline-size: 28px;
    block-size: 28px;
    margin-inline-end: 4px;
    border-radius: 4px;
    object-fit: cover;
    vertical-align: middle;
  }
  a:hover,
  a:has(~ .none),
  .none ~ a {
    text-decoration: underline;
  }
`;
