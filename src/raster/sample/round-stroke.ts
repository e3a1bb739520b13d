import type { Point } from '../../pixels/rect.js';
import type { Band, Region, Spine } from '../algorithm.js';
import { DEFAULT_MITER_LIMIT } from '../pen.js';
import { FINE, type Outline } from '../outline/outline.js';
import { strokeOutline } from '../outline/stroke-outline.js';
import { FILL_TURN } from '../outline/winding.js';
import type { Ellipse } from '../shape.js';
import { blankBand } from './band.js';
import { EllipseDistance } from './ellipse-distance.js';

/** An edge whose radius of curvature is less than this is no band. */
const TIGHTEST = 4;
/** How far the spine of an ellipse may lie from it. */
const ROUGH = 0.1;

/** A clockwise path, as symmetric as the ellipse, that straddles it within `tolerance`. It ends with its first point. */
function flattenEllipse({ cx, cy, rx, ry }: Ellipse, tolerance: number): Point[] {
  const quarter = Math.max(4, Math.ceil((Math.PI / 2) * Math.sqrt(Math.max(rx, ry) / (15.5 * tolerance))));
  const angle = Math.PI / 2 / quarter;
  const growth = 2 / (1 + Math.cos(angle / 2));
  const points = new Array<Point>(4 * quarter + 1);
  for (let step = 0; step < quarter; step++) {
    const cos = growth * Math.cos(step * angle);
    const sin = growth * Math.sin(step * angle);
    points[step] = { x: cx + rx * cos, y: cy + ry * sin };
    points[step + quarter] = { x: cx - rx * sin, y: cy + ry * cos };
    points[step + 2 * quarter] = { x: cx - rx * cos, y: cy - ry * sin };
    points[step + 3 * quarter] = { x: cx + rx * sin, y: cy - ry * cos };
  }
  points[4 * quarter] = points[0];
  return points;
}

/** All points within half of `width` of the curve and, with `fill`, inside it. */
export class RoundStroke implements Region {
  private readonly curve: EllipseDistance;
  private readonly cx: number;
  private readonly cy: number;
  private readonly band = blankBand();

  constructor(
    private readonly ellipse: Ellipse,
    private readonly width: number,
    private readonly fill: boolean,
  ) {
    this.curve = new EllipseDistance(ellipse.rx, ellipse.ry);
    this.cx = ellipse.cx;
    this.cy = ellipse.cy;
    this.band.from = fill ? -Infinity : -width / 2;
    this.band.to = width / 2;
  }

  distance(x: number, y: number): number {
    const offset = this.curve.from(x - this.cx, y - this.cy);
    return (this.fill ? offset : Math.abs(offset)) - this.width / 2;
  }

  bandAt(x: number, y: number): Band | undefined {
    const { band, curve, width } = this;
    if (!curve.findTangent(x - this.cx, y - this.cy, TIGHTEST + width / 2)) return undefined;
    band.normalX = curve.normalX;
    band.normalY = curve.normalY;
    band.originX = band.lastX = x;
    band.offset = curve.offset;
    band.bend = 1 / (curve.radius + curve.offset);
    band.error = 1.2 / (curve.radius - width / 2) + 0.002;
    return band;
  }

  spine(): Spine {
    const strands = [{ points: flattenEllipse(this.ellipse, ROUGH), turn: this.fill ? FILL_TURN : 0 }];
    return { strands, radius: this.width / 2 + ROUGH, rule: 'nonzero', isExact: false };
  }

  outline(outline: Outline): void {
    const { width, fill } = this;
    const { ellipse } = this;
    if (ellipse.rx === ellipse.ry) {
      // Both edges of a circle's stroke are circles.
      for (const r of fill ? [ellipse.rx + width / 2] : [ellipse.rx + width / 2, ellipse.rx - width / 2])
        if (r > 0) outline.addFill(flattenEllipse({ ...ellipse, rx: r, ry: r }, FINE), 'even-odd');
      return;
    }
    const points = flattenEllipse(ellipse, FINE);
    if (width === 0) return outline.addFill(points, 'nonzero');
    const pen = { width, cap: 'round', join: 'round', miterLimit: DEFAULT_MITER_LIMIT } as const;
    strokeOutline([{ points, smooth: true, closed: true }], pen, FINE, outline, fill ? 'outer' : 'both');
  }
}
