import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { clamp, sameSize, type Size } from '../../src/pixels/rect.js';
import type { Sheet } from '../../src/render/composite.js';
import { drawnSheets, sameSheets } from '../../src/render/drawn-sheets.js';
import { thumbnail } from '../../src/render/thumbnail.js';
import './bitmap.js';

interface Drawing extends Size {
  readonly side: number;
  readonly sheets: readonly Sheet[];
  readonly image: FrameBuffer;
}

const KEPT_PIXELS = 1 << 22;

/** A stack of sheets, at most `side` CSS pixels a side. It is drawn again only when their pixels have changed. */
@customElement('jaggies-thumbnail')
export class Thumbnail extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      flex: none;
    }
  `;

  @property({ attribute: false }) size!: Size;
  @property({ attribute: false }) sheets: readonly Sheet[] = [];
  @property({ type: Number }) side = 32;

  /** How many images to keep, for an element that shows the same stacks again and again. */
  @property({ type: Number }) keeps = 1;

  /** The one that shows is last. */
  private drawings: Drawing[] = [];

  protected override shouldUpdate(): boolean {
    const { size } = this;
    const side = Math.floor(this.side * devicePixelRatio);
    const sheets = drawnSheets(this.sheets);
    const shown = this.drawings.at(-1);
    const fitting = this.drawings.filter((old) => old.side === side && sameSize(old, size));
    const known = fitting.findLast((old) => sameSheets(old.sheets, sheets));
    const { width, height } = size;
    const drawing = known ?? {
      width,
      height,
      side,
      sheets,
      image: thumbnail(size, sheets, side, fitting.at(-1)),
    };
    const room = clamp(Math.floor(KEPT_PIXELS / drawing.image.pixels.length), 1, this.keeps);
    this.drawings = [...this.drawings.filter((old) => old !== drawing), drawing].slice(-room);
    return drawing !== shown;
  }

  protected override render(): TemplateResult {
    return html`<jaggies-bitmap .image=${this.drawings.at(-1)?.image} .fit=${this.side}></jaggies-bitmap>`;
  }
}
