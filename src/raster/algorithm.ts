import type { Point, Rect } from '../pixels/rect.js';
import type { FillRule } from './curve/curve.js';
import type { OptionSpec, OptionValues } from './option.js';
import type { Outline } from './outline/outline.js';
import type { Cap, Join } from './pen.js';
import type { Trail } from './runs/trail.js';
import type { Line, Primitive } from './shape.js';

/** Where a shape's pixels go. Each arrives once, inside the clip, with coverage in (0, 1]. */
export interface Sink {
  pixel(x: number, y: number, coverage: number): void;
  /** Fully covered pixels from `left` to `right`, both included. */
  span(left: number, right: number, y: number): void;
  /** Hint: what may come more than once, because the sink keeps the greatest coverage of it anyway. */
  readonly takesRepeats?: 'spans' | 'all';
}

/** Hears each step of the walk, before mirroring, with the values a textbook would tabulate. */
export type Observer = (x: number, y: number, values: Record<string, number>) => void;

export interface Job {
  readonly width: number;
  readonly fill: boolean;
  /** False leaves the inside alone. */
  readonly stroke?: boolean;
  /** Of a true stroke. Without them each kind of shape has its own. */
  readonly cap?: Cap;
  readonly join?: Join;
  readonly miterLimit?: number;
  readonly clip: Rect;
  /** The algorithm's own options, checked and with defaults filled in. */
  readonly options: OptionValues;
  /** Drops what lies outside the clip, and pixels with no coverage. */
  readonly sink: Sink;
  readonly observe?: Observer;
}

export type WalkJob = Pick<Job, 'width' | 'clip' | 'options' | 'observe'>;

/** Any part of the plane, for the algorithms that sample a true stroke. */
export interface Region {
  /** Negative inside. Its magnitude is the distance to the edge when that is near, and never more than it. */
  distance(x: number, y: number): number;
  /** The band that the region is for a pixel's length around the pixel, until the next call. It saves samplers work. */
  bandAt?(x: number, y: number): Band | undefined;
  /** Without one, every pixel of the clip is sampled. */
  spine?(): Spine;
  /** Adds its edges, fine enough to take exact areas from. Only `area-box` needs them. */
  outline?(outline: Outline): void;
}

/** Straight segments that a region's edge stays within `radius` of. Farther away, their winding says what is inked. */
export interface Spine {
  /** One that winds is closed, and `turn` is what crossing it adds. */
  readonly strands: readonly { readonly points: readonly Point[]; readonly turn: number }[];
  readonly radius: number;
  readonly rule: FillRule;
  /** Whether all within the radius is inked, so that the spine tells all there is to know. */
  readonly isExact: boolean;
}

/** A straight strip: the points from `from` to `to` away from a middle line, along its unit normal. */
export interface Band {
  readonly normalX: number;
  readonly normalY: number;
  readonly from: number;
  readonly to: number;
  /** In this row, the pixel x lies `offset` + (x − `originX`) · `normalX` from the middle line. */
  readonly offset: number;
  readonly originX: number;
  /** It holds for the row's pixels up to this one. */
  readonly lastX: number;
  /** How far the true edge may stray from it. */
  readonly error: number;
  /** The true edge's curvature, away from the normal, where that is known. */
  readonly bend: number;
}

/** One entry of the catalogue. */
export interface Algorithm<S extends Primitive = Primitive> {
  readonly id: string;
  readonly kind: S['kind'];
  readonly name: string;
  /** One line, for pickers. */
  readonly description: string;
  readonly antialiased: boolean;
  /** Whether width comes from a brush stamped along the one-pixel path, rather than from geometry. */
  readonly stamped: boolean;
  readonly options: readonly OptionSpec[];
  rasterize(shape: S, job: Job): void;
  /** Starts `trail` afresh with the one-pixel path of a stamped line. Curves join these. */
  walk?(line: Line, job: WalkJob, trail: Trail): void;
  /** Samples any region as `rasterize` samples a shape's true stroke. Curves use it when it is there. */
  cover?(region: Region, job: Job): void;
  /** The points at which a point sampler tests the pixel (x, y). */
  samplePoints?(x: number, y: number, options: OptionValues): Point[];
}
