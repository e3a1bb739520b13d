import { css } from 'lit';
import { customElement } from 'lit/decorators.js';
import { DemoElement } from '../demo/demo-element.js';
import { brightness } from './brightness.js';
import { checkerboard } from './checkerboard.js';
import { crawling } from './crawling.js';
import { popping } from './popping.js';
import { resolution } from './resolution.js';

/** Why aliasing matters. */
@customElement('jaggies-aliasing-demos')
export class AliasingDemos extends DemoElement {
  static override styles = [
    DemoElement.styles,
    css`
      .samples {
        stroke: #8a8a8a;
        stroke-width: 0.12;
        stroke-linecap: round;
      }
      table {
        table-layout: fixed;
      }
      .vector {
        fill: none;
        stroke: #fff;
        stroke-linecap: square;
      }
      .bytes {
        display: block;
        color: var(--text);
        font-size: 1.3em;
      }
      .plot text {
        fill: var(--muted);
        font-size: 15px;
      }
      .rule {
        stroke: var(--line);
      }
      .marker {
        stroke: var(--muted);
      }
      polyline {
        fill: none;
        stroke: currentColor;
        stroke-width: 3;
        stroke-linejoin: round;
      }
      .plot circle {
        fill: currentColor;
      }
      .series-0 {
        color: light-dark(#d98200, #ffb84d);
      }
      .series-0 polyline {
        stroke-width: 7;
      }
      .series-1 {
        color: light-dark(#1c3f9e, #4d7dff);
        stroke-dasharray: 9 6;
      }
      .series-2 {
        color: var(--success);
      }
      .series-3 {
        color: light-dark(#b0309c, #f59be6);
        stroke-dasharray: 3 4;
      }
      .rays {
        display: grid;
        grid-template-columns: repeat(2, minmax(0, 16em));
        place-content: center;
        gap: 16px;
      }
      .ray figcaption {
        display: flex;
        align-items: center;
        gap: 6px;
        font-size: 1em;
        font-weight: 400;
      }
      .ray b {
        margin-left: auto;
        font-size: 1.2em;
      }
      .key {
        flex: none;
        width: 2em;
      }
    `,
  ];

  constructor() {
    super([crawling, popping, brightness, checkerboard, resolution]);
  }
}
