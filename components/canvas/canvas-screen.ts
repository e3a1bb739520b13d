import { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { sameSize, type Size } from '../../src/pixels/rect.js';
import type { Checkerboard } from '../../src/render/checkerboard.js';
import { Screen, type Scene } from '../../src/render/screen.js';
import { onDemand } from '../base/on-demand.js';

const withReferences = onDemand(() => import('../../src/render/reference-screen.js'));

/** Shows scenes on a canvas through one ImageData, a device pixel each. The canvas is only ever written. */
export class CanvasScreen {
  private target: { readonly image: ImageData; readonly screen: Screen } | undefined;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  show(scene: Scene, viewport: Size, checkerboard: Checkerboard): void {
    const Kind = (scene.references?.length ? withReferences()?.ReferenceScreen : undefined) ?? Screen;
    if (
      this.target?.screen.constructor !== Kind ||
      this.target.screen.checkerboard !== checkerboard ||
      !sameSize(this.target.image, viewport)
    ) {
      const image = new ImageData(viewport.width, viewport.height);
      this.target = { image, screen: new Kind(FrameBuffer.over(image), checkerboard) };
      Object.assign(this.canvas, viewport);
    }
    this.canvas.style.width = `${viewport.width / devicePixelRatio}px`;
    this.canvas.style.height = `${viewport.height / devicePixelRatio}px`;
    const dirty = this.target.screen.show(scene);
    if (dirty)
      this.canvas
        .getContext('2d')
        ?.putImageData(this.target.image, 0, 0, dirty.x, dirty.y, dirty.width, dirty.height);
  }
}
