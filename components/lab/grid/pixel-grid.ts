import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { Projection, type GridView } from '../../../src/lab/grid/grid-view.js';
import type { Handle } from '../../../src/lab/grid/handles.js';
import type { Ideal } from '../../../src/lab/grid/ideal.js';
import { inkImage, type InkLayer } from '../../../src/lab/grid/ink-image.js';
import type { Mark } from '../../../src/lab/grid/marks.js';
import type { Point, Size } from '../../../src/pixels/rect.js';
import type { Shape } from '../../../src/raster/curve/curve.js';
import type { Pixel } from '../../../src/raster/results.js';
import {
  coverages,
  differences,
  idealOutline,
  markLabel,
  markShape,
  numbers,
  rules,
} from './grid-drawing.js';
import { GridGestures, type GridListener } from './grid-gestures.js';
import { gridStyles } from './grid-styles.js';

export interface GridScene {
  /** The grid's accessible name. */
  readonly name: string;
  readonly view: GridView;
  readonly yUp: boolean;
  /** Rules the plane through whole numbers, and not between pixels. */
  readonly lattice?: boolean;
  readonly layers: readonly InkLayer[];
  readonly outline?: { readonly shape: Shape; readonly ideal: Ideal };
  /** Pixels whose coverage is written on them. */
  readonly numbered?: readonly Pixel[];
  readonly differing?: { readonly points: readonly Point[]; readonly subtle: boolean };
  readonly marks?: readonly Mark[];
  readonly handles?: readonly Handle<unknown>[];
  readonly hover?: Point;
  /** Where the arrow keys start from. By default, the middle. */
  readonly cursorStart?: Point;
}

const isDot = ({ role }: Mark): boolean => role === 'midpoint' || role === 'exact';

const KEYS = 'Arrow keys move from pixel to pixel, Enter picks one, plus and minus zoom, 0 fits.';

/** A numbered grid of magnified pixels. Ink is a frame buffer; all that is laid over it is SVG. */
@customElement('jaggies-pixel-grid')
export class PixelGrid extends LitElement {
  static override styles = gridStyles;

  @property({ attribute: false }) scene!: GridScene;
  @property({ attribute: false }) listener!: GridListener<unknown>;
  @query('.plot') plot!: HTMLElement;
  @state() private size: Size = { width: 300, height: 200 };
  @state() private em = 13;

  private readonly gestures = new GridGestures(this);
  private readonly resizes = new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = this.plot;
    if (width > 0 && height > 0) this.size = { width, height };
    this.em = parseFloat(getComputedStyle(this).fontSize) || this.em;
  });
  /** What the canvas holds, so that a hover does not ink it again. */
  private inked: readonly unknown[] = [];

  get projection(): Projection {
    return new Projection(this.scene.view, this.size, this.scene.yUp, devicePixelRatio);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.isConnected && this.resizes.observe(this.plot));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  protected override updated(): void {
    const { layers, view, yUp } = this.scene;
    const inputs = [view, yUp, this.size, layers.length, ...layers.map(({ pixels }) => pixels)];
    if (inputs.every((input, index) => input === this.inked[index])) return;
    this.inked = inputs;
    const { projection } = this;
    const { visible, scale } = projection;
    const bin = Math.ceil(1 / scale);
    const { width, height, data } = inkImage(layers, visible, bin);
    const canvas = Object.assign(this.plot.querySelector('canvas') as HTMLCanvasElement, { width, height });
    canvas.getContext('2d')?.putImageData(new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width), 0, 0);
    const { x, y } = projection.toScreen({ x: visible.x - 0.5, y: visible.y - 0.5 });
    const snapped = (at: number): number => Math.round(at * devicePixelRatio) / devicePixelRatio;
    Object.assign(canvas.style, {
      width: `${width * bin * scale}px`,
      height: `${height * bin * scale}px`,
      transform: `translate(${snapped(x)}px, ${snapped(y)}px) scaleY(${yUp ? -1 : 1})`,
    });
  }

  private handle(handle: Handle<unknown>): TemplateResult {
    const { projection, gestures } = this;
    const { x, y } = projection.toScreen(handle.at);
    const name = `Move the ${handle.name}, at ${handle.at.x}, ${handle.at.y}`;
    const { view } = this.scene;
    return html`<button
      class="handle"
      aria-label=${name}
      title="Drag, or use the arrow keys. Shift: quarter pixels"
      .style=${`translate: ${x}px ${y}px`}
      @focus=${() => projection.shows(handle.at) || this.listener.view({ ...view, ...handle.at })}
      @pointerdown=${(event: PointerEvent) => gestures.down(event, handle)}
      @keydown=${(event: KeyboardEvent) => gestures.key(event, handle)}
    ></button>`;
  }

  protected override render(): TemplateResult {
    const { projection, gestures, em } = this;
    const { name, view, yUp, outline, numbered, differing, hover, handles, marks = [] } = this.scene;
    // These go through every pixel of the shape, which a hover must not do.
    const placing = [view, yUp, this.size, em];
    const digits = String(-Math.round(Math.abs(view.y) + Math.max(view.width, view.height))).length;
    this.style.setProperty('--gutter', `${0.5 * Math.max(digits, 3) + 0.5}em`);
    return html`<div
        class="plot"
        role="application"
        tabindex="0"
        aria-label=${name}
        aria-description=${KEYS}
        @pointerdown=${(event: PointerEvent) => gestures.down(event)}
        @pointermove=${(event: PointerEvent) => gestures.move(event)}
        @pointerup=${(event: PointerEvent) => gestures.up(event)}
        @pointercancel=${(event: PointerEvent) => gestures.up(event)}
        @pointerleave=${({ pointerType }: PointerEvent) => pointerType === 'touch' || this.listener.hover(undefined)}
        @blur=${() => this.listener.hover(undefined)}
        @wheel=${(event: WheelEvent) => gestures.wheel(event)}
        @keydown=${(event: KeyboardEvent) => gestures.key(event)}
      >
        <canvas aria-hidden="true"></canvas>
        <svg aria-hidden="true">
          ${rules(projection, this.scene.lattice)}
          ${guard([...placing, differing?.points, differing?.subtle], () => differing && differences(projection, differing.points, differing.subtle))}
          ${marks.map((mark) => (isDot(mark) ? nothing : markShape(projection, mark, em)))}
          ${outline && idealOutline(projection, outline.shape, outline.ideal)}
          ${guard([...placing, numbered], () => numbered && coverages(projection, numbered, em))}
          ${marks.filter(isDot).map((mark) => markShape(projection, mark, em))}
          ${marks.map((mark) => markLabel(projection, mark, em))}
          ${hover ? markShape(projection, { role: 'hover', at: hover }, em) : nothing}
        </svg>
        ${handles?.map((handle) => this.handle(handle))}
      </div>
      <svg class="numbers" aria-hidden="true">${numbers(projection, em)}</svg>`;
  }
}
