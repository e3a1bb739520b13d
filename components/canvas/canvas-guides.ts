import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { viewOf } from '../../src/editor/view/viewport.js';
import { EditorElement } from '../base/editor-element.js';
import type { Overlay } from './overlay.js';

/** The guides over the picture. */
@customElement('jaggies-canvas-guides')
export class CanvasGuides extends EditorElement {
  static override styles = css`
    svg {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      pointer-events: none;
      fill: none;
    }
    g * {
      vector-effect: non-scaling-stroke;
    }
  `;

  @property({ attribute: false }) overlays: readonly Overlay[] = [];

  protected override render(): TemplateResult {
    const { x, y, scale } = viewOf(this.editor);
    const transform = `scale(${1 / devicePixelRatio}) translate(${x} ${y}) scale(${scale})`;
    return html`<svg aria-hidden="true">
      <g transform=${transform}>
        ${this.overlays.map((overlay) => overlay(this.editor, devicePixelRatio / scale))}
      </g>
    </svg>`;
  }
}
