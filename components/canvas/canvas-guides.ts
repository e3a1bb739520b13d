import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { selectionOf } from '../../src/document/picture.js';
import { shownPicture } from '../../src/editor/drawing/gesture.js';
import { viewOf } from '../../src/editor/view/viewport.js';
import { EditorElement } from '../base/editor-element.js';
import { onDemand } from '../base/on-demand.js';
import { handlesOverlay } from '../curves/handles-overlay.js';
import { drawingOverlay } from '../tools/drawing-overlay.js';
import { cursorOverlay } from './cursor-overlay.js';
import type { Overlay } from './overlay.js';

const ants = onDemand(() => import('../selection/selection-overlay.js'));

const selectionOverlay: Overlay = (editor, unit) => {
  const picture = shownPicture(editor);
  return selectionOf(picture) || picture.floating ? ants()?.selectionOverlay(editor, unit) : undefined;
};

const overlays = [selectionOverlay, drawingOverlay, handlesOverlay, cursorOverlay];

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

  protected override render(): TemplateResult {
    const { x, y, scale } = viewOf(this.editor);
    const transform = `scale(${1 / devicePixelRatio}) translate(${x} ${y}) scale(${scale})`;
    return html`<svg aria-hidden="true">
      <g transform=${transform}>
        ${overlays.map((overlay) => overlay(this.editor, devicePixelRatio / scale))}
      </g>
    </svg>`;
  }
}
