import { css } from 'lit';

/** Each public `--acp-*` property, read into a private one with its default. */
export const tokens = css`
  :host {
    --_accent: var(--acp-accent, #4f46e5);
    /* Black or white by the accent's luminance, y. At 0.18 both have a contrast above 4.5. */
    --_on-accent: var(
      --acp-on-accent,
      oklch(from color(from var(--_accent) xyz y y y) clamp(0, (0.566 - l) * 99999, 1) 0 0)
    );
    --_link: var(
      --acp-link,
      light-dark(
        oklch(from var(--_accent) min(l, 0.48) c h),
        oklch(from var(--_accent) max(l, 0.76) calc(c * 0.6) h)
      )
    );
    --_surface: var(--acp-surface, light-dark(#fff, #16181d));
    --_canvas: var(--acp-canvas, light-dark(#f8f9fb, #101216));
    --_raised: var(--acp-raised, light-dark(#fff, #1e2128));
    --_text: var(--acp-text, light-dark(#1a1d24, #e7e9ee));
    --_muted: var(--acp-muted, light-dark(#5c6472, #9da5b4));
    --_border: var(--acp-border, light-dark(#e6e8ec, #2a2e37));
    --_input-border: var(--acp-input-border, light-dark(#878e9b, #6b7280));
    --_danger: var(--acp-danger, light-dark(#c42b2b, #ff8a85));
    --_success: var(--acp-success, light-dark(#157a45, #5fd394));
    --_radius: var(--acp-radius, 6px);
    --_row: var(--acp-row-height, calc(40px * var(--acp-density, 1)));
    --_control: var(--acp-control-height, max(24px, 32px * var(--acp-density, 1)));
    --_gutter: var(--acp-gutter, calc(24px * var(--acp-density, 1)));
    --_shadow: var(--acp-shadow, 0 8px 28px light-dark(#14182420, #0008));
    --_hover: color-mix(in srgb, var(--_text) 5%, transparent);
    --_tint: color-mix(in srgb, var(--_link) 9%, var(--_surface));
    --_line: 1px solid var(--_border);
    /* Sides of the page. "start" would follow each value's own direction, and leave a column ragged. */
    --_start: left;
    --_end: right;

    display: block;
    /* What is inherited must hold against a page's rules, even its important ones. */
    color: var(--_text) !important;
    font: var(--acp-font-size, 14px) / 1.45 var(--acp-font, system-ui, sans-serif) !important;
    letter-spacing: normal !important;
    word-spacing: normal !important;
    word-break: normal !important;
    white-space: normal !important;
    text-align: var(--_start) !important;
    text-indent: 0 !important;
    text-shadow: none !important;
    text-transform: none !important;
    accent-color: var(--_link) !important;
  }
  :host(:dir(rtl)) {
    --_start: right;
    --_end: left;
  }
`;
