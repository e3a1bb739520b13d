import { mix } from '../../pixels/blend.js';
import type { Color } from '../../pixels/color.js';
import { ditherThreshold, type DitherSize } from '../../pixels/dither.js';
import { nearestColorIn } from '../../pixels/nearest-color.js';
import { clamp, type Point } from '../../pixels/rect.js';
import { reflect, wrap } from '../repeats.js';
import type { ToolContext } from '../tool.js';

/** A smooth gradient is looked up in this many steps, which is finer than 8 bits can show. */
const STEPS = 1020;

/**
 * For each column (or row), how far it lies from the gradient's start. Tiling takes the repeat nearest the drag,
 * and symmetry the mirror image on the drag's side of the axis.
 */
function offsetsAlong(axis: 'x' | 'y', from: Point, to: Point, context: ToolContext): Float64Array {
  const { picture, drawing, options } = context;
  const side = axis === 'x' ? picture.width : picture.height;
  const mirror = axis === 'x' ? drawing.axisX : drawing.axisY;
  const [start, end] = [from[axis], to[axis]];
  const first =
    options.shape === 'radial'
      ? start - Math.floor(side / 2)
      : clamp(0, Math.max(start, end) - side + 1, Math.min(start, end));
  return Float64Array.from({ length: side }, (_, at) => {
    const isAcross = mirror !== undefined && at + 0.5 < mirror !== (start + end + 1) / 2 < mirror;
    const folded = isAcross ? reflect(at, mirror) : at;
    return (drawing.tiled ? first + wrap(folded - first, side) : folded) - start;
  });
}

/** The colour at each pixel: the button's own at `from`, the other one at `to` and beyond. */
export function gradientColors(
  context: ToolContext,
  from: Point,
  to: Point,
): (x: number, y: number) => Color {
  const { color, otherColor, options, drawing, picture } = context;
  const across = offsetsAlong('x', from, to, context);
  const down = offsetsAlong('y', from, to, context);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const squaredLength = dx * dx + dy * dy;
  const shareAt =
    options.shape === 'radial'
      ? (x: number, y: number) => Math.sqrt((across[x] * across[x] + down[y] * down[y]) / squaredLength)
      : (x: number, y: number) => (across[x] * dx + down[y] * dy) / squaredLength;
  if (options.blend !== 'smooth') {
    const size = Number(options.blend) as DitherSize;
    return (x, y) => (shareAt(x, y) > ditherThreshold(x, y, size) ? otherColor : color);
  }
  const allowed = nearestColorIn(drawing.ink?.paletteOnly ? [color, otherColor, ...picture.palette] : []);
  const ramp = Uint32Array.from({ length: STEPS + 1 }, (_, step) =>
    allowed(mix(color, otherColor, step / STEPS, drawing.ink?.linearLight)),
  );
  return (x, y) => ramp[(clamp(shareAt(x, y), 0, 1) * STEPS + 0.5) | 0];
}
