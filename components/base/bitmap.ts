import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { ImageDataLike } from '../../src/pixels/frame-buffer.js';

/** Shows an image on a checkerboard, each of its pixels a whole number of device pixels. It is decorative. */
@customElement('jaggies-bitmap')
export class Bitmap extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      place-items: center;
    }
    canvas {
      background: repeating-conic-gradient(var(--square-1, #e6e6e6) 0 25%, var(--square-2, #d8d8d8) 0 50%) 0
        0 / 16px 16px;
      image-rendering: pixelated;
    }
  `;

  @property({ attribute: false }) image: ImageDataLike | undefined;
  /** The image is as large as fits this many CSS pixels a side. With none, it is at actual size. */
  @property({ type: Number }) fit: number | undefined;

  private ratio = devicePixelRatio;

  /** The browser's zoom changes the size of a device pixel. */
  private readonly onResize = (): void => {
    if (this.ratio !== devicePixelRatio) this.requestUpdate();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('resize', this.onResize);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('resize', this.onResize);
  }

  protected override updated(): void {
    this.ratio = devicePixelRatio;
    if (!this.image) return;
    const { width, height, data } = this.image;
    const canvas = this.renderRoot.querySelector('canvas') as HTMLCanvasElement;
    const room = (this.fit ? this.fit / Math.max(width, height) : 1) * devicePixelRatio;
    const scale = (room >= 1 ? Math.floor(room) : room) / devicePixelRatio;
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width * scale}px`, height: `${height * scale}px` });
    const pixels = new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height);
    canvas.getContext('2d')?.putImageData(pixels, 0, 0);
  }

  protected override render(): TemplateResult {
    return html`<canvas aria-hidden="true" width="0" height="0"></canvas>`;
  }
}
