import { css } from 'lit';

/** Each public `--acp-*` property, read into a private one with its default. */
export const tokens = css`
  :host {
    --_accent: var(--acp-accent, #4f46e5);
    --_on-accent: var(--acp-on-accent, oklch(from var(--_accent) clamp(0, (0.6 - l) * 999, 1) 0 0));
    --_link: var(
      --acp-link,
      light-dark(
        oklch(from var(--_accent) min(l, 0.5) c h),
        oklch(from var(--_accent) max(l, 0.76) calc(c * 0.6) h)
      )
    );
    --_surface: var(--acp-surface, light-dark(#fff, #16181d));
    --_canvas: var(--acp-canvas, light-dark(#f8f9fb, #101216));
    --_raised: var(--acp-raised, light-dark(#fff, #1e2128));
    --_text: var(--acp-text, light-dark(#1a1d24, #e7e9ee));
    --_muted: var(--acp-muted, light-dark(#5c6472, #9da5b4));
    --_border: var(--acp-border, light-dark(#e6e8ec, #2a2e37));
    --_input-border: var(--acp-input-border, light-dark(#c9ced7, #434956));
    --_danger: var(--acp-danger, light-dark(#c42b2b, #ff8a85));
    --_success: var(--acp-success, light-dark(#157a45, #5fd394));
    --_radius: var(--acp-radius, 6px);
    --_row: var(--acp-row-height, 40px);
    --_control: var(--acp-control-height, 32px);
    --_gutter: var(--acp-gutter, 24px);
    --_shadow: var(--acp-shadow, 0 8px 28px light-dark(#14182420, #0008));
    --_hover: color-mix(in srgb, var(--_text) 5%, transparent);
    --_tint: color-mix(in srgb, var(--_link) 9%, var(--_surface));
    --_line: 1px solid var(--_border);

    display: block;
    color: var(--_text);
    font: var(--acp-font-size, 14px) / 1.45 var(--acp-font, system-ui, sans-serif);
    letter-spacing: normal;
    text-align: start;
    text-transform: none;
    accent-color: var(--_accent);
  }
`;
