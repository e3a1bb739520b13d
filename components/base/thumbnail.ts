import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { clamp, sameSize, type Size } from '../../src/pixels/rect.js';
import type { CompositeLayer } from '../../src/render/composite.js';
import { drawnStack, sameStack } from '../../src/render/drawn-stack.js';
import { thumbnail } from '../../src/render/thumbnail.js';
import './bitmap.js';

interface Drawing extends Size {
  readonly side: number;
  readonly stack: readonly CompositeLayer[];
  readonly image: FrameBuffer;
}

const KEPT_PIXELS = 1 << 22;

/** A stack of layers, at most `side` CSS pixels a side. It is drawn again only when their pixels have changed. */
@customElement('jaggies-thumbnail')
export class Thumbnail extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      flex: none;
    }
  `;

  @property({ attribute: false }) size!: Size;
  @property({ attribute: false }) stack: readonly CompositeLayer[] = [];
  @property({ type: Number }) side = 32;

  /** How many images to keep, for an element that shows the same stacks again and again. */
  @property({ type: Number }) keeps = 1;

  /** The one that shows is last. */
  private drawings: Drawing[] = [];

  protected override shouldUpdate(): boolean {
    const { size } = this;
    const side = Math.floor(this.side * devicePixelRatio);
    const stack = drawnStack(this.stack);
    const shown = this.drawings.at(-1);
    const fitting = this.drawings.filter((old) => old.side === side && sameSize(old, size));
    const known = fitting.findLast((old) => sameStack(old.stack, stack));
    const { width, height } = size;
    const drawing = known ?? {
      width,
      height,
      side,
      stack,
      image: thumbnail(size, stack, side, fitting.at(-1)),
    };
    const room = clamp(Math.floor(KEPT_PIXELS / drawing.image.pixels.length), 1, this.keeps);
    this.drawings = [...this.drawings.filter((old) => old !== drawing), drawing].slice(-room);
    return drawing !== shown;
  }

  protected override render(): TemplateResult {
    return html`<jaggies-bitmap .image=${this.drawings.at(-1)?.image} .fit=${this.side}></jaggies-bitmap>`;
  }
}
