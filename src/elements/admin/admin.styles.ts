import { css } from 'lit';

export const styles = css`
  :host {
    block-size: 100dvh;
    container-type: inline-size;
  }
  .shell {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / var(--acp-sidebar-width, 240px) minmax(0, 1fr);
    overflow: clip;
    block-size: 100%;
    background: var(--_surface);
  }
  .sidebar {
    display: flex;
    flex-direction: column;
    overflow: auto;
    border-inline-end: var(--_line);
    background: var(--_canvas);
  }
  .brand {
    display: flex;
    gap: 10px;
    align-items: center;
    min-block-size: 64px;
    padding-inline: 20px 12px;
    font-size: 1.07em;
    font-weight: 600;

    slot {
      display: flex;
      flex: 1;
      gap: inherit;
      align-items: center;
      min-inline-size: 0;
      overflow-wrap: anywhere;
    }
  }
  .logo {
    display: grid;
    flex: none;
    place-content: center;
    inline-size: 24px;
    block-size: 24px;
    border-radius: var(--_radius);
    background: var(--_accent);
    color: var(--_on-accent);
    font-size: 0.85em;
  }
  .go-to {
    margin: 0 12px 8px;
    border-color: var(--_border);
    color: var(--_muted);
    font-weight: 400;

    kbd {
      margin-inline-start: auto;
      font-family: inherit;
      font-size: 0.8em;
    }
  }
  .links {
    flex: 1 0 40%;
    overflow-y: auto;
    padding: 4px 12px 12px;

    ul {
      display: grid;
      gap: 2px;
      list-style: none;
    }
    li {
      min-inline-size: 0;
    }
    p {
      padding: 20px 12px 6px;
      color: var(--_muted);
      font-size: 0.86em;
      font-weight: 500;
    }
    a {
      display: flex;
      gap: 10px;
      align-items: center;
      min-block-size: calc(var(--_control) + 2px);
      padding-inline: 12px;
      border-radius: var(--_radius);
      color: var(--_muted);
      font-weight: 500;
    }
    span {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    a:hover,
    a[aria-current] {
      background: var(--_hover);
      color: var(--_text);
    }
    [aria-current] .icon {
      color: var(--_link);
    }
  }
  .main {
    display: flex;
    flex-direction: column;
    overflow: auto;

    > acp-collection,
    > .state {
      flex: 1;
      min-block-size: 0;
    }
    .notice {
      border-radius: 0;
    }
  }
  .late {
    margin: auto;
    animation: appear 0.2s 1s backwards;
  }
  .skip {
    position: absolute;
    z-index: 20;
    inset-block-start: 8px;
    inset-inline-start: 8px;

    &:not(:focus) {
      clip-path: inset(50%);
    }
  }
  .progress {
    position: absolute;
    z-index: 20;
    inset-block-start: 0;
    inset-inline-start: 0;
    block-size: 2px;
    background: var(--_link);
    animation: progress 10s 0.15s cubic-bezier(0, 0.9, 0.1, 1) both;
  }
  @keyframes progress {
    from {
      inline-size: 0;
    }
    to {
      inline-size: 95%;
    }
  }
  .bar,
  .scrim {
    display: none;
  }

  @container (width < 800px) {
    .shell {
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    }
    .bar {
      display: flex;
      gap: 8px;
      align-items: center;
      padding: 8px;
      border-block-end: var(--_line);
      background: var(--_canvas);
      font-weight: 600;
    }
    .sidebar,
    .scrim {
      position: absolute;
      z-index: 10;
      inset: 0;
      display: none;
    }
    .sidebar {
      z-index: 11;
      inline-size: min(280px, 85%);
    }
    .drawer :is(.sidebar, .scrim) {
      display: flex;
      animation: appear 0.15s;
    }
    .scrim {
      outline-offset: -2px;
      background: var(--acp-backdrop, #0b0d1266);
    }
  }
`;
