import { nothing, svg, type SVGTemplateResult } from 'lit';
import { ticks, type Projection } from '../../../src/lab/grid/grid-view.js';
import type { Ideal } from '../../../src/lab/grid/ideal.js';
import type { Mark } from '../../../src/lab/grid/marks.js';
import { contains, type Point } from '../../../src/pixels/rect.js';
import type { Shape } from '../../../src/raster/curve/curve.js';
import type { Pixel } from '../../../src/raster/results.js';
import { asEllipse } from '../../../src/raster/shape.js';

/** Pixels smaller than this on screen are not ruled apart. */
const RULED_SCALE = 5;

export function rules(projection: Projection, lattice = false): SVGTemplateResult | undefined {
  const { visible, size, scale } = projection;
  if (scale < RULED_SCALE && !lattice) return undefined;
  const [apart, shift] = lattice ? [(3 * RULED_SCALE) / scale, 0] : [1, 0.5];
  const upright = (x: number): string => `M${projection.toScreen({ x, y: 0 }).x} 0V${size.height}`;
  const level = (y: number): string => `M0 ${projection.toScreen({ x: 0, y }).y}H${size.width}`;
  const columns = ticks(visible.x, visible.width, apart).map((x) => upright(x + shift));
  const rows = ticks(visible.y, visible.height, apart).map((y) => level(y + shift));
  return svg`<path class="rules" d=${columns.join('') + rows.join('')} />`;
}

/** The numbers of columns and rows. `em` is the size of the text around them. */
export function numbers(projection: Projection, em: number): SVGTemplateResult {
  const { visible, size, scale, yUp } = projection;
  const digits = Math.max(...[visible.x, visible.x + visible.width].map((x) => String(x).length));
  const columns = ticks(visible.x, visible.width, ((digits * 0.5 + 0.45) * em) / scale).map((x) => {
    const at = projection.toScreen({ x, y: 0 }).x;
    const fits = at > digits * 0.2 * em && at < size.width - digits * 0.25 * em;
    return fits ? svg`<text x=${at} y=${size.height + 0.85 * em} text-anchor="middle">${x}</text>` : nothing;
  });
  const rows = ticks(visible.y, visible.height, (1.05 * em) / scale).map((y) => {
    const at = projection.toScreen({ x: 0, y }).y;
    const fits = at > 0.3 * em && at < size.height - 0.2 * em;
    return fits ? svg`<text x=${-0.4 * em} y=${at} text-anchor="end">${y}</text>` : nothing;
  });
  const corner = size.height + 0.85 * em;
  return svg`${columns}${rows}<text x=${-1.1 * em} y=${corner} text-anchor="end">y</text>
    <path class="arrow" d="M0 4V-4M-3 -1L0 -4L3 -1" transform=${`translate(${-0.7 * em} ${corner}) scale(${em / 13} ${((yUp ? 1 : -1) * em) / 13})`} />`;
}

const polyline = (projection: Projection, points: readonly Point[]): string =>
  `M${points
    .map((point) => projection.toScreen(point))
    .map(({ x, y }) => `${x} ${y}`)
    .join('L')}`;

export function idealOutline(projection: Projection, shape: Shape, { paths }: Ideal): SVGTemplateResult {
  if (shape.kind !== 'circle' && shape.kind !== 'ellipse') {
    return svg`${shape.kind === 'bezier' ? svg`<path class="hull" d=${polyline(projection, shape.points)} />` : nothing}
      <path class="ideal" d=${paths.map((path) => polyline(projection, path)).join('')} />`;
  }
  const { cx, cy, rx, ry } = asEllipse(shape);
  const { x, y } = projection.toScreen({ x: cx, y: cy });
  const [across, down] = [rx, ry].map((radius) => Math.max(radius * projection.scale, 0.01));
  return svg`<ellipse class="ideal" cx=${x} cy=${y} rx=${across} ry=${down} />`;
}

/** `subtle` flags a corner of each pixel, which leaves shades to be seen. Pixels too small to tell apart share a mark. */
export function differences(
  projection: Projection,
  points: readonly Point[],
  subtle: boolean,
): SVGTemplateResult {
  const { visible, scale } = projection;
  const side = Math.max(scale, 4);
  const outlines = new Set<string>();
  for (const point of points) {
    if (!contains(visible, point.x, point.y)) continue;
    const { x, y } = projection.toScreen(point);
    const [left, top] = [x, y].map((at) => (scale < side ? Math.round(at / side) * side : at) - side / 2);
    outlines.add(
      subtle
        ? `M${left} ${top}h${side / 4}l${-side / 4} ${side / 4}z`
        : `M${left + 1} ${top + 1}h${side - 2}v${side - 2}h${2 - side}z`,
    );
  }
  return svg`<path class=${subtle ? 'flagged' : 'differs'} d=${[...outlines].join('')} />`;
}

/** Each partly covered pixel's coverage, where there is room to write it. */
export function coverages(projection: Projection, pixels: readonly Pixel[], em: number): SVGTemplateResult[] {
  const { visible, scale } = projection;
  if (scale < 2.2 * em) return [];
  return pixels
    .filter(({ x, y, coverage }) => contains(visible, x, y) && coverage >= 0.005 && coverage < 0.995)
    .map((pixel) => {
      const { x, y } = projection.toScreen(pixel);
      return svg`<text class=${pixel.coverage > 0.56 ? 'value on-ink' : 'value'} x=${x + scale / 2 - 3} y=${y + scale / 2 - 0.6 * em}>${pixel.coverage.toFixed(2).replace(/^0/, '')}</text>`;
    });
}

export function markShape(projection: Projection, mark: Mark, em: number): SVGTemplateResult | undefined {
  const { role, at } = mark;
  if ('to' in mark) return svg`<path class=${role} d=${polyline(projection, [at, mark.to])} />`;
  if (role === 'note') return undefined;
  const { x, y } = projection.toScreen(at);
  const { scale } = projection;
  if (role === 'midpoint' || role === 'exact')
    return svg`<circle class=${role} cx=${x} cy=${y} r=${Math.min(0.36 * em, Math.max(2.5, scale / 6))} />`;
  const side = Math.max(scale - 2, 5);
  return svg`<rect class=${role} x=${x - side / 2} y=${y - side / 2} width=${side} height=${side} />`;
}

export function markLabel(projection: Projection, mark: Mark, em: number): SVGTemplateResult | undefined {
  if ('to' in mark || !mark.label) return undefined;
  const { x, y } = projection.toScreen(mark.at);
  // A point's coordinates, or a word, would hide what it names.
  if (mark.above) return svg`<text class="label" x=${x} y=${y - em}>${mark.label}</text>`;
  if (mark.role !== 'note' && projection.scale < 1.5 * em) return undefined;
  const shift = mark.role === 'midpoint' ? Math.max(em, projection.scale / 2 + 0.6 * em) : 0;
  return svg`<text class="label" x=${x + shift} y=${y}>${mark.label}</text>`;
}
