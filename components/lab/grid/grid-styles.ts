import { css } from 'lit';

export const gridStyles = css`
  :host {
    position: relative;
    display: block;
    min-width: 0;
    font-variant-numeric: tabular-nums;
    user-select: none;
  }
  .plot {
    position: absolute;
    inset: 0 0 1.5em var(--gutter, 2em);
    overflow: clip;
    isolation: isolate;
    border-radius: 3px;
    background: var(--paper);
    box-shadow: 0 0 0 1px var(--control-line);
    cursor: crosshair;
    touch-action: pan-y;
  }
  .plot:focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  .plot:focus {
    touch-action: none;
  }
  canvas,
  svg {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
  }
  canvas {
    transform-origin: 0 0;
    image-rendering: pixelated;
    /* White ink, subtracted, is dark on light paper and light on dark. */
    mix-blend-mode: difference;
    opacity: 0.9;
  }
  svg {
    width: 100%;
    height: 100%;
    fill: none;
    stroke-linejoin: round;
  }
  svg.numbers {
    top: auto;
    right: 0;
    left: auto;
    width: calc(100% - var(--gutter, 2em));
    overflow: visible;
    fill: var(--muted);
    font-size: 1em;
  }
  .numbers text {
    font-size: 0.8em;
    dominant-baseline: central;
  }
  .arrow {
    fill: none;
    stroke: var(--muted);
  }
  .rules {
    stroke: #8888904d;
    shape-rendering: crispEdges;
  }
  .flagged {
    fill: var(--differs);
  }
  .value {
    fill: var(--text);
    font-size: 0.75em;
    text-anchor: end;
    dominant-baseline: central;
  }
  .on-ink {
    fill: var(--paper);
  }
  .frame {
    stroke: var(--text);
    stroke-width: 0.12em;
  }
  .given {
    stroke: var(--muted);
    stroke-width: 0.1em;
  }
  .ideal,
  .outline {
    stroke: var(--ideal);
    stroke-width: 0.14em;
  }
  .guide {
    stroke: var(--mirror);
    stroke-dasharray: 5 4;
  }
  .span {
    stroke: var(--mark);
    stroke-width: 0.22em;
  }
  .hull {
    stroke: var(--accent);
    stroke-dasharray: 3 3;
  }
  .differs {
    stroke: var(--differs);
    stroke-width: 0.2em;
  }
  .hover {
    stroke: var(--accent);
    stroke-width: 2;
  }
  .chosen,
  .candidate,
  .mirror,
  .wrong {
    stroke: var(--mark);
    stroke-width: 0.18em;
  }
  .chosen {
    fill: color-mix(in srgb, var(--mark) 25%, transparent);
  }
  .candidate {
    stroke-dasharray: 4 3;
  }
  .mirror {
    stroke: var(--mirror);
    fill: color-mix(in srgb, var(--mirror) 35%, transparent);
  }
  .wrong {
    stroke: var(--ideal);
    fill: color-mix(in srgb, var(--ideal) 25%, transparent);
  }
  .midpoint,
  .exact {
    fill: var(--differs);
    stroke: var(--paper);
    stroke-width: 1.5;
  }
  .exact {
    fill: var(--ideal);
  }
  .label {
    fill: var(--text);
    stroke: var(--paper);
    stroke-width: 0.3em;
    paint-order: stroke;
    font-size: 0.85em;
    font-weight: 600;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .handle {
    position: absolute;
    top: -12px;
    left: -12px;
    width: 24px;
    height: 24px;
    padding: 6px;
    border: 0;
    border-radius: 50%;
    background: none;
    cursor: grab;
    touch-action: none;
  }
  .handle::before {
    content: '';
    display: block;
    height: 100%;
    box-sizing: border-box;
    border: 2px solid #fff;
    border-radius: 50%;
    background: var(--mark);
    box-shadow: 0 0 0 1px var(--mark);
  }
  .handle:hover,
  .handle:focus-visible {
    padding: 4px;
  }
  .handle:focus-visible {
    outline: 2px solid var(--accent);
  }
`;
