import { css } from 'lit';

export const styles = css`
  .gate {
    display: grid;
    place-items: center;
    overflow: auto;
    block-size: 100%;
    padding: 16px;
    background: var(--_canvas);
  }
  .foot {
    display: flex;
    gap: 10px;
    align-items: center;
    padding: 12px 20px;
    border-block-start: var(--_line);
    outline-offset: -2px;
    font-weight: 500;
    text-align: start;
    overflow-wrap: anywhere;

    > .icon {
      margin-inline: 4px;
    }
  }
  button.foot:hover {
    background: var(--_hover);
  }
  .avatar {
    display: grid;
    flex: none;
    place-content: center;
    inline-size: 24px;
    block-size: 24px;
    border-radius: 50%;
    background: var(--_tint);
    color: var(--_link);
    font-size: 0.85em;
    text-transform: uppercase;

    &::before {
      content: attr(data-initial);
    }
  }
  @container (width >= 800px) {
    .shell:has(.foot) ~ .toasts {
      padding-inline-start: var(--acp-sidebar-width, 240px);
    }
  }
`;
