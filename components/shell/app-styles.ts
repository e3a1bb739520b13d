import { css } from 'lit';
import { media } from '../base/window-shape.js';

export const appStyles = css`
  :host {
    --status-height: 30px;
    display: grid;
    grid-template: auto auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }
  main {
    position: relative;
    display: grid;
    grid-template:
      'tools options panels' auto
      'tools canvas panels' minmax(0, 1fr)
      'tools frames panels' auto
      / auto minmax(0, 1fr) auto;
  }
  main.lab {
    grid-area: 3 / 1 / 5;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  jaggies-tool-bar {
    grid-area: tools;
  }
  jaggies-options-bar {
    grid-area: options;
  }
  jaggies-canvas-view {
    grid-area: canvas;
  }
  jaggies-timeline {
    grid-area: frames;
  }
  jaggies-sidebar {
    grid-area: panels;
  }
  /* In the middle of the status bar, from where a long one grows upward, at most to the foot of the canvas. */
  .messages {
    position: absolute;
    grid-row: canvas-end / -1;
    inset: 0 220px calc(-1 * var(--status-height)) 160px;
    z-index: 3;
    display: flex;
    flex-direction: column;
    justify-content: end;
    pointer-events: none;
  }
  .lab .messages {
    grid-row: auto;
    inset: 0 12px 12px;
  }
  button.panels-toggle {
    grid-area: toggle;
    border-width: 1px 0 0 1px;
    border-color: var(--line);
    border-radius: 0;
    outline-offset: -2px;
  }
  .swatch {
    width: 20px;
    height: 20px;
  }
  .bare > :is(jaggies-tool-bar, jaggies-timeline, .panels-toggle),
  :is(.bare, .sheet-closed) > jaggies-sidebar:not([docked]) {
    display: none;
  }
  @media (max-width: 940px) {
    .messages {
      inset-inline: 4px;
    }
  }
  @media ${media.shallow} {
    :host {
      --status-height: 26px;
    }
    main {
      grid-template-areas: 'options options options' 'tools canvas panels' 'tools frames panels';
    }
  }
  @media ${media.sideways} {
    main {
      grid-template:
        'options options options options' auto
        'tools canvas canvas panels' minmax(0, 1fr)
        'tools frames toggle panels' auto
        / auto minmax(0, 1fr) auto auto;
    }
  }
  @media ${media.upright} {
    main {
      grid-template:
        'options options' auto
        'canvas canvas' minmax(0, 1fr)
        'panels panels' auto
        'frames frames' auto
        'tools toggle' auto
        / minmax(0, 1fr) auto;
    }
    main:has(> [docked]) > jaggies-timeline {
      display: none;
    }
  }
`;
