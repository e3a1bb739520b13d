import { html, noChange, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import type { ImageDataLike } from '../../../src/pixels/frame-buffer.js';
import { boundsOf, type Rect } from '../../../src/pixels/rect.js';
import { asEllipse, type Primitive } from '../../../src/raster/shape.js';

/** Puts an image in the canvas that it is placed on. */
const painted = directive(
  class extends Directive {
    render(image: ImageDataLike): ImageDataLike {
      return image;
    }

    override update({ element }: ElementPart, [{ width, height, data }]: [ImageDataLike]): unknown {
      const canvas = element as HTMLCanvasElement;
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      canvas
        .getContext('2d')
        ?.putImageData(new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height), 0, 0);
      return noChange;
    }
  },
);

interface ScreenOptions {
  /** What it shows, for those who cannot see it. */
  readonly label: string;
  /** SVG to lay over it. */
  readonly guides?: unknown;
  /** The pixels that it covers in the guides' coordinates; by default, its own. */
  readonly window?: Rect;
  /** For a picture of something that has no pixels, which is scaled smoothly. */
  readonly smooth?: boolean;
  /** Sizes it as an image of so many columns, to match one beside it. */
  readonly columns?: number;
}

/** The style for the greatest width at which each of so many columns is a whole number of device pixels. */
export function wholeWidth(columns: number): string {
  const unit = `${columns / devicePixelRatio}px`;
  return `width: min(100%, max(${unit}, round(down, 100%, ${unit})))`;
}

export const viewBoxOf = ({ x, y, width, height }: Rect): string =>
  `${x - 0.5} ${y - 0.5} ${width} ${height}`;

/** An image as wide as there is room for. Each pixel is a whole number of device pixels, lest it alias afresh. */
export function screen(
  image: ImageDataLike,
  { label, guides, window, smooth, columns = smooth ? undefined : image.width }: ScreenOptions,
): TemplateResult {
  const style = columns ? wholeWidth(columns) : '';
  return html`<div class="screen ${smooth ? '' : 'pixels'}" role="img" aria-label=${label} .style=${style}>
    <canvas ${painted(image)}></canvas>
    <svg viewBox=${viewBoxOf(window ?? boundsOf(image))}>${guides}</svg>
  </div>`;
}

export const captioned = (title: unknown, content: unknown, note?: unknown): TemplateResult =>
  html`<figure>
    <figcaption>${title}</figcaption>
    ${content} ${note ? html`<p class="note">${note}</p>` : undefined}
  </figure>`;

/** The lines between pixels. */
export function gridLines({ x, y, width, height }: Rect): SVGTemplateResult {
  const upright = Array.from(
    { length: width - 1 },
    (_, column) => `M${x + column + 0.5} ${y - 0.5}v${height}`,
  );
  const level = Array.from({ length: height - 1 }, (_, row) => `M${x - 0.5} ${y + row + 0.5}h${width}`);
  return svg`<path class="grid" d=${[...upright, ...level].join('')} />`;
}

export function outline(shape: Primitive, className: string): SVGTemplateResult {
  if (shape.kind === 'line')
    return svg`<line class=${className} x1=${shape.x0} y1=${shape.y0} x2=${shape.x1} y2=${shape.y1} />`;
  const { cx, cy, rx, ry } = asEllipse(shape);
  return svg`<ellipse class=${className} cx=${cx} cy=${cy} rx=${rx} ry=${ry} />`;
}
