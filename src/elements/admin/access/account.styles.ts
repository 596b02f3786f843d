import { css } from 'lit';

export const styles = css`
  .sign-in {
    inline-size: min(380px, 100%);
    padding: 32px 28px 28px;
    border: var(--_line);
    border-radius: calc(var(--_radius) + 6px);
    background: var(--_raised);

    h1 {
      display: grid;
      gap: 16px;
      margin-block-end: 4px;
      font-size: 1.4em;
      font-weight: 600;
      overflow-wrap: anywhere;
    }
    .logo {
      inline-size: 36px;
      block-size: 36px;
    }
  }
  .sign-in > .notice {
    margin-block-start: 16px;
  }
  .again {
    inline-size: min(380px, 100vw - 32px);

    > .button {
      inline-size: 100%;
      margin-block-start: 8px;
      border-color: transparent;
      color: var(--_muted);
    }
    /* Whoever finds an unattended screen should not be able to read it. */
    &.idle::backdrop {
      backdrop-filter: blur(12px);
    }
  }
  .skipped {
    inline-size: min(600px, 100vw - 32px);

    dl {
      overflow: auto;
      max-block-size: 55dvh;
      margin: 12px 0 0;
    }
    dt {
      padding-block-start: 8px;
      border-block-start: var(--_line);
      font-weight: 500;
    }
    dd {
      margin: 0 0 8px;
      color: var(--_muted);
    }
  }
`;

// The form is in the page's own tree, which no shadow root's sheet reaches, so it carries its styles itself.
const reset = 'all:revert;box-sizing:border-box;margin:0;font:inherit;color:inherit;';
const control = `${reset}inline-size:100%;block-size:calc(var(--_control) + 6px);border-radius:var(--_radius);`;

/** The page's own rules reach the form too, and only an important declaration holds against them all. */
const insist = (declarations: string): string => `${declarations};`.replaceAll(';', '!important;');

export const formStyles = {
  form: insist(`${reset}display:grid;gap:14px;margin-block-start:20px`),
  label: insist(`${reset}display:grid;gap:4px;font-weight:500`),
  input: insist(
    `${control}padding-inline:10px;border:1px solid var(--_input-border);background:var(--_surface);font-weight:400;outline-color:var(--_link);unicode-bidi:plaintext;text-align:var(--_start)`,
  ),
  button: insist(
    `${control}margin-block-start:6px;border:1px solid #8884;background:var(--_accent);color:var(--_on-accent);font-weight:500;cursor:pointer;outline-color:var(--_link);outline-offset:2px`,
  ),
};
