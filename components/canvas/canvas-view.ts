import { effect } from '@preact/signals-core';
import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { viewportSize } from '../../src/editor/view/viewport.js';
import { EditorElement } from '../base/editor-element.js';
import './canvas-guides.js';
import { CanvasScreen } from './canvas-screen.js';
import { listenForCells } from './cell-input.js';
import { checkerboard } from './checkerboard.js';
import { listenForJoins } from './join-input.js';
import { listenToKeyboard } from './keyboard-input.js';
import type { Overlay } from './overlay.js';
import { listenToPointer } from './pointer-input.js';
import { sceneOf } from './scene.js';
import { listenToWheel } from './wheel-input.js';

/** The drawing area. */
@customElement('jaggies-canvas-view')
export class CanvasView extends EditorElement {
  static override styles = css`
    :host {
      position: relative;
      display: block;
      background: var(--backdrop);
    }
    .area {
      position: absolute;
      inset: 0;
      overflow: hidden;
      cursor: crosshair;
      touch-action: none;
      user-select: none;
      outline: none;
    }
    .area.hand,
    .area[data-panning] {
      cursor: grab;
    }
    canvas {
      display: block;
      image-rendering: pixelated;
    }
  `;

  @property({ attribute: false }) overlays: readonly Overlay[] = [];

  private connection = new AbortController();

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.connection = new AbortController());
    void this.updateComplete.then(() => signal.aborted || this.start(signal));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.connection.abort();
  }

  private start(signal: AbortSignal): void {
    const { editor } = this;
    const area = this.renderRoot.querySelector('.area') as HTMLElement;
    const measure = (): void => {
      const { width, height } = area.getBoundingClientRect();
      if (width < 1 || height < 1) return;
      viewportSize(editor).value = {
        width: Math.round(width * devicePixelRatio),
        height: Math.round(height * devicePixelRatio),
      };
    };
    const resizes = new ResizeObserver(measure);
    resizes.observe(area);
    window.addEventListener('resize', measure, { signal }); // The display's scale can change while the area's size does not.
    measure();

    const screen = new CanvasScreen(area.querySelector('canvas') as HTMLCanvasElement);
    const stopShowing = effect(() =>
      screen.show(sceneOf(editor), viewportSize(editor).value, checkerboard(editor).value),
    );
    for (const listen of [listenToPointer, listenToWheel, listenToKeyboard, listenForJoins, listenForCells])
      listen(editor, area, signal);
    signal.addEventListener('abort', () => {
      resizes.disconnect();
      stopShowing();
    });
  }

  protected override render(): TemplateResult {
    const hand = currentTool(this.editor).gesture === 'pan';
    return html`<div class="area ${hand ? 'hand' : ''}" role="application" aria-label="Canvas" tabindex="0">
      <canvas></canvas>
      <jaggies-canvas-guides .editor=${this.editor} .overlays=${this.overlays}></jaggies-canvas-guides>
    </div>`;
  }
}
