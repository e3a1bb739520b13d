import { mix } from '../../pixels/blend.js';
import { alpha, TRANSPARENT, type Color } from '../../pixels/color.js';
import { ditherThreshold, type DitherSize } from '../../pixels/dither.js';
import { nearestColorIn } from '../../pixels/nearest-color.js';
import { clamp, type Point } from '../../pixels/rect.js';
import { compactTile, TILE_AREA, TILE_SIZE, type Tile } from '../../pixels/tile.js';
import { blenderFor, inkSettingsOf, type Ink } from '../../paint/ink.js';
import { reflect, wrap } from '../../paint/repeats.js';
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
  return Float64Array.from({ length: Math.ceil(side / TILE_SIZE) * TILE_SIZE }, (_, at) => {
    const isAcross = mirror !== undefined && at + 0.5 < mirror !== (start + end + 1) / 2 < mirror;
    const folded = isAcross ? reflect(at, mirror) : at;
    return (drawing.tiled ? first + wrap(folded - first, side) : folded) - start;
  });
}

/** The button's own colour at `from`, turning into the other one at `to` and beyond. */
class Gradient {
  private readonly across: Float64Array;
  private readonly down: Float64Array;
  private readonly radial: boolean;
  private readonly dx: number;
  private readonly dy: number;
  private readonly scale: number;
  private readonly ramp: Uint32Array;
  /** What is added before rounding down to a step of the ramp, for each pixel of an 8 × 8 block. */
  private readonly rounding = new Float64Array(64).fill(0.5);

  constructor(context: ToolContext, from: Point, to: Point) {
    const { color, otherColor, options, picture } = context;
    const { linearLight, paletteOnly } = inkSettingsOf(context);
    this.across = offsetsAlong('x', from, to, context);
    this.down = offsetsAlong('y', from, to, context);
    this.radial = options.shape === 'radial';
    this.dx = to.x - from.x;
    this.dy = to.y - from.y;
    this.scale = 1 / (this.dx ** 2 + this.dy ** 2);
    const steps = options.blend === 'smooth' ? STEPS : 1;
    const allowed = nearestColorIn(paletteOnly ? [color, otherColor, ...picture.palette] : []);
    this.ramp = Uint32Array.from({ length: steps + 1 }, (_, step) =>
      allowed(mix(color, otherColor, step / steps, linearLight)),
    );
    if (steps > 1) return;
    const size = Number(options.blend) as DitherSize;
    this.rounding = this.rounding.map((_, at) => 1 - ditherThreshold(at & 7, at >> 3, size));
  }

  colorAt(x: number, y: number): Color {
    return this.ramp[this.stepAt(x, y)];
  }

  tileAt(column: number, row: number): Tile {
    const { ramp } = this;
    const pixels = new Uint32Array(TILE_AREA);
    const left = column * TILE_SIZE;
    const top = row * TILE_SIZE;
    for (let y = 0; y < TILE_SIZE; y++)
      for (let x = 0; x < TILE_SIZE; x++) pixels[y * TILE_SIZE + x] = ramp[this.stepAt(left + x, top + y)];
    return compactTile(pixels);
  }

  private stepAt(x: number, y: number): number {
    const u = this.across[x];
    const v = this.down[y];
    const share = this.radial
      ? Math.sqrt((u * u + v * v) * this.scale)
      : (u * this.dx + v * this.dy) * this.scale;
    const steps = this.ramp.length - 1;
    if (share <= 0) return 0;
    return share >= 1 ? steps : (share * steps + this.rounding[((y & 7) << 3) | (x & 7)]) | 0;
  }
}

/** The chosen ink, in the colours of a gradient between two different points. */
export function gradientInk(context: ToolContext, from: Point, to: Point): Ink {
  const gradient = new Gradient(context, from, to);
  const blender = blenderFor(context);
  const { kind } = inkSettingsOf(context);
  const isOpaque = alpha(context.color & context.otherColor) === 255;
  const ink: Ink = (backdrop, coverage, x, y) => blender(backdrop, gradient.colorAt(x, y), coverage, x, y);
  if (context.picture.indexed) return ink;
  ink.wholeTile = (backdrop, column, row) =>
    kind === 'replace' || (kind === 'paint' && (isOpaque || backdrop === TRANSPARENT))
      ? gradient.tileAt(column, row)
      : undefined;
  return ink;
}
