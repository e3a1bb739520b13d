import type { Color } from '../pixels/color.js';
import type { Shape } from '../raster/curve/curve.js';
import type { OptionValues } from '../raster/option.js';

/** Takes (x, y) to (ax + cy + e, bx + dy + f), as in SVG. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export type Edges = 'hard' | 'smooth';

/** An ink other than plain paint, with all that it read when the shape was drawn. */
export interface ShapeInk {
  readonly settings: OptionValues;
  readonly otherColor: Color;
  readonly palette?: readonly Color[];
}

/** A shape that stays an object. Its coordinates are the library's: whole numbers are the centres of pixels. */
export interface LiveShape {
  /** No other in its list has it. A copied cel keeps its ids, which is how in-betweens pair shapes. */
  readonly id: number;
  readonly name?: string;
  readonly geometry: Shape;
  /** Places the geometry. The width is not scaled by it. */
  readonly matrix?: Matrix;
  /** The outline is painted over the inside. Either is left out if it has no colour. */
  readonly stroke?: Color;
  readonly fill?: Color;
  /** In an indexed picture, which of the palette's equal entries they are. */
  readonly strokeEntry?: number;
  readonly fillEntry?: number;
  /** The ids of its two algorithms. One that cannot draw the placed geometry gives way to the default. */
  readonly hard: string;
  readonly smooth: string;
  /** Which of the two it shows. */
  readonly edges: Edges;
  /** `width`, in the picture's pixels, `brush`, `cap`, `join` and the algorithms' own. */
  readonly options: OptionValues;
  /**
   * It keeps to the pixel grid, as the tools draw: its width is whole, level and upright edges lie on pixels, an
   * even width is centred half a pixel up and left, and a fill in the outline's colour is one coat with it.
   */
  readonly crisp?: boolean;
  /** Its geometry is a polyline of the points that a pencil passed. */
  readonly freehand?: boolean;
  readonly ink?: ShapeInk;
  /** It wraps around the picture's edges. */
  readonly tiled?: boolean;
  /** Where it is mirrored, measured from the picture's left edge and from its top. */
  readonly axisX?: number;
  readonly axisY?: number;
  /** What a text was typed as. Its geometry is the outline. */
  readonly text?: OptionValues;
}

/** What a cel of a shape layer is made from. */
export interface Shapes {
  readonly kind: 'shapes';
  /** Bottom first. */
  readonly shapes: readonly LiveShape[];
}

const segmentCounts = new WeakMap<Shape, number>();

/** How much a shape counts towards the limit on segments. In path data, a segment is up to six numbers. */
export function segmentCount(geometry: Shape): number {
  if ('points' in geometry) return geometry.points.length;
  if ('runs' in geometry) return geometry.runs.reduce((sum, run) => sum + run.length, 0);
  if (!('d' in geometry)) return 1;
  let count = segmentCounts.get(geometry);
  count ??= Math.ceil((String(geometry.d).match(/[\d.]+/g)?.length ?? 0) / 6);
  segmentCounts.set(geometry, count);
  return count;
}
