import { css } from 'lit';
import { customElement } from 'lit/decorators.js';
import { DemoElement } from '../demo/demo-element.js';
import { colorTubes } from './color-tubes.js';
import { randomScan } from './random-scan.js';
import { rasterScan } from './raster-scan.js';

/** How tubes show the same few shapes. */
@customElement('jaggies-display-demos')
export class DisplayDemos extends DemoElement {
  static override styles = [
    DemoElement.styles,
    css`
      .spot {
        fill: #fff;
      }
      .swept {
        stroke: #ffffff24;
      }
      .matrix {
        background: var(--sunken);
        --guide: var(--danger);
      }
      .matrix text {
        font: 0.7px var(--mono);
        text-anchor: middle;
        text-rendering: geometricPrecision;
        fill: var(--muted);
      }
      .matrix .bit-1 {
        fill: var(--on-accent);
        font-weight: 700;
      }
      .set {
        fill: var(--accent);
      }
      .read {
        fill: #ffb02030;
        stroke: #d98200;
        stroke-width: 0.08;
      }
      .over {
        position: absolute;
        inset: 0;
        will-change: transform;
      }
      .commands {
        flex: 1;
        margin: 0;
        padding: 12px;
        border-radius: var(--radius);
        background: var(--sunken);
        font: 1.25em/1.6 var(--mono);
        list-style-position: inside;
        white-space: nowrap;
      }
      .commands.long {
        columns: 13em;
        column-gap: 0;
        font-size: 1em;
      }
      .commands li {
        padding: 0 6px;
        border-radius: 4px;
      }
      .commands [aria-current='true'] {
        background: var(--accent);
        color: var(--on-accent);
      }
      @container (width < 640px) {
        figure:has(.commands) {
          order: 1;
        }
      }
      @container (width >= 960px) {
        .tubes {
          grid-template-columns: 1fr 1fr 19em;
        }
      }
      .overview {
        cursor: crosshair;
        touch-action: none;
      }
      .swatch {
        display: inline-block;
        width: 0.8em;
        height: 0.8em;
        margin-right: 6px;
        outline: 1px solid var(--control-line);
      }
    `,
  ];

  constructor() {
    super([rasterScan, randomScan, colorTubes]);
  }
}
