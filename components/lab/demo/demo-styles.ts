import { css } from 'lit';

export const demoStyles = css`
  :host {
    display: block;
    font-size: 1.08em;
    container-type: inline-size;
    --guide: #ff6b5e;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:fullscreen) {
    padding: 2vh 3vw;
    overflow: auto;
    background: var(--surface);
    font-size: max(14px, 1.2vw);
    --control: 2em;
  }
  .tabs {
    display: flex;
    gap: 8px;
    padding-bottom: 8px;
    border-bottom: 1px solid var(--line);
  }
  .tabs .row {
    gap: 2px;
    font-weight: 600;
  }
  .lesson {
    max-width: 64em;
    margin: 12px 0;
    font-size: 1.1em;
  }
  .settings {
    gap: 6px 20px;
    margin-bottom: 14px;
  }
  .play {
    width: 7.5em;
  }
  .slider input {
    width: 10em;
    height: 24px;
    margin: 0;
  }
  .reading {
    min-width: 3.5em;
  }
  .reading,
  .note,
  table {
    font-variant-numeric: tabular-nums;
  }
  .figures {
    display: grid;
    grid-template-columns: repeat(var(--columns, 2), minmax(0, 1fr));
    gap: 16px;
  }
  .figures.three {
    --columns: 3;
  }
  .figures.four {
    --columns: 4;
  }
  @container (width < 640px) {
    .figures,
    .figures.three {
      --columns: 1;
    }
    .figures.four {
      --columns: 2;
    }
  }
  figure {
    display: flex;
    flex-direction: column;
    gap: 6px;
    margin: 0;
  }
  figcaption {
    font-size: 1.1em;
    font-weight: 600;
  }
  .note {
    margin: 0;
    color: var(--muted);
  }
  .screen {
    position: relative;
    overflow: hidden;
    border-radius: var(--radius);
    background: #000;
  }
  .screen > * {
    display: block;
    width: 100%;
  }
  .screen canvas + svg {
    position: absolute;
    inset: 0;
    height: 100%;
  }
  .pixels canvas {
    image-rendering: pixelated;
  }
  .grid,
  .guide {
    fill: none;
    vector-effect: non-scaling-stroke;
  }
  .grid {
    stroke: #80808048;
  }
  .guide {
    stroke: var(--guide);
    stroke-width: 2;
  }
  .dashed {
    stroke-dasharray: 6 6;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    white-space: nowrap;
  }
  th,
  td {
    padding: 3px 8px 3px 0;
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: left;
  }
  thead th {
    color: var(--muted);
  }
`;
